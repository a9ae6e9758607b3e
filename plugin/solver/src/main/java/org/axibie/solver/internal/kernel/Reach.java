package org.axibie.solver.internal.kernel;

/**
 * How far the rings of a batch reach, which bounds the modes of functions of their distance R.
 *
 * @param delta the least of gap^2 / (2 r r')
 * @param range the greatest of half the range of R
 * @param radius the greatest of sqrt(r r')
 * @param distance the greatest R
 */
record Reach(double delta, double range, double radius, double distance) {
    /** Smooth parts are resolved to exp(-37), below rounding. */
    static final double RESOLVED = 37;

    /** A power of 1 / R multiplies the bound on a mode by less than exp(4). */
    private static final double PEAK = 4;

    static Reach of(Pairs pairs) {
        double delta = Double.POSITIVE_INFINITY;
        double range = 0;
        double product = 0;
        double distance = 0;
        for (int j = 0; j < pairs.count; j++) {
            double gap = pairs.gapSquared(j);
            double rings = pairs.r[j] * pairs.sourceR[j];
            double farthest = Math.sqrt(gap + 4 * rings);
            delta = Math.min(delta, gap / (2 * rings));
            range = Math.max(range, 2 * rings / (farthest + Math.sqrt(gap)));
            product = Math.max(product, rings);
            distance = Math.max(distance, farthest);
        }
        return new Reach(delta, range, Math.sqrt(product), distance);
    }

    /**
     * The modes of cos(kR), and of other smooth functions of R^2 that grow like it. At Im t = s, |Im R| is below both
     * sinh(s) times half the range of R, and 2 sqrt(r r') sinh(s / 2).
     */
    int smoothTerms(double k) {
        return 1 + Math.min(FreeSpace.bandwidth(RESOLVED, k * range, RESOLVED), smoothTerms(k, radius));
    }

    static int smoothTerms(double k, double radius) {
        return FreeSpace.bandwidth(RESOLVED, 2 * k * radius, RESOLVED) / 2;
    }

    /**
     * The samples that give the modes of exp(ikR) / R up to the last, though the function may have faded by exp(-fade).
     * With M samples, mode 2 M - n folds onto n. Close rings need very many.
     */
    int plainSamples(double k, double fade, int last) {
        int modes = FreeSpace.ringBandwidth(LegendreRecursion.eta(delta), k * range, RESOLVED + PEAK + fade);
        return (modes + Math.min(modes, last)) / 2 + 1;
    }
}
