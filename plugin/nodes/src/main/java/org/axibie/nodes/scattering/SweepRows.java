package org.axibie.nodes.scattering;

import java.util.List;
import org.axibie.nodes.modes.Excitation;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableBuilder;
import org.axibie.nodes.view.ViewData;
import org.axibie.solver.Problem;
import org.axibie.solver.Quality;
import org.axibie.solver.Resources;

/** What the Sweep node solves at each wavenumber, and the rows that this gives. */
interface SweepRows {
    /** How many numbers {@link Cells} has. */
    int VALUES = 5;

    /** The numbers of one row, between its label and its error estimate. */
    record Cells(Quality quality, double... values) {}

    /** The rows of each wavenumber. */
    int count();

    /** Adds the cell that tells a row from the others of its wavenumber. */
    void addLabel(int row, TableBuilder table);

    List<Cells> solve(Problem problem, Resources resources);

    /** The cases, for a forecast. */
    List<Excitation> cases();

    ViewData plot(Table table, boolean byFrequency);
}
