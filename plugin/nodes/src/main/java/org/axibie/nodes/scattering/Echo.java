package org.axibie.nodes.scattering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.modes.Excitation;
import org.axibie.nodes.settings.Vectors;
import org.axibie.nodes.settings.Work;
import org.axibie.solver.Complex;
import org.axibie.solver.Condition;
import org.axibie.solver.Decomposition;
import org.axibie.solver.Field;
import org.axibie.solver.Load;
import org.axibie.solver.Operator;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.Solution;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;

/**
 * What one plane wave gives at one wavenumber.
 *
 * @param amplitude towards the receiver
 * @param panels the panels that it was solved on, or NaN
 * @param modes the highest mode, or NaN
 */
record Echo(
        Complex amplitude, double scattering, double extinction, double errorEstimate, double panels, double modes) {
    static final Echo NONE =
            new Echo(new Complex(Double.NaN, Double.NaN), Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);

    /** Waves solved at once: enough for a blocked solve, and few enough that hundreds of angles fit in memory. */
    private static final int BATCH = 16;

    /** The rounding of a cross-section from the forward amplitude, as a share of the surface's area. */
    private static final double ROUNDING = 1e-15;

    /** 20 log10 |f|. */
    static double targetStrength(Complex amplitude) {
        return 20 * Math.log10(amplitude.abs());
    }

    /**
     * By the optical theorem. A weak scatterer's forward amplitude is nearly real, and its imaginary part may keep fewer
     * than half the digits. Then a body without losses takes out what it scatters, and another's extinction is unknown.
     */
    static double extinction(Complex forward, double scattering, Operator operator) {
        Surface surface = operator.surface();
        double perAmplitude = 4 * Math.PI / operator.problem().equation().wavenumber();
        double area = 0;
        for (int i = 0; i < surface.nodeCount(); i++) {
            area += 2 * Math.PI * surface.node(i).r() * surface.node(i).weight();
        }
        double extinction = perAmplitude * forward.im();
        double doubt = surface.tolerance() * perAmplitude * forward.abs() + ROUNDING * area;
        if (doubt <= Math.sqrt(surface.tolerance()) * Math.abs(extinction)) {
            return extinction;
        }
        boolean absorbs =
                operator.problem().condition() instanceof Condition.Impedance impedance && impedance.re() != 0;
        return absorbs ? Double.NaN : scattering;
    }

    /** The echoes of waves at the angles, from one factorization. */
    static List<Echo> of(
            Problem problem, Surface curve, OptionalInt maxMode, double[] angles, double bistatic, Context context) {
        Resources resources = Work.resources(context);
        double[] pilots = angles.length <= BATCH ? angles : pilots(angles);
        Decomposition data = Decomposition.of(curve, loads(problem, pilots), maxMode, resources);
        List<Echo> echoes = new ArrayList<>();
        try (Operator operator = Operator.assembleFor(problem, data.cases(), maxMode, resources)) {
            Work.warnOnce(operator.warnings(), context);
            for (int first = 0; first < angles.length; first += BATCH) {
                double[] batch = Arrays.copyOfRange(angles, first, Math.min(angles.length, first + BATCH));
                if (angles.length > BATCH) {
                    data = Decomposition.of(operator.surface(), loads(problem, batch), maxMode, resources);
                }
                echoes.addAll(solve(operator, data, batch, bistatic, context));
            }
        }
        return echoes;
    }

    /** The wave nearest to broadside needs the most modes, and those nearest to the axis the finest panels. */
    private static double[] pilots(double[] angles) {
        List<Double> sorted = Arrays.stream(angles)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        angle -> Vectors.direction(angle, 0).z()))
                .toList();
        double broadside = Collections.min(
                sorted,
                Comparator.comparingDouble(
                        angle -> Math.abs(Vectors.direction(angle, 0).z())));
        return new double[] {
            sorted.get(0),
            sorted.get(sorted.size() / 4),
            broadside,
            sorted.get(3 * sorted.size() / 4),
            sorted.get(sorted.size() - 1)
        };
    }

    private static List<Load> loads(Problem problem, double[] angles) {
        return directions(angles, 0).stream()
                .map(direction -> Excitation.planeWave(direction).load(problem.equation()))
                .toList();
    }

    private static List<Vector3> directions(double[] angles, double turn) {
        return Arrays.stream(angles)
                .mapToObj(angle -> Vectors.direction(angle + turn, 0))
                .toList();
    }

    private static List<Echo> solve(
            Operator operator, Decomposition data, double[] angles, double bistatic, Context context) {
        Resources resources = Work.resources(context);
        List<Solution> solutions = operator.solveToTolerance(data.cases(), resources);
        Field field = Field.of(solutions.stream().map(Solution::density).toList(), resources);
        Complex[] received = field.farFieldPerCase(directions(angles, 180 + bistatic));
        Complex[] forward = field.farFieldPerCase(directions(angles, 0));
        double[] scattering = field.scatteringCrossSection();
        List<Echo> echoes = new ArrayList<>();
        for (int i = 0; i < angles.length; i++) {
            Work.warnOnce(solutions.get(i).warnings(), context);
            echoes.add(new Echo(
                    received[i],
                    scattering[i],
                    extinction(forward[i], scattering[i], operator),
                    Math.max(solutions.get(i).errorEstimate(), data.errorEstimate()),
                    solutions.get(i).density().surface().panelCount(),
                    solutions.get(i).density().maxMode()));
        }
        return echoes;
    }
}
