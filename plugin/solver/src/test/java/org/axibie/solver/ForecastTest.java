package org.axibie.solver;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import org.axibie.solver.geometry.Shapes;
import org.junit.Test;

/** The cost model, by its counts: nothing here depends on how long anything takes. */
public class ForecastTest {
    private static final Resources ONE_THREAD = Solved.RESOURCES.withThreads(1);
    private static final Surface SPHERE = Solved.surface(1e-10, Shapes.sphere(1, 0));

    private final List<Forecast> heard = new CopyOnWriteArrayList<>();
    private final Resources impatient = ONE_THREAD.withProgress(new Progress() {
        @Override
        public void report(double fraction, String stage) {}

        @Override
        public void forecast(Forecast forecast) {
            heard.add(forecast);
        }

        @Override
        public boolean cancelled() {
            return !heard.isEmpty();
        }
    });

    private static Problem rigid(double wavenumber) {
        return new Problem(Equation.helmholtz(wavenumber), Side.EXTERIOR, new Condition.Neumann());
    }

    private static String advice(Problem problem, Surface surface, int maxMode, int cases, int targets) {
        return Forecast.ofSolve(problem, surface, maxMode, cases, targets, targets, ONE_THREAD)
                .message();
    }

    @Test
    public void onlyALongSetUpIsAnnounced() {
        Operator.assemble(rigid(3), SPHERE, 15, impatient).close();
        assertEquals(List.of(), heard);
        Problem yukawa = new Problem(Equation.yukawa(3), Side.EXTERIOR, new Condition.Dirichlet());
        Surface fine = Solved.panels(300, Shapes.sphere(1, 0));
        assertThrows(CancellationException.class, () -> Operator.assemble(yukawa, fine, 3000, impatient));
        assertEquals("fix fewer panels", heard.get(0).remedies().get(0));
    }

    @Test
    public void theRemediesSuitTheCase() {
        String waves = advice(rigid(40), SPHERE, 70, 1, 0);
        assertTrue(waves, waves.contains("frequency"));
        assertFalse(waves, waves.matches(".*(corners|angles|targets|modes).*"));
        String corners = advice(rigid(1), Solved.surface(1e-10, Shapes.cylinder(1, 2, 0)), 10, 1, 0);
        assertTrue(corners, corners.contains("corners") && !corners.contains("frequency"));
        assertTrue(advice(rigid(3), SPHERE, 15, 10_000, 0).endsWith("it, take fewer cases or angles."));
        assertTrue(advice(rigid(3), SPHERE, 15, 1, 1_000_000).endsWith("it, take fewer targets."));
        Resources tight = ONE_THREAD.withMemoryBytes(1_000_000);
        assertTrue(Forecast.ofSolve(rigid(40), SPHERE, 70, 1, 0, 0, tight)
                .message()
                .contains("-Xmx"));
    }

    @Test
    public void aProblemThatWouldBeRefusedTakesNoTime() {
        assertEquals(Forecast.NONE, Forecast.ofSolve(rigid(1e5), SPHERE, 0, 1, 0, 0, ONE_THREAD));
        assertEquals(
                Forecast.NONE,
                Forecast.ofConditioning(rigid(1), Solved.panels(1000, Shapes.sphere(1, 0)), 1, ONE_THREAD));
    }
}
