package org.axibie.solver.internal.field;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.special.BesselJ;
import org.axibie.solver.Complex;
import org.axibie.solver.SolverException;
import org.axibie.solver.Vector3;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.formulation.Potential;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.rules.Cosines;
import org.axibie.solver.internal.rules.GaussRule;
import org.axibie.solver.internal.work.Workers;

/**
 * The amplitude f in u = f exp(ikR) / R far away. For a direction at the polar angle a, with x = k r' sin a, mode n is
 * (-i)^n / 2 times the integral of exp(-ik z' cos a) (J_n(x) (single - ik n_z cos a dipole) + k n_r sin a J_n'(x)
 * dipole) r' dl.
 */
public final class FarField {
    private final FieldEvaluator evaluator;
    private final Potential potential;
    private final double k;

    FarField(FieldEvaluator evaluator) {
        this.evaluator = evaluator;
        potential = evaluator.formulation.outer();
        k = potential.green().wavenumber();
    }

    /** The amplitudes by case and direction. */
    public Complex[][] all(List<Vector3> directions) {
        Complex[][] amplitudes = new Complex[evaluator.cases.size()][directions.size()];
        Workers.run("Far field", directions.size(), evaluator.resources, d -> {
            Complex[] byCase = toward(directions.get(d).unit(), evaluator.cases);
            for (int c = 0; c < byCase.length; c++) {
                amplitudes[c][d] = byCase[c];
            }
        });
        return amplitudes;
    }

    /** The amplitude of each case in its own direction. */
    public Complex[] perCase(List<Vector3> directions) {
        Complex[] amplitudes = new Complex[directions.size()];
        Workers.run("Far field", amplitudes.length, evaluator.resources, c -> {
            amplitudes[c] = toward(directions.get(c).unit(), evaluator.cases.subList(c, c + 1))[0];
        });
        return amplitudes;
    }

    /** The integral of |f|^2 over all directions above any plane, which is the sum of that of its modes, for each case. */
    public double[] crossSections() {
        Meridian curve = evaluator.mesh.curve();
        double bottom = Double.POSITIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;
        double radius = 0;
        for (int b = 0; b < curve.edgeCount(); b++) {
            bottom = Math.min(bottom, curve.extent(b).bottom());
            top = Math.max(top, curve.extent(b).top());
            radius = Math.max(radius, curve.extent(b).radius());
        }
        if (potential.parity() != 0) {
            bottom = -top;
        }
        // f has spherical harmonics up to about kR + 10 (kR)^(1/3), and as many nodes integrate its square.
        double size = k * Math.hypot(radius, (top - bottom) / 2);
        GaussRule rule = new GaussRule((int) (size + 10 * Math.cbrt(size)) + 8);
        double[][] parts = new double[evaluator.cases.size()][rule.order];
        Workers.run("Cross-section", rule.order, evaluator.resources, j -> {
            double cos = rule.nodes[j];
            double[][] modes = modes(cos, Math.sqrt((1 - cos) * (1 + cos)), evaluator.cases);
            for (int c = 0; c < modes.length; c++) {
                for (double part : modes[c]) {
                    parts[c][j] += rule.weights[j] * part * part / (potential.parity() == 0 ? 1 : 2);
                }
            }
        });
        return Arrays.stream(parts)
                .mapToDouble(byNode -> Arrays.stream(byNode).sum())
                .toArray();
    }

    private Complex[] toward(Vector3 unit, List<ModalValues[]> cases) {
        double[][] modes = modes(unit.z(), Math.hypot(unit.x(), unit.y()), cases);
        double azimuth = Math.atan2(unit.y(), unit.x());
        Complex shift = Complex.phase(-k * unit.z() * evaluator.mesh.curve().origin());
        Complex[] amplitudes = new Complex[cases.size()];
        Arrays.fill(
                amplitudes,
                potential.parity() != 0 && unit.z() < 0 ? new Complex(Double.NaN, Double.NaN) : Complex.ZERO);
        for (int n = -evaluator.maxMode; n <= evaluator.maxMode; n++) {
            Complex quarterTurns =
                    new Complex(Cosines.ofFraction(Math.abs(n), 4), Cosines.ofFraction(Math.abs(n) + 1, 4));
            Complex factor = Complex.phase(n * azimuth).times(quarterTurns).times(shift);
            int at = 2 * (n + evaluator.maxMode);
            for (int c = 0; c < amplitudes.length; c++) {
                Complex mode = new Complex(modes[c][at], modes[c][at + 1]);
                amplitudes[c] = amplitudes[c].plus(mode.times(factor).times(1 / ModalValues.NORMALISATION));
            }
        }
        return amplitudes;
    }

    /** By case, the real and imaginary part of each mode from the lowest on, less the factor (-i)^|n|. */
    private double[][] modes(double cos, double sin, List<ModalValues[]> cases) {
        double[][] sums = new double[cases.size()][4 * evaluator.maxMode + 2];
        addModes(cos, sin, 1, cases, sums);
        if (potential.parity() != 0) {
            addModes(-cos, sin, potential.parity(), cases, sums);
        }
        return sums;
    }

    private void addModes(double cos, double sin, int sign, List<ModalValues[]> cases, double[][] sums) {
        Mesh mesh = evaluator.mesh;
        for (int node = 0; node < mesh.nodeCount(); node++) {
            Panel panel = mesh.panel(node / mesh.order());
            int i = node % mesh.order();
            if (potential.omits(panel.edge)) {
                continue;
            }
            double[] bessel = bessel(k * panel.nodes[i].r() * sin);
            Complex weight = Complex.phase(-k * cos * panel.nodes[i].z()).times(sign * mesh.areaWeight(node) / 2);
            for (int c = 0; c < potential.single().length; c++) {
                Complex dipole = potential.dipole()[c][panel.edge].times(weight);
                Complex ofValue = potential
                        .single()[c][panel.edge]
                        .times(weight)
                        .plus(dipole.times(new Complex(0, -k * cos * panel.normalZ[i])));
                Complex ofSlope = dipole.times(k * sin * panel.normalR[i]);
                for (int index = 0; index < sums.length; index++) {
                    add(sums[index], cases.get(index)[c], node, bessel, ofValue, ofSlope);
                }
            }
        }
    }

    private void add(double[] sums, ModalValues density, int node, double[] bessel, Complex ofValue, Complex ofSlope) {
        int last = Math.min(density.maxMode, bessel.length - 2);
        for (int n = -last; n <= last; n++) {
            int m = Math.abs(n);
            double slope = m == 0 ? -bessel[1] : (bessel[m - 1] - bessel[m + 1]) / 2;
            double re = ofValue.re() * bessel[m] + ofSlope.re() * slope;
            double im = ofValue.im() * bessel[m] + ofSlope.im() * slope;
            double x = density.re(n)[node];
            double y = density.imSign(n) * density.im(n)[node];
            sums[2 * (n + evaluator.maxMode)] += re * x - im * y;
            sums[2 * (n + evaluator.maxMode) + 1] += re * y + im * x;
        }
    }

    /** J_0(x) and up, as far as the modes go or until the values are below 1e-20. */
    private double[] bessel(double x) {
        int count = (int) Math.min(evaluator.maxMode + 2, x + 14 * Math.cbrt(x) + 10);
        BesselJ.BesselJResult result = BesselJ.rjBesl(x, 0, count);
        if (result.getnVals() < 0) {
            throw new SolverException("The far field cannot be computed for k r above 10,000. Lower the wavenumber.");
        }
        return result.getVals();
    }
}
