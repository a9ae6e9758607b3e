package org.axibie.solver.internal.kernel;

import java.util.List;

/**
 * The modal kernel of a layer potential, as moments times weights that do not depend on the mode. With the target's
 * normal a and the source's normal b, a . (x - y) = a . chord + a_r r' w and b . (x - y) = b . chord - b_r r w.
 */
public final class Layer {
    /** G. */
    public static final Layer SINGLE = new Layer(new Part(Moment.G, (p, j) -> 1));

    /** dG/dn at the source. */
    public static final Layer DOUBLE = new Layer(
            new Part(Moment.F, Pairs::alongSourceNormal), new Part(Moment.W_F, (p, j) -> -p.sourceNormalR[j] * p.r[j]));

    /** dG/dn at the target. */
    public static final Layer ADJOINT = new Layer(
            new Part(Moment.F, (p, j) -> -p.alongNormal(j)),
            new Part(Moment.W_F, (p, j) -> -p.normalR[j] * p.sourceR[j]));

    /** Both normal derivatives of G, less Laplace's. */
    public static final Layer HYPERSINGULAR_EXCESS =
            bothDerivatives(Moment.EXCESS_F, Moment.W_EXCESS_F, Moment.EXCESS_H, Moment.W_EXCESS_H, Moment.WW_EXCESS_H);

    /** Both normal derivatives of G, as a finite part. */
    public static final Layer HYPERSINGULAR = bothDerivatives(Moment.F, Moment.W_F, Moment.H, Moment.W_H, Moment.WW_H);

    /** ADJOINT times the target's {@link Pairs#taper}. */
    public static final Layer TAPERED_ADJOINT = ADJOINT.tapered();

    public static final Layer TAPERED_HYPERSINGULAR = HYPERSINGULAR.tapered();

    /** The weight of a moment for one pair. */
    interface Weight {
        double of(Pairs pairs, int lane);
    }

    /** A moment and its weight. */
    record Part(Moment moment, Weight weight) {}

    final List<Part> parts;

    Layer(Part... parts) {
        this.parts = List.of(parts);
    }

    /** (a . b) F - a . (x - y) b . (x - y) H. */
    private static Layer bothDerivatives(Moment f, Moment wf, Moment h, Moment wh, Moment wwh) {
        return new Layer(
                new Part(f, (p, j) -> p.normalR[j] * p.sourceNormalR[j] + p.normalZ[j] * p.sourceNormalZ[j]),
                new Part(wf, (p, j) -> -p.normalR[j] * p.sourceNormalR[j]),
                new Part(h, (p, j) -> -p.alongNormal(j) * p.alongSourceNormal(j)),
                new Part(
                        wh,
                        (p, j) -> p.sourceNormalR[j] * p.r[j] * p.alongNormal(j)
                                - p.normalR[j] * p.sourceR[j] * p.alongSourceNormal(j)),
                new Part(wwh, (p, j) -> p.normalR[j] * p.sourceNormalR[j] * p.r[j] * p.sourceR[j]));
    }

    private Layer tapered() {
        Part[] scaled = new Part[parts.size()];
        for (int i = 0; i < scaled.length; i++) {
            Weight weight = parts.get(i).weight();
            scaled[i] = new Part(parts.get(i).moment(), (p, j) -> p.taper[j] * weight.of(p, j));
        }
        return new Layer(scaled);
    }
}
