package org.axibie.solver;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.function.Function;
import org.axibie.solver.geometry.Geometry;
import org.axibie.solver.geometry.Shapes;
import org.axibie.solver.internal.kernel.ProductKernel;
import org.junit.Test;

public class OwnKernelTest {
    private static final Resources RESOURCES = Resources.defaults();

    private static double distance(Vector3 a, Vector3 b) {
        return Math.sqrt(Math.pow(a.x() - b.x(), 2) + Math.pow(a.y() - b.y(), 2) + Math.pow(a.z() - b.z(), 2));
    }

    private static Surface unitSphere(double tolerance) {
        return Surface.adaptive(Geometry.of(List.of(Shapes.sphere(1, 0))), tolerance);
    }

    private static double error(Modes density, Function<Vector3, Complex> exact) {
        int angles = 7;
        Modes.Samples samples = density.synthesize(angles, RESOURCES);
        double error = 0;
        for (int i = 0; i < density.surface().nodeCount(); i++) {
            Surface.Node node = density.surface().node(i);
            for (int j = 0; j < angles; j++) {
                Complex truth = exact.apply(ProductKernel.turned(node.r(), 2 * Math.PI * j / angles, node.z()));
                error = Math.max(
                        error,
                        truth.minus(new Complex(samples.re()[i][j], samples.im()[i][j]))
                                .abs());
            }
        }
        return error;
    }

    /** The example of docs/own-kernel.md. On the unit sphere, cos(kR) / (4 pi R) multiplies x by -k j1(k) y1(k). */
    @Test
    public void standingWaveKernelOnASphere() {
        double k = 3;
        OwnKernel kernel = OwnKernel.of((x, y) -> new Complex(Math.cos(k * distance(x, y)), 0));
        Surface sphere = Surface.adaptive(Geometry.of(List.of(Shapes.sphere(1, 0))), 1e-10);
        OwnKernel.Result result = kernel.solve(sphere, p -> new Complex(p.x(), 0), Resources.defaults());

        double eigenvalue = k * (Math.sin(k) / k - Math.cos(k)) * (Math.cos(k) / k + Math.sin(k)) / (k * k);
        assertEquals(0, error(result.density(), p -> new Complex(p.x() / (1 + eigenvalue), 0)), 1e-13);
        assertEquals(0, result.errorEstimate(), 5e-13);
    }

    /**
     * g = z (x + iy) (x' - iy') is complex, and neither symmetric nor even in the angle. It takes sigma = z' to
     * z (x + iy) times the single layer of z' (x' - iy'), a harmonic of degree 2 with the eigenvalue 1/5, and sigma =
     * x' - iy' likewise.
     */
    @Test
    public void factorWithoutSymmetryInSmallBatches() {
        OwnKernel kernel = OwnKernel.of((x, y) ->
                new Complex(x.x(), x.y()).times(new Complex(y.x(), -y.y())).times(x.z()));
        Function<Vector3, Complex> sigma = p -> new Complex(p.z() + p.x(), -p.y());
        SurfaceFunction f = p -> sigma.apply(new Vector3(p.x(), p.y(), p.z())).times(1 + p.z() * p.r() * p.r() / 5);
        OwnKernel.Result result = kernel.solve(unitSphere(1e-10), f, RESOURCES.withMemoryBytes(1));
        assertEquals(0, error(result.density(), sigma), 2e-13);
    }

    @Test
    public void modesMatchTheTrapezoidalRule() {
        OwnKernel.Factor factor = (x, y) ->
                Complex.phase(9 * (x.x() * y.y() - x.y() * y.x()) + x.z()).times(y.z());
        List<Complex> modes = OwnKernel.of(factor).modes(1, 0.5, 1.1, 0.45, 30);
        // The rings are 0.11 apart, so the rule converges like exp(-0.1 angles).
        int angles = 600;
        Vector3 source = new Vector3(1.1, 0, 0.45);
        for (int n = -30; n <= 30; n++) {
            Complex sum = Complex.ZERO;
            for (int j = 0; j < angles; j++) {
                double t = 2 * Math.PI * j / angles;
                Vector3 target = ProductKernel.turned(1, t, 0.5);
                sum = sum.plus(
                        factor.at(target, source).times(Complex.phase(-n * t)).times(1 / distance(target, source)));
            }
            assertEquals(
                    0,
                    sum.times(0.5 / angles / Math.sqrt(2 * Math.PI))
                            .minus(modes.get(30 + n))
                            .abs(),
                    1e-15);
        }
    }

    /** The single layer of 1 on the unit sphere is 1, so with g = -1 the equation has no solution. */
    @Test
    public void singularEquationMissesTheTolerance() {
        OwnKernel kernel = OwnKernel.of((x, y) -> new Complex(-1, 0));
        assertTrue(kernel.solve(unitSphere(1e-8), p -> Complex.ONE, RESOURCES).errorEstimate() > 1e-4);
    }

    private static void assertRefused(String cause, OwnKernel.Factor factor) {
        OwnKernel kernel = OwnKernel.of(factor);
        InvalidInputException refusal = assertThrows(
                InvalidInputException.class, () -> kernel.solve(unitSphere(1e-10), p -> Complex.ONE, RESOURCES));
        assertTrue(refusal.getMessage(), refusal.getMessage().contains(cause));
    }

    @Test
    public void unsuitableFactorsAreRefusedByName() {
        assertRefused("not smooth", (x, y) -> new Complex(Math.exp(-distance(x, y)), 0));
        assertRefused("not smooth along the curve", (x, y) -> new Complex(Math.abs(y.z() - 0.3), 0));
        assertRefused("not smooth in the angle", (x, y) -> new Complex(Math.abs(x.x() * y.y() - x.y() * y.x()), 0));
        assertRefused("turn about the z axis", (x, y) -> new Complex(x.x(), 0));
        assertRefused("not finite", (x, y) -> new Complex(Math.log(y.z()), 0));
    }
}
