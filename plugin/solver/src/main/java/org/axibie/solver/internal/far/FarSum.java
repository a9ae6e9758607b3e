package org.axibie.solver.internal.far;

import java.util.Collection;
import org.axibie.solver.Complex;
import org.axibie.solver.SolverException;
import org.axibie.solver.internal.linalg.Rows;

/** The sum of the modes' shares. Below a plane the amplitudes are NaN. */
final class FarSum {
    /** By case and slot. */
    final Complex[][] amplitudes;

    final double[] power;

    /** What errors are relative to: the largest judged amplitude, or the power's mean amplitude if that is less. */
    final double scale;

    FarSum(Collection<ModeShare> shares, Receivers receivers, boolean plane) {
        power = new double[shares.iterator().next().power().length];
        amplitudes = new Complex[power.length][receivers.slots()];
        double largest = -1;
        double mean = 0;
        for (int c = 0; c < power.length; c++) {
            double[] sum = new double[2 * receivers.slots()];
            for (ModeShare share : shares) {
                Rows.addScaled(sum, 1, share.amplitudes()[c], 0, sum.length);
                power[c] += share.power()[c];
            }
            for (int slot = 0; slot < receivers.slots(); slot++) {
                Complex amplitude = new Complex(sum[2 * slot], sum[2 * slot + 1]);
                if (!Double.isFinite(amplitude.abs())) {
                    throw new SolverException("The far field of case " + (c + 1)
                            + " is not finite. Check that the data is finite and of a sensible size.");
                }
                boolean hidden = plane && receivers.direction(c, slot).z() < 0;
                amplitudes[c][slot] = hidden ? new Complex(Double.NaN, Double.NaN) : amplitude;
                largest = hidden || slot >= receivers.judged() ? largest : Math.max(largest, amplitude.abs());
            }
            mean = Math.max(mean, Math.sqrt(power[c] / (4 * Math.PI)));
        }
        scale = Math.min(
                largest < 0 ? Double.POSITIVE_INFINITY : largest, receivers.power() ? mean : Double.POSITIVE_INFINITY);
    }
}
