package org.axibie.solver.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.axibie.solver.Complex;
import org.axibie.solver.internal.kernel.Green;
import org.axibie.solver.internal.kernel.Layer;
import org.axibie.solver.internal.kernel.Term;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;

/**
 * What every problem compiles to: densities on each edge, the potential that represents the field in each domain, and
 * equations that are sums of those potentials' limits. Assembly, storage, fields and the error estimate see only this.
 * {@link Formulations} builds it, and it does not change afterwards.
 */
public final class BlockSystem {
    /** For the side from which a limit is taken: that of an image in the plane, which has no jump. */
    static final int IMAGE = 0;

    /** What the error estimate must know of the equations. */
    public enum Kind {
        /** The identity plus integrals, for data that is the field itself. */
        GIVEN_FIELD,
        /** The same for data that is a jump of the field, or between walls that waves resonate in. */
        BOUNDS_FIELD,
        /** The same for data that says nothing of the field's size. */
        GIVEN_FLUX,
        /** A single layer alone, for data that is the field itself. */
        FIRST_KIND,
        /** Green's formula, whose densities are u and du/dn. It is of the first kind in du/dn. */
        TRACES
    }

    /**
     * Adds a multiple of the first density's mean over some edges to one of their equations, in mode 0. That fixes a
     * field which is otherwise free by a constant: for compatible data the mean comes out zero.
     */
    public record Pin(int row, List<Integer> edges, double factor) {}

    /** Names in tables what the densities mean. */
    public final int id;

    public final int edges;
    public final Kind kind;
    public final Sides sides;

    /** The multiple of the identity, by equation, density and edge; and that of the panels' taper. */
    public final Complex[][][] jump;

    public final Complex[][][] taperedJump;

    /** A length for each density and edge that makes the density as large as the field. */
    public final double[][] unit;

    /** Each equation's right-hand side as a multiple of the data's two functions, by edge. */
    final Complex[][] fromValue;

    final Complex[][] fromDerivative;

    /** The same for data that is one function. */
    final Complex[][] fromData;

    /** The field in each domain. */
    final List<Potential> potentials = new ArrayList<>();

    final List<Pin> pins = new ArrayList<>();
    final List<Constraint> constraints = new ArrayList<>();

    /** The integral operators, and those of the images; the channel is equation * components + density. */
    final List<Term> direct = new ArrayList<>();

    final List<Term> mirrored = new ArrayList<>();

    private final List<Coupling> couplings = new ArrayList<>();
    private final int components;

    BlockSystem(int id, int components, Kind kind, Sides sides) {
        this.components = components;
        this.kind = kind;
        this.sides = sides;
        this.id = id;
        edges = sides.front().length;
        jump = new Complex[components][][];
        taperedJump = new Complex[components][][];
        Arrays.setAll(jump, row -> Tables.zeros(components, edges));
        Arrays.setAll(taperedJump, row -> Tables.zeros(components, edges));
        fromValue = Tables.zeros(components, edges);
        fromDerivative = Tables.zeros(components, edges);
        fromData = Tables.zeros(components, edges);
        unit = new double[components][edges];
        for (double[] lengths : unit) {
            Arrays.fill(lengths, 1);
        }
    }

    /** Adds to an equation, on one edge, a multiple of the potential's limit from the front (+1) or the back (-1). */
    void addValue(int row, int edge, Potential potential, int from, Complex factor) {
        for (int c = 0; c < components; c++) {
            add(
                    row * components + c,
                    edge,
                    potential.green(),
                    Layer.SINGLE,
                    potential.single()[c],
                    factor,
                    from);
            add(
                    row * components + c,
                    edge,
                    potential.green(),
                    Layer.DOUBLE,
                    potential.dipole()[c],
                    factor,
                    from);
            addTo(jump[row][c], edge, potential.dipole()[c][edge].times(factor).times(from / 2.0));
        }
    }

    /**
     * Likewise for the derivative along the edge's normal.
     *
     * @param dipole the layer for the double layer's derivative. With the excess, the potentials of one equation must
     *     cancel Laplace's part.
     */
    void addDerivative(int row, int edge, Potential potential, int from, Complex factor, Layer dipole) {
        boolean tapered = dipole == Layer.TAPERED_HYPERSINGULAR;
        Layer adjoint = tapered ? Layer.TAPERED_ADJOINT : Layer.ADJOINT;
        for (int c = 0; c < components; c++) {
            add(
                    row * components + c,
                    edge,
                    potential.green(),
                    adjoint,
                    potential.single()[c],
                    factor,
                    from);
            addTo(
                    (tapered ? taperedJump : jump)[row][c],
                    edge,
                    potential.single()[c][edge].times(factor).times(-from / 2.0));
            if (dipole != Layer.HYPERSINGULAR_EXCESS || potential.green().wavenumber() > 0) {
                add(
                        row * components + c,
                        edge,
                        potential.green(),
                        dipole,
                        potential.dipole()[c],
                        factor,
                        from);
            }
        }
    }

    static void addTo(Complex[] values, int index, Complex amount) {
        values[index] = values[index].plus(amount);
    }

    private void add(int channel, int edge, Green green, Layer layer, Complex[] sources, Complex factor, int from) {
        Complex[] factors =
                term(from == IMAGE ? mirrored : direct, channel, green, layer).factors()[edge];
        for (int e = 0; e < edges; e++) {
            addTo(factors, e, sources[e].times(factor));
        }
    }

    private Term term(List<Term> terms, int channel, Green green, Layer layer) {
        for (Term term : terms) {
            if (term.channel() == channel
                    && term.layer() == layer
                    && term.green().equals(green)) {
                return term;
            }
        }
        terms.add(new Term(channel, green, layer, Tables.zeros(edges, edges)));
        return terms.get(terms.size() - 1);
    }

    /** Drops the terms that cancelled, and groups the others. Those of plain bodies all join the same pairs. */
    BlockSystem finish() {
        for (List<Term> terms : List.of(direct, mirrored)) {
            terms.removeIf(term -> !term.has(0) && !term.has(1));
            Map<Object, List<Term>> groups = new LinkedHashMap<>();
            for (Term term : terms) {
                groups.computeIfAbsent(kind == Kind.TRACES ? term.green() : kind, key -> new ArrayList<>())
                        .add(term);
            }
            if (terms == direct && terms.isEmpty()) {
                // The multiples of the identity are assembled with the first coupling, also if all integrals cancel.
                groups.put(kind, List.of());
            }
            for (List<Term> group : groups.values()) {
                couplings.add(new Coupling(group, terms == mirrored, edges));
            }
        }
        return this;
    }

    public List<Coupling> couplings() {
        return Collections.unmodifiableList(couplings);
    }

    public boolean has(Layer layer) {
        for (Term term : direct) {
            if (term.layer() == layer) {
                return true;
            }
        }
        return false;
    }

    /** Whether any integral joins two edges. */
    public boolean joins(int edge, int other) {
        for (Coupling coupling : couplings) {
            if (coupling.joins(edge, other)) {
                return true;
            }
        }
        return false;
    }

    public int components() {
        return components;
    }

    /** The field in the first domain, which is the unbounded one if any is. */
    public Potential outer() {
        return potentials.get(0);
    }

    /** The field in each domain. */
    public List<Potential> potentials() {
        return Collections.unmodifiableList(potentials);
    }

    public List<Pin> pins() {
        return Collections.unmodifiableList(pins);
    }

    public List<Constraint> constraints() {
        return Collections.unmodifiableList(constraints);
    }

    /** Whether the matrices are real, and with them the densities of real data. */
    public boolean real() {
        boolean real = Tables.isReal(fromValue) && Tables.isReal(fromDerivative);
        for (Potential potential : potentials) {
            real &= potential.real();
        }
        for (Complex[][] table : jump) {
            real &= Tables.isReal(table);
        }
        for (Constraint constraint : constraints) {
            real &= constraint.weights().real();
        }
        return real;
    }

    /** The highest wavenumber at which the densities oscillate. */
    public double oscillation() {
        return Arrays.stream(oscillations()).max().orElseThrow();
    }

    /** The same for each edge. */
    public double[] oscillations() {
        double[] highest = new double[edges];
        for (int domain = 0; domain < potentials.size(); domain++) {
            for (int e = 0; e < edges; e++) {
                double k = sides.borders(e, domain)
                        ? potentials.get(domain).green().k().re()
                        : 0;
                highest[e] = Math.max(highest[e], k);
            }
        }
        return highest;
    }

    /**
     * The error in the field per error in a density's last Legendre terms; a single layer smooths those. The error acts
     * over a length: the panel's own, or from a distance that of a whole patch.
     */
    public double errorWeight(int component, Mesh mesh, int index) {
        Panel panel = mesh.panel(index);
        double smoothed = panel.length / mesh.order();
        double length = kind == Kind.FIRST_KIND || kind == Kind.TRACES || mesh.fixed()
                ? smoothed
                : Math.max(smoothed, mesh.influence().length(panel) / 2);
        double weight = 0;
        for (Potential potential : potentials) {
            double single = potential.single()[component][panel.edge].abs() * length;
            weight = Math.max(weight, Math.max(single, potential.dipole()[component][panel.edge].abs()));
        }
        return weight;
    }

    /**
     * One row of the inverse of the multiples of the identity on an edge: what a density takes of each equation's
     * right-hand side directly, before the integrals act. An equation of the first kind has no such part.
     */
    Complex[] direct(int component, int edge) {
        if (kind == Kind.FIRST_KIND || kind == Kind.TRACES) {
            Complex[] row = Tables.zeros(1, components)[0];
            row[component] = isLocal(component, edge) ? Tables.inverse(jump[component][component][edge]) : Complex.ZERO;
            return row;
        }
        if (components == 1) {
            return new Complex[] {Tables.inverse(jump[0][0][edge])};
        }
        Complex scale = Tables.inverse(
                jump[0][0][edge].times(jump[1][1][edge]).minus(jump[0][1][edge].times(jump[1][0][edge])));
        int other = 1 - component;
        double sign = component == 0 ? 1 : -1;
        return new Complex[] {
            jump[1][other][edge].times(scale).times(sign),
            jump[0][other][edge].times(scale).times(-sign)
        };
    }

    /** Whether an equation has no integrals on an edge. */
    private boolean isLocal(int row, int edge) {
        return direct.stream()
                .allMatch(term -> term.channel() / components != row || Tables.isZero(term.factors()[edge]));
    }

    /**
     * By equation, density and panel: about how large a panel's highest polynomial comes out of its own block. A single
     * layer smooths it over the length of its wiggles, and a finite part differentiates it.
     */
    public double[][][] strengths(Mesh mesh) {
        double[][][] strengths = new double[components][components][mesh.panelCount()];
        for (int p = 0; p < mesh.panelCount(); p++) {
            Panel panel = mesh.panel(p);
            double wiggle = panel.length / mesh.order();
            double taper = Math.max(panel.taper(-1), Math.max(panel.taper(0), panel.taper(1)));
            for (int channel = 0; channel < components * components; channel++) {
                int row = channel / components;
                int c = channel % components;
                strengths[row][c][p] = jump[row][c][panel.edge].abs() + taper * taperedJump[row][c][panel.edge].abs();
            }
            for (Term term : direct) {
                double finitePart = term.layer() == Layer.TAPERED_HYPERSINGULAR
                        ? taper
                        : term.layer() == Layer.HYPERSINGULAR ? 1 : 0;
                strengths[term.channel() / components][term.channel() % components][p] +=
                        term.factors()[panel.edge][panel.edge].abs()
                                * (term.layer() == Layer.SINGLE ? wiggle / 4 : finitePart / wiggle);
            }
        }
        return strengths;
    }
}
