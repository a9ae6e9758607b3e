package org.axibie.cli;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.axibie.cli.workflow.Outlet;
import org.axibie.cli.workflow.Plan;
import org.axibie.cli.workflow.Step;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.table.Table;
import org.axibie.solver.Forecast;
import org.jspecify.annotations.Nullable;

/** The embedded runner. As in KNIME, a node that fails stops only the nodes that depend on it. */
final class Execution implements AutoCloseable {
    private final Plan plan;
    private final Path folder;
    private final int threads;
    private final Terminal terminal;
    private final Map<Outlet, PortValue> values;
    private final Map<Step, Result> results = new LinkedHashMap<>();

    private final WorkflowForecast outlook;

    Execution(Plan plan, Path folder, int threads, Terminal terminal) {
        this.plan = plan;
        this.folder = folder;
        this.threads = threads;
        this.terminal = terminal;
        values = new HashMap<>(plan.standIns());
        outlook = new WorkflowForecast(plan.steps(), values);
    }

    void run() {
        for (Step step : plan.steps()) {
            if (!values.keySet().containsAll(step.sources().values())) {
                terminal.note(step.title() + " is not run, because an input is missing.");
                continue;
            }
            try {
                execute(step);
            } catch (RuntimeException | OutOfMemoryError failure) {
                terminal.fail(step.title() + ": ", failure);
                if (terminal.exitCode() == Terminal.BAD_INPUT) {
                    return;
                }
            }
        }
    }

    private void execute(Step step) {
        @Nullable PortValue[] inputs = new PortValue[step.node().inputs().size()];
        step.sources().forEach((port, outlet) -> inputs[port] = values.get(outlet));
        Context context = new StepContext(step, outlook.after(step, new StepContext(step, Forecast.NONE)));
        context.forecast(outlook.of(step, context));
        Result result = step.node().execute(step.settings(), Inputs.of(inputs), context);
        results.put(step, result);
        for (int port = 0; port < result.outputs().size(); port++) {
            values.putIfAbsent(new Outlet(step.id(), port + 1), result.outputs().get(port));
        }
    }

    /** What the nodes that finished gave, in the order in which they ran. */
    Map<Step, Result> results() {
        return results;
    }

    /** The first table with rows of the last node that has one. */
    Optional<Table> lastTable() {
        Table last = null;
        for (Result result : results.values()) {
            for (PortValue value : result.outputs()) {
                if (value instanceof Table table && table.rowCount() > 0) {
                    last = table;
                    break;
                }
            }
        }
        return Optional.ofNullable(last);
    }

    @Override
    public void close() {
        for (Result result : results.values()) {
            result.outputs().forEach(PortValue::close);
        }
    }

    private final class StepContext implements Context {
        private final Step step;
        private final Forecast later;

        StepContext(Step step, Forecast later) {
            this.step = step;
            this.later = later;
        }

        @Override
        public void forecast(Forecast forecast) {
            terminal.forecast(forecast.plus(later));
        }

        @Override
        public void warn(String message) {
            terminal.warn(step.title() + ": ", message);
        }

        @Override
        public void progress(double fraction, String stage) {
            terminal.progress(fraction, step.title() + ": " + stage);
        }

        @Override
        public Path workflowFolder() {
            return folder;
        }

        @Override
        public int threads() {
            return threads;
        }
    }
}
