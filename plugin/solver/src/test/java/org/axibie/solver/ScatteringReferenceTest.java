package org.axibie.solver;

import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Geometry;
import org.axibie.solver.geometry.Shapes;
import org.junit.Test;

/** Scattering against series, identities and published values. ./axibie bench runs the expensive cases. */
public class ScatteringReferenceTest {
    private static final Resources RESOURCES = Resources.defaults();

    /** An oblique direction, and one across it. */
    private static final Vector3 ALONG = new Vector3(0.48, 0.64, 0.6);

    private static final Vector3 ACROSS = new Vector3(0.8, -0.6, 0);

    private static Field scatter(Body body, Condition condition, double k, double tolerance, Vector3... directions) {
        Problem problem = new Problem(Equation.helmholtz(k), Side.EXTERIOR, condition);
        List<Load> loads = new ArrayList<>();
        for (Vector3 direction : directions) {
            loads.add(Load.incident(KnownField.planeWave(problem.equation(), direction)));
        }
        Surface start = Surface.adaptive(Geometry.of(List.of(body)), tolerance);
        List<BoundaryData> data =
                Decomposition.of(start, loads, OptionalInt.empty(), RESOURCES).cases();
        try (Operator operator = Operator.assembleFor(problem, data, OptionalInt.empty(), RESOURCES)) {
            return Field.of(
                    operator.solve(data, RESOURCES).stream()
                            .map(Solution::density)
                            .toList(),
                    RESOURCES);
        }
    }

    private static Vector3 point(double radius, double cosine) {
        double a = radius * cosine;
        double b = radius * Math.sqrt(1 - cosine * cosine);
        return new Vector3(a * ALONG.x() + b * ACROSS.x(), a * ALONG.y() + b * ACROSS.y(), a * ALONG.z());
    }

    private static Condition condition(ReferenceFile.Row row) {
        return switch (row.name()) {
            case "dirichlet" -> new Condition.Dirichlet();
            case "neumann" -> new Condition.Neumann();
            case "impedance" -> new Condition.Impedance(row.at(0), row.at(1));
            default -> new Condition.Transmission(row.at(0), row.at(1));
        };
    }

    @Test
    public void sphereMatchesItsSeriesAtLowFrequencyAndAtResonances() throws IOException {
        for (List<ReferenceFile.Row> rows : ReferenceFile.groups("sphere-series.csv", 3)) {
            Field field = scatter(
                    Shapes.sphere(1, 0), condition(rows.get(0)), rows.get(0).at(2), 1e-10, ALONG);
            double largestFar =
                    rows.stream().mapToDouble(row -> row.complex(4).abs()).max().orElseThrow();
            double largestNear =
                    rows.stream().mapToDouble(row -> row.complex(6).abs()).max().orElseThrow();
            // A faint wave is known only to the rounding of the unit incident wave, which a light body magnifies.
            double rounding = rows.get(0).name().equals("transmission")
                    ? 2e-15 / rows.get(0).at(0)
                    : 0;
            for (ReferenceFile.Row row : rows) {
                Complex far = field.farField(List.of(point(1, row.at(3))))[0][0];
                Complex near =
                        field.at(List.of(point(1 + 0x1p-10, row.at(3))), false).u(0, 0);
                assertEquals(
                        "far field of " + row,
                        0,
                        far.minus(row.complex(4)).abs(),
                        1e-10 * largestFar + rounding * row.at(2));
                assertEquals(
                        "near field of " + row, 0, near.minus(row.complex(6)).abs(), 1e-10 * largestNear + rounding);
            }
        }
    }

    private static void checkIdentities(Body body, Condition condition, double tolerance, double allowed) {
        double k = 1.5;
        Vector3 other = new Vector3(-0.28, 0, 0.96);
        Field field = scatter(body, condition, k, tolerance, ALONG, other);
        Complex[] exchanged = field.farFieldPerCase(List.of(new Vector3(0.28, 0, -0.96), point(1, -1)));
        assertEquals("reciprocity", 0, exchanged[0].minus(exchanged[1]).abs(), allowed * exchanged[0].abs());
        double extinction = 4 * Math.PI / k * field.farField(List.of(ALONG))[0][0].im();
        assertEquals("optical theorem", extinction, field.scatteringCrossSection()[0], allowed * extinction);
    }

    @Test
    public void spheroidObeysReciprocityAndTheOpticalTheorem() {
        checkIdentities(Shapes.spheroid(0.5, 1, 0.3), new Condition.Neumann(), 1e-10, 1e-13);
        checkIdentities(Shapes.spheroid(0.5, 1, 0.3), new Condition.Transmission(2, 0.7), 1e-10, 5e-13);
    }

    @Test
    public void cylinderObeysReciprocityAndTheOpticalTheorem() {
        checkIdentities(Shapes.cylinder(0.5, 2, 0.3), new Condition.Dirichlet(), 1e-10, 1e-13);
        checkIdentities(Shapes.cylinder(0.5, 2, 0.3), new Condition.Neumann(), 1e-5, 5e-8);
    }

    private static double strengthAt38Kilohertz(Body body, Condition condition) {
        Field field = scatter(body, condition, 2 * Math.PI * 38e3 / 1477.3, 1e-5, new Vector3(1, 0, 0));
        return 20 * Math.log10(field.farField(List.of(new Vector3(-1, 0, 0)))[0][0].abs());
    }

    /** Figures of Jech et al. 2015 (doi:10.1121/1.4937607), as published by the echoSMs project. */
    @Test
    public void targetStrengthsMatchThePublishedBenchmark() {
        Body sphere = Shapes.sphere(0.01, 0);
        Condition gas = new Condition.Transmission(1.24 / 1026.8, 345 / 1477.3);
        Condition weak = new Condition.Transmission(1028.9 / 1026.8, 1480.3 / 1477.3);
        assertEquals(-49.09, strengthAt38Kilohertz(sphere, new Condition.Neumann()), 0.01);
        assertEquals(-45.00, strengthAt38Kilohertz(sphere, new Condition.Dirichlet()), 0.01);
        assertEquals(-44.99, strengthAt38Kilohertz(sphere, gas), 0.01);
        assertEquals(-94.13, strengthAt38Kilohertz(sphere, weak), 0.01);
        Body spheroid = Shapes.spheroid(0.01, 0.07, 0);
        assertEquals(-30.07, strengthAt38Kilohertz(spheroid, new Condition.Neumann()), 0.01);
        assertEquals(-28.62, strengthAt38Kilohertz(spheroid, new Condition.Dirichlet()), 0.1);
    }
}
