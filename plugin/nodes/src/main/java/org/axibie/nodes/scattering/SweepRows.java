package org.axibie.nodes.scattering;

import java.util.List;
import org.axibie.nodes.modes.Excitation;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableBuilder;
import org.axibie.nodes.view.ViewData;
import org.axibie.solver.Complex;
import org.axibie.solver.Problem;
import org.axibie.solver.Quality;
import org.axibie.solver.Quantity;
import org.axibie.solver.Resources;
import org.axibie.solver.Surface;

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

    List<Cells> solve(Problem problem, Surface surface, Resources resources);

    /** The rows of one wavenumber, in a form that can be interpolated. */
    List<Quantity> quantities(List<Cells> rows);

    /** The {@link Cells#values} of a row, from the entries of such quantities. */
    double[] values(List<List<Complex>> quantities, int row);

    /** The complex numbers in two neighbouring columns. */
    static List<Complex> complex(List<Cells> rows, int first) {
        return rows.stream()
                .map(cells -> new Complex(cells.values()[first], cells.values()[first + 1]))
                .toList();
    }

    static Quantity real(List<Cells> rows, int column) {
        return Quantity.ofReal(
                rows.stream().mapToDouble(cells -> cells.values()[column]).toArray());
    }

    /** The cases, for a forecast. */
    List<Excitation> cases();

    ViewData plot(Table table, boolean byFrequency);
}
