package org.axibie.knime.port;

import java.io.IOException;
import java.util.function.Supplier;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import org.jspecify.annotations.Nullable;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectSpecZipInputStream;
import org.knime.core.node.port.PortObjectSpecZipOutputStream;

/** The spec of a port about which nothing is known before execution. */
abstract class EmptySpec implements PortObjectSpec {
    @Override
    public final JComponent[] getViews() {
        return new JComponent[0];
    }

    // KNIME resets the nodes downstream when a spec differs from the one before.
    @Override
    public final boolean equals(@Nullable Object other) {
        return other != null && other.getClass() == getClass();
    }

    @Override
    public final int hashCode() {
        return getClass().getName().hashCode();
    }

    abstract static class EmptySerializer<T extends EmptySpec> extends PortObjectSpecSerializer<T> {
        private final Supplier<T> maker;

        EmptySerializer(Supplier<T> maker) {
            this.maker = maker;
        }

        @Override
        public final void savePortObjectSpec(T spec, PortObjectSpecZipOutputStream out) throws IOException {
            out.putNextEntry(new ZipEntry("empty"));
        }

        @Override
        public final T loadPortObjectSpec(PortObjectSpecZipInputStream in) {
            return maker.get();
        }
    }
}
