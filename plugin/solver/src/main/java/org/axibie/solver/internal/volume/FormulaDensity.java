package org.axibie.solver.internal.volume;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.axibie.solver.Complex;
import org.axibie.solver.internal.formula.ComplexFormula;
import org.axibie.solver.internal.formula.Enclosure;
import org.axibie.solver.internal.formula.Formula;

/** A formula, whose features are found by interval arithmetic. */
final class FormulaDensity implements SourceDensity {
    /** Next to a pole or a 0 / 0 there is no bound. Within this share of the region, samples alone judge it. */
    private static final double POLE = 1e-12;

    /** A term counts as narrow if it hides something in this share of the region, found within so many looks. */
    private static final double NARROW = 1.0 / 512;

    private static final int MOST_LOOKS = 300;

    private static final Formula ZERO = Formula.parse("0", ComplexFormula.SPACE);

    /** Terms of different kinds need different boxes, and their sum would need those of both at once. */
    private enum Kind {
        WIDE,
        NARROW_AND_SYMMETRIC,
        NARROW
    }

    private final ComplexFormula formula;
    private final double wavenumber;
    private final Cell region;
    private final boolean cartesian;
    private final boolean symmetric;
    private final boolean real;

    FormulaDensity(ComplexFormula given, double wavenumber, Cell region) {
        formula = new ComplexFormula(given.re().radial(), given.im().radial());
        this.wavenumber = wavenumber;
        this.region = region;
        cartesian = formula.uses("x") || formula.uses("y");
        symmetric = !cartesian && !formula.uses("theta");
        real = formula.im().text().equals("0");
    }

    @Override
    public Complex at(double r, double z, double angle, double cos, double sin) {
        return SourceDensity.checked(formula.at(r * cos, r * sin, z, r, angle, wavenumber), r * cos, r * sin, z);
    }

    @Override
    public Look look(Sector box) {
        int[] axes = axes(box, Sector.AROUND);
        // What crosses the last dimension is spared the blame, so an idle one is added where there is a choice.
        Enclosure[] variables = enclose(box, axes, axes.length == 1 ? 1 : axes.length + 1);
        Look look = look(formula.re(), variables, box, axes);
        return real ? look : look.plus(look(formula.im(), variables, box, axes));
    }

    @Override
    public boolean crosses(Sector box, int axis) {
        int[] axes = axes(box, axis);
        Enclosure[] variables = enclose(box, axes, axes.length);
        return axes[axes.length - 1] == axis
                && formula.re().enclose(variables).onlyCrosses()
                && formula.im().enclose(variables).onlyCrosses();
    }

    /** The axes along which the formula can change in the box, in turn up to a last one. */
    private int[] axes(Sector box, int last) {
        int[] axes = new int[3];
        int count = 0;
        for (int step = 1; step <= 3; step++) {
            int axis = (last + step) % 3;
            if (box.along(axis).length() > 0 && (axis != Sector.AROUND || !symmetric)) {
                axes[count++] = axis;
            }
        }
        return Arrays.copyOf(axes, Math.max(1, count));
    }

    /** The formula's variables in a box, with the given axes as its first dimensions. */
    private Enclosure[] enclose(Sector box, int[] axes, int count) {
        Enclosure[] sides = new Enclosure[3];
        for (int i = 0; i < axes.length; i++) {
            sides[axes[i]] = Enclosure.linear(
                    count, i, box.along(axes[i]).from(), box.along(axes[i]).to());
        }
        for (int axis = 0; axis < 3; axis++) {
            sides[axis] = sides[axis] == null
                    ? Enclosure.constant(count, box.along(axis).from())
                    : sides[axis];
        }
        Enclosure k = Enclosure.constant(count, wavenumber);
        Enclosure x = cartesian ? sides[0].timesCos(sides[Sector.AROUND]) : k;
        Enclosure y = cartesian ? sides[0].timesSin(sides[Sector.AROUND]) : k;
        return new Enclosure[] {x, y, sides[1], sides[0], sides[Sector.AROUND], k};
    }

    private Look look(Formula part, Enclosure[] variables, Sector box, int[] axes) {
        Enclosure bounds = part.enclose(variables);
        int axis = axes[bounds.worstDimension()];
        double hidden = bounds.hidden();
        if (Double.isInfinite(hidden) && box.along(axis).length() < POLE * span(axis)) {
            return Look.NOTHING;
        }
        double width = bounds.range().width();
        double noise = Double.isFinite(width) ? Math.min(width, bounds.noise()) : 0;
        // The bound on the noise is close only where nothing is hidden.
        boolean smooth = hidden <= Math.ulp(bounds.largestCorner());
        // Noise that makes up much of the range is a feature that rounding has smeared.
        boolean blurred = bounds.hasBlurredEdge() || smooth && noise > width / 4;
        ToDoubleFunction<double[]> edge = bounds.edge();
        return new Look(
                Math.min(hidden, LARGEST),
                axis,
                edge == null ? null : point -> edge.applyAsDouble(variables(point[0], point[1], point[2])),
                smooth && !blurred ? noise : 0,
                blurred ? noise : 0);
    }

    private double span(int axis) {
        return Sector.ring(region).along(axis).length();
    }

    @Override
    public List<SourceDensity> summands() {
        Map<Kind, Formula> re = formula.re().grouped(this::kind);
        Map<Kind, Formula> im = real ? Map.of() : formula.im().grouped(this::kind);
        List<SourceDensity> summands = Arrays.stream(Kind.values())
                .filter(kind -> re.containsKey(kind) || im.containsKey(kind))
                .map(kind -> new ComplexFormula(re.getOrDefault(kind, ZERO), im.getOrDefault(kind, ZERO)))
                .<SourceDensity>map(terms -> new FormulaDensity(terms, wavenumber, region))
                .toList();
        return summands.size() == 1 ? List.of(this) : summands;
    }

    /** A wrong guess costs only time. */
    private Kind kind(Formula term) {
        FormulaDensity alone = new FormulaDensity(new ComplexFormula(term, ZERO), wavenumber, region);
        Deque<Sector> open = new ArrayDeque<>(List.of(Sector.ring(region)));
        for (int looks = 0; looks < MOST_LOOKS && !open.isEmpty(); looks++) {
            Sector box = open.pop();
            Look look = alone.look(box);
            CellSide side = box.along(look.axis());
            if (look.hidden() > 0 && side.length() < NARROW * span(look.axis())) {
                return alone.symmetric ? Kind.NARROW_AND_SYMMETRIC : Kind.NARROW;
            }
            for (int half = 0; half < 2 && look.hidden() > 0; half++) {
                open.push(box.part(look.axis(), side.at(0), half));
            }
        }
        return Kind.WIDE;
    }

    private double[] variables(double r, double z, double angle) {
        double x = cartesian ? r * Math.cos(angle) : 0;
        double y = cartesian ? r * Math.sin(angle) : 0;
        return new double[] {x, y, z, r, angle, wavenumber};
    }

    @Override
    public boolean isInspected() {
        return true;
    }

    @Override
    public boolean isSymmetric() {
        return symmetric;
    }
}
