package org.axibie.solver.internal.data;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.axibie.solver.Complex;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.work.Memory;

/**
 * The modes -maxMode to maxMode of a function at some nodes, one pair of arrays for each mode. A real function keeps
 * only the modes from 0 up, since mode -n is the conjugate of mode n.
 */
public final class ModalValues {
    /** The most modes on either side of zero. Kernel tables for more would crowd a small heap. */
    public static final int MOST_MODES = 5000;

    /** The paper's modes are the plain Fourier coefficients times this. */
    public static final double NORMALISATION = Math.sqrt(2 * Math.PI);

    public final int maxMode;
    public final int nodes;
    public final boolean real;
    private final double[][] re;
    private final double[][] im;

    private ModalValues(int maxMode, int nodes, boolean real, double[][] re, double[][] im) {
        this.maxMode = maxMode;
        this.nodes = nodes;
        this.real = real;
        this.re = re;
        this.im = im;
    }

    public static ModalValues zeros(int maxMode, int nodes, boolean real) {
        ModalValues values = unfilled(maxMode, nodes, real);
        for (int n = values.lowest(); n <= maxMode; n++) {
            values.put(n, new double[nodes], new double[nodes]);
        }
        return values;
    }

    /** Values whose every stored mode is still to be {@link #put}, so that threads can share the allocation. */
    public static ModalValues unfilled(int maxMode, int nodes, boolean real) {
        checkSize(maxMode, nodes, 1);
        int stored = real ? maxMode + 1 : 2 * maxMode + 1;
        return new ModalValues(maxMode, nodes, real, new double[stored][], new double[stored][]);
    }

    /** Refuses a mode count out of range, and functions that would fill more than half of the heap. */
    public static void checkSize(int maxMode, int nodes, long functions) {
        if (maxMode < 0 || maxMode > MOST_MODES) {
            throw new InvalidInputException(
                    "The highest mode is " + maxMode + ". Give a number from 0 to " + MOST_MODES + ".");
        }
        double bytes = 2.0 * Double.BYTES * (2 * maxMode + 1) * nodes * functions;
        Memory.require(Memory.Use.VALUES, bytes, "The modes up to " + maxMode + " at " + nodes + " nodes");
    }

    public void put(int mode, double[] realPart, double[] imaginaryPart) {
        re[slot(mode)] = realPart;
        im[slot(mode)] = imaginaryPart;
    }

    /** The lowest stored mode. */
    public int lowest() {
        return real ? 0 : -maxMode;
    }

    private int slot(int mode) {
        return real ? Math.abs(mode) : mode + maxMode;
    }

    public double[] re(int mode) {
        return re[slot(mode)];
    }

    /** The imaginary parts, which are still to be multiplied by {@link #imSign}. */
    public double[] im(int mode) {
        return im[slot(mode)];
    }

    public int imSign(int mode) {
        return real && mode < 0 ? -1 : 1;
    }

    /** A mode of the polynomial on a panel, at the point whose basis is given; zero beyond the highest mode. */
    public Complex at(int mode, int panel, double[] basis) {
        int first = panel * basis.length;
        return Math.abs(mode) > maxMode
                ? Complex.ZERO
                : new Complex(
                        Interpolation.dot(basis, re(mode), first),
                        imSign(mode) * Interpolation.dot(basis, im(mode), first));
    }

    /** The mean of mode 0 over the chosen edges. */
    public Complex mean(Mesh mesh, IntPredicate edges) {
        double area = 0;
        Complex sum = Complex.ZERO;
        for (int i = 0; i < nodes; i++) {
            if (edges.test(mesh.edgeOf(i))) {
                area += mesh.areaWeight(i);
                sum = sum.plus(at(0, i).times(mesh.areaWeight(i)));
            }
        }
        return sum.times(1 / area);
    }

    /** A mode at a node; zero beyond the highest mode. */
    public Complex at(int mode, int node) {
        return Math.abs(mode) > maxMode ? Complex.ZERO : new Complex(re(mode)[node], imSign(mode) * im(mode)[node]);
    }

    /** The function times a weight for each panel. */
    public ModalValues weighted(int order, IntToDoubleFunction weight) {
        ModalValues result = zeros(maxMode, nodes, real);
        for (int first = 0; first < nodes; first += order) {
            double factor = weight.applyAsDouble(first / order);
            for (int n = lowest(); n <= maxMode; n++) {
                Rows.setScaled(result.re(n), factor, re(n), first, first + order);
                Rows.setScaled(result.im(n), factor, im(n), first, first + order);
            }
        }
        return result;
    }

    /** How many modes a stored one stands for. */
    public int multiplicity(int mode) {
        return real && mode != 0 ? 2 : 1;
    }

    /** A copy that stores all modes up to the given one. */
    public ModalValues expanded(int highest) {
        ModalValues full = zeros(highest, nodes, false);
        for (int n = -Math.min(highest, maxMode); n <= Math.min(highest, maxMode); n++) {
            System.arraycopy(re(n), 0, full.re(n), 0, nodes);
            Rows.setScaled(full.im(n), imSign(n), im(n), 0, nodes);
        }
        return full;
    }

    /** A view as a real function if the values are exactly those of one, else this. */
    public ModalValues compact() {
        if (real) {
            return this;
        }
        for (int n = 0; n <= maxMode; n++) {
            for (int i = 0; i < nodes; i++) {
                if (re(n)[i] != re(-n)[i] || im(n)[i] != -im(-n)[i]) {
                    return this;
                }
            }
        }
        int end = re.length;
        return new ModalValues(
                maxMode, nodes, true, Arrays.copyOfRange(re, maxMode, end), Arrays.copyOfRange(im, maxMode, end));
    }

    /** For each node, the sum of the magnitudes of the modes from this one outward: a bound on their function. */
    public double[] bounds(int fromMode) {
        return bounds(fromMode, mode -> 1);
    }

    /** The same with a weight for each mode. */
    public double[] bounds(int fromMode, IntToDoubleFunction weight) {
        double[] sums = new double[nodes];
        for (int n = lowest(); n <= maxMode; n++) {
            if (Math.abs(n) >= fromMode) {
                addMagnitudes(sums, multiplicity(n) * weight.applyAsDouble(n), re(n), im(n));
            }
        }
        return sums;
    }

    static void addMagnitudes(double[] sums, double weight, double[] x, double[] y) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += weight * Math.sqrt(x[i] * x[i] + y[i] * y[i]);
        }
    }

    /** The largest of the nodes' bounds. */
    public double largest(int fromMode) {
        return largest(fromMode, mode -> 1);
    }

    /** The same with a weight for each mode. */
    public double largest(int fromMode, IntToDoubleFunction weight) {
        double largest = 0;
        for (double bound : bounds(fromMode, weight)) {
            largest = Math.max(largest, bound);
        }
        return largest;
    }
}
