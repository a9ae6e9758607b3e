package org.axibie.nodes.solve;

import org.axibie.nodes.modes.ModeBlock;
import org.axibie.solver.BoundaryData;
import org.axibie.solver.Modes;

/**
 * One case of data, cut to the modes that the user fixed.
 *
 * @param loss a bound on what the other modes held, relative to the data's largest value
 */
record Truncation(BoundaryData data, double loss) {
    static Truncation of(ModeBlock block, int maxMode) {
        Modes value = block.value();
        Modes derivative = block.derivative();
        if (value.maxMode() <= maxMode) {
            return new Truncation(new BoundaryData(value, derivative), 0);
        }
        if (derivative == null) {
            return new Truncation(new BoundaryData(cut(value, maxMode), null), loss(value, maxMode));
        }
        return new Truncation(
                new BoundaryData(cut(value, maxMode), cut(derivative, maxMode)),
                Math.max(loss(value, maxMode), loss(derivative, maxMode)));
    }

    private static Modes cut(Modes modes, int maxMode) {
        Modes kept = new Modes(modes.surface(), maxMode);
        for (int mode = -maxMode; mode <= maxMode; mode++) {
            for (int node = 0; node < modes.surface().nodeCount(); node++) {
                kept.set(mode, node, modes.re(mode, node), modes.im(mode, node));
            }
        }
        return kept;
    }

    /** On a ring, the sum of some modes' sizes is above their largest value, and the root of all squares is below. */
    private static double loss(Modes modes, int maxMode) {
        double lost = 0;
        double largest = Double.MIN_NORMAL;
        for (int node = 0; node < modes.surface().nodeCount(); node++) {
            double sum = 0;
            double root = 0;
            for (int mode = -modes.maxMode(); mode <= modes.maxMode(); mode++) {
                double size = Math.hypot(modes.re(mode, node), modes.im(mode, node));
                sum += Math.abs(mode) > maxMode ? size : 0;
                root = Math.hypot(root, size);
            }
            lost = Math.max(lost, sum);
            largest = Math.max(largest, root);
        }
        return lost / largest;
    }
}
