package org.axibie.solver.internal.data;

import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.axibie.solver.internal.formula.Enclosure;
import org.axibie.solver.internal.formula.Formula;
import org.axibie.solver.internal.kernel.Pairs;

/** Cuts one ring into arcs on which a formula is proved smooth: exactly at its edges, and finely at its peaks. */
final class RingScan {
    /** The spacing of doubles near pi. */
    static final double NARROWEST = 0x1p-51;

    /** Enough for a thousand edges. A ring that needs more is noise, and is sampled like code. */
    private static final int MOST_BOUNDS = 20_000;

    private final SurfaceFormula formula;
    private final Pairs.Target ring;
    private final double z;
    private final double negligible;
    private final NavigableSet<Double> cuts = new TreeSet<>();
    private boolean edged;
    private int bounds;

    private RingScan(SurfaceFormula formula, Pairs.Target ring, double origin, double negligible) {
        this.formula = formula;
        this.ring = ring;
        this.negligible = negligible / formula.factorSize();
        z = ring.place().plus(0, origin).z();
    }

    /** Features lower than the negligible height are not looked for. */
    static Arcs of(SurfaceFormula formula, Pairs.Target ring, double origin, double negligible) {
        RingScan scan = new RingScan(formula, ring, origin, negligible);
        for (Formula part : formula.parts(ring.edge())) {
            if (!part.isConstant()) {
                scan.scan(part, -Math.PI, Math.PI);
            }
        }
        return Arcs.between(scan.cuts, scan.edged, scan.bounds <= MOST_BOUNDS);
    }

    private void scan(Formula part, double from, double to) {
        if (to - from <= NARROWEST || ++bounds > MOST_BOUNDS) {
            return;
        }
        Enclosure arc = part.enclose(formula.variables(
                1,
                Enclosure.constant(1, ring.place().r()),
                Enclosure.constant(1, z),
                Enclosure.constant(1, ring.normalR()),
                Enclosure.constant(1, ring.normalZ()),
                from,
                to));
        if (arc.hidden() <= negligible) {
            return;
        }
        ToDoubleFunction<double[]> edge = arc.edge();
        double before = (from + to) / 2;
        double after = before;
        double side = edge == null ? 0 : edge.applyAsDouble(at(from));
        if (edge != null && side != edge.applyAsDouble(at(to))) {
            edged = true;
            before = from;
            after = to;
            while (after - before > NARROWEST) {
                double middle = (before + after) / 2;
                if (edge.applyAsDouble(at(middle)) == side) {
                    before = middle;
                } else {
                    after = middle;
                }
            }
        }
        cuts.add(after);
        scan(part, from, before);
        scan(part, after, to);
    }

    private double[] at(double theta) {
        return formula.variables(ring.place().r(), z, ring.normalR(), ring.normalZ(), theta);
    }
}
