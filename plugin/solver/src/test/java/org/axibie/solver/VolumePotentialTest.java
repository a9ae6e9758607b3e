package org.axibie.solver;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.util.FastMath;
import org.junit.Test;

public class VolumePotentialTest {
    private static final VolumePotential.Region REGION = new VolumePotential.Region(1, -1, 1);
    private static final Vector3 CENTRE = new Vector3(0.25, -0.15, 0.1);

    /** In the source, on the axis and next to it, on the region's side, lid and rim, next to them, and far away. */
    private static final List<Vector3> TARGETS = List.of(
            CENTRE,
            new Vector3(0.31, -0.02, 0.17),
            new Vector3(0, 0, 0.05),
            new Vector3(1e-7, 1e-7, 0),
            new Vector3(0, 1, 0.3),
            new Vector3(0.2, 0, 1),
            new Vector3(1, 0, -1),
            new Vector3(0.5, 0, -1 - 1e-9),
            new Vector3(-2, 1, 3),
            new Vector3(3e5, 1e5, -2e5));

    private static double distance(Vector3 a, double x, double y, double z) {
        return Math.sqrt((a.x() - x) * (a.x() - x) + (a.y() - y) * (a.y() - y) + (a.z() - z) * (a.z() - z));
    }

    private static double distance(Vector3 a, Vector3 b) {
        return distance(a, b.x(), b.y(), b.z());
    }

    private static VolumePotential.Source radial(Vector3 centre, DoubleUnaryOperator profile) {
        return (x, y, z) -> new Complex(profile.applyAsDouble(distance(centre, x, y, z)), 0);
    }

    private static double gaussian(double distance, double width) {
        return Math.exp(-distance * distance / (width * width));
    }

    /** Laplace's potential of a Gaussian: its charge times erf(R / w) / (4 pi R). */
    private static Complex gaussianPotential(double distance, double width) {
        double ratio = distance == 0 ? 2 / Math.sqrt(Math.PI) : Erf.erf(distance / width) * width / distance;
        return new Complex(Math.sqrt(Math.PI) / 4 * width * width * ratio, 0);
    }

    /** Checks that the estimate covers the true error and meets the tolerance, and returns the error. */
    private static double error(
            Equation equation,
            VolumePotential.Source source,
            List<Vector3> targets,
            double tolerance,
            Function<Vector3, Complex> exact) {
        VolumePotential.Result result =
                VolumePotential.of(equation, source, REGION, targets, tolerance, Resources.defaults());
        double error = error(result, targets, exact);
        assertEquals(0, error, result.errorEstimate());
        assertEquals(0, result.errorEstimate(), tolerance);
        return error;
    }

    /** Away from a small source, relative to the values there, which are far below the peak that the estimate is of. */
    private static double distantError(
            VolumePotential.Source source, List<Vector3> targets, double tolerance, Function<Vector3, Complex> exact) {
        VolumePotential.Result result =
                VolumePotential.of(Equation.laplace(), source, REGION, targets, tolerance, Resources.defaults());
        assertEquals(0, result.errorEstimate(), tolerance);
        return error(result, targets, exact);
    }

    private static double error(
            VolumePotential.Result result, List<Vector3> targets, Function<Vector3, Complex> exact) {
        double error = 0;
        double largest = 0;
        for (int i = 0; i < targets.size(); i++) {
            Complex truth = exact.apply(targets.get(i));
            error = Math.max(error, truth.minus(result.values().get(i)).abs());
            largest = Math.max(largest, truth.abs());
        }
        return error / largest;
    }

    private static double gaussianError(double width, double tolerance) {
        return error(
                Equation.laplace(),
                radial(CENTRE, d -> gaussian(d, width)),
                TARGETS,
                tolerance,
                p -> gaussianPotential(distance(p, CENTRE), width));
    }

    @Test
    public void offAxisGaussianMatchesItsClosedForm() {
        assertEquals(0, gaussianError(0.12, 1e-10), 5e-13);
        assertEquals(0, gaussianError(0.12, 1e-4), 1e-8);
        assertEquals(0, gaussianError(0.12, 1e-13), 1e-13);
    }

    /** The flank of this one reaches into a cell whose first samples all miss it. */
    @Test
    public void narrowGaussianIsFound() {
        assertEquals(0, gaussianError(0.003, 3e-8), 1e-10);
    }

    /** The source -(Laplacian + k^2) u of a complex multiple of a Gaussian u has that u as its potential. */
    @Test
    public void wavesAndScreeningReturnTheFieldThatMadeTheSource() {
        double width = 0.12;
        Complex amplitude = new Complex(0.6, -0.8);
        for (Equation equation : List.of(Equation.helmholtz(12), Equation.yukawa(3), Equation.yukawa(500))) {
            double square = equation.wavenumber() * equation.wavenumber() * (equation.oscillation() > 0 ? 1 : -1);
            VolumePotential.Source source = (x, y, z) -> {
                double s = distance(CENTRE, x, y, z) / width;
                return amplitude.times(((6 - 4 * s * s) / (width * width) - square) * Math.exp(-s * s));
            };
            Function<Vector3, Complex> exact = p -> amplitude.times(gaussian(distance(p, CENTRE), width));
            assertEquals(
                    0,
                    error(equation, source, TARGETS.subList(0, 5), 1e-10, exact),
                    equation.wavenumber() > 100 ? 3e-11 : 1e-12);
        }
    }

    /** Outside, a Gaussian radiates like a point source of its charge times exp(-k^2 w^2 / 4). */
    @Test
    public void gaussianRadiatesOutward() {
        double width = 0.12;
        double k = 9;
        double charge = Math.pow(Math.sqrt(Math.PI) * width, 3) * Math.exp(-k * k * width * width / 4);
        Function<Vector3, Complex> exact =
                p -> Complex.phase(k * distance(p, CENTRE)).times(charge / (4 * Math.PI * distance(p, CENTRE)));
        VolumePotential.Source source = radial(CENTRE, d -> gaussian(d, width));
        assertEquals(0, error(Equation.helmholtz(k), source, TARGETS.subList(4, 9), 1e-10, exact), 5e-14);
    }

    /** On its axis, a uniform cylinder has the integral over z of (sqrt(a^2 + z^2) - |z|) / 2. */
    private static Complex cylinderPotential(double radius, double from, double to, double z) {
        DoubleUnaryOperator primitive = s -> {
            double slant = Math.hypot(radius, s);
            return Math.signum(s)
                    * (Math.abs(s) * (slant - Math.abs(s)) + radius * radius * Math.log((Math.abs(s) + slant) / radius))
                    / 4;
        };
        return new Complex(primitive.applyAsDouble(to - z) - primitive.applyAsDouble(from - z), 0);
    }

    @Test
    public void jumpsAlongTheCoordinatesReachTheTolerance() {
        List<Vector3> axis = DoubleStream.of(-1, -0.2, 0.3, 0.31, 1, 2)
                .mapToObj(z -> new Vector3(0, 0, z))
                .toList();
        VolumePotential.Source inner = (x, y, z) -> x * x + y * y < 0.49 && z < 0.3 ? Complex.ONE : Complex.ZERO;
        assertEquals(
                0, error(Equation.laplace(), inner, axis, 1e-10, p -> cylinderPotential(0.7, -1, 0.3, p.z())), 1e-10);
    }

    /** u = (1 - r^2)^2 (1 - z^2)^2 x y and its slope vanish on the region's edge, but its Laplacian does not. */
    @Test
    public void sourceThatFillsTheRegionIsRightOnItsEdge() {
        VolumePotential.Source source = (x, y, z) -> {
            double a = 1 - x * x - y * y;
            double b = 1 - z * z;
            return new Complex(-x * y * ((8 - 32 * a) * b * b + a * a * (12 * z * z - 4)), 0);
        };
        Function<Vector3, Complex> exact = p -> {
            double product = Math.max(0, 1 - p.x() * p.x() - p.y() * p.y()) * Math.max(0, 1 - p.z() * p.z());
            return new Complex(product * product * p.x() * p.y(), 0);
        };
        Random random = new Random(4);
        List<Vector3> targets = new ArrayList<>(TARGETS);
        targets.add(new Vector3(0.4, 0.4, 0));
        for (int i = 0; i < 20; i++) {
            double r = 1 + Math.pow(10, -16 * random.nextDouble()) * (2 * random.nextDouble() - 1);
            targets.add(new Vector3(0.6 * r, 0.8 * r, i % 2 == 0 ? r : 2 * random.nextDouble() - 1));
        }
        assertEquals(0, error(Equation.laplace(), source, targets, 1e-12, exact), 1e-12);
    }

    private static Complex ballPotential(Vector3 centre, double a, Vector3 target) {
        double d = distance(target, centre);
        return new Complex(d < a ? (3 * a * a - d * d) / 6 : a * a * a / (3 * d), 0);
    }

    @Test
    public void curvedJumpHasAnHonestEstimate() {
        Vector3 centre = new Vector3(0, 0, 0.1);
        VolumePotential.Source ball = radial(centre, d -> d < 0.6 ? 1 : 0);
        assertEquals(0, error(Equation.laplace(), ball, TARGETS, 0.02, p -> ballPotential(centre, 0.6, p)), 1e-3);
    }

    @Test
    public void curvedKinkHasAnHonestEstimate() {
        VolumePotential.Source cap = radial(new Vector3(0, 0, 0), d -> Math.max(0, 0.36 - d * d));
        Function<Vector3, Complex> exact = p -> {
            double d = p.length();
            return new Complex(d < 0.6 ? 0.0324 - 0.06 * d * d + Math.pow(d, 4) / 20 : 0.010368 / d, 0);
        };
        assertEquals(0, error(Equation.laplace(), cap, TARGETS, 1e-4, exact), 3e-6);
    }

    private static VolumePotential.Source formula(String text) {
        return VolumePotential.Source.formula(text, "", Equation.laplace());
    }

    @Test
    public void curvedJumpOfAFormulaReachesTheTolerance() {
        VolumePotential.Source ball = formula("x^2+y^2+(z-0.1)^2<0.36");
        List<Vector3> targets = new ArrayList<>(TARGETS);
        targets.add(new Vector3(0.36, 0, 0.58));
        assertEquals(
                0,
                error(Equation.laplace(), ball, targets, 1e-10, p -> ballPotential(new Vector3(0, 0, 0.1), 0.6, p)),
                2e-11);
    }

    @Test
    public void smallBallOffTheAxisKeepsItsDigitsAtADistance() {
        VolumePotential.Source ball = formula("(x-0.25)^2+(y+0.15)^2+(z-0.1)^2<1e-8");
        assertEquals(0, distantError(ball, TARGETS.subList(1, 9), 1e-4, p -> ballPotential(CENTRE, 1e-4, p)), 1e-6);
    }

    /** The second target lies on the spot's own ring, where no number of modes would do. */
    @Test
    public void narrowSpotOfAFormulaIsRightInsideAndOutside() {
        VolumePotential.Source spot = formula("exp(-((x-0.25)^2+(y+0.15)^2+(z-0.1)^2)/1e-8)");
        Function<Vector3, Complex> exact = p -> gaussianPotential(distance(p, CENTRE), 1e-4);
        List<Vector3> inside = List.of(CENTRE, new Vector3(0.25007, -0.15, 0.1001));
        List<Vector3> outside = List.of(new Vector3(0, 0, 0), new Vector3(-0.25, 0.15, 0.1), new Vector3(3, 4, 5));
        assertEquals(0, error(Equation.laplace(), spot, inside, 1e-10, exact), 1e-11);
        assertEquals(0, distantError(spot, outside, 1e-10, exact), 2e-12);
    }

    @Test
    public void thinSphericalShellReachesTheTolerance() {
        VolumePotential.Source shell = formula("exp(-((sqrt(x^2+y^2+z^2)-0.5)/1e-4)^2)");
        // Inside, the integral of f s; outside, that of f s^2 / d.
        Function<Vector3, Complex> exact = p ->
                new Complex(Math.sqrt(Math.PI) * 1e-4 * (p.length() < 0.5 ? 0.5 : (0.25 + 0.5e-8) / p.length()), 0);
        assertEquals(0, error(Equation.laplace(), shell, TARGETS, 1e-10, exact), 5e-12);
    }

    @Test
    public void narrowWedgeIsItsShareOfTheCylinderOnTheAxis() {
        List<Vector3> axis = List.of(new Vector3(0, 0, 0.2), new Vector3(0, 0, 2));
        Function<Vector3, Complex> exact =
                p -> cylinderPotential(1, -1, 1, p.z()).times((0.3001 - 0.3) / (2 * Math.PI));
        VolumePotential.Source wedge = formula("0.3<theta<0.3001");
        assertEquals(0, error(Equation.laplace(), wedge, axis, 1e-10, exact), 1e-11);
        assertEquals(
                VolumePotential.of(
                        Equation.laplace(),
                        wedge,
                        REGION,
                        axis,
                        1e-6,
                        Resources.defaults().withThreads(1)),
                VolumePotential.of(
                        Equation.laplace(),
                        wedge,
                        REGION,
                        axis,
                        1e-6,
                        Resources.defaults().withThreads(3)));
    }

    /** Its terms cancel, and its radii have no digits left when measured from a target. */
    @Test
    public void thinRodOnTheAxisKeepsItsDigits() {
        VolumePotential.Source rod = formula("1-(hypot(x,y)>1e-12)");
        Function<Vector3, Complex> exact = p -> {
            double r = Math.hypot(p.x(), p.y());
            return new Complex(1e-24 / 4 * (FastMath.asinh((1 - p.z()) / r) + FastMath.asinh((1 + p.z()) / r)), 0);
        };
        assertEquals(0, error(Equation.laplace(), rod, TARGETS.subList(4, 9), 1e-10, exact), 3e-14);
    }

    @Test
    public void featuresBelowRoundingAreReported() {
        for (String text : List.of("abs(z-0.3)<1e-17", "exp(-((r-0.5)/1e-20)^2)", "exp(-((z-0.3)/1e-16)^2)")) {
            VolumePotential.Result result =
                    VolumePotential.of(Equation.laplace(), formula(text), REGION, TARGETS, 1e-6, Resources.defaults());
            assertEquals(text, 1, result.errorEstimate(), 0);
        }
    }

    @Test
    public void namedFeatureOfCodeIsFoundOnASmoothBackground() {
        Vector3 spot = new Vector3(-0.4, 0.3, 0.3);
        VolumePotential.Source source = new VolumePotential.Source() {
            @Override
            public Complex at(double x, double y, double z) {
                return new Complex(
                        gaussian(distance(CENTRE, x, y, z), 0.12), 1e9 * gaussian(distance(spot, x, y, z), 1e-4));
            }

            @Override
            public List<Feature> features() {
                return List.of(new Feature(spot, 1e-4));
            }
        };
        Function<Vector3, Complex> exact = p -> new Complex(
                gaussianPotential(distance(p, CENTRE), 0.12).re(),
                1e9 * gaussianPotential(distance(p, spot), 1e-4).re());
        assertEquals(
                0, error(Equation.laplace(), source, List.of(CENTRE, spot, new Vector3(1, 2, 3)), 1e-8, exact), 3e-11);
    }

    @Test
    public void modeThatTheFirstAnglesFoldIsSeen() {
        VolumePotential.Source source = (x, y, z) -> new Complex(1 + Math.cos(64 * Math.atan2(y, x)), 0);
        List<Vector3> axis = List.of(new Vector3(0, 0, 0.2));
        assertEquals(0, error(Equation.laplace(), source, axis, 1e-8, p -> cylinderPotential(1, -1, 1, p.z())), 5e-14);
    }

    @Test
    public void resultDoesNotDependOnTheThreads() {
        VolumePotential.Source source = radial(CENTRE, d -> gaussian(d, 0.3));
        List<VolumePotential.Result> results = Stream.of(1, 3)
                .map(threads -> Resources.defaults().withThreads(threads))
                .map(resources -> VolumePotential.of(Equation.laplace(), source, REGION, TARGETS, 1e-6, resources))
                .toList();
        assertEquals(results.get(0), results.get(1));
    }

    @Test
    public void badInputIsRefusedByName() {
        VolumePotential.Source root = (x, y, z) -> new Complex(Math.sqrt(z), 0);
        InvalidInputException refusal = assertThrows(
                InvalidInputException.class,
                () -> VolumePotential.of(Equation.laplace(), root, REGION, TARGETS, 1e-6, Resources.defaults()));
        assertTrue(refusal.getMessage(), refusal.getMessage().contains("source is not finite"));
        assertThrows(InvalidInputException.class, () -> new VolumePotential.Region(1, 2, -2));
    }
}
