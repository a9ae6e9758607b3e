package org.axibie.solver.internal.kernel;

import java.util.List;
import org.axibie.solver.internal.kernel.Layer.Part;

/**
 * The kernels of a potential's gradient, each along r, theta and z; the theta component of mode n is i sign(n) times
 * its kernel. The double layer's gradient is integrated by parts (Maue's identity), so that it is no more singular
 * than the single layer's: grad D[m] = k^2 S[n m] + curl S[n x grad m], with n x grad m = -(dm/ds) e_theta + (i mode m
 * / r')(n_r e_z - n_z e_r).
 */
public final class GradientLayers {
    /** grad S, on the density. */
    public static final List<Layer> SINGLE = List.of(
            new Layer(new Part(Moment.F, (p, j) -> -p.dr[j]), new Part(Moment.W_F, (p, j) -> -p.sourceR[j])),
            new Layer(new Part(Moment.F_SIN, (p, j) -> p.sourceR[j])),
            new Layer(new Part(Moment.F, (p, j) -> -p.dz[j])));

    /** S[n m], on the density. */
    public static final List<Layer> NORMAL = List.of(
            new Layer(new Part(Moment.G_COS, (p, j) -> p.sourceNormalR[j])),
            new Layer(new Part(Moment.G_SIN, (p, j) -> p.sourceNormalR[j])),
            new Layer(new Part(Moment.G, (p, j) -> p.sourceNormalZ[j])));

    /** The curl's part from the density's change around the axis, on the density over the radius. */
    public static final List<Layer> CURL_AROUND = List.of(
            new Layer(new Part(Moment.N_F_SIN, (p, j) -> -tilt(p, j))),
            new Layer(
                    new Part(Moment.N_F, (p, j) -> p.alongSourceNormal(j)),
                    new Part(Moment.N_W_F, GradientLayers::tilt)),
            new Layer(new Part(Moment.N_F_SIN, (p, j) -> -p.r[j] * p.sourceNormalZ[j])));

    /** The curl's part from the density's change along the curve, on its slope in the panel's parameter. */
    public static final List<Layer> CURL_ALONG = List.of(
            new Layer(
                    new Part(Moment.F, (p, j) -> -p.dz[j] / p.sourceSpeed[j]),
                    new Part(Moment.W_F, (p, j) -> p.dz[j] / p.sourceSpeed[j])),
            new Layer(new Part(Moment.F_SIN, (p, j) -> -p.dz[j] / p.sourceSpeed[j])),
            new Layer(
                    new Part(Moment.F, (p, j) -> p.dr[j] / p.sourceSpeed[j]),
                    new Part(Moment.W_F, (p, j) -> -p.r[j] / p.sourceSpeed[j])));

    private GradientLayers() {}

    private static double tilt(Pairs pairs, int lane) {
        return pairs.sourceNormalR[lane] * pairs.sourceR[lane] - pairs.sourceNormalZ[lane] * pairs.dz[lane];
    }
}
