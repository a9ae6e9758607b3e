package org.axibie.cli.knime;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.axibie.solver.InvalidInputException;

/** A KNIME installation: its launcher and its folder of plug-ins. */
public record Installation(Path launcher, Path plugins) {
    /** macOS, Linux and Windows. */
    private static final List<String> LAUNCHERS =
            List.of("Contents/MacOS/knime", "Contents/MacOS/Knime", "knime", "knime.exe");

    /** The installation in a folder or macOS application. Naming its launcher instead will do too. */
    public static Installation at(Path place) {
        Path home = place.toAbsolutePath().normalize();
        if (!Files.exists(home)) {
            throw new InvalidInputException(
                    "--knime needs the folder of a KNIME installation, but there is no " + place + ".");
        }
        for (String name : LAUNCHERS) {
            Path launcher = Files.isRegularFile(home) ? home : home.resolve(name);
            if (Files.isRegularFile(launcher) && launcher.endsWith(name)) {
                String plugins = name.startsWith("Contents") ? "../Eclipse/plugins" : "plugins";
                return new Installation(
                        launcher, launcher.resolveSibling(plugins).normalize());
            }
        }
        throw new InvalidInputException("--knime needs the folder of a KNIME installation, but " + place
                + " has no launcher knime or knime.exe. On macOS name the KNIME application.");
    }

    /** Whether the folder of plug-ins holds this one. */
    public boolean has(String plugin) {
        File[] files = plugins.toFile().listFiles();
        return files != null
                && Arrays.stream(files).anyMatch(file -> file.getName().startsWith(plugin + "_"));
    }
}
