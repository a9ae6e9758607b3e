package org.axibie.solver;

/** One case of data cut to fewer modes, and what that loses. */
public final class Truncation {
    private final BoundaryData data;
    private final double loss;

    private Truncation(BoundaryData data, double loss) {
        this.data = data;
        this.loss = loss;
    }

    /**
     * Keeps the modes -maxMode to maxMode. Data with no more than those stays as it is.
     *
     * @throws InvalidInputException if maxMode is negative
     */
    public static Truncation of(BoundaryData data, int maxMode) {
        if (maxMode < 0) {
            throw new InvalidInputException("The highest mode is " + maxMode + ". Give 0 or more.");
        }
        Modes value = data.value();
        Modes derivative = data.normalDerivative();
        if (value.maxMode() <= maxMode) {
            return new Truncation(data, 0);
        }
        if (derivative == null) {
            return new Truncation(new BoundaryData(cut(value, maxMode), null), lossOf(value, maxMode));
        }
        return new Truncation(
                new BoundaryData(cut(value, maxMode), cut(derivative, maxMode)),
                Math.max(lossOf(value, maxMode), lossOf(derivative, maxMode)));
    }

    /** What is kept. */
    public BoundaryData data() {
        return data;
    }

    /** A bound on what the other modes held, relative to the data's largest value. */
    public double loss() {
        return loss;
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
    private static double lossOf(Modes modes, int maxMode) {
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
