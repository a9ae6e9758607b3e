package org.axibie.cli;

import java.util.List;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Numbers;
import org.axibie.nodes.api.PortValue;
import org.axibie.nodes.scattering.Sweeper;
import org.axibie.nodes.table.Table;

/** {@code axibie solve}: the chain of nodes, once per wavenumber. */
final class SolveCommand implements Command {
    @Override
    public String usage() {
        return """
                Usage: axibie solve --curve SPEC [PROBLEM] DATA REPORT

                Solves a boundary value problem to a tolerance, by default Laplace's equation outside the bodies with
                Dirichlet data, to 1e-10. For example:

                  axibie solve --curve torus:major=4,minor=1 --data 1 --flux
                  axibie solve --curve spheroid:a=0.25,c=1 --equation helmholtz --wavenumber 1:1:10 \\
                      --condition neumann --backscatter 0:15:90
                """;
    }

    @Override
    public List<Flag> flags() {
        return SolveRequest.flags();
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) {
        arguments.operands(0);
        TerminalContext context = new TerminalContext(arguments, terminal);
        SolveRequest request = new SolveRequest(arguments);
        Chain chain = new Chain(request, terminal);
        try (Output output = new Output(arguments.optionalPath(Flag.OUT.name()), terminal);
                PortValue curve = chain.curve(context)) {
            double[] wavenumbers = request.wavenumbers();
            Sweeper.Task<Table> task = (wavenumber, share) -> chain.solve(curve, wavenumber, share);
            Sweeper.stream(wavenumbers, context, task, outcome -> {
                Table rows = outcome.value();
                if (rows != null) {
                    output.append(rows);
                }
                report(outcome, wavenumbers.length > 1, context, terminal);
            });
            // Beside results, a refused wavenumber is a failed part of the run rather than a refused command.
            if (output.hasResults() && terminal.exitCode() != Terminal.DONE) {
                terminal.exitWith(Terminal.FAILED);
            }
            output.finish();
        }
    }

    private static void report(Sweeper.Outcome<Table> outcome, boolean oneOfMany, Context context, Terminal terminal) {
        String place = oneOfMany ? "At k = " + Numbers.plain(outcome.wavenumber()) + ": " : "";
        outcome.warnings().forEach(message -> terminal.warn(place, message));
        outcome.fixedMisses().forEach(message -> context.missedAtFixedResolution(place + message));
        outcome.misses().forEach(message -> context.missedTolerance(place + message));
        RuntimeException failure = outcome.failure();
        if (failure != null) {
            terminal.fail(place, failure);
        }
    }
}
