package org.axibie.solver.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.axibie.solver.Complex;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.formulation.Potential;
import org.axibie.solver.internal.kernel.GradientLayers;
import org.axibie.solver.internal.kernel.Layer;
import org.axibie.solver.internal.kernel.Term;
import org.axibie.solver.internal.mesh.Mesh;

/**
 * A potential with its densities for some cases, as sums over panels need them. The modes of the result at one ring
 * form one array, by case, quantity (u, then its derivatives along r, theta and z), mode, and real and imaginary part.
 */
public final class Sources {
    /** What is wanted of the potential. */
    public enum Wanted {
        VALUE,
        GRADIENT,
        /** The gradient less its curl terms, which have no flux through a closed surface. */
        FLUX
    }

    /** The quantity that is i sign(n) times its kernel's sum. */
    static final int AROUND = 2;

    /** The derivative along the axis, which changes its sign in a mirror. */
    static final int ALONG = 3;

    final Mesh mesh;
    final List<Term> terms = new ArrayList<>();
    final int quantities;
    final double oscillation;
    final Potential potential;

    /** By case: the densities, then for the gradient the first one's slope and its quotient by the radius. */
    final ModalValues[][] inputs;

    final int maxMode;

    /** Whether the fields are real, so that only the modes from 0 up are kept. */
    final boolean real;

    /** Takes the modes up to maxMode of densities that are indexed by case and component. */
    public Sources(Mesh mesh, Potential potential, List<ModalValues[]> cases, int maxMode, Wanted wanted) {
        this.mesh = mesh;
        this.maxMode = maxMode;
        this.potential = potential;
        oscillation = potential.green().k().re();
        quantities = wanted == Wanted.VALUE ? 1 : 4;
        int components = potential.single().length;
        // Only the first density ever has a double layer.
        int count = components + (wanted == Wanted.GRADIENT ? 2 : 0);
        inputs = new ModalValues[cases.size()][];
        boolean allReal = potential.real();
        for (int i = 0; i < inputs.length; i++) {
            inputs[i] = Arrays.copyOf(cases.get(i), count);
            if (count > components) {
                inputs[i][components] = map(inputs[i][0], new ContinuousSlopes(mesh, potential)::of);
                inputs[i][components + 1] = map(inputs[i][0], this::overRadius);
            }
            for (ModalValues input : inputs[i]) {
                allReal &= input.real;
            }
        }
        real = allReal;
        Complex square = potential.green().k().times(potential.green().k());
        for (int c = 0; c < components; c++) {
            add(c, potential, Layer.SINGLE, potential.single()[c], Complex.ONE);
            add(c, potential, Layer.DOUBLE, potential.dipole()[c], Complex.ONE);
            for (int axis = 0; axis < quantities - 1; axis++) {
                int first = (axis + 1) * count;
                Complex[] dipole = potential.dipole()[c];
                add(
                        first + c,
                        potential,
                        GradientLayers.SINGLE.get(axis),
                        potential.single()[c],
                        Complex.ONE);
                add(first + c, potential, GradientLayers.NORMAL.get(axis), dipole, square);
                if (wanted == Wanted.GRADIENT) {
                    add(first + components + 1, potential, GradientLayers.CURL_AROUND.get(axis), dipole, Complex.ONE);
                    add(first + components, potential, GradientLayers.CURL_ALONG.get(axis), dipole, Complex.ONE);
                }
            }
        }
    }

    private static ModalValues map(ModalValues density, UnaryOperator<double[]> operation) {
        ModalValues result = ModalValues.unfilled(density.maxMode, density.nodes, density.real);
        for (int n = density.lowest(); n <= density.maxMode; n++) {
            result.put(n, operation.apply(density.re(n)), operation.apply(density.im(n)));
        }
        return result;
    }

    /** Dividing at the nodes, before interpolation, keeps the quotient bounded on the axis. */
    private double[] overRadius(double[] values) {
        double[] quotients = new double[values.length];
        Arrays.setAll(
                quotients,
                i -> values[i]
                        / mesh.panel(i / mesh.order()).nodes[i % mesh.order()].r());
        return quotients;
    }

    private void add(int channel, Potential potential, Layer layer, Complex[] byEdge, Complex scale) {
        Complex[][] factors = new Complex[1][byEdge.length];
        Arrays.setAll(factors[0], b -> byEdge[b].times(scale));
        Term term = new Term(channel, potential.green(), layer, factors);
        if (term.has(0) || term.has(1)) {
            terms.add(term);
        }
    }

    public int cases() {
        return inputs.length;
    }

    /** The lowest mode that is kept. */
    public int lowest() {
        return real ? 0 : -maxMode;
    }

    /** The length of a ring's array. */
    int width() {
        return index(cases(), 0, lowest());
    }

    /** The place of a real part in a ring's array; the imaginary part follows it. */
    public int index(int caseIndex, int quantity, int mode) {
        return 2 * ((caseIndex * quantities + quantity) * (maxMode - lowest() + 1) + mode - lowest());
    }

    /** The sum of one quantity's modes at the angle with this cosine and sine. */
    Complex synthesize(double[] ring, int caseIndex, int quantity, double cos, double sin) {
        int zero = index(caseIndex, quantity, 0);
        double re = 0;
        double im = 0;
        for (int direction = 1; direction >= (real ? 1 : -1); direction -= 2) {
            double x = 0;
            double y = 0;
            for (int n = maxMode; n > 0; n--) {
                double sumX = x + ring[zero + 2 * direction * n];
                double sumY = y + ring[zero + 2 * direction * n + 1];
                x = sumX * cos - direction * sumY * sin;
                y = direction * sumX * sin + sumY * cos;
            }
            re += real ? 2 * x : x;
            im += real ? 0 : y;
        }
        return new Complex(re + ring[zero], im + ring[zero + 1]).times(1 / ModalValues.NORMALISATION);
    }
}
