package org.axibie.solver.internal.kernel;

import org.axibie.solver.Complex;
import org.axibie.solver.internal.linalg.Rows;

/**
 * The modes of Helmholtz's W_F for one pair, to full relative accuracy. Assembly takes them as second differences of
 * F's, which cancel by (k r)^2; its other terms hide that, but a radial derivative on its own does not. Here the factor
 * w is put into the smooth parts p and q of {@link HelmholtzKernel} before they are transformed.
 */
public final class WeightedSlope {
    /** Smooth parts are resolved to exp(-37), below rounding. */
    private static final double RESOLVED = 37;

    private WeightedSlope() {}

    /** The modes 0 to maxMode. */
    public static Complex[] modes(Pairs pair, double k, int maxMode) {
        int bandwidth = FreeSpace.bandwidth(RESOLVED, k * Math.min(pair.r[0], pair.sourceR[0]), RESOLVED);
        int terms = (bandwidth / Rows.GROUP + 2) * Rows.GROUP;
        LaplaceKernel laplace = new LaplaceKernel(1);
        laplace.prepare(pair, 0, maxMode + terms);
        double[][] singular = new double[maxMode + terms][1];
        for (int n = 0; n < singular.length; n++) {
            laplace.green(n, singular[n]);
        }
        SmoothSeries real = new SmoothSeries(1);
        SmoothSeries imaginary = new SmoothSeries(1);
        real.resize(terms);
        imaginary.resize(terms);
        for (int angle = 0; angle < terms; angle++) {
            double w = 2 * Math.pow(Math.sin(Math.PI * (angle + 0.5) / (2 * terms)), 2);
            double x = k * Math.sqrt(laplace.gapSquared[0] + w * laplace.product[0]);
            double sinc = Math.sin(x) / x;
            real.samples(angle)[0] = w * k * k * (sinc - 2 * Math.pow(Math.sin(x / 2) / x, 2));
            imaginary.samples(angle)[0] = w * k * k * k * (sinc - Math.cos(x)) / (x * x);
        }
        double[][] transform = SmoothSeries.transform(terms);
        real.analyse(transform, 1);
        imaginary.analyse(transform, 1);
        double[][] parts = new double[3][1];
        Complex[] modes = new Complex[maxMode + 1];
        for (int n = 0; n <= maxMode; n++) {
            laplace.weightedSlope(n, parts[0]);
            real.modeOfProduct(n, singular, parts[1], 1);
            imaginary.mode(n, parts[2], 1);
            modes[n] = new Complex(parts[0][0] + parts[1][0], parts[2][0]);
        }
        return modes;
    }
}
