package org.axibie.cli;

import java.util.List;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.data.ExpectedCases;
import org.axibie.nodes.modes.Excitation;
import org.axibie.nodes.settings.EquationSettings;
import org.axibie.nodes.table.Column;
import org.axibie.nodes.table.Table;
import org.axibie.solver.KnownField;
import org.axibie.solver.Vector3;

/** How many times smaller than its parts a printed total field is. */
final class Cancellation {
    private Cancellation() {}

    /** The largest incident value at the targets over the largest total one, in the worst case; at least 1. */
    static double of(Table rows, SolveRequest request, double wavenumber) {
        List<Vector3> targets = request.targets();
        Settings data = request.data(wavenumber);
        List<Excitation> cases = ExpectedCases.of(data);
        Column re = rows.column("u_re");
        Column im = rows.column("u_im");
        double worst = 1;
        for (int c = 0; c < cases.size(); c++) {
            KnownField wave = cases.get(c).field(EquationSettings.read(data));
            double incident = 0;
            double total = Double.MIN_NORMAL;
            for (int i = 0; i < targets.size(); i++) {
                int row = c * targets.size() + i;
                if (!re.missing(row)) {
                    incident = Math.max(
                            incident,
                            Math.min(
                                    Double.MAX_VALUE, wave.value(targets.get(i)).abs()));
                    total = Math.max(total, Math.hypot(re.doubleAt(row), im.doubleAt(row)));
                }
            }
            worst = incident / total > worst ? incident / total : worst;
        }
        return worst;
    }
}
