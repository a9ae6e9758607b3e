package org.axibie.cli;

import java.util.List;
import org.axibie.nodes.api.PortValue;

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
        return Chain.flags();
    }

    @Override
    public void run(Arguments arguments, Terminal terminal) {
        arguments.operands(0);
        TerminalContext context = new TerminalContext(arguments, terminal);
        Chain chain = new Chain(arguments, terminal);
        try (Output output = new Output(arguments.optionalPath(Flag.OUT.name()), terminal);
                PortValue curve = chain.curve(context)) {
            for (double wavenumber : chain.wavenumbers()) {
                output.append(chain.solve(curve, wavenumber, context));
            }
            output.finish();
        }
    }
}
