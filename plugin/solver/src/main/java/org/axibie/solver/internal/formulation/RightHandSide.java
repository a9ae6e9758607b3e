package org.axibie.solver.internal.formulation;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntPredicate;
import org.axibie.solver.Complex;
import org.axibie.solver.internal.data.Interpolation;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.data.Norm;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.mesh.Mesh;
import org.jspecify.annotations.Nullable;

/**
 * One case's data on a mesh: the condition's own data, or the value and normal derivative of a field to match.
 *
 * @param derivative null for the condition's own data
 */
public record RightHandSide(
        Mesh mesh, ModalValues value, @Nullable ModalValues derivative) {
    public boolean real() {
        return value.real && (derivative == null || derivative.real);
    }

    public RightHandSide on(Mesh other) {
        return new RightHandSide(
                other,
                Interpolation.between(mesh, value, other),
                derivative == null ? null : Interpolation.between(mesh, derivative, other));
    }

    /** What the equations lose of this data, relative to it, if they get the moved data up to the given mode. */
    public double loss(BlockSystem formulation, RightHandSide moved, int maxMode) {
        if (derivative == null) {
            return loss(value, moved.mesh, moved.value, maxMode);
        }
        ModalValues movedDerivative = Objects.requireNonNull(moved.derivative);
        if (formulation.kind == BlockSystem.Kind.TRACES) {
            Norm norm = new Norm(mesh);
            double lost = lost(value, moved.mesh, moved.value, maxMode, norm)
                    + lost(derivative, moved.mesh, movedDerivative, maxMode, norm);
            return lost == 0 ? 0 : lost / Math.max(norm.of(value), norm.of(derivative));
        }
        return Math.max(
                uses(formulation.fromValue) ? loss(value, moved.mesh, moved.value, maxMode) : 0,
                uses(formulation.fromDerivative) ? loss(derivative, moved.mesh, movedDerivative, maxMode) : 0);
    }

    private static boolean uses(Complex[][] factors) {
        return !Arrays.stream(factors).allMatch(Tables::isZero);
    }

    private double loss(ModalValues original, Mesh other, ModalValues moved, int maxMode) {
        Norm norm = new Norm(mesh);
        double lost = lost(original, other, moved, maxMode, norm);
        return lost == 0 ? 0 : lost / norm.of(original);
    }

    private double lost(ModalValues original, Mesh other, ModalValues moved, int maxMode, Norm norm) {
        return Interpolation.loss(mesh, original, other, moved)
                + (original.maxMode > maxMode ? norm.ofError(maxMode + 1, original) : 0);
    }

    /** What the data sets a constraint's integral to. */
    public Complex target(Constraint constraint) {
        IntPredicate edge = e -> e == constraint.dataEdge();
        Complex second =
                derivative == null ? Complex.ZERO : derivative.mean(mesh, edge).times(constraint.ofSecond());
        return value.mean(mesh, edge).times(constraint.ofFirst()).plus(second).times(1 / ModalValues.NORMALISATION);
    }

    /** What is left of a density on this mesh when the part that it takes directly from this data is subtracted. */
    public ModalValues induced(BlockSystem formulation, int component, ModalValues density) {
        Complex[] ofValue = new Complex[formulation.edges];
        Complex[] ofDerivative = new Complex[formulation.edges];
        for (int b = 0; b < ofValue.length; b++) {
            Complex[] direct = formulation.direct(component, b);
            ofValue[b] = Complex.ZERO;
            ofDerivative[b] = Complex.ZERO;
            for (int row = 0; row < direct.length; row++) {
                Complex taken = (derivative == null ? formulation.fromData : formulation.fromValue)[row][b];
                ofValue[b] = ofValue[b].minus(direct[row].times(taken));
                ofDerivative[b] = ofDerivative[b].minus(direct[row].times(formulation.fromDerivative[row][b]));
            }
        }
        ModalValues rest = ModalValues.unfilled(density.maxMode, density.nodes, density.real);
        for (int n = rest.lowest(); n <= rest.maxMode; n++) {
            rest.put(n, density.re(n).clone(), density.im(n).clone());
            add(value, n, ofValue, rest.re(n), rest.im(n));
            if (derivative != null) {
                add(derivative, n, ofDerivative, rest.re(n), rest.im(n));
            }
        }
        return rest;
    }

    /** Adds one mode of each equation's right-hand side to zeroed arrays, and tells whether any of it is nonzero. */
    public boolean fill(BlockSystem formulation, int mode, double[][] re, double[][] im) {
        boolean nonzero = false;
        for (int c = 0; c < re.length; c++) {
            add(value, mode, derivative == null ? formulation.fromData[c] : formulation.fromValue[c], re[c], im[c]);
            if (derivative != null) {
                add(derivative, mode, formulation.fromDerivative[c], re[c], im[c]);
            }
            for (int i = 0; i < re[c].length && !nonzero; i++) {
                nonzero = re[c][i] != 0 || im[c][i] != 0;
            }
        }
        return nonzero;
    }

    private void add(ModalValues data, int mode, Complex[] factors, double[] re, double[] im) {
        int from = 0;
        for (int p = 0; p < mesh.panelCount() && Math.abs(mode) <= data.maxMode; p++) {
            int body = mesh.panel(p).edge;
            if (p + 1 < mesh.panelCount() && mesh.panel(p + 1).edge == body) {
                continue;
            }
            int to = (p + 1) * mesh.order();
            Complex factor = factors[body];
            if (factor.re() != 0) {
                Rows.addScaled(re, factor.re(), data.re(mode), from, to);
                Rows.addScaled(im, factor.re() * data.imSign(mode), data.im(mode), from, to);
            }
            if (factor.im() != 0) {
                Rows.addScaled(re, -factor.im() * data.imSign(mode), data.im(mode), from, to);
                Rows.addScaled(im, factor.im(), data.re(mode), from, to);
            }
            from = to;
        }
    }

    /** The equations' right-hand sides by node, for the data's two functions by node. */
    public static Complex[][] ofTraces(BlockSystem formulation, Mesh mesh, Complex[][] traces) {
        Complex[][] rows = new Complex[formulation.components()][mesh.nodeCount()];
        for (int row = 0; row < rows.length; row++) {
            for (int node = 0; node < mesh.nodeCount(); node++) {
                int edge = mesh.edgeOf(node);
                rows[row][node] = formulation
                        .fromValue[row][edge]
                        .times(traces[0][node])
                        .plus(formulation.fromDerivative[row][edge].times(traces[1][node]));
            }
        }
        return rows;
    }
}
