package org.axibie.cli;

import java.util.List;
import org.axibie.nodes.green.ModalGreenNode;

/** {@code axibie green}: the Modal Green's Function node. */
final class GreenCommand extends NodeCommand {
    GreenCommand() {
        super(new ModalGreenNode(), "--pairs", List.of("r", "z", "r_src", "z_src"), List.of("--modes"));
    }

    @Override
    public String usage() {
        return """
                Usage: axibie green --equation E [--wavenumber K] --modes N --pairs FILE

                Prints the modes 0 to N of the Green's function between each pair of rings, and their derivatives in
                the source's r and z.
                """;
    }
}
