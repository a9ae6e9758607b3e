package org.axibie.solver.internal.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.axibie.solver.Complex;
import org.axibie.solver.Equation;
import org.axibie.solver.internal.kernel.Green;
import org.axibie.solver.internal.kernel.Layer;
import org.axibie.solver.internal.kernel.Term;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;

/**
 * A boundary integral equation: the potential that represents the field, and the equations for its densities, each a
 * sum of potentials' limits on the surface. {@link Formulations} builds it, and it does not change afterwards.
 */
public final class Formulation {
    public final int bodies;

    /** The field in the domain, then the one inside penetrable bodies if there are any. */
    final List<Potential> potentials = new ArrayList<>();

    /** +1 for a body whose outside is the domain, -1 for one that encloses it. */
    final int[] side;

    /** The multiple of the identity, by equation, density and body. */
    public final Complex[][][] jump;

    /** Each equation's right-hand side as a multiple of a field's value and normal derivative, by body. */
    final Complex[][] fromValue;

    final Complex[][] fromDerivative;

    /** Each equation's right-hand side as a multiple of plain data, by body. */
    final Complex[][] fromData;

    /** A length for each density and body that makes the density as large as the field. */
    public final double[][] unit;

    /** Whether the field is fixed only up to a constant, so that mode 0 needs one more condition. */
    boolean floating;

    boolean firstKind;
    private final int components;
    private final Tuning tuning;
    private final List<Term> terms = new ArrayList<>();

    Formulation(int components, int[] side, Tuning tuning) {
        this.components = components;
        this.tuning = tuning;
        this.side = side.clone();
        bodies = side.length;
        jump = new Complex[components][][];
        Arrays.setAll(jump, row -> zeros(components));
        fromValue = zeros(components);
        fromDerivative = zeros(components);
        fromData = zeros(components);
        unit = new double[components][bodies];
        for (double[] lengths : unit) {
            Arrays.fill(lengths, 1);
        }
    }

    private Complex[][] zeros(int rows) {
        Complex[][] table = new Complex[rows][bodies];
        for (Complex[] row : table) {
            Arrays.fill(row, Complex.ZERO);
        }
        return table;
    }

    /** Adds to an equation, on one body, a multiple of the potential's limit from outside (+1) or inside (-1). */
    void addValue(int row, int body, Potential potential, int from, Complex factor) {
        for (int c = 0; c < components; c++) {
            add(row, c, body, potential.green(), Layer.SINGLE, potential.single()[c], factor);
            add(row, c, body, potential.green(), Layer.DOUBLE, potential.dipole()[c], factor);
            addJump(row, c, body, potential.dipole()[c][body].times(factor).times(from / 2.0));
        }
    }

    /**
     * Likewise for the derivative along the normal out of the body. Laplace's hypersingular part is left out, so the
     * potentials of one equation must cancel it.
     */
    void addDerivative(int row, int body, Potential potential, int from, Complex factor) {
        for (int c = 0; c < components; c++) {
            add(row, c, body, potential.green(), Layer.ADJOINT, potential.single()[c], factor);
            addJump(row, c, body, potential.single()[c][body].times(factor).times(-from / 2.0));
            if (potential.equation().kind() != Equation.Kind.LAPLACE) {
                add(
                        row,
                        c,
                        body,
                        potential.green(),
                        Layer.HYPERSINGULAR_EXCESS,
                        potential.dipole()[c],
                        factor);
            }
        }
    }

    private void addJump(int row, int column, int body, Complex amount) {
        jump[row][column][body] = jump[row][column][body].plus(amount);
    }

    private void add(int row, int column, int body, Green green, Layer layer, Complex[] sources, Complex factor) {
        Complex[] factors = term(row * components + column, green, layer).factors()[body];
        for (int b = 0; b < bodies; b++) {
            factors[b] = factors[b].plus(sources[b].times(factor));
        }
    }

    private Term term(int channel, Green green, Layer layer) {
        for (Term term : terms) {
            if (term.channel() == channel
                    && term.layer() == layer
                    && term.green().equals(green)) {
                return term;
            }
        }
        terms.add(new Term(channel, green, layer, zeros(bodies)));
        return terms.get(terms.size() - 1);
    }

    /** Drops the terms that cancelled. */
    Formulation finish() {
        terms.removeIf(term -> !term.has(0) && !term.has(1));
        return this;
    }

    /** The integral operators; the channel is equation * components + density. */
    public List<Term> terms() {
        return terms;
    }

    public int components() {
        return components;
    }

    public Tuning tuning() {
        return tuning;
    }

    /** The field in the domain. */
    public Potential outer() {
        return potentials.get(0);
    }

    /** The field in the domain, then the one inside penetrable bodies if there are any. */
    public List<Potential> potentials() {
        return Collections.unmodifiableList(potentials);
    }

    /** +1 for a body whose outside is the domain, -1 for one that encloses it. */
    public int side(int body) {
        return side[body];
    }

    /** Whether the field is fixed only up to a constant. */
    public boolean floating() {
        return floating;
    }

    /** Whether the equation lacks a multiple of the identity. */
    public boolean firstKind() {
        return firstKind;
    }

    /** The highest wavenumber at which the densities oscillate. */
    public double oscillation() {
        double highest = 0;
        for (Potential potential : potentials) {
            highest = Math.max(highest, potential.equation().oscillation());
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
        double length = firstKind || mesh.fixed()
                ? smoothed
                : Math.max(smoothed, mesh.influence().length(panel) / 2);
        double weight = 0;
        for (Potential potential : potentials) {
            double single = potential.single()[component][panel.body].abs() * length;
            weight = Math.max(weight, Math.max(single, potential.dipole()[component][panel.body].abs()));
        }
        return weight;
    }

    /**
     * One row of the inverse of the multiples of the identity on a body: what a density takes of each equation's
     * right-hand side directly, before the integrals act. An equation of the first kind has no such part.
     */
    Complex[] direct(int component, int body) {
        if (firstKind) {
            return new Complex[] {Complex.ZERO};
        }
        if (components == 1) {
            return new Complex[] {inverse(jump[0][0][body])};
        }
        Complex scale =
                inverse(jump[0][0][body].times(jump[1][1][body]).minus(jump[0][1][body].times(jump[1][0][body])));
        int other = 1 - component;
        double sign = component == 0 ? 1 : -1;
        return new Complex[] {
            jump[1][other][body].times(scale).times(sign),
            jump[0][other][body].times(scale).times(-sign)
        };
    }

    private static Complex inverse(Complex value) {
        return new Complex(value.re(), -value.im()).times(1 / (value.re() * value.re() + value.im() * value.im()));
    }
}
