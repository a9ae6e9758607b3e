package org.axibie.nodes.modes;

import java.util.ArrayList;
import java.util.List;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.settings.Work;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.values.Problems;
import org.axibie.solver.Density;
import org.axibie.solver.Field;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Modes;
import org.axibie.solver.Operator;
import org.axibie.solver.Problem;
import org.axibie.solver.Surface;
import org.jspecify.annotations.Nullable;

/**
 * The solutions in a densities table, checked against the operator that they are evaluated with.
 *
 * @param heads per case, its first block, which has its number and tags
 */
public record Densities(List<ModeBlock> heads, List<Density> cases) {
    public static Densities read(Table table, Operator operator, Context context) {
        Problem problem = operator.problem();
        if (!table.spec().has(ModeTables.PROBLEM_ID)) {
            throw new InvalidInputException("The Densities input has no column '" + ModeTables.PROBLEM_ID
                    + "', so it is no densities table. Connect the Densities output of Solve, and keep that"
                    + " column.");
        }
        List<ModeBlock> heads = new ArrayList<>();
        List<@Nullable Modes[]> parts = new ArrayList<>();
        for (ModeBlock block : ModeReader.read(table, "Densities", operator.surface(), context)) {
            int formulation = formulation(block);
            int components = operator.densityCount(formulation);
            if (block.tag(ModeTables.PROBLEM_ID) != Problems.id(problem, operator.surface(), formulation)
                    || block.component() < 1
                    || block.component() > components) {
                throw new InvalidInputException("Case " + block.caseNumber()
                        + " of the Densities table was solved for another problem than the operator's, which is "
                        + Problems.describe(problem, operator.surface())
                        + ". Connect the operator that Solve used, and keep the column '"
                        + ModeTables.FORMULATION_ID + "' as Solve gave it.");
            }
            if (heads.isEmpty() || heads.get(heads.size() - 1).caseNumber() != block.caseNumber()) {
                heads.add(block);
                parts.add(new Modes[components]);
            }
            if (formulation != formulation(heads.get(0))) {
                throw new InvalidInputException("The Densities table mixes the formulations "
                        + formulation(heads.get(0)) + " and " + formulation + ", in case " + block.caseNumber()
                        + ". Join the modes tables and solve them in one Solve node.");
            }
            parts.get(parts.size() - 1)[block.component() - 1] = block.value();
        }
        List<Density> cases = new ArrayList<>();
        for (int i = 0; i < heads.size(); i++) {
            Modes like = heads.get(i).value();
            if (!like.surface().samePanels(heads.get(0).value().surface())) {
                throw new InvalidInputException("Cases " + heads.get(0).caseNumber() + " and "
                        + heads.get(i).caseNumber()
                        + " of the Densities table lie on different panels. Join the modes tables and solve them in"
                        + " one Solve node.");
            }
            List<Modes> all = new ArrayList<>();
            for (Modes part : parts.get(i)) {
                all.add(part == null ? new Modes(like.surface(), like.maxMode()) : part);
            }
            cases.add(operator.density(formulation(heads.get(i)), all));
        }
        return new Densities(heads, cases);
    }

    /** Joining a table with one of release 1.0.0 leaves the cells of the older cases missing. */
    private static int formulation(ModeBlock block) {
        double id = block.tags().getOrDefault(ModeTables.FORMULATION_ID, (double) Problems.FIRST_FORMULATION);
        if (id != (int) id) {
            throw new InvalidInputException("Case " + block.caseNumber() + " of the Densities table has no whole number"
                    + " in the column '" + ModeTables.FORMULATION_ID + "'. Keep that column as Solve gave it.");
        }
        return (int) id;
    }

    public int count() {
        return cases.size();
    }

    /** What tables call the case with this index. */
    public int number(int index) {
        return heads.get(index).caseNumber();
    }

    public Surface surface() {
        return cases.get(0).surface();
    }

    public Problem problem() {
        return cases.get(0).problem();
    }

    public Field field(Context context) {
        return Field.of(cases, Work.resources(context));
    }
}
