package org.axibie.solver.internal.field;

import java.util.ArrayList;
import java.util.List;
import org.axibie.solver.Complex;
import org.axibie.solver.Resources;
import org.axibie.solver.Vector3;
import org.axibie.solver.internal.data.AngularTransform;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.mesh.Place;
import org.jspecify.annotations.Nullable;

/** The largest size of du/dn on some faces, and its place. */
record StrongestField(double size, Vector3 place) {
    /** The search ends at this share of a panel or a radian, where the size is right to rounding. */
    private static final double FINEST_STEP = 1e-8;

    /** Panels whose nodes come this close to the best are searched, since the peak may lie between their nodes. */
    private static final double CONTENDER = 0.97;

    /** The first sharp edge or tip of an edge, where the field is infinite, or null. */
    static @Nullable Place sharpPlace(Meridian curve, int edge) {
        for (int i = 0; i < 2 * curve.pieceCount(); i++) {
            if (curve.piece(i / 2).edge() == edge && curve.tip(i / 2, i % 2).sharp()) {
                return curve.joint(i / 2, i % 2);
            }
        }
        return null;
    }

    static StrongestField infinite(Meridian curve, Place place) {
        return new StrongestField(Double.POSITIVE_INFINITY, new Vector3(place.r(), 0, place.z() + curve.origin()));
    }

    static StrongestField of(Mesh mesh, List<Face> faces, int maxMode) {
        List<Patch> patches = new ArrayList<>();
        for (Face face : faces) {
            Place sharp = sharpPlace(mesh.curve(), face.edge());
            if (sharp != null) {
                return infinite(mesh.curve(), sharp);
            }
            for (int p = 0; p < mesh.panelCount(); p++) {
                // Right at a corner that is not sharp, du/dn is bounded but has few digits.
                if (mesh.panel(p).edge == face.edge() && !mesh.sheltered(mesh.panel(p))) {
                    patches.add(new Patch(mesh, face, p, maxMode));
                }
            }
        }
        double atNodes = patches.stream().mapToDouble(patch -> patch.size).max().orElse(0);
        StrongestField best = new StrongestField(-1, new Vector3(0, 0, 0));
        for (Patch patch : patches) {
            if (patch.size >= CONTENDER * atNodes) {
                patch.climb();
                Place place = patch.panel.at(patch.t);
                double size = mesh.enclosesSingularity(patch.panel) ? Double.POSITIVE_INFINITY : patch.size;
                Vector3 at = new Vector3(
                        place.r() * Math.cos(patch.angle),
                        place.r() * Math.sin(patch.angle),
                        place.z() + mesh.curve().origin());
                best = size > best.size ? new StrongestField(size, at) : best;
            }
        }
        return best;
    }

    /** A panel all around the axis, and the best point of it so far. */
    private static final class Patch {
        private final Panel panel;
        private final ModalValues slope;
        private final double[] basis;
        private double size = -1;
        private double t;
        private double angle;

        Patch(Mesh mesh, Face face, int index, int maxMode) {
            panel = mesh.panel(index);
            basis = new double[mesh.order()];
            slope = ModalValues.zeros(maxMode, basis.length, false);
            for (int n = -maxMode; n <= maxMode; n++) {
                for (int i = 0; i < basis.length; i++) {
                    Complex value = face.slope().at(n, index * basis.length + i);
                    slope.re(n)[i] = value.re();
                    slope.im(n)[i] = value.im();
                }
            }
            // Eight angles to the shortest wave miss a peak by less than a contender may.
            int angles = maxMode == 0 ? 1 : 8 * maxMode + 8;
            double[][] re = new double[basis.length][];
            double[][] im = new double[basis.length][];
            AngularTransform.synthesize(
                    slope, angles, re, im, Resources.defaults().withThreads(1));
            for (int k = 0; k < basis.length * angles; k++) {
                offer(
                        Math.hypot(re[k / angles][k % angles], im[k / angles][k % angles]),
                        panel.rule.nodes[k / angles],
                        2 * Math.PI * (k % angles) / angles);
            }
        }

        private boolean offer(double value, double at, double theta) {
            if (value <= size) {
                return false;
            }
            size = value;
            t = at;
            angle = theta;
            return true;
        }

        private boolean attempt(double at, double theta) {
            panel.rule.basis(at, basis);
            Complex sum = Complex.ZERO;
            for (int n = -slope.maxMode; n <= slope.maxMode; n++) {
                sum = sum.plus(slope.at(n, 0, basis).times(Complex.phase(n * theta)));
            }
            return offer(sum.abs() / ModalValues.NORMALISATION, at, theta);
        }

        /** A compass search. */
        void climb() {
            double step = 0.1;
            while (step > FINEST_STEP) {
                double turn = slope.maxMode == 0 ? 0 : 4 * step / slope.maxMode;
                boolean moved = attempt(Math.min(1, t + step), angle)
                        || attempt(Math.max(-1, t - step), angle)
                        || attempt(t, angle + turn)
                        || attempt(t, angle - turn);
                step = moved ? step : step / 2;
            }
        }
    }
}
