package org.axibie.cli;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.axibie.cli.RingCharges.Torus;
import org.axibie.nodes.io.TableFiles;

/**
 * Checks the tables of the example workflows that hold a model, against other methods or against laws that the solver
 * does not enforce.
 *
 * @param results the folder that the workflow was run into
 */
record DeviceChecks(Path results) {
    private double[] column(String table, String name) {
        return TableFiles.read(results.resolve(table + ".csv"), List.of(name))
                .column(name)
                .toDoubles();
    }

    private static void assertClose(double expected, double actual, double relative) {
        assertEquals(expected, actual, relative * Math.abs(expected));
    }

    /**
     * What the optical theorem finds missing from the first wave is the heat in the flesh: the integral of |u|^2 times
     * Im(k^2) / density there, over k / density in the water.
     */
    void fish() throws IOException {
        GaussIntegrator along = new GaussIntegratorFactory().legendre(40, 0, Math.PI);
        GaussIntegrator across = new GaussIntegratorFactory().legendre(20, 0, 1);
        int angles = 10;
        StringBuilder points = new StringBuilder("x,y,z\n");
        List<Double> volumes = new ArrayList<>();
        // Spheroids fill the flesh, from the bladder at s = 0 to the skin at s = 1. The field is even in y.
        for (int i = 0; i < along.getNumberOfPoints(); i++) {
            double sin = Math.sin(along.getPoint(i));
            double cos = Math.cos(along.getPoint(i));
            for (int j = 0; j < across.getNumberOfPoints(); j++) {
                double s = across.getPoint(j);
                double a = 0.008 + 0.012 * s;
                double c = 0.04 + 0.08 * s;
                double jacobian = 0.012 * c * sin * sin + a * cos * (0.08 * cos - 0.02);
                for (int m = 0; m < angles; m++) {
                    double theta = Math.PI * (m + 0.5) / angles;
                    points.append(a * sin * Math.cos(theta) + "," + a * sin * Math.sin(theta) + ","
                            + (0.02 * (1 - s) + c * cos) + "\n");
                    volumes.add(along.getWeight(i) * across.getWeight(j) * jacobian * a * sin * 2 * Math.PI / angles);
                }
            }
        }
        double omega = 2 * Math.PI * 38_000;
        Invocation flesh = Invocation.of(
                        "solve --model ? --equation helmholtz --wavenumber ? --plane-wave 1,0,1 --tolerance 1e-6 --targets ?",
                        Invocation.WORKFLOWS.resolve("fish-with-bladder/fish.toml"),
                        omega / 1477.3,
                        Files.writeString(results.resolve("flesh.csv"), points))
                .exits(0);
        double[] re = flesh.column("u_re");
        double[] im = flesh.column("u_im");
        double integral = 0;
        for (int i = 0; i < volumes.size(); i++) {
            integral += volumes.get(i) * (re[i] * re[i] + im[i] * im[i]);
        }
        double heat = integral * 2 * 0.001 * Math.pow(omega / 1570, 2) / 1070 / (omega / 1477.3 / 1026.8);
        assertEquals(45, column("5-far-field-far-field", "angle_deg")[0], 1e-12);
        assertClose(heat, column("5-far-field-cross-sections", "absorption")[0], 1e-5);
    }

    /** The work that the throat does on the air all reaches the far field. */
    void horn() {
        double impedanceOfAir = 1.204 * 343;
        double perResistance = impedanceOfAir * 0.01 * 0.01 * Math.PI * 0.02 * 0.02 / 2;
        for (String sweep : List.of("2-sweep-target-strength", "3-sweep-target-strength")) {
            double[] resistance = column(sweep, "impedance_re");
            double[] level = column(sweep, "spl_db");
            double[] directivity = column(sweep, "directivity_db");
            assertTrue(resistance.length >= 8);
            for (int row = 0; row < resistance.length; row++) {
                double meanSquare = 2e-5 * 2e-5 * Math.pow(10, (level[row] - directivity[row]) / 10);
                assertClose(4 * Math.PI * meanSquare / impedanceOfAir, perResistance * resistance[row], 1e-5);
            }
        }
        // Simpson's rule over the polar pattern, whose rows 90 to 180 are the angles from 0 to 90 degrees.
        double[] pattern = column("7-far-field-far-field", "ts_db");
        double sum = 0;
        for (int angle = 0; angle <= 90; angle++) {
            int weight = angle % 90 == 0 ? 1 : 2 + 2 * (angle % 2);
            sum += weight * Math.pow(10, pattern[90 + angle] / 10) * Math.sin(Math.toRadians(angle));
        }
        double radiated = 2 * Math.PI * sum * Math.toRadians(1) / 3 / (2 * impedanceOfAir);
        assertClose(radiated, column("8-part-results-parts", "power")[0], 1e-5);
    }

    void einzelLens() {
        EinzelGrid[] grids = {new EinzelGrid(2), new EinzelGrid(4), new EinzelGrid(8)};
        double[] potential = column("6-field-evaluation-field", "u_re");
        assertEquals(141, potential.length);
        for (int row = 0; row < potential.length; row += 2) {
            int units = row / 2 - 35;
            assertEquals(EinzelGrid.extrapolated(grids, grid -> grid.onAxis(units)), potential[row] / 1000, 2e-5);
        }
        double[] matrix = column("7-part-results-capacitance", "capacitance");
        assertClose(EinzelGrid.extrapolated(grids, EinzelGrid::capacitance), matrix[4], 1e-5);
        // The matrix is symmetric, and since no field line ends on the can, its rows add up to 0.
        for (int i = 0; i < 3; i++) {
            assertEquals(matrix[3 * i + (i + 1) % 3], matrix[3 * ((i + 1) % 3) + i], 1e-7);
            assertEquals(0, matrix[3 * i] + matrix[3 * i + 1] + matrix[3 * i + 2], 1e-7);
        }
    }

    void toroid() {
        Torus[] tori = {new Torus(0.3, 0.1, 1), new Torus(0.25, 0.03, 0.7)};
        RingCharges rings = new RingCharges(tori[0], 1e5, tori[1]);
        String parts = "7-part-results-parts";
        assertClose(rings.drivenCharge(), column(parts, "charge_re")[0], 1e-10);
        assertClose(rings.floatingPotential(), column(parts, "mean_re")[1], 1e-10);
        assertClose(
                rings.drivenCharge() / (4 * Math.PI * 1e5),
                column("7-part-results-capacitance", "capacitance")[0],
                1e-10);
        for (int part = 0; part < tori.length; part++) {
            double angle = rings.strongestAngle(tori[part]);
            assertClose(rings.strength(tori[part], angle), column(parts, "field_max")[part], 1e-8);
            assertClose(tori[part].r(1, angle), column(parts, "field_x")[part], 1e-5);
            assertClose(tori[part].z(1, angle), column(parts, "field_z")[part], 1e-5);
        }
    }
}
