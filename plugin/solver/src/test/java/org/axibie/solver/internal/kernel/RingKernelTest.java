package org.axibie.solver.internal.kernel;

import static org.junit.Assert.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.axibie.solver.Complex;
import org.axibie.solver.internal.rules.Cosines;
import org.axibie.solver.internal.rules.GaussRule;
import org.junit.Test;

/** Random batches and ranges of modes, against sums of the defining integrals in plain arithmetic. */
public class RingKernelTest {
    private static final int LANES = 5;

    @Test
    public void transformsMatchTheirSums() {
        Random random = new Random(1);
        CosineTransform transform = new CosineTransform(1);
        for (int trial = 0; trial < 200; trial++) {
            int size = CosineTransform.size(1 + random.nextInt(200));
            int last = random.nextInt(size);
            int first = trial % 2 == 0 ? 0 : random.nextInt(last + 1);
            double[] values = random.doubles(size, -1, 1).toArray();
            double[][] modes =
                    Arrays.stream(values).mapToObj(v -> new double[] {v}).toArray(double[][]::new);
            double[][] samples = Arrays.stream(modes).map(double[]::clone).toArray(double[][]::new);
            transform.resize(size, 1);
            transform.analyse(modes, first, last);
            transform.synthesize(samples);
            for (int m = first; m <= last; m++) {
                double mode = 0;
                double sample = 0;
                for (int j = 0; j < size; j++) {
                    mode += values[j] * Cosines.ofFraction(m * (2L * j + 1), 4L * size);
                    sample += values[j] * Cosines.ofFraction(j * (2L * m + 1), 4L * size);
                }
                assertEquals(mode, modes[m][0], 3e-14);
                assertEquals(sample, samples[m][0], 3e-14);
            }
        }
    }

    @Test
    public void wavesMatchQuadrature() {
        Random random = new Random(2);
        for (int trial = 0; trial < 120; trial++) {
            check(random, new Complex(Math.pow(10, random.nextDouble(-1, 2.2)), 0));
        }
    }

    @Test
    public void lossyWavesAndYukawaMatchQuadrature() {
        Random random = new Random(3);
        for (int trial = 0; trial < 120; trial++) {
            double waves = trial % 4 == 0 ? 0 : Math.pow(10, random.nextDouble(-1, 2));
            check(random, new Complex(waves, Math.pow(10, random.nextDouble(-2, 1.3))));
        }
    }

    @Test
    public void modesBeyondTheLastAreNegligible() {
        Random random = new Random(4);
        Pairs pairs = new Pairs(1);
        for (int trial = 0; trial < 300; trial++) {
            double loss = trial % 3 == 0 ? Math.pow(10, random.nextDouble(-2, 1)) : 0;
            Complex k = new Complex(Math.pow(10, random.nextDouble(-1, 2.5)), loss);
            pairs.r[0] = 1;
            pairs.dr[0] = Math.pow(10, random.nextDouble(-2, 0));
            pairs.dz[0] = Math.pow(10, random.nextDouble(-1.5, 0.5));
            pairs.sourceR[0] = 1 - pairs.dr[0];
            double gap = Math.sqrt(pairs.gapSquared(0));
            double product = 2 * pairs.sourceR[0];
            double range = (Math.sqrt(gap * gap + 2 * product) - gap) / 2;
            double cut = random.nextDouble(10, 28);
            int first = 1 + new FreeSpace(k).lastMode(gap * gap / product, range, gap, cut);
            double[] mode = integral(pairs, 0, k, Moment.G, first);
            double laplace = integral(pairs, 0, Complex.ZERO, Moment.G, 0)[0];
            assertEquals("k " + k + ", mode " + first, 0, Math.hypot(mode[0], mode[1]), Math.exp(-cut) * laplace);
        }
    }

    private static void check(Random random, Complex k) {
        Pairs pairs = new Pairs(LANES);
        double gap = Math.pow(10, random.nextBoolean() ? random.nextDouble(-1.5, 0.5) : random.nextDouble(-7, -1));
        for (pairs.count = 0; pairs.count < LANES; pairs.count++) {
            int j = pairs.count;
            pairs.r[j] = random.nextDouble(0.2, 1);
            pairs.dr[j] = Math.min(gap, 0.2) * random.nextDouble(-1, 1);
            pairs.dz[j] = gap * random.nextDouble(1, 3);
            pairs.sourceR[j] = pairs.r[j] - pairs.dr[j];
        }
        int last = (int) Math.pow(250, random.nextDouble()) - 1;
        int first = random.nextBoolean() ? 0 : random.nextInt(last + 1);
        List<Moment> moments = List.of(Moment.G, Moment.F, Moment.W_F).subList(random.nextInt(2), 3);
        RingKernel kernel = new FreeSpace(k).kernel(LANES, Set.copyOf(moments));
        // What an earlier batch left behind must not show.
        kernel.prepare(pairs, 0, random.nextInt(300));
        kernel.prepare(pairs, first, last);
        int lane = random.nextInt(LANES);
        for (int mode : new int[] {first, random.nextInt(first, last + 1), last}) {
            kernel.load(mode);
            for (Moment moment : moments) {
                double[] truth = integral(pairs, lane, k, moment, mode);
                for (int plane = 0; plane < kernel.planes(); plane++) {
                    String place = moment + ", k " + k + ", gap " + gap + ", mode " + mode + " of " + last;
                    assertEquals(
                            place, truth[plane], kernel.values(moment, plane)[lane], 5e-16 * (40 + k.abs()) * truth[2]);
                }
            }
        }
    }

    /** The real and the imaginary part, and the size that rounding errors are measured by. */
    private static double[] integral(Pairs pairs, int lane, Complex k, Moment moment, int mode) {
        double[] sums = new double[3];
        GaussRule rule = GaussRule.SIXTEEN;
        for (double from = 0; from < Math.PI; ) {
            double to = Math.min(Math.PI, from + Math.min(Math.max(from, 1e-9), 4 / (mode + k.abs() + 4)));
            for (int i = 0; i < rule.order; i++) {
                double t = from + (to - from) * (1 + rule.nodes[i]) / 2;
                double w = 2 * Math.pow(Math.sin(t / 2), 2);
                double r = Math.sqrt(pairs.gapSquared(lane) + 2 * pairs.r[lane] * pairs.sourceR[lane] * w);
                Complex f = new Complex(Math.cos(k.re() * r), Math.sin(k.re() * r)).times(Math.exp(-k.im() * r) / r);
                f = moment == Moment.G
                        ? f
                        : f.times(new Complex(1 / r + k.im(), -k.re())).times(1 / r);
                double weight = rule.weights[i] * (to - from) / (4 * Math.PI);
                double factor = moment == Moment.W_F ? w : 1;
                sums[0] += weight * factor * f.re() * Math.cos(mode * t);
                sums[1] += weight * factor * f.im() * Math.cos(mode * t);
                // A real k takes W_F from differences of the excess of F, which is below k^2 / R.
                sums[2] += weight
                        * (factor * f.abs()
                                + (moment == Moment.W_F && k.im() == 0 ? k.re() * k.re() / (1 + k.re() * r) / r : 0));
            }
            from = to;
        }
        return sums;
    }
}
