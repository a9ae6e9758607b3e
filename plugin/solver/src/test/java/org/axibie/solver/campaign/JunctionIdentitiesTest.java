package org.axibie.solver.campaign;

import static org.junit.Assert.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Random;
import org.axibie.solver.BoundaryData;
import org.axibie.solver.Complex;
import org.axibie.solver.Decomposition;
import org.axibie.solver.Field;
import org.axibie.solver.KnownField;
import org.axibie.solver.Load;
import org.axibie.solver.Operator;
import org.axibie.solver.PartResult;
import org.axibie.solver.PointSource;
import org.axibie.solver.Resources;
import org.axibie.solver.Solution;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;
import org.axibie.solver.internal.rules.GaussRule;
import org.junit.Test;

/** Reciprocity and the balance of energy, on random models with junctions. The property axibie.models runs more. */
public class JunctionIdentitiesTest {
    private static final double TOLERANCE = 1e-8;

    @Test
    public void sourceAndReceiverCanChangePlacesAndNoPowerIsLost() {
        int first = Integer.getInteger("axibie.firstSeed", 0);
        double[] worst = new double[2];
        for (int seed = first; seed < first + Integer.getInteger("axibie.models", 4); seed++) {
            RandomModel drawn = new RandomModel(new Random(seed * 0x9E3779B97F4A7C15L), RandomModel.Kind.PASSIVE);
            double[] defects = defects(drawn);
            for (int i = 0; i < 2; i++) {
                assertEquals("seed " + seed + ", " + drawn.description, 0, defects[i], TOLERANCE);
                worst[i] = Math.max(worst[i], defects[i]);
            }
        }
        System.out.printf(
                Locale.ROOT, "Reciprocity holds to %.1e, and the balance of energy to %.1e.%n", worst[0], worst[1]);
    }

    private static double[] defects(RandomModel drawn) {
        Resources resources = Resources.defaults();
        List<Vector3> points = List.of(
                new Vector3(0.01 * drawn.unit, 0, 3.5 * drawn.unit),
                new Vector3(0, 0.01 * drawn.unit, 2.9 * drawn.unit));
        List<Load> loads = points.stream()
                .map(at -> Load.incident(
                        KnownField.pointSources(drawn.equation, List.of(new PointSource(at, Complex.ONE)))))
                .toList();
        List<BoundaryData> data = Decomposition.of(
                        Surface.of(drawn.model, TOLERANCE), loads, OptionalInt.empty(), resources)
                .cases();
        try (Operator operator =
                Operator.assembleFor(drawn.model.problem(drawn.equation), data, OptionalInt.empty(), resources)) {
            Field field = Field.of(
                    operator.solve(data, resources).stream()
                            .map(Solution::density)
                            .toList(),
                    resources);
            Field.Values values = field.at(points, false);
            double reciprocity =
                    values.u(0, 1).minus(values.u(1, 0)).abs() / values.u(0, 1).abs();
            boolean waves = drawn.equation.oscillation() > 0;
            return new double[] {reciprocity, waves ? imbalance(drawn, field, loads, points.get(0)) : 0};
        }
    }

    /**
     * What a source emits is the imaginary part of the field's regular part there, over 2 k. It leaves through a large
     * sphere, or is absorbed by walls.
     */
    private static double imbalance(RandomModel drawn, Field field, List<Load> loads, Vector3 source) {
        double k = drawn.equation.wavenumber();
        double emitted =
                k / (4 * Math.PI) + field.at(List.of(source), false).u(0, 0).im();
        double height = source.z() - drawn.model.planeHeight().orElse(0);
        int parity = drawn.model
                .planeCondition()
                .map(plane -> plane.givesValue() ? -1 : 1)
                .orElse(0);
        emitted += parity * Math.sin(2 * k * height) / (8 * Math.PI * height);
        GaussRule rule = new GaussRule(32);
        int azimuths = 8;
        List<Vector3> directions = new ArrayList<>();
        for (int i = 0; i < rule.order * azimuths; i++) {
            double cos = parity == 0 ? rule.nodes[i / azimuths] : (1 + rule.nodes[i / azimuths]) / 2;
            double azimuth = 2 * Math.PI * (i % azimuths) / azimuths;
            double sin = Math.sqrt(1 - cos * cos);
            directions.add(new Vector3(sin * Math.cos(azimuth), sin * Math.sin(azimuth), cos));
        }
        Complex[] scattered = field.farField(directions)[0];
        double radiated = 0;
        for (int i = 0; i < scattered.length; i++) {
            Vector3 d = directions.get(i);
            Complex direct = Complex.phase(-k * (d.x() * source.x() + d.z() * source.z()));
            Complex incident = direct.plus(
                            direct.times(Complex.phase(2 * k * d.z() * height)).times(parity))
                    .times(1 / (4 * Math.PI));
            radiated += Math.pow(scattered[i].plus(incident).abs(), 2)
                    * rule.weights[i / azimuths]
                    * Math.PI
                    * (parity == 0 ? 2 : 1)
                    / azimuths;
        }
        double absorbed = -field.parts(loads).get(0).stream()
                .mapToDouble(PartResult::power)
                .sum();
        return Math.abs((radiated / 2 + absorbed) / (emitted / (2 * k)) - 1);
    }
}
