package org.axibie.nodes.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.text.Numbers;
import org.axibie.nodes.values.Problems;
import org.axibie.solver.BoundaryData;
import org.axibie.solver.Condition;
import org.axibie.solver.Equation;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Model;
import org.axibie.solver.Problem;
import org.axibie.solver.Side;
import org.axibie.solver.Surface;
import org.axibie.solver.geometry.Geometry;

/** The equation that boundary data was made for, as a modes table records it, and the check against an operator's. */
public final class DataOrigin {
    /** Codes of the column "equation"; 0 or no such column means that the data suits any. */
    private static final int LAPLACE = 1;

    private static final int HELMHOLTZ = 2;
    private static final int YUKAWA = 3;
    private static final int VELOCITY = 4;

    /** Codes of the column "side"; 0 means either. A model has no side, and its data holds minus its id there. */
    private static final int EXTERIOR = 1;

    private static final int INTERIOR = 2;

    /** Lets a wavenumber from a frequency equal one that was typed to 15 digits. */
    private static final double WAVENUMBER_SLACK = 1e-14;

    private DataOrigin() {}

    /** The tags of data made for an equation; {@code velocity} marks a normal derivative of the pressure. */
    public static Map<String, Double> tags(Equation equation, boolean velocity) {
        double code = velocity ? VELOCITY : code(equation);
        return Map.of(ModeTables.EQUATION, code, ModeTables.WAVENUMBER, equation.wavenumber());
    }

    /** The tag for the side that a case's sources are placed for. Sources that suit neither are refused. */
    public static double side(Excitation excitation, int caseNumber, Surface curve) {
        if (curve.model().isPresent()) {
            return -curve.model().get().id();
        }
        Geometry geometry = curve.geometry();
        // Nested bodies have no exterior problem.
        boolean nested = IntStream.range(0, geometry.bodies().size()).anyMatch(body -> geometry.parent(body) >= 0);
        boolean exterior = !nested && excitation.suits(Side.EXTERIOR, curve);
        boolean interior = excitation.suits(Side.INTERIOR, curve);
        if (!exterior && !interior) {
            throw new InvalidInputException(
                    "The sources of case " + caseNumber + " suit neither side, or lie on the surface. "
                            + excitation.kind().rule(Side.EXTERIOR) + " "
                            + excitation.kind().rule(Side.INTERIOR));
        }
        return exterior && interior ? 0 : exterior ? EXTERIOR : INTERIOR;
    }

    private static int code(Equation equation) {
        return switch (equation.kind()) {
            case LAPLACE -> LAPLACE;
            case HELMHOLTZ -> HELMHOLTZ;
            case YUKAWA -> YUKAWA;
        };
    }

    /** Reads a modes table as data for a problem, refusing data that was made for another. */
    public static List<ModeBlock> read(Table table, Problem problem, Surface curve, Context context) {
        if (table.spec().has(ModeTables.PROBLEM_ID)) {
            throw new InvalidInputException(
                    "The Modes input has a densities table. Connect the Modes output of Mode Decomposition.");
        }
        List<ModeBlock> blocks = ModeReader.read(table, "Modes", curve, context);
        for (ModeBlock block : blocks) {
            if (block.component() != 1) {
                throw new InvalidInputException("Boundary data has one component, but the Modes table has component "
                        + block.component() + ". Remove that column or those rows.");
            }
            checkModel(block, curve);
            if (block.tag(ModeTables.FIELD_ID) != 0 && block.derivative() == null) {
                throw new InvalidInputException("Case " + block.caseNumber()
                        + " of the Modes table holds a wave or sources, but has lost the columns dn_re and dn_im."
                        + " Keep them.");
            }
            if (block.tag(ModeTables.SIDE) == (problem.side() == Side.EXTERIOR ? INTERIOR : EXTERIOR)) {
                throw new InvalidInputException("The point sources of case " + block.caseNumber()
                        + " lie on the wrong side for " + Problems.describe(problem)
                        + ". An exact solution's sources must lie outside the domain, and incident sources in it."
                        + " Move them, or change the side.");
            }
            if (block.tag(ModeTables.EQUATION) != 0) {
                check(block, problem);
            }
        }
        return blocks;
    }

    public static List<BoundaryData> data(List<ModeBlock> blocks) {
        List<BoundaryData> data = new ArrayList<>();
        for (ModeBlock block : blocks) {
            data.add(new BoundaryData(block.value(), block.derivative()));
        }
        return data;
    }

    /** A model's data depends on its conditions and media, which the nodes' positions do not show. */
    private static void checkModel(ModeBlock block, Surface curve) {
        String subject = "Case " + block.caseNumber() + " of the Modes table ";
        int id = curve.model().map(Model::id).orElse(0);
        if (Math.max(0, -block.tag(ModeTables.SIDE)) != id) {
            throw new InvalidInputException(
                    subject
                            + (id == 0
                                    ? "was made for a model, but the curve has plain bodies"
                                    : "was not made for this model")
                            + ". Connect the same node to Mode Decomposition and to Matrix Assembly and Factorization, and keep the column 'side'.");
        }
        if (id != 0
                && (block.derivative() == null
                        || block.tag(ModeTables.EQUATION) == 0
                        || !block.tags().containsKey(ModeTables.WAVENUMBER)
                        || !block.tags().containsKey(ModeTables.FIELD_ID))) {
            throw new InvalidInputException(
                    subject
                            + "is a model's data, but has lost one of the columns dn_re, dn_im, field_id, equation and wavenumber. Keep them.");
        }
    }

    private static void check(ModeBlock block, Problem problem) {
        int code = (int) block.tag(ModeTables.EQUATION);
        Equation equation = problem.equation();
        double wavenumber = block.tags().getOrDefault(ModeTables.WAVENUMBER, equation.wavenumber());
        if ((code == VELOCITY ? HELMHOLTZ : code) != code(equation)
                || Math.abs(wavenumber - equation.wavenumber()) > WAVENUMBER_SLACK * wavenumber) {
            String madeFor = code == LAPLACE
                    ? "Laplace"
                    : (code == YUKAWA ? "Yukawa" : "Helmholtz") + " with k = " + Numbers.plain(wavenumber);
            throw new InvalidInputException("Case " + block.caseNumber() + " of the Modes table was made for " + madeFor
                    + ", but the operator is for "
                    + Problems.describe(equation)
                    + ". Give Mode Decomposition and Matrix Assembly and Factorization the same equation and"
                    + " wavenumber.");
        }
        Condition condition = problem.condition();
        if (code == VELOCITY && !(condition instanceof Condition.Neumann || condition instanceof Condition.Impedance)) {
            throw new InvalidInputException(
                    "Case " + block.caseNumber() + " of the Modes table is a surface velocity, but the operator is for "
                            + Problems.describe(problem) + ". Choose the Neumann or the impedance condition.");
        }
    }
}
