package org.axibie.solver.internal.work;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.axibie.solver.Forecast;
import org.junit.Test;

/** Stages on a clock that the test moves. */
public class PaceTest {
    private double now;

    /** Runs tasks, whose seconds depend on the time, up to the first forecast. */
    private Optional<Forecast> first(String stage, int count, DoubleUnaryOperator seconds) {
        now = 0;
        Pace pace = new Pace(stage, count, () -> (long) (1e9 * now));
        Optional<Forecast> forecast = Optional.empty();
        for (int task = 0; task < count && forecast.isEmpty(); task++) {
            forecast = pace.begin(task);
            now += seconds.applyAsDouble(now);
        }
        return forecast;
    }

    @Test
    public void aLongStageSpeaksEarlyAndIgnoresItsSlowStart() {
        Forecast forecast =
                first("Integrating", 100_000, time -> time < 0.5 ? 0.1 : 0.01).orElseThrow();
        assertTrue(now < 2.1);
        assertEquals(998.4, forecast.seconds(), 0.1);
        assertTrue(
                forecast.message().endsWith("17 minutes. To shorten it, take fewer targets, or loosen the tolerance."));
    }

    @Test
    public void aPauseRaisesNoAlarm() {
        assertEquals(
                20,
                first("Integrating", 1000, time -> time < 0.9 ? 0.01 : 1.1)
                        .orElseThrow()
                        .seconds(),
                1);
    }

    @Test
    public void shortAndUnevenStagesAreSilent() {
        assertEquals(Optional.empty(), first("Integrating", 100, time -> 0.01));
        assertEquals(Optional.empty(), first("Factoring", 100, time -> 1));
    }
}
