package org.axibie.cli;

import java.util.List;
import org.axibie.nodes.green.VolumePotentialNode;
import org.axibie.nodes.settings.PointColumns;

/** {@code axibie potential}: the Volume Potential node. */
final class PotentialCommand extends NodeCommand {
    PotentialCommand() {
        super(new VolumePotentialNode(), "--targets", PointColumns.XYZ.names(), List.of("--source", "--region"));
    }

    @Override
    public String usage() {
        return """
                Usage: axibie potential --equation E [--wavenumber K] --source F --region RMAX,ZMIN,ZMAX --targets FILE

                Prints the integral of the Green's function times F over a cylinder about the axis, at each target.
                """;
    }
}
