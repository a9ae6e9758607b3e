package org.axibie.solver.campaign;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import org.axibie.solver.Complex;
import org.axibie.solver.Condition;
import org.axibie.solver.Echo;
import org.axibie.solver.Equation;
import org.axibie.solver.FarFieldPattern;
import org.axibie.solver.KnownField;
import org.axibie.solver.Load;
import org.axibie.solver.PointSource;
import org.axibie.solver.Problem;
import org.axibie.solver.Quality;
import org.axibie.solver.Resources;
import org.axibie.solver.Side;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;
import org.axibie.solver.geometry.Geometry;
import org.axibie.solver.geometry.Shapes;
import org.junit.Test;

/** Far fields that are solved for directly, against the sphere's series and against exact sources. */
public class FarFieldTest {
    private static final Vector3 ACROSS = new Vector3(1, 0, 0);
    private static final Vector3 BACK = new Vector3(-1, 0, 0);
    private static final Condition RIGID = new Condition.Neumann();

    private static Problem problem(double k, Condition condition) {
        return new Problem(Equation.helmholtz(k), Side.EXTERIOR, condition);
    }

    private static Surface sphere(double tolerance) {
        return Surface.adaptive(Geometry.of(List.of(Shapes.sphere(1, 0))), tolerance);
    }

    private static Echo echo(Problem problem, double tolerance, Resources resources) {
        return Echo.withoutCrossSections(
                        problem, sphere(tolerance), List.of(ACROSS), List.of(BACK), OptionalInt.empty(), resources)
                .get(0);
    }

    private static Complex series(Problem problem) {
        return FarTrial.series(problem, 1, ACROSS).farField(BACK);
    }

    private static void assertEcho(Problem problem, double tolerance, Echo echo) {
        double error =
                echo.amplitude().minus(series(problem)).abs() / series(problem).abs();
        double estimate = echo.quality().errorEstimate();
        assertTrue(error + " with the estimate " + estimate, error <= estimate && estimate <= tolerance);
    }

    @Test
    public void aSmallBudgetNeedsNoDiskAndThreadsChangeNoBit() {
        Problem problem = problem(45, RIGID);
        Resources small = Resources.defaults().withMemoryBytes(12_000_000).withSpillFolder(Path.of("no such folder"));
        Echo echo = echo(problem, 1e-10, small.withThreads(3));
        assertEcho(problem, 1e-10, echo);
        assertEquals(
                echo.amplitude(), echo(problem, 1e-10, small.withThreads(1)).amplitude());
    }

    /** j_0, j_1 and j_5 vanish here to the last digit, so that one density is singular in 1, 2 and 6 modes. */
    @Test
    public void theInsideOfARigidBodyDoesNotResonate() {
        for (double k : new double[] {Math.PI, 4.493409457909064, 9.355812111042747 * (1 + 1e-15)}) {
            for (Condition condition : List.of(RIGID, new Condition.Impedance(0.8, 0.3))) {
                assertEcho(problem(k, condition), 1e-11, echo(problem(k, condition), 1e-11, Resources.defaults()));
            }
        }
    }

    @Test
    public void aDeepMinimumHasTheDigitsThatWereAskedFor() {
        Condition weak = new Condition.Transmission(1.002, 1.002);
        double deepest = DoubleStream.iterate(10.1, k -> k < 10.4, k -> k + 1e-3)
                .boxed()
                .min(Comparator.comparingDouble(k -> series(problem(k, weak)).abs()))
                .orElseThrow();
        Problem problem = problem(deepest, weak);
        assertTrue(series(problem).abs() < series(problem(deepest + 0.7, weak)).abs() / 20);
        assertEcho(problem, 1e-3, echo(problem, 1e-3, Resources.defaults()));
    }

    @Test
    public void anAmplitudeOfZeroIsSaidToBeRounding() {
        Problem problem = problem(2, new Condition.Dirichlet());
        List<PointSource> dipole = List.of(
                new PointSource(new Vector3(0, 0, 0.3), Complex.ONE),
                new PointSource(new Vector3(0, 0, -0.3), new Complex(-1, 0)));
        List<Load> loads = List.of(Load.matching(KnownField.pointSources(problem.equation(), dipole)));
        FarFieldPattern side = FarFieldPattern.of(
                problem, sphere(1e-6), loads, List.of(ACROSS), OptionalInt.empty(), Resources.defaults());
        assertEquals(0, side.amplitude(0, 0).abs(), 1e-15);
        assertTrue(side.quality().atRounding());
        FarFieldPattern both = FarFieldPattern.of(
                problem,
                sphere(1e-6),
                loads,
                List.of(ACROSS, new Vector3(0, 0, 2)),
                OptionalInt.empty(),
                Resources.defaults());
        assertEquals(-Math.sin(0.6) / (2 * Math.PI), both.amplitude(0, 1).im(), 1e-7);
        assertTrue(both.quality().errorEstimate() < 1e-6);
    }

    @Test
    public void aToleranceBelowRoundingIsMissed() {
        Quality quality = echo(problem(5, RIGID), 1e-15, Resources.defaults()).quality();
        assertTrue(quality.errorEstimate() > 1e-15 && quality.errorEstimate() < 1e-12);
        assertFalse(quality.atRounding());
    }

    @Test
    public void tooFewFixedModesShowInTheEstimate() {
        Problem problem = problem(8, RIGID);
        for (int modes : new int[] {3, 9, 13}) {
            Echo echo = Echo.of(
                            problem,
                            sphere(1e-10),
                            List.of(ACROSS),
                            List.of(BACK),
                            OptionalInt.of(modes),
                            Resources.defaults())
                    .get(0);
            assertEquals(modes, echo.quality().maxMode());
            double error = echo.amplitude().minus(series(problem)).abs()
                    / echo.amplitude().abs();
            assertTrue(
                    error + " at " + modes,
                    1e-10 < error && error <= echo.quality().errorEstimate());
        }
    }
}
