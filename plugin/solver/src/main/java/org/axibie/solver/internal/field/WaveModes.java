package org.axibie.solver.internal.field;

import java.util.Arrays;
import org.axibie.solver.Complex;
import org.axibie.solver.internal.formulation.Potential;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;

/**
 * The modes of a linear form in a plane wave's value and normal derivative, at all nodes. With x = k r sin a for the
 * polar angle a of the wave's travel, mode n of the value is i^n J_n(x) exp(ikz cos a). The factor i^n, the azimuth's
 * phase and that of the mesh's origin are left to the caller. One instance serves one thread.
 */
public final class WaveModes {
    /** The factors of the value and of the normal derivative, by row and node. */
    public record Form(Complex[][] ofValue, Complex[][] ofSlope) {
        /** The weights that give a potential's far field. The wave is the one that comes in from the receiver. */
        public static Form farField(Mesh mesh, Potential potential) {
            int rows = potential.single().length;
            Form form = new Form(new Complex[rows][mesh.nodeCount()], new Complex[rows][mesh.nodeCount()]);
            for (int c = 0; c < rows; c++) {
                for (int node = 0; node < mesh.nodeCount(); node++) {
                    int edge = mesh.edgeOf(node);
                    form.ofValue[c][node] = potential.single()[c][edge].times(mesh.areaWeight(node) / 2);
                    form.ofSlope[c][node] = potential.dipole()[c][edge].times(mesh.areaWeight(node) / 2);
                }
            }
            return form;
        }
    }

    private final Mesh mesh;
    private final double k;
    private final int parity;
    private final Form form;

    /** J_n by n and node. */
    private final double[][] bessel;

    /** The factors of J_n and of its derivative, by row, plane and node. */
    private final double[][][] ofBessel;

    private final double[][][] ofDerivative;
    private final double[] x;
    private final double[] sum;

    /** For modes up to the last. The parity is the sign of the wave's reflection in the plane z = 0, or 0 for none. */
    public WaveModes(Mesh mesh, double k, int parity, Form form, int last) {
        this.mesh = mesh;
        this.k = k;
        this.parity = parity;
        this.form = form;
        int nodes = mesh.nodeCount();
        bessel = new double[last + 3][nodes];
        ofBessel = new double[form.ofValue.length][2][nodes];
        ofDerivative = new double[form.ofValue.length][2][nodes];
        x = new double[nodes];
        sum = new double[nodes];
    }

    /** Turns to the wave whose polar angle has this cosine and sine. */
    public void aim(double cos, double sin) {
        double largest = 0;
        for (int node = 0; node < x.length; node++) {
            Panel panel = mesh.panel(node / mesh.order());
            int i = node % mesh.order();
            x[node] = k * sin * panel.nodes[i].r();
            largest = Math.max(largest, x[node]);
            Complex phase = Complex.phase(k * cos * panel.nodes[i].z());
            Complex value = new Complex((1 + parity) * phase.re(), (1 - parity) * phase.im());
            Complex rise = new Complex(-(1 + parity) * phase.im(), (1 - parity) * phase.re())
                    .times(k * cos * panel.normalZ[i]);
            for (int row = 0; row < ofBessel.length; row++) {
                Complex slope = form.ofSlope[row][node];
                put(ofBessel[row], node, form.ofValue[row][node].times(value).plus(slope.times(rise)));
                put(ofDerivative[row], node, slope.times(value).times(k * sin * panel.normalR[i]));
            }
        }
        // Beyond this order the functions are below 1e-18.
        tabulate((int) Math.max(bessel.length - 2, largest + 13 * Math.cbrt(largest) + 10));
    }

    private static void put(double[][] planes, int node, Complex value) {
        planes[0][node] = value.re();
        planes[1][node] = value.im();
    }

    /** Miller's method on the ratios J_n / J_(n-1), which cannot overflow, scaled by J_0 + 2 J_2 + 2 J_4 + ... = 1. */
    private void tabulate(int top) {
        int spare = bessel.length - 1;
        Arrays.fill(bessel[spare], 0);
        Arrays.fill(sum, 0);
        for (int n = top; n > 0; n--) {
            stepDown(x, bessel[Math.min(spare, n + 1)], bessel[Math.min(spare, n)], sum, n);
        }
        for (int j = 0; j < x.length; j++) {
            bessel[0][j] = 1 / (1 + sum[j]);
        }
        for (int n = 1; n < spare; n++) {
            multiply(bessel[n], bessel[n - 1]);
        }
    }

    private static void stepDown(double[] x, double[] above, double[] ratio, double[] sum, int n) {
        double twice = 2 * n;
        double weight = n % 2 == 0 ? 2 : 0;
        for (int j = 0; j < x.length; j++) {
            // The tiny term keeps the ratio finite on an exact zero of J_(n-1), and changes nothing else.
            ratio[j] = x[j] / (twice - x[j] * above[j] + 1e-100);
            sum[j] = ratio[j] * (weight + sum[j]);
        }
    }

    private static void multiply(double[] values, double[] factors) {
        for (int j = 0; j < values.length; j++) {
            values[j] *= factors[j];
        }
    }

    /** Overwrites the arrays, which are by plane, row and node, with a mode of zero or more. */
    public void write(int mode, double[][][] out) {
        double[] below = bessel[Math.abs(mode - 1)];
        double[] above = bessel[mode + 1];
        double half = mode == 0 ? -0.5 : 0.5;
        for (int j = 0; j < sum.length; j++) {
            sum[j] = half * below[j] - 0.5 * above[j];
        }
        for (int row = 0; row < ofBessel.length; row++) {
            for (int plane = 0; plane < 2; plane++) {
                combine(out[plane][row], ofBessel[row][plane], bessel[mode], ofDerivative[row][plane], sum);
            }
        }
    }

    private static void combine(double[] out, double[] a, double[] value, double[] b, double[] slope) {
        for (int j = 0; j < out.length; j++) {
            out[j] = a[j] * value[j] + b[j] * slope[j];
        }
    }

    /** The sum of the products of two complex arrays, of which the second's imaginary part takes a sign. */
    public static Complex dot(double[] re, double[] im, double[] otherRe, double[] otherIm, int sign) {
        double reRe = 0;
        double reIm = 0;
        double imRe = 0;
        double imIm = 0;
        for (int j = 0; j < re.length; j++) {
            reRe += re[j] * otherRe[j];
            reIm += re[j] * otherIm[j];
            imRe += im[j] * otherRe[j];
            imIm += im[j] * otherIm[j];
        }
        return new Complex(reRe - sign * imIm, imRe + sign * reIm);
    }

    /** i^n exp(i angle), for any whole n. */
    public static Complex turned(int n, double angle) {
        Complex phase = Complex.phase(angle);
        Complex odd = (n & 1) == 0 ? phase : new Complex(-phase.im(), phase.re());
        return (n & 2) == 0 ? odd : odd.times(-1);
    }
}
