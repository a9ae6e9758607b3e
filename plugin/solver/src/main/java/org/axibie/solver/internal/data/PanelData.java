package org.axibie.solver.internal.data;

import org.axibie.solver.Complex;
import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.quadrature.GaussRule;

/**
 * The modes of one trace on one panel. Errors are in the units of {@link ModalValues#bounds}.
 *
 * @param angularError what the angles did not resolve
 * @param endError the value's interpolation error at the panel's ends, where a kink could hide beyond the last node
 */
record PanelData(ModalValues values, double largest, double angularError, double endError) {
    /** Just inside an end, since the data may jump at the end itself. */
    private static final double NEAR_END = 1 - 1e-9;

    /** Samples every trace of the data on the panel. */
    static PanelData[] sample(RingSampler sampler, Traces traces, Panel panel, GaussRule rule, double[] scales) {
        RingSampler.Spectrum[][] spectra = new RingSampler.Spectrum[traces.count()][rule.order];
        for (int i = 0; i < rule.order; i++) {
            RingSampler.Spectrum[] ring = sampler.spectra(traces, Pairs.Target.node(panel, i), scales);
            for (int t = 0; t < ring.length; t++) {
                spectra[t][i] = ring[t];
            }
        }
        PanelData[] data = new PanelData[traces.count()];
        for (int t = 0; t < data.length; t++) {
            ModalValues values = collect(spectra[t]);
            double angular = 0;
            for (RingSampler.Spectrum spectrum : spectra[t]) {
                angular = Math.max(angular, ModalValues.NORMALISATION * spectrum.error());
            }
            double atEnds = traces.arbitrary() && t == 0 ? endError(sampler, traces, panel, rule, spectra[t]) : 0;
            data[t] = new PanelData(values, values.largest(0), angular, ModalValues.NORMALISATION * atEnds);
        }
        return data;
    }

    private static ModalValues collect(RingSampler.Spectrum[] spectra) {
        int maxMode = 0;
        boolean real = true;
        for (RingSampler.Spectrum spectrum : spectra) {
            maxMode = Math.max(maxMode, spectrum.lastMode());
            real &= spectrum.real();
        }
        ModalValues values = ModalValues.zeros(maxMode, spectra.length, real);
        for (int i = 0; i < spectra.length; i++) {
            int last = spectra[i].lastMode();
            for (int n = real ? 0 : -last; n <= last; n++) {
                values.re(n)[i] = ModalValues.NORMALISATION * spectra[i].part(n, 0);
                values.im(n)[i] = real && n == 0 ? 0 : ModalValues.NORMALISATION * spectra[i].part(n, 1);
            }
        }
        return values;
    }

    private static double endError(
            RingSampler sampler, Traces traces, Panel panel, GaussRule rule, RingSampler.Spectrum[] spectra) {
        double[] basis = new double[rule.order];
        double error = 0;
        for (double t : new double[] {-NEAR_END, NEAR_END}) {
            double[] normal = panel.normal(t);
            Pairs.Target ring = new Pairs.Target(panel.at(t), normal[0], normal[1], panel.body);
            double[] exact = sampler.at(traces, ring, RingSampler.PROBE_ANGLE);
            Complex difference = new Complex(exact[0], exact[1]);
            rule.basis(t, basis);
            for (int i = 0; i < rule.order; i++) {
                difference = difference.minus(spectra[i].probe().times(basis[i]));
            }
            error = Double.isFinite(difference.abs()) ? Math.max(error, difference.abs()) : error;
        }
        return error;
    }
}
