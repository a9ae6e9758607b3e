package org.axibie.nodes.scattering;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.axibie.nodes.api.ForecastNotice;
import org.axibie.solver.Forecast;
import org.axibie.solver.internal.sweep.SweepForecast;
import org.junit.Test;

/** Sweeps on a clock that the test moves. */
public class SweepForecastTest {
    private final List<String> said = new ArrayList<>();
    private double now;
    private double saidAt;

    private static double[] upTo(int count) {
        return IntStream.rangeClosed(1, count).asDoubleStream().toArray();
    }

    private SweepForecast sweep(double[] wavenumbers, DoubleUnaryOperator model) {
        now = 0;
        said.clear();
        ForecastNotice notice = new ForecastNotice(() -> (long) (1e9 * now));
        return new SweepForecast(
                wavenumbers,
                k -> new Forecast(model.applyAsDouble(k), List.of("loosen the tolerance")),
                ahead -> notice.hear(ahead).ifPresent(message -> {
                    saidAt = now;
                    said.add(message);
                }),
                () -> (long) (1e9 * now));
    }

    private void run(double[] wavenumbers, DoubleUnaryOperator model, DoubleUnaryOperator truth) {
        SweepForecast sweep = sweep(wavenumbers, model);
        for (int index = 0; index < wavenumbers.length; index++) {
            for (int step = 0; step < 100; step++) {
                sweep.poll(1);
                now += truth.applyAsDouble(wavenumbers[index]) / 100;
            }
            sweep.finished(index);
        }
    }

    private void assertSaidOnceAndEarly(String time) {
        assertEquals(said.toString(), 1, said.size());
        assertTrue(said.get(0), said.get(0).contains("about " + time + ". To shorten it, take fewer wavenumbers"));
        assertTrue("At " + saidAt, saidAt < 5);
    }

    @Test
    public void aRisingSweepSpeaksWhileItsWavenumbersAreStillQuick() {
        DoubleUnaryOperator cubic = k -> 2.4e-5 * k * k * k;
        run(upTo(100), cubic, cubic);
        assertSaidOnceAndEarly("10 minutes");
    }

    @Test
    public void manySmallSolvesAreForecastByTheirPace() {
        run(upTo(6000), k -> 0.001, k -> 0.05);
        assertSaidOnceAndEarly("5 minutes");
    }

    @Test
    public void aStepThatKnowsMoreThanTheModelCountsForAllWavenumbers() {
        sweep(upTo(12), k -> 0.1).stepAhead(0, new Forecast(20, List.of()), 1);
        assertSaidOnceAndEarly("4 minutes");
    }

    @Test
    public void runsUnderAMinuteAreSilent() {
        // A slow start of a rising sweep, a falling sweep that the model underrates, and one long solve.
        run(upTo(100), k -> 4e-7 * k * k * k, k -> 4e-7 * k * k * k + (k < 8 ? 0.5 : 0));
        assertEquals(List.of(), said);
        run(Arrays.stream(upTo(1000)).map(n -> 1 / n).toArray(), k -> 5 * k * k, k -> 15 * k * k);
        assertEquals(List.of(), said);
        run(upTo(1), k -> 45, k -> 55);
        assertEquals(List.of(), said);
    }
}
