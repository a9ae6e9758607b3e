package org.axibie.cli;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.axibie.cli.workflow.Outlet;
import org.axibie.cli.workflow.Step;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.data.ExpectedCases;
import org.axibie.nodes.data.ModeDecompositionNode;
import org.axibie.nodes.forecast.Foreseeable;
import org.axibie.nodes.forecast.Workload;
import org.axibie.nodes.modes.Excitation;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.settings.Accuracy;
import org.axibie.nodes.settings.ProblemSettings;
import org.axibie.nodes.solve.MatrixAssemblyNode;
import org.axibie.nodes.values.CurveValue;
import org.axibie.solver.Forecast;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Surface;
import org.jspecify.annotations.Nullable;

/** Forecasts a workflow's costly nodes from their settings, as soon as their curves are there. */
final class WorkflowForecast {
    private final List<Step> steps;
    private final Map<Outlet, PortValue> values;
    private final Map<Integer, Forecast> known = new HashMap<>();

    /** The values are those that the run has made so far. */
    WorkflowForecast(List<Step> steps, Map<Outlet, PortValue> values) {
        this.steps = steps;
        this.values = values;
    }

    /** All the steps that follow one. */
    Forecast after(Step step, Context context) {
        return steps.stream()
                .dropWhile(other -> other.id() != step.id())
                .skip(1)
                .map(other -> of(other, context))
                .reduce(Forecast.NONE, Forecast::plus);
    }

    Forecast of(Step step, Context context) {
        return values.get(step.sources().get(0)) instanceof CurveValue curve
                ? known.computeIfAbsent(step.id(), id -> of(step, curve.surface(), context))
                : Forecast.NONE;
    }

    private Forecast of(Step step, Surface curve, Context context) {
        try {
            if (step.node() instanceof MatrixAssemblyNode) {
                return Workload.ofSolve(
                        ProblemSettings.read(step.settings(), curve),
                        curve,
                        step.settings().fixed(Accuracy.MODES),
                        cases(step.sources().get(1)),
                        List.of(),
                        context);
            }
            return step.node() instanceof Foreseeable node
                    ? node.forecast(step.settings(), curve, context)
                    : Forecast.NONE;
        } catch (InvalidInputException refused) {
            // The node says so itself when its turn comes.
            return Forecast.NONE;
        }
    }

    private List<Excitation> cases(@Nullable Outlet data) {
        return steps.stream()
                .filter(step -> new Outlet(step.id(), 1).equals(data) && step.node() instanceof ModeDecompositionNode)
                .map(step -> ExpectedCases.of(step.settings()))
                .findFirst()
                .orElse(List.of(Excitation.DATA));
    }
}
