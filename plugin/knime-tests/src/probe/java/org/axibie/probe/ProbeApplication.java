package org.axibie.probe;

import java.nio.file.Path;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.junit.internal.TextListener;
import org.junit.runner.JUnitCore;

/** Runs the JUnit class that the property {@code probe.class} names. It exits with 0 if all its tests pass. */
public final class ProbeApplication implements IApplication {
    /** A folder that the test outside passed as the property {@code probe.<name>}. */
    static Path folder(String name) {
        return Path.of(System.getProperty("probe." + name));
    }

    @Override
    public Object start(IApplicationContext context) throws ClassNotFoundException {
        JUnitCore junit = new JUnitCore();
        junit.addListener(new TextListener(System.out));
        return junit.run(Class.forName("org.axibie.probe." + System.getProperty("probe.class")))
                        .wasSuccessful()
                ? 0
                : 1;
    }

    @Override
    public void stop() {}
}
