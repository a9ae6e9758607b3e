package org.axibie.solver.internal.data;

import java.util.ArrayList;
import java.util.List;
import org.axibie.solver.Complex;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.rules.GaussRule;

/**
 * Samples one case's data at the Gauss nodes of stretches of the curve. One instance serves one thread.
 *
 * @param least a lower bound on each trace's largest value anywhere
 */
record PanelSampler(RingSampler rings, Traces traces, Landmarks landmarks, Mesh mesh, double[] least) {
    /** A share of a stretch just inside its end, since the data may jump at the end itself. */
    private static final double NEAR_END = 5e-10;

    /** On a stretch up to this many times as wide as a witness's, the nodes see what the witness would. */
    private static final double SEEN_BY_NODES = 2.5;

    /** Rounding at all angles adds up to about this many times its size in the sum of the modes. */
    private static final double NOISE_IN_MODES = 30;

    /** Every trace of the data on the stretch. */
    PanelData[] sample(Stretch stretch) {
        GaussRule rule = mesh.rule();
        Panel panel = stretch.panel();
        boolean whole = stretch.equals(Stretch.whole(panel));
        RingSampler.Spectrum[][] spectra = new RingSampler.Spectrum[traces.count()][rule.order];
        double[] areas = new double[rule.order];
        for (int i = 0; i < rule.order; i++) {
            double u = rule.nodes[i];
            Pairs.Target ring = whole ? Pairs.Target.node(panel, i) : stretch.ring(u);
            areas[i] = 2
                    * Math.PI
                    * ring.place().r()
                    * rule.weights[i]
                    * stretch.slope(u)
                    * panel.shape.speed(stretch.at(u));
            RingSampler.Spectrum[] found = at(ring);
            for (int t = 0; t < found.length; t++) {
                spectra[t][i] = found[t];
            }
        }
        PanelData[] data = new PanelData[traces.count()];
        for (int t = 0; t < data.length; t++) {
            ModalValues values = collect(spectra[t]);
            double angular = 0;
            double mass = 0;
            for (int i = 0; i < rule.order; i++) {
                angular = Math.max(angular, ModalValues.NORMALISATION * spectra[t][i].error());
                mass += areas[i] * spectra[t][i].mean();
            }
            double missed = traces.arbitrary() && (t == 0 || traces.alike()) ? missed(stretch, values, t) : 0;
            data[t] = PanelData.of(values, mesh.influence(), mass, angular, missed);
        }
        return data;
    }

    /** A formula that was too much for the survey would be too much on every ring. */
    private RingSampler.Spectrum[] at(Pairs.Target ring) {
        return rings.spectra(traces, ring, least, landmarks.complete);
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

    /** The largest interpolation error at the stretch's ends, and at the witnesses that its nodes could overlook. */
    private double missed(Stretch stretch, ModalValues values, int trace) {
        double width = stretch.end() - stretch.start();
        List<Landmarks.Witness> witnesses = new ArrayList<>(landmarks.witnesses(stretch.start(), stretch.end()));
        witnesses.removeIf(witness -> SEEN_BY_NODES * witness.width() >= width);
        // Rounding blurs an edge at the end over a few doubles.
        double inside = Math.max(NEAR_END * width, 16 * Math.ulp(stretch.panel().piece() + 1.0));
        if (inside < width / 200) {
            witnesses.add(new Landmarks.Witness(stretch.start() + inside, 0, 0));
            witnesses.add(new Landmarks.Witness(stretch.end() - inside, 0, 0));
        }
        double missed = 0;
        for (Landmarks.Witness witness : witnesses) {
            double u = stretch.parameterOf(witness.position());
            try {
                RingSampler.Spectrum exact = landmarks.seenAt(witness, () -> at(stretch.ring(u)))[trace];
                double noise = NOISE_IN_MODES * ModalValues.NORMALISATION * witness.noise();
                missed = Math.max(missed, difference(exact, values, u) - noise);
            } catch (InvalidInputException notFinite) {
                if (witness.width() > Survey.NARROWEST_SAMPLED) {
                    throw notFinite;
                }
            }
        }
        return missed;
    }

    private double difference(RingSampler.Spectrum exact, ModalValues values, double u) {
        double[] basis = new double[mesh.order()];
        mesh.rule().basis(u, basis);
        double sum = 0;
        int last = Math.max(values.maxMode, exact.lastMode());
        boolean real = values.real && exact.real();
        for (int n = real ? 0 : -last; n <= last; n++) {
            Complex interpolated = values.at(n, 0, basis);
            double re = ModalValues.NORMALISATION * exact.part(n, 0) - interpolated.re();
            double im = ModalValues.NORMALISATION * exact.part(n, 1) - interpolated.im();
            sum += (real && n > 0 ? 2 : 1) * mesh.influence().fade(n) * Math.sqrt(re * re + im * im);
        }
        return sum;
    }
}
