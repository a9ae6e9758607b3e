package org.axibie.solver.campaign;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.IntFunction;
import org.axibie.solver.Resources;
import org.junit.Test;

/**
 * The promise behind the tolerance, on seeded random problems with exact answers: no number errs by more than the
 * tolerance unless an estimate says so, no estimate is far below its error, and nothing is NaN. The properties
 * axibie.firstSeed, axibie.seeds and axibie.models run other seeds, and axibie.verbose tells of each.
 */
public class RandomProblemsTest {
    /** About one problem in forty is drawn beyond reach, such as an edge around the axis wanted on the surface. */
    private static final double MOST_MISSES = 0.1;

    static Trial draw(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        return seed % 10 == 9
                ? SphereTrials.onSurface(random)
                : seed % 10 < 4 ? SourceTrials.draw(random) : SphereTrials.draw(random);
    }

    /**
     * Gradients on a tip, a rim, a knot and in gaps; a narrow patch; a wave far too long; narrow spots under a single
     * layer and under strong screening.
     */
    @Test
    public void theHardestDrawsHaveNoFault() {
        for (int seed : new int[] {442, 1532, 1350, 773, 916, 303, 2056, 2058, 2886, 2805, 3711}) {
            assertEquals("seed " + seed, List.of(), new Verdict(draw(seed), Resources.defaults()).faults);
        }
    }

    @Test
    public void noErrorAboveTheToleranceGoesUnreported() {
        campaign(
                "problems",
                RandomProblemsTest::draw,
                Integer.getInteger("axibie.firstSeed", 0),
                Integer.getInteger("axibie.seeds", 30));
    }

    /** The gradient at a sheet's edge where the potential steps, and the field where a rigid sheet is attached. */
    @Test
    public void theHardestModelsHaveNoFault() {
        for (int seed : new int[] {4014, 4023, 4154}) {
            assertEquals("seed " + seed, List.of(), new Verdict(drawModel(seed), Resources.defaults()).faults);
        }
    }

    @Test
    public void norOnAModel() {
        campaign(
                "models",
                RandomProblemsTest::drawModel,
                Integer.getInteger("axibie.firstSeed", 51),
                Integer.getInteger("axibie.models", 15));
    }

    static Trial drawModel(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        return seed % 2 == 0 ? ModelTrials.exact(random) : ModelTrials.converged(random);
    }

    private static void campaign(String what, IntFunction<Trial> draw, int first, int seeds) {

        List<String> faults = new ArrayList<>();
        int misses = 0;
        int numbers = 0;
        int flagged = 0;
        double worst = 0;
        for (int seed = first; seed < first + seeds; seed++) {
            long started = System.nanoTime();
            Trial trial = draw.apply(seed);
            Verdict verdict = new Verdict(trial, Resources.defaults());
            String name = String.format(
                    Locale.ROOT,
                    "Seed %d (%s, tolerance %.1e, distance %.2g, %s)",
                    seed,
                    trial.problem(),
                    trial.surface().tolerance(),
                    trial.surface().scope().distance(),
                    trial.description());
            if (!verdict.faults.isEmpty()) {
                faults.add(name + ": " + verdict.faults);
            }
            if (Boolean.getBoolean("axibie.verbose")) {
                System.out.printf(
                        Locale.ROOT,
                        "%.1f s, worst %.2g, missed '%s', %s %s%n",
                        (System.nanoTime() - started) / 1e9,
                        verdict.worst,
                        verdict.miss,
                        verdict.faults,
                        name);
            }
            misses += verdict.miss.isEmpty() ? 0 : 1;
            numbers += verdict.numbers;
            flagged += verdict.flagged;
            worst = Math.max(worst, verdict.worst);
        }
        System.out.printf(
                Locale.ROOT,
                "Of %d random %s, %d had a fault and %d reported a miss. Of %d numbers, %d were reported singly, and"
                        + " the worst of those vouched for used %.2g of its tolerance.%n",
                seeds,
                what,
                faults.size(),
                misses,
                numbers,
                flagged,
                worst);
        assertEquals(List.of(), faults);
        assertTrue(misses + " problems missed their tolerance.", misses <= MOST_MISSES * seeds);
    }
}
