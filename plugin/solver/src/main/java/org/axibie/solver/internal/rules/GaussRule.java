package org.axibie.solver.internal.rules;

/** The Gauss-Legendre rule on [-1, 1], and the polynomials through its nodes. The arrays must not be changed. */
public final class GaussRule {
    public static final GaussRule TEN = new GaussRule(10);
    public static final GaussRule SIXTEEN = new GaussRule(16);
    public static final GaussRule THIRTY_TWO = new GaussRule(32);

    public final int order;
    public final double[] nodes;
    public final double[] weights;
    private final double[] barycentric;

    /** Finds the nodes by Newton's method, which takes microseconds where a library's exact arithmetic is slow. */
    public GaussRule(int order) {
        this.order = order;
        nodes = new double[order];
        weights = new double[order];
        barycentric = new double[order];
        double total = 0;
        for (int i = 0; i < order; i++) {
            double x = -StrictMath.cos(Math.PI * (i + 0.75) / (order + 0.5));
            double slope = 1;
            // The guess is right to two digits, and every step doubles them.
            for (int step = 0; step < 6; step++) {
                double value = legendre(order, x);
                slope = order * (legendre(order - 1, x) - x * value) / ((1 - x) * (1 + x));
                x -= value / slope;
            }
            nodes[i] = x;
            weights[i] = 2 / ((1 - x) * (1 + x) * slope * slope);
            barycentric[i] = 1 / slope;
            total += weights[i];
        }
        for (int i = 0; i < order; i++) {
            weights[i] *= 2 / total;
        }
    }

    /** The Legendre polynomial of the given degree. */
    public static double legendre(int degree, double x) {
        double previous = 0;
        double value = 1;
        for (int n = 0; n < degree; n++) {
            double next = ((2 * n + 1) * x * value - n * previous) / (n + 1);
            previous = value;
            value = next;
        }
        return value;
    }

    /** Fills in the Lagrange basis at t: the weights that interpolate values at the nodes. */
    public void basis(double t, double[] basis) {
        double sum = 0;
        for (int j = 0; j < order; j++) {
            double distance = t - nodes[j];
            // On a node, any distance far below rounding gives that node all the weight.
            basis[j] = barycentric[j] / (distance == 0 ? 1e-100 : distance);
            sum += basis[j];
        }
        double scale = 1 / sum;
        for (int j = 0; j < order; j++) {
            basis[j] *= scale;
        }
    }

    /** The weights that give the interpolant's Legendre coefficient of one degree. */
    public double[] coefficientWeights(int degree) {
        double[] row = new double[order];
        for (int j = 0; j < order; j++) {
            row[j] = (degree + 0.5) * weights[j] * legendre(degree, nodes[j]);
        }
        return row;
    }

    /** Differentiates the interpolant of every panel's values, with respect to the panel's own parameter. */
    public double[] slopes(double[] values) {
        double[] slopes = new double[values.length];
        for (int i = 0; i < order; i++) {
            for (int j = 0; j < order; j++) {
                double weight = i == j ? 0 : barycentric[j] / (barycentric[i] * (nodes[i] - nodes[j]));
                for (int first = 0; first < values.length; first += order) {
                    slopes[first + i] += weight * (values[first + j] - values[first + i]);
                }
            }
        }
        return slopes;
    }
}
