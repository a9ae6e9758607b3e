package org.axibie.cli;

import java.util.ArrayList;
import java.util.List;
import org.axibie.nodes.api.Settings;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.formula.ComplexFormula;

/** The flags of {@code solve} that give the boundary data, as settings of Mode Decomposition. */
final class DataFlags {
    static final String PLANE_WAVE = "--plane-wave";
    static final String POINT_SOURCE = "--point-source";
    static final String EXACT_SOURCE = "--exact-source";
    static final String REAL = "--data";
    static final String IMAGINARY = "--data-im";

    static final List<Flag> ALL = List.of(
            Flag.repeatable(
                    REAL,
                    "F",
                    "The real part of the boundary data, in x y z r theta nx ny nz k. Give it once, or once per body."),
            Flag.repeatable(IMAGINARY, "F", "Its imaginary part."),
            Flag.repeatable(PLANE_WAVE, "DX,DY,DZ", "A unit incident wave that travels this way. Each is one case."),
            Flag.repeatable(
                    POINT_SOURCE,
                    "X,Y,Z[,RE,IM]",
                    "An incident point source and its strength. Each is one case; semicolons part the sources of a case."),
            Flag.repeatable(
                    EXACT_SOURCE,
                    "X,Y,Z[,RE,IM]",
                    "A point source outside the domain, whose field is the exact solution. Written like " + POINT_SOURCE
                            + "."));

    private DataFlags() {}

    /** Refuses data of two kinds, data that the report would ignore, and no data where no model brings some. */
    static void check(Arguments arguments, Report report) {
        List<String> given = new ArrayList<>();
        for (Flag flag : ALL) {
            if (arguments.has(flag.name()) && !(IMAGINARY.equals(flag.name()) && given.contains(REAL))) {
                given.add(flag.name());
            }
        }
        if (report.bringsData()) {
            given.add(report.flag().name());
        }
        if (given.isEmpty() && !arguments.has(ShapeFlags.MODEL)) {
            throw new InvalidInputException("solve needs boundary data: " + REAL + ", " + PLANE_WAVE + ", "
                    + POINT_SOURCE + " or " + EXACT_SOURCE + ".");
        }
        if (given.size() > 1) {
            throw new InvalidInputException(
                    given.get(0) + " and " + given.get(1) + " both set the boundary data. Keep one.");
        }
    }

    static Settings apply(Arguments arguments, Settings settings) {
        if (arguments.has(PLANE_WAVE)) {
            return settings.with("data", "plane-waves")
                    .with("waves_given_by", "vectors")
                    .with("directions", String.join(";", arguments.all(PLANE_WAVE)));
        }
        if (arguments.has(POINT_SOURCE)) {
            return settings.with("data", "incident-sources")
                    .with("sources", String.join("|", arguments.all(POINT_SOURCE)));
        }
        if (arguments.has(EXACT_SOURCE)) {
            return settings.with("data", "point-sources")
                    .with("sources", String.join("|", arguments.all(EXACT_SOURCE)));
        }
        return settings.with("formula", perBody(arguments, REAL)).with("formula_im", perBody(arguments, IMAGINARY));
    }

    static boolean incident(Arguments arguments) {
        return arguments.has(PLANE_WAVE) || arguments.has(POINT_SOURCE);
    }

    /** The real and imaginary formulas of each case, with semicolons between those of the bodies. */
    static List<List<String>> formulas(Arguments arguments) {
        return ComplexFormula.cases(perBody(arguments, REAL), perBody(arguments, IMAGINARY));
    }

    private static String perBody(Arguments arguments, String flag) {
        return arguments.has(flag) ? String.join(";", arguments.all(flag)) : "0";
    }
}
