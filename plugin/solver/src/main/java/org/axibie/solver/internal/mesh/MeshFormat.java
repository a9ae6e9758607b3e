package org.axibie.solver.internal.mesh;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import org.axibie.solver.geometry.Geometry;
import org.axibie.solver.internal.rules.GaussRule;
import org.axibie.solver.internal.topology.Device;
import org.axibie.solver.internal.topology.DeviceFormat;

/** The stored form of a mesh: a version, the geometry, the settings and the panels' ends. */
public final class MeshFormat {
    /** Plain bodies keep the first version, and a model in their place makes it the second. */
    private static final int BODIES = 1;

    private static final int MODEL = 2;

    private MeshFormat() {}

    public static void write(Mesh mesh, DataOutput out) throws IOException {
        Device device = mesh.curve().device();
        out.writeInt(device == null ? BODIES : MODEL);
        if (device == null) {
            mesh.curve().geometry().write(out);
        } else {
            DeviceFormat.write(device, out);
        }
        out.writeInt(mesh.order());
        out.writeDouble(mesh.tolerance());
        out.writeBoolean(mesh.fixed());
        out.writeInt(mesh.panelCount());
        for (double position : mesh.breaks()) {
            out.writeDouble(position);
        }
    }

    public static Mesh read(DataInput in) throws IOException {
        int version = in.readInt();
        if (version != BODIES && version != MODEL) {
            throw new IOException("The curve has format version " + version + ", and this release reads up to version "
                    + MODEL + ". It is damaged, or needs a newer AxiBIE.");
        }
        Meridian curve = version == BODIES ? new Meridian(Geometry.read(in)) : new Meridian(DeviceFormat.read(in));
        int order = in.readInt();
        double tolerance = in.readDouble();
        boolean fixed = in.readBoolean();
        int panels = in.readInt();
        double[] breaks = new double[panels > 0 && panels <= Mesh.MOST_PANELS ? panels + 1 : 0];
        for (int i = 0; i < breaks.length; i++) {
            breaks[i] = in.readDouble();
        }
        GaussRule rule = order == GaussRule.TEN.order ? GaussRule.TEN : GaussRule.SIXTEEN;
        if (order != rule.order || !(tolerance > 0) || !Mesh.tiles(curve, breaks)) {
            throw new IOException("The stored curve is damaged. Define it again.");
        }
        return new Mesh(curve, rule, tolerance, fixed, breaks);
    }
}
