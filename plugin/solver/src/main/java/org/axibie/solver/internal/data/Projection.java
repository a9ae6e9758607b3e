package org.axibie.solver.internal.data;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.rules.GaussRule;
import org.axibie.solver.internal.work.Workers;

/**
 * Data that is rough on a panel, replaced by the polynomial with the same moments. From a distance the two cannot be
 * told apart, so the operator needs none of the fine stretches on which the moments are integrated.
 */
final class Projection {
    /** Exact for a panel's polynomial in a squared parameter times the data's polynomial in the plain one. */
    private static final GaussRule PRODUCTS = new GaussRule(24);

    /** Enough to corner ten jumps that nobody named, and a stop for data that is all noise. */
    private static final int MOST_STRETCHES = 1000;

    /** A sampled stretch, and its error in proportion to its share of the panel, relative to what is allowed. */
    private record Part(Stretch stretch, PanelData[] traces, double error) implements Comparable<Part> {
        @Override
        public int compareTo(Part other) {
            return Double.compare(other.error, error);
        }
    }

    private final PanelSampler sampler;
    private final Mesh mesh;
    private final double[] scales;
    private final double[] units;

    /** The data's traces on the panel. */
    final PanelData[] traces;

    /** The error of the moments, in the units given. */
    final double error;

    /**
     * Halves stretches until each errs by less than the goal.
     *
     * @param scales by trace, the value whose rounding is of no account on this panel
     * @param units by trace, the error on the whole panel that counts as 1
     */
    Projection(PanelSampler sampler, Panel panel, double[] scales, double[] units, double goal, Resources resources) {
        this.sampler = sampler;
        this.scales = scales;
        this.units = units;
        mesh = sampler.mesh();
        PriorityQueue<Part> queue = new PriorityQueue<>();
        boolean atStart = sampler.landmarks().hasEdgeAt(panel.from, mesh);
        boolean atEnd = sampler.landmarks().hasEdgeAt(panel.to, mesh);
        if (atStart == atEnd) {
            queue.add(part(new Stretch(panel, -1, 0, atStart ? -1 : 0)));
            queue.add(part(new Stretch(panel, 0, 1, atEnd ? 1 : 0)));
        } else {
            queue.add(part(new Stretch(panel, -1, 1, atStart ? -1 : 1)));
        }
        List<Part> parts = new ArrayList<>();
        while (!queue.isEmpty()) {
            Workers.checkCancelled(resources);
            Part part = queue.remove();
            Stretch stretch = part.stretch();
            boolean divisible = stretch.end() - stretch.start() > 2 * mesh.narrowest();
            if (part.error() > goal && divisible && queue.size() + parts.size() < MOST_STRETCHES) {
                queue.add(part(stretch.half(-1)));
                queue.add(part(stretch.half(1)));
            } else {
                parts.add(part);
            }
        }
        Growth growth = new Growth(mesh);
        // The nodes of a squared stretch lie far nearer to its end than its width says.
        parts.stream()
                .filter(part -> part.stretch().squaredEnd() == 0)
                .forEach(part -> growth.add(part.stretch(), part.traces()[0].largest()));
        growth.refuseIfUnbounded(sampler.landmarks());
        // The stretches' errors have no sign in common, so they add in squares.
        error = Math.sqrt(
                parts.stream().mapToDouble(part -> part.error() * part.error()).sum());
        traces = new PanelData[sampler.traces().count()];
        for (int t = 0; t < traces.length; t++) {
            traces[t] = project(parts, t);
        }
    }

    private Part part(Stretch stretch) {
        PanelData[] sampled = sampler.sample(stretch);
        double worst = 0;
        for (int t = 0; t < sampled.length; t++) {
            double tail = sampled[t].tail(mesh, scales[t]).size();
            worst = tail == 0 ? worst : Math.max(worst, tail * (stretch.to() - stretch.from()) / 2 / units[t]);
        }
        return new Part(stretch, sampled, worst);
    }

    private PanelData project(List<Part> parts, int trace) {
        int maxMode = 0;
        boolean real = true;
        double mass = 0;
        double angular = 0;
        for (Part part : parts) {
            PanelData data = part.traces()[trace];
            maxMode = Math.max(maxMode, data.values().maxMode);
            real &= data.values().real;
            mass += data.mass();
            angular +=
                    data.angularError() * (part.stretch().to() - part.stretch().from()) / 2;
        }
        ModalValues sum = ModalValues.zeros(maxMode, mesh.order(), real);
        for (Part part : parts) {
            double[][] weights = weights(part.stretch());
            ModalValues values = part.traces()[trace].values();
            for (int n = real ? 0 : -values.maxMode; n <= values.maxMode; n++) {
                for (int j = 0; j < weights.length; j++) {
                    sum.re(n)[j] += Interpolation.dot(weights[j], values.re(n), 0);
                    sum.im(n)[j] += values.imSign(n) * Interpolation.dot(weights[j], values.im(n), 0);
                }
            }
        }
        return PanelData.of(sum, mesh.influence(), mass, angular, 0);
    }

    /** Node j of the panel takes the integral of the data times its own Lagrange polynomial, over its Gauss weight. */
    private double[][] weights(Stretch stretch) {
        GaussRule rule = mesh.rule();
        double[][] weights = new double[rule.order][rule.order];
        double[] ofPanel = new double[rule.order];
        double[] ofStretch = new double[rule.order];
        for (int q = 0; q < PRODUCTS.order; q++) {
            double u = PRODUCTS.nodes[q];
            rule.basis(stretch.at(u), ofPanel);
            rule.basis(u, ofStretch);
            for (int j = 0; j < rule.order; j++) {
                double factor = PRODUCTS.weights[q] * stretch.slope(u) * ofPanel[j] / rule.weights[j];
                for (int i = 0; i < rule.order; i++) {
                    weights[j][i] += factor * ofStretch[i];
                }
            }
        }
        return weights;
    }
}
