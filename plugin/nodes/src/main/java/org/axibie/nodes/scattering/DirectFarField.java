package org.axibie.nodes.scattering;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.data.ExpectedCases;
import org.axibie.nodes.data.ModeDecompositionNode;
import org.axibie.nodes.modes.Excitation;
import org.axibie.nodes.settings.Accuracy;
import org.axibie.nodes.settings.Vectors;
import org.axibie.nodes.settings.Work;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableBuilder;
import org.axibie.nodes.table.TableSpec;
import org.axibie.solver.Complex;
import org.axibie.solver.CrossSections;
import org.axibie.solver.Echo;
import org.axibie.solver.FarFieldPattern;
import org.axibie.solver.Load;
import org.axibie.solver.Problem;
import org.axibie.solver.Quality;
import org.axibie.solver.Radiation;
import org.axibie.solver.Side;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;

/** The tables of the Far Field node straight from the settings of Mode Decomposition, with no operator in between. */
public final class DirectFarField {
    /** A table of the Far Field node, and the size and error estimate of each case. */
    public record Answer(Table rows, Table accuracy) {}

    private static final TableSpec AMPLITUDES =
            TableSpec.EMPTY.ints("case").doubles("x", "y", "z", "f_re", "f_im", "ts_db");
    private static final TableSpec ACCURACY =
            TableSpec.EMPTY.ints("case", "panels", "modes").doubles("error_estimate");

    private final Problem problem;
    private final Surface curve;
    private final Settings data;
    private final List<Excitation> cases;
    private final Context context;

    private DirectFarField(Problem problem, Surface curve, Settings data, Context context) {
        this.problem = problem;
        this.curve = curve;
        this.data = data;
        this.context = context;
        cases = ExpectedCases.of(data);
    }

    /**
     * Empty where the five nodes must do the work: they keep to a resolution that the user fixed, and say why a problem
     * has no far field or sources lie in the wrong place.
     */
    public static Optional<DirectFarField> of(Problem problem, Surface curve, Settings data, Context context) {
        DirectFarField far = new DirectFarField(problem, curve, data, context);
        boolean serves = !curve.fixed()
                && data.fixed(Accuracy.MODES).isEmpty()
                && Radiation.exists(problem, curve)
                && (curve.model().isPresent() || far.cases.stream().allMatch(one -> one.suits(Side.EXTERIOR, curve)));
        return serves ? Optional.of(far) : Optional.empty();
    }

    private boolean planeWaves() {
        return cases.stream().allMatch(one -> one.kind() == Excitation.Kind.PLANE_WAVE);
    }

    /** In the directions x, y, z of a table. */
    public Answer amplitudes(Table points) {
        List<Load> loads = ModeDecompositionNode.loads(curve, data);
        Settings columns = new FarFieldNode().defaults();
        List<Vector3> directions = FarFieldNode.POINTS.directions(columns, points, "Directions");
        List<Vector3> listed = FarFieldNode.POINTS.read(columns, points, "Directions");
        double rows = (double) loads.size() * listed.size();
        TableBuilder table = new TableBuilder(
                AMPLITUDES,
                Work.requireRoom("Far field", rows, AMPLITUDES.columns().size(), "cases or directions", context));
        FarFieldPattern pattern =
                FarFieldPattern.of(problem, curve, loads, directions, OptionalInt.empty(), Work.resources(context));
        for (int load = 0; load < loads.size(); load++) {
            for (int d = 0; d < listed.size(); d++) {
                Vector3 to = listed.get(d);
                Complex amplitude = pattern.amplitude(load, d);
                table.addAll(
                        load + 1,
                        to.x(),
                        to.y(),
                        to.z(),
                        amplitude.re(),
                        amplitude.im(),
                        Echo.targetStrength(amplitude));
            }
        }
        return answer(table.build(), loads.size(), pattern.quality());
    }

    /** Empty unless the cases are plane waves. */
    public Optional<Answer> crossSections() {
        if (!planeWaves()) {
            return Optional.empty();
        }
        List<Vector3> travel = cases.stream().map(Excitation::direction).toList();
        List<Vector3> back = travel.stream().map(Vectors::opposite).toList();
        List<Echo> echoes = Echo.of(problem, curve, travel, back, OptionalInt.empty(), Work.resources(context));
        TableBuilder table = new TableBuilder(FarFieldNode.SECTIONS);
        for (int i = 0; i < echoes.size(); i++) {
            CrossSections areas = echoes.get(i).crossSections();
            double backscattering = Math.pow(echoes.get(i).amplitude().abs(), 2);
            table.addAll(i + 1, areas.scattering(), areas.extinction(), areas.absorption(), backscattering);
        }
        return Optional.of(answer(table.build(), echoes.size(), echoes.get(0).quality()));
    }

    private Answer answer(Table rows, int count, Quality quality) {
        if (planeWaves()) {
            EchoRows.warnIfDriven(curve, context);
        }
        Work.warnOnce(quality.warnings(), context);
        Accuracy.shortfall(quality, curve.tolerance()).ifPresent(message -> {
            if (quality.atRounding()) {
                context.warn(message);
            } else {
                Accuracy.missed(
                        "The tolerance is not reached. " + message + " " + Accuracy.mend(false), false, data, context);
            }
        });
        TableBuilder accuracy = new TableBuilder(ACCURACY);
        for (int i = 1; i <= count; i++) {
            accuracy.addAll(i, quality.panels(), quality.maxMode(), quality.errorEstimate());
        }
        return new Answer(rows, accuracy.build());
    }
}
