package org.axibie.solver.internal.data;

import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.mesh.Panel;
import org.jspecify.annotations.Nullable;

/**
 * A part of a panel, with a parameter u from -1 to 1 of its own. Where an edge of the data turns back, the modes grow
 * like the square root of the distance, so from such an end the distance is taken as the square of the parameter.
 *
 * @param from the start in the panel's parameter
 * @param squaredEnd -1 or +1 for the end with an edge, or 0
 */
record Stretch(Panel panel, double from, double to, int squaredEnd) {
    static Stretch whole(Panel panel) {
        return new Stretch(panel, -1, 1, 0);
    }

    /** The panel's parameter at u. */
    double at(double u) {
        if (squaredEnd == 0) {
            return (from + to) / 2 + u * (to - from) / 2;
        }
        double root = (1 - squaredEnd * u) / 2;
        return (squaredEnd < 0 ? from : to) - squaredEnd * root * root * (to - from);
    }

    /** The derivative of {@link #at}. */
    double slope(double u) {
        return (to - from) / 2 * (1 - squaredEnd * u);
    }

    /** The u of a position on the curve. */
    double parameterOf(double position) {
        double share = (position - start()) / (end() - start());
        if (squaredEnd == 0) {
            return 2 * share - 1;
        }
        return squaredEnd * (1 - 2 * Math.sqrt(squaredEnd < 0 ? share : 1 - share));
    }

    /** The position on the curve where the stretch starts. */
    double start() {
        return panel.from + (1 + from) / 2 * panel.width();
    }

    double end() {
        return panel.to - (1 - to) / 2 * panel.width();
    }

    /** The first half (side -1) or the second (+1). */
    Stretch half(int side) {
        double middle = (from + to) / 2;
        return new Stretch(panel, side < 0 ? from : middle, side < 0 ? middle : to, side == squaredEnd ? side : 0);
    }

    Pairs.Target ring(double u) {
        double t = at(u);
        double[] normal = panel.normal(t);
        return new Pairs.Target(panel.at(t), normal[0], normal[1], panel.edge, panel.taper(t));
    }

    // Written out because the generated methods cost a cold start tens of milliseconds.
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Stretch that
                && panel == that.panel
                && from == that.from
                && to == that.to
                && squaredEnd == that.squaredEnd;
    }

    @Override
    public int hashCode() {
        return 31 * panel.hashCode() + Double.hashCode(from + to + 0.0);
    }
}
