package org.axibie.solver.campaign;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import org.axibie.solver.FarFieldPattern;
import org.axibie.solver.Resources;
import org.junit.Test;

/**
 * On seeded random problems, a far field's error is within its estimate, and that within the tolerance of the largest
 * amplitude. The properties axibie.firstSeed and axibie.farFields run other seeds, and axibie.verbose tells of each.
 */
public class FarFieldCampaignTest {
    @Test
    public void noErrorExceedsItsEstimate() {
        int first = Integer.getInteger("axibie.firstSeed", 0);
        int count = Integer.getInteger("axibie.farFields", 16);
        List<String> faults = new ArrayList<>();
        int faint = 0;
        int misses = 0;
        double worst = 0;
        for (int seed = first; seed < first + count; seed++) {
            FarTrial trial = FarTrial.draw(seed);
            FarFieldPattern found = FarFieldPattern.of(
                    trial.problem(),
                    trial.surface(),
                    trial.loads(),
                    trial.directions(),
                    OptionalInt.empty(),
                    Resources.defaults());
            double estimate = found.quality().errorEstimate();
            double tolerance = trial.surface().tolerance();
            double error = Math.max(0, trial.error(found) - trial.doubt());
            String line = String.format(
                    Locale.ROOT,
                    "Seed %d (%s, %s): tolerance %.1e, estimate %.1e, error %.1e",
                    seed,
                    trial.description(),
                    trial.problem().condition(),
                    tolerance,
                    estimate,
                    error);
            if (!(error <= estimate)) {
                faults.add(line);
            }
            if (Boolean.getBoolean("axibie.verbose")) {
                System.out.println(line);
            }
            faint += found.quality().atRounding() ? 1 : 0;
            misses += estimate > tolerance && !found.quality().atRounding() ? 1 : 0;
            worst = Math.max(worst, error / Math.max(tolerance, estimate));
        }
        System.out.printf(
                Locale.ROOT,
                "Of %d random far fields, %d erred by more than their estimate, %d were limited by rounding and %d reported a miss. The worst used %.2g of its tolerance.%n",
                count,
                faults.size(),
                faint,
                misses,
                worst);
        assertEquals(List.of(), faults);
        assertTrue(misses + " far fields missed their tolerance.", misses <= 0.02 * count);
    }
}
