package org.axibie.knime.port;

import java.io.IOException;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import org.axibie.nodes.port.PortKind;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.values.StoredValues;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.PortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;

/** A curve, which is small enough to stay in memory. */
public final class CurvePortObject implements PortObject {
    private final PortValue curve;

    CurvePortObject(PortValue curve) {
        this.curve = curve;
    }

    PortValue curve() {
        return curve;
    }

    @Override
    public String getSummary() {
        return curve.summary();
    }

    @Override
    public PortObjectSpec getSpec() {
        return new CurvePortObjectSpec();
    }

    @Override
    public JComponent[] getViews() {
        return DetailsView.of("Curve", curve.details());
    }

    /** Named in plugin.xml. */
    public static final class Serializer extends PortObjectSerializer<CurvePortObject> {
        @Override
        public void savePortObject(CurvePortObject object, PortObjectZipOutputStream out, ExecutionMonitor exec)
                throws IOException {
            out.putNextEntry(new ZipEntry("curve.bin"));
            object.curve.write(out);
        }

        @Override
        public CurvePortObject loadPortObject(PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor exec)
                throws IOException {
            in.getNextEntry();
            return new CurvePortObject(StoredValues.read(PortKind.CURVE, in, warning -> {}));
        }
    }
}
