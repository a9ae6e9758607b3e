package org.axibie.solver.model;

import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.axibie.solver.Medium;
import org.jspecify.annotations.Nullable;

/** The series for a plane wave on concentric fluid layers, around a soft, rigid or fluid core. */
final class LayeredSphere {
    private LayeredSphere() {}

    /**
     * The backscattered amplitude.
     *
     * @param radii ascending
     * @param media the medium outside each radius; the last is the outside
     * @param core the medium inside the first radius, or null for a wall, which is soft or else rigid
     */
    static org.axibie.solver.Complex backscatter(
            double k, double[] radii, List<Medium> media, @Nullable Medium core, boolean soft) {
        Medium outside = media.get(media.size() - 1);
        Complex sum = of(0, 0);
        double size = k * radii[radii.length - 1];
        for (int n = 0; n < size + 10 * Math.cbrt(size) + 4; n++) {
            // The pair (u, du/dr over the density) is carried outward, up to a factor.
            Complex[] state = core == null
                    ? pair(of(soft ? 0 : 1, 0), of(soft ? 1 : 0, 0))
                    : traces(n, core, k, outside, radii[0])[0];
            for (int i = 0; i < radii.length; i++) {
                var inner = traces(n, media.get(i), k, outside, radii[i]);
                var ratio =
                        cross(state, inner[0]).divide(cross(state, inner[1])).negate();
                if (i + 1 == radii.length) {
                    sum = sum.add(ratio.multiply((2 * n + 1) * (n % 2 == 0 ? 1 : -1)));
                } else {
                    var outer = traces(n, media.get(i), k, outside, radii[i + 1]);
                    state = pair(
                            outer[0][0].add(ratio.multiply(outer[1][0])), outer[0][1].add(ratio.multiply(outer[1][1])));
                }
            }
        }
        return new org.axibie.solver.Complex(sum.getImaginary() / k, -sum.getReal() / k);
    }

    private static Complex of(double re, double im) {
        return new Complex(re, im);
    }

    private static Complex[] pair(Complex... both) {
        return both;
    }

    private static Complex cross(Complex[] a, Complex[] b) {
        return a[0].multiply(b[1]).subtract(a[1].multiply(b[0]));
    }

    /** The pairs of j_n and of h_n. h goes upward, and j follows from its continued fraction and the Wronskian. */
    private static Complex[][] traces(int n, Medium medium, double k, Medium outside, double radius) {
        var wavenumber = of(1, medium.get("loss")).multiply(k * outside.get("sound_speed") / medium.get("sound_speed"));
        var x = wavenumber.multiply(radius);
        var below = x.multiply(of(0, 1)).exp().divide(x);
        var h = below.multiply(of(0, -1));
        for (int m = 0; m <= n; m++) {
            var next = h.multiply(2 * m + 1).divide(x).subtract(below);
            below = h;
            h = next;
        }
        var ratio = of(0, 0);
        for (int m = n + 60 + (int) (2 * x.abs()); m > n; m--) {
            ratio = x.divide(of(2 * m + 1, 0).subtract(x.multiply(ratio)));
        }
        // Now below is h_n, h is h_(n+1), and ratio is j_(n+1) / j_n.
        var j = of(0, 1).divide(x.multiply(x).multiply(ratio.multiply(below).subtract(h)));
        var factor = wavenumber.divide(medium.get("density"));
        var order = of(n, 0).divide(x);
        return new Complex[][] {
            pair(j, j.multiply(order.subtract(ratio)).multiply(factor)),
            pair(below, below.multiply(order).subtract(h).multiply(factor))
        };
    }
}
