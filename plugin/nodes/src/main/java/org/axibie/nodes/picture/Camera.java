package org.axibie.nodes.picture;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** A parallel projection from somewhat above, with z upright. */
record Camera(Vector3D right, Vector3D up, Vector3D towards) {
    /** The view from that azimuth and elevation, in radians. */
    static Camera from(double azimuth, double elevation) {
        Vector3D towards = new Vector3D(azimuth, elevation);
        Vector3D right = new Vector3D(azimuth + Math.PI / 2, 0);
        return new Camera(right, towards.crossProduct(right), towards);
    }

    /** Arrows for x, y and z in the lower left corner. */
    void triad(Canvas canvas) {
        Vector3D[] axes = {Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K};
        double x = 62;
        double y = canvas.height() - 62;
        for (int i = 0; i < axes.length; i++) {
            double dx = right.dotProduct(axes[i]);
            double dy = -up.dotProduct(axes[i]);
            double label = 34 + 10 / Math.hypot(dx, dy);
            canvas.arrow(x, y, 34 * dx, 34 * dy, Canvas.MUTED);
            canvas.text("xyz".substring(i, i + 1), x + label * dx, y + label * dy, 0.5, Canvas.SMALL, Canvas.INK);
        }
    }

    /** A bar of round length at the foot of the page, where a unit of length takes that many pixels. */
    static void ruler(Canvas canvas, double centre, double pixelsPerUnit) {
        double length = Scale.roundStep(60 / pixelsPerUnit).doubleValue();
        double half = length * pixelsPerUnit / 2;
        double y = canvas.height() - 20;
        canvas.line(centre - half, y, centre + half, y, Canvas.MUTED);
        canvas.line(centre - half, y - 3, centre - half, y + 3, Canvas.MUTED);
        canvas.line(centre + half, y - 3, centre + half, y + 3, Canvas.MUTED);
        canvas.tick(Scale.linear(length, 1.5 * length).ticks(8).get(0), centre + half + 8, y, 0);
    }
}
