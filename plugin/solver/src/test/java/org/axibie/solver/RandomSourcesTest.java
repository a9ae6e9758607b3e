package org.axibie.solver;

import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.axibie.solver.KnownSource.Profile;
import org.junit.Test;

/**
 * Narrow sources of every kind, drawn at random. An error above the tolerance must be reported, with an estimate near it.
 * {@code -Daxibie.sources=300} draws that many, of all kinds, and prints each; {@code -Daxibie.seed} is the first.
 */
public class RandomSourcesTest {
    private static final VolumePotential.Region REGION = new VolumePotential.Region(1, -1, 1);

    private enum Kind {
        BLOB,
        BLOB_ON_AXIS,
        RING,
        DISC,
        TUBE,
        WEDGE,
        ROD,
        ROD_ON_AXIS,
        BLOCK,
        BALL_ON_AXIS,
        SHELL_ON_AXIS,
        // These may take the whole budget of samples, and miss.
        BALL,
        BAR,
        SHELL
    }

    private static KnownSource draw(Kind kind, Equation equation, double width, SplittableRandom random) {
        boolean smooth = random.nextBoolean();
        Vector3 onAxis = new Vector3(0, 0, random.nextDouble(-0.3, 0.3));
        // Users like round numbers, which put a feature on the faces of boxes.
        Vector3 centre = random.nextInt(4) == 0
                ? new Vector3(0.25, 0, 0)
                : new Vector3(random.nextDouble(-0.3, 0.3), random.nextDouble(-0.3, 0.3), onAxis.z());
        Profile radius = new Profile(random.nextInt(4) == 0 ? 0.25 : random.nextDouble(0.1, 0.45), width, smooth);
        Profile height = new Profile(centre.z(), width, smooth);
        Profile angle = new Profile(random.nextDouble(0.1, 6.1), width, smooth);
        Profile wide = Profile.between(0, random.nextDouble(0.3, 0.5));
        Profile tall = Profile.between(random.nextDouble(-0.5, -0.1), random.nextDouble(0.1, 0.5));
        Profile whole = Profile.between(0, 2 * Math.PI);
        return switch (kind) {
            case BLOB -> KnownSource.spherical(equation, centre, new Profile(0, width, true));
            case BLOB_ON_AXIS -> KnownSource.spherical(equation, onAxis, new Profile(0, width, true));
            case RING -> KnownSource.product(equation, true, radius, whole, height);
            case DISC -> KnownSource.product(equation, true, wide, whole, height);
            case TUBE -> KnownSource.product(equation, true, radius, whole, tall);
            case WEDGE -> KnownSource.product(equation, true, wide, angle, tall);
            case ROD -> KnownSource.product(equation, true, radius, angle, tall);
            case ROD_ON_AXIS -> KnownSource.product(equation, true, new Profile(0, width, smooth), whole, tall);
            case BLOCK -> KnownSource.product(equation, true, radius, angle, height);
            case BALL_ON_AXIS -> KnownSource.spherical(equation, onAxis, new Profile(0, 30 * width, false));
            case SHELL_ON_AXIS -> KnownSource.spherical(equation, onAxis, radius);
            case BALL -> KnownSource.spherical(equation, centre, new Profile(0, 30 * width, false));
            case BAR -> KnownSource.product(equation, false, tall, new Profile(centre.y(), width, smooth), height);
            case SHELL -> KnownSource.spherical(equation, centre, radius);
        };
    }

    /** Checks one source, and tells whether the tolerance was said to be met. */
    private static boolean check(int seed, Kind kind, boolean thorough) {
        SplittableRandom random = new SplittableRandom(seed);
        double k = random.nextDouble(0.5, 6);
        Equation equation = List.of(Equation.laplace(), Equation.helmholtz(k), Equation.yukawa(k))
                .get(random.nextInt(3));
        double width = Math.pow(10, -random.nextDouble(2, thorough ? 9 : 6));
        double tolerance = Math.pow(10, -random.nextInt(4, thorough ? 11 : 8));
        KnownSource source = draw(kind, equation, width, random);
        if (random.nextBoolean()) {
            KnownSource background =
                    KnownSource.spherical(equation, new Vector3(0.1, 0, -0.1), new Profile(0, 0.13, true));
            source =
                    source.over(background, Math.pow(10, random.nextDouble(-7, 2)) * background.peak() / source.peak());
        }
        List<Vector3> targets = new ArrayList<>();
        List<Complex> truths = new ArrayList<>();
        Complex within = source.potential().apply(source.inside());
        if (random.nextInt(3) == 0 && thorough && !Double.isNaN(within.re())) {
            targets.add(source.inside());
            truths.add(within);
        }
        while (targets.size() < 4) {
            double reach = targets.size() == 3 ? 3 : 1;
            double off = targets.size() == 1 ? 0 : reach;
            Vector3 target = new Vector3(
                    off * random.nextDouble(-1, 1), off * random.nextDouble(-1, 1), reach * random.nextDouble(-1, 1));
            Complex truth = source.potential().apply(target);
            if (!Double.isNaN(truth.re())) {
                targets.add(target);
                truths.add(truth);
            }
        }
        VolumePotential.Result result = VolumePotential.of(
                equation,
                VolumePotential.Source.formula(source.formula(), "", equation),
                REGION,
                targets,
                tolerance,
                Resources.defaults());
        double largest = truths.stream().mapToDouble(Complex::abs).max().orElseThrow();
        double worst = 0;
        for (int i = 0; i < targets.size(); i++) {
            worst = Math.max(worst, truths.get(i).minus(result.values().get(i)).abs());
        }
        double error = worst / Math.max(largest, source.peak());
        double estimate = result.errorEstimate();
        String line = String.format(
                Locale.ROOT,
                "seed %d %s %s width %.0e tolerance %.0e estimate %.1e error %.1e at the targets alone %.1e: %s",
                seed,
                kind,
                equation.kind(),
                width,
                tolerance,
                estimate,
                error,
                worst / largest,
                source.formula());
        if (Integer.getInteger("axibie.sources") != null) {
            System.out.println((estimate <= tolerance ? "met " : "missed ") + line);
        }
        // An estimate of 1 says that no digit is known.
        assertTrue(line, Double.isFinite(error) && (error <= Math.max(tolerance, estimate) || estimate == 1));
        // Far from a small spot, even 0 would be within the tolerance of its peak.
        assertTrue(line, estimate > tolerance || worst < 0.1 * largest);
        return estimate <= tolerance;
    }

    /** The quick kinds come three times as often as the others. */
    private static Kind kind(int seed) {
        int quick = Kind.BALL.ordinal();
        int turn = seed % (2 * quick + Kind.values().length);
        return Kind.values()[turn < 2 * quick ? turn % quick : turn - 2 * quick];
    }

    /** Its flanks underflow in the first samples, and with them the errors that decide what is refined. */
    @Test
    public void rodWithUnderflowingFlanksIsCountedOnce() {
        assertTrue(check(6, Kind.ROD, true));
    }

    /** No sample meets it before its boxes are cut in the angle. */
    @Test
    public void tinySpotInTheCornerOfItsBoxesIsResolved() {
        assertTrue(check(83, Kind.BLOB, true));
    }

    @Test
    public void noErrorGoesUnreported() {
        Integer count = Integer.getInteger("axibie.sources");
        if (count == null) {
            for (int seed = 0; seed < Kind.BALL.ordinal(); seed++) {
                assertTrue("The tolerance is missed for seed " + seed, check(seed, kind(seed), false));
            }
            return;
        }
        int first = Integer.getInteger("axibie.seed", 0);
        int missed = 0;
        for (int seed = first; seed < first + count; seed++) {
            missed += check(seed, kind(seed), true) ? 0 : 1;
        }
        System.out.println(count + " sources, " + missed + " reported misses, no unreported error.");
    }
}
