package org.axibie.solver.internal.field;

import java.util.Arrays;
import java.util.List;
import org.axibie.solver.Complex;
import org.axibie.solver.Vector3;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.formulation.Potential;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.rules.GaussRule;
import org.axibie.solver.internal.work.Workers;

/** The amplitude f in u = f exp(ikR) / R far away: the densities' integral against a plane wave from the receiver. */
public final class FarField {
    private final FieldEvaluator evaluator;
    private final Potential potential;
    private final double k;
    private final WaveModes.Form form;

    FarField(FieldEvaluator evaluator) {
        this.evaluator = evaluator;
        potential = evaluator.formulation.outer();
        k = potential.green().wavenumber();
        form = WaveModes.Form.farField(evaluator.mesh, potential);
    }

    private WaveModes wave() {
        return new WaveModes(evaluator.mesh, k, potential.parity(), form, evaluator.maxMode);
    }

    /** The amplitudes by case and direction. */
    public Complex[][] all(List<Vector3> directions) {
        Complex[][] amplitudes = new Complex[evaluator.cases.size()][directions.size()];
        Workers.run("Far field", directions.size(), evaluator.resources, this::wave, (wave, d) -> {
            Complex[] byCase = toward(wave, directions.get(d).unit(), evaluator.cases);
            for (int c = 0; c < byCase.length; c++) {
                amplitudes[c][d] = byCase[c];
            }
        });
        return amplitudes;
    }

    /** The amplitude of each case in its own direction. */
    public Complex[] perCase(List<Vector3> directions) {
        Complex[] amplitudes = new Complex[directions.size()];
        Workers.run("Far field", amplitudes.length, evaluator.resources, this::wave, (wave, c) -> {
            amplitudes[c] = toward(wave, directions.get(c).unit(), evaluator.cases.subList(c, c + 1))[0];
        });
        return amplitudes;
    }

    /** A rule in the cosine of the polar angle that integrates |f|^2. */
    public static GaussRule polarRule(Meridian curve, Potential potential) {
        double bottom = Double.POSITIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;

        for (int b = 0; b < curve.edgeCount(); b++) {
            bottom = Math.min(bottom, curve.extent(b).bottom());
            top = Math.max(top, curve.extent(b).top());
        }
        if (potential.parity() != 0) {
            bottom = -top;
        }
        // f has spherical harmonics up to about kR + 10 (kR)^(1/3), and as many nodes integrate its square.
        double size = potential.green().wavenumber() * Math.hypot(curve.radius(), (top - bottom) / 2);
        return new GaussRule((int) (size + 10 * Math.cbrt(size)) + 8);
    }

    /** The integral of |f|^2 over all directions above any plane, which is the sum of that of its modes, for each case. */
    public double[] crossSections() {
        GaussRule rule = polarRule(evaluator.mesh.curve(), potential);
        double[][] parts = new double[evaluator.cases.size()][rule.order];
        Workers.run("Cross-section", rule.order, evaluator.resources, this::wave, (wave, j) -> {
            double cos = rule.nodes[j];
            Complex[][] modes = modes(wave, cos, Math.sqrt((1 - cos) * (1 + cos)), evaluator.cases);
            for (int c = 0; c < modes.length; c++) {
                for (Complex mode : modes[c]) {
                    double square = mode.re() * mode.re() + mode.im() * mode.im();
                    parts[c][j] += rule.weights[j] * square / (potential.parity() == 0 ? 1 : 2);
                }
            }
        });
        return Arrays.stream(parts)
                .mapToDouble(byNode -> Arrays.stream(byNode).sum())
                .toArray();
    }

    private Complex[] toward(WaveModes wave, Vector3 unit, List<ModalValues[]> cases) {
        Complex[][] modes = modes(wave, unit.z(), Math.hypot(unit.x(), unit.y()), cases);
        double azimuth = Math.atan2(unit.y(), unit.x());
        Complex shift = Complex.phase(-k * unit.z() * evaluator.mesh.curve().origin());
        Complex[] amplitudes = new Complex[cases.size()];
        Arrays.fill(
                amplitudes,
                potential.parity() != 0 && unit.z() < 0 ? new Complex(Double.NaN, Double.NaN) : Complex.ZERO);
        for (int n = -evaluator.maxMode; n <= evaluator.maxMode; n++) {
            Complex factor =
                    WaveModes.turned(-Math.abs(n), n * azimuth).times(shift).times(1 / ModalValues.NORMALISATION);
            for (int c = 0; c < amplitudes.length; c++) {
                amplitudes[c] = amplitudes[c].plus(modes[c][n + evaluator.maxMode].times(factor));
            }
        }
        return amplitudes;
    }

    /** By case, each mode from the lowest on, less the factor (-i)^|n|. */
    private Complex[][] modes(WaveModes wave, double cos, double sin, List<ModalValues[]> cases) {
        int last = evaluator.maxMode;
        Complex[][] sums = new Complex[cases.size()][2 * last + 1];
        double[][][] weights = new double[2][potential.single().length][evaluator.mesh.nodeCount()];
        wave.aim(-cos, sin);
        for (int m = 0; m <= last; m++) {
            wave.write(m, weights);
            for (int index = 0; index < sums.length; index++) {
                for (int n = -m; n <= m; n += Math.max(1, 2 * m)) {
                    Complex sum = Complex.ZERO;
                    ModalValues[] density = cases.get(index);
                    for (int c = 0; c < density.length && m <= density[c].maxMode; c++) {
                        sum = sum.plus(WaveModes.dot(
                                weights[0][c],
                                weights[1][c],
                                density[c].re(n),
                                density[c].im(n),
                                density[c].imSign(n)));
                    }
                    sums[index][n + last] = sum;
                }
            }
        }
        return sums;
    }
}
