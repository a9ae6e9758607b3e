package org.axibie.nodes.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.axibie.nodes.api.Choice;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.table.NumberColumn;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableBuilder;
import org.axibie.nodes.table.TableSpec;
import org.axibie.solver.Complex;
import org.axibie.solver.Equation;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Load;
import org.axibie.solver.PointSource;
import org.axibie.solver.Vector3;

/** The table that says what each case is: one row per plane wave, point source or other data. */
public final class Cases {
    public static final TableSpec SPEC =
            TableSpec.EMPTY.ints("case").strings("kind").doubles("x", "y", "z", "strength_re", "strength_im");

    private static final String NAME = "Cases";

    private Cases() {}

    public static Table write(List<ModeBlock> blocks, List<Excitation> cases) {
        TableBuilder table = new TableBuilder(SPEC);
        for (int i = 0; i < cases.size(); i++) {
            int number = blocks.get(i).caseNumber();
            String kind = cases.get(i).kind().key();
            if (cases.get(i).sources().isEmpty()) {
                table.add(number).addText(kind).addAll(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
            }
            for (PointSource source : cases.get(i).sources()) {
                Vector3 at = source.position();
                table.add(number)
                        .addText(kind)
                        .addAll(
                                at.x(),
                                at.y(),
                                at.z(),
                                source.strength().re(),
                                source.strength().im());
            }
        }
        return table.build();
    }

    /** What each case of the densities is. A table that describes other data is refused. */
    public static List<Excitation> read(Table table, Densities densities) {
        SortedMap<Integer, int[]> rows = NumberColumn.of(table, NAME, "case").groups();
        List<Excitation> cases = new ArrayList<>();
        for (ModeBlock head : densities.heads()) {
            int[] own = rows.get(head.caseNumber());
            Excitation excitation = own == null ? null : excitation(table, own);
            Double id = head.tags().get(ModeTables.FIELD_ID);
            if (excitation == null || (id != null && id != excitation.id())) {
                throw new InvalidInputException("The Cases table does not describe case " + head.caseNumber()
                        + " of the densities. Connect the Cases output of the Mode Decomposition whose modes were"
                        + " solved.");
            }
            cases.add(excitation);
        }
        return cases;
    }

    /** Whether the densities are of a model's own data alone, so that they need no Cases table. */
    public static boolean areModelData(Densities densities) {
        return densities.surface().model().isPresent()
                && densities.heads().stream()
                        .allMatch(head -> head.tags().getOrDefault(ModeTables.FIELD_ID, Double.NaN) == 0);
    }

    /** What each case is, by an optional input. Without that, all count as data without a known field. */
    public static List<Excitation> at(Inputs inputs, int port, Densities densities) {
        return inputs.connected(port)
                ? read(inputs.table(port), densities)
                : Collections.nCopies(densities.count(), Excitation.DATA);
    }

    public static List<Load> loads(List<Excitation> cases, Equation equation) {
        return cases.stream().map(excitation -> excitation.load(equation)).toList();
    }

    /** Refuses cases that are not all of the kinds that a purpose needs. */
    public static void require(List<Excitation> cases, Densities densities, String purpose, Excitation.Kind... kinds) {
        for (int i = 0; i < cases.size(); i++) {
            if (!List.of(kinds).contains(cases.get(i).kind())) {
                throw new InvalidInputException(purpose + " needs "
                        + Arrays.stream(kinds).map(Choice::label).collect(Collectors.joining(" or ")) + ", but case "
                        + densities.number(i) + " is " + cases.get(i).kind().label()
                        + ". Change the setting here or the data in Mode Decomposition.");
            }
        }
    }

    private static Excitation excitation(Table table, int[] rows) {
        String key = table.columns().get(table.spec().require("kind", NAME)).textAt(rows[0]);
        Excitation.Kind kind = Arrays.stream(Excitation.Kind.values())
                .filter(candidate -> candidate.key().equals(key))
                .findFirst()
                .orElseThrow(() -> new InvalidInputException(
                        "Row " + (rows[0] + 1) + " of the Cases table has the unknown kind '" + key + "'."));
        if (kind == Excitation.Kind.DATA) {
            return Excitation.DATA;
        }
        List<NumberColumn> cells = SPEC.names().stream()
                .skip(2)
                .map(name -> NumberColumn.of(table, NAME, name))
                .toList();
        List<PointSource> sources = new ArrayList<>();
        for (int row : rows) {
            sources.add(new PointSource(
                    new Vector3(
                            cells.get(0).at(row),
                            cells.get(1).at(row),
                            cells.get(2).at(row)),
                    new Complex(cells.get(3).at(row), cells.get(4).at(row))));
        }
        return new Excitation(kind, sources);
    }
}
