package org.axibie.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.axibie.cli.knime.KnimeBatch;
import org.axibie.cli.workflow.Outlet;
import org.axibie.cli.workflow.Plan;
import org.axibie.cli.workflow.Variable;
import org.axibie.cli.workflow.Workflow;
import org.axibie.solver.InvalidInputException;

/** {@code axibie run}: a saved workflow, in the embedded runner or in KNIME's batch executor. */
final class RunCommand implements Command {
    private static final Flag SET = Flag.repeatable("--set", "NAME=VALUE", "Sets a workflow variable.");
    private static final Flag INPUT = Flag.repeatable(
            "--input",
            "NODE_ID=FILE",
            "Stands in for the table that a node feeds to AxiBIE nodes. Write NODE_ID:PORT if it feeds several.");
    private static final Flag OUT = Flag.of(
            "--out",
            "DIR",
            "Gets a CSV per output table and a PNG per view. Without it the last node's table goes to standard output.");
    private static final Flag KNIME =
            Flag.of("--knime", "DIR", "Hands the workflow to that installation's batch executor.");

    @Override
    public String usage() {
        return """
                Usage: axibie run WORKFLOW [--set NAME=VALUE]... [--input NODE_ID=FILE]... [--out DIR] [--knime DIR]

                Runs a workflow folder or .knwf file. The embedded runner executes AxiBIE nodes only: other nodes that
                feed them need --input, and those downstream are skipped.
                """;
    }

    @Override
    public List<Flag> flags() {
        return List.of(SET, INPUT, OUT, KNIME, Flag.THREADS);
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) {
        if (arguments.operands(1).isEmpty()) {
            throw new InvalidInputException("run needs a workflow folder or .knwf file. See axibie run --help.");
        }
        Path location = Arguments.toPath(arguments.operands(1).get(0), "run");
        try (Workflow workflow = Workflow.open(location)) {
            List<Variable> overrides = new ArrayList<>();
            pairs(arguments, SET)
                    .forEach((name, value) ->
                            overrides.add(workflow.variable(name).withValue(value)));
            if (arguments.has(KNIME.name())) {
                workflow.requireFitForKnime();
                inKnime(location, overrides, arguments, terminal);
            } else {
                embedded(workflow, overrides, arguments, terminal);
            }
        }
    }

    private static void inKnime(Path location, List<Variable> overrides, Arguments arguments, Terminal terminal) {
        for (Flag flag : List.of(INPUT, Flag.THREADS)) {
            if (arguments.has(flag.name())) {
                throw new InvalidInputException(
                        flag.name() + " is for the embedded runner. Drop it or " + KNIME.name() + ".");
            }
        }
        Optional<Path> out = arguments.optionalPath(OUT.name());
        out.ifPresent(ResultFolder::requireWritable);
        terminal.exitWith(KnimeBatch.run(arguments.path(KNIME.name()), location, overrides, out, terminal.err()));
    }

    private static void embedded(Workflow workflow, List<Variable> overrides, Arguments arguments, Terminal terminal) {
        Map<Outlet, Path> standIns = new LinkedHashMap<>();
        pairs(arguments, INPUT)
                .forEach((node, file) -> standIns.put(workflow.outlet(node), Arguments.toPath(file, INPUT.name())));
        Plan plan = Plan.of(workflow, overrides, standIns);
        Optional<ResultFolder> folder = arguments.optionalPath(OUT.name()).map(ResultFolder::new);
        plan.notes().forEach(terminal::note);
        try (Execution execution = new Execution(plan, workflow.folderFor(plan), arguments.threads(), terminal)) {
            execution.run();
            // Bad input spoils the run. After a failed check or solution, what was finished helps to see why.
            if (terminal.exitCode() == Terminal.BAD_INPUT) {
                return;
            }
            if (folder.isPresent()) {
                folder.get().write(execution.results(), terminal);
            } else if (terminal.exitCode() == Terminal.DONE) {
                try (Output output = new Output(Optional.empty(), terminal)) {
                    execution.lastTable().ifPresent(output::append);
                }
            }
        }
    }

    private static Map<String, String> pairs(Arguments arguments, Flag flag) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : arguments.all(flag.name())) {
            int equals = pair.indexOf('=');
            if (equals < 1) {
                throw new InvalidInputException(flag.name() + " takes " + flag.value() + ", but got '" + pair + "'.");
            }
            if (pairs.put(pair.substring(0, equals), pair.substring(equals + 1)) != null) {
                throw new InvalidInputException(
                        flag.name() + " names " + pair.substring(0, equals) + " twice. Keep one.");
            }
        }
        return pairs;
    }
}
