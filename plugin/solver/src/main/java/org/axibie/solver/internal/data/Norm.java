package org.axibie.solver.internal.data;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.axibie.solver.internal.mesh.Influence;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;

/**
 * The sizes of functions and of their errors as a mesh's scope sees them, in the units of {@link ModalValues#bounds}.
 */
public final class Norm {
    /**
     * Where a density jumps, its potential has a kink like s log s. Gauss's rule misses about 4e-4 of that kink's tail,
     * and far less of a smooth function's.
     */
    private static final double QUADRATURE_PER_TAIL = 2e-3;

    /** The tail of that kink per unit of the jump, with a margin that spares the solve a second round. */
    private static final double KINK_PER_JUMP = 0.05;

    private final Mesh mesh;
    private final Influence influence;
    private final Influence.Effect[] effects;

    public Norm(Mesh mesh) {
        this.mesh = mesh;
        influence = mesh.influence();
        effects = new Influence.Effect[mesh.panelCount()];
        Arrays.setAll(effects, p -> influence.effect(mesh.panel(p)));
    }

    public Mesh mesh() {
        return mesh;
    }

    /** The size of a function: everywhere its largest value, and from a distance its largest local mean. */
    public double of(ModalValues values) {
        return from(0, values);
    }

    /** The size of the modes from this one outward. */
    public double from(int mode, ModalValues values) {
        double[] bounds = values.bounds(mode, influence::share);
        return ofPanels(p -> largest(bounds, p));
    }

    /** The size of an error in the modes from this one outward. */
    public double ofError(int mode, ModalValues errors) {
        double[] bounds = errors.bounds(mode, influence::fade);
        double worst = 0;
        for (int p = 0; p < effects.length; p++) {
            worst = Math.max(worst, largest(bounds, p) * (mode > 0 ? errorWeight(p) : counted(p)));
        }
        return worst;
    }

    private double largest(double[] bounds, int panel) {
        double largest = 0;
        for (int i = 0; i < mesh.order(); i++) {
            largest = Math.max(largest, bounds[panel * mesh.order() + i]);
        }
        return largest;
    }

    /** The size of a function with the given largest value on each panel. */
    double ofPanels(IntToDoubleFunction largest) {
        double size = 0;
        double integral = 0;
        double area = 0;
        for (int p = 0; p < effects.length; p++) {
            Panel panel = mesh.panel(p);
            double value = largest.applyAsDouble(p);
            size = Math.max(size, value * influence.sizeWeight(panel));
            integral += value * panel.length * panel.middle.r();
            area += panel.length * panel.middle.r();
        }
        return Math.max(size, integral / area);
    }

    /** What an error on a panel counts; see {@link Influence.Effect}. */
    public double errorWeight(int panel) {
        return effects[panel].weight();
    }

    /** The share of that which counts of the tail of a potential on the surface: all of it, unless seen from afar. */
    public double leak(int panel) {
        return mesh.fixed() ? 1 : Math.max(QUADRATURE_PER_TAIL, effects[panel].tail());
    }

    /** The share which counts of the data's tail if its moments are right: directly, and through its potential. */
    public double dataLeak(int panel) {
        Influence.Effect effect = effects[panel];
        return mesh.fixed() ? 1 : Math.min(1, effect.tail() + leak(panel) * KINK_PER_JUMP * effect.coupling());
    }

    /**
     * What an error counts, but less on a panel that only encloses a singular point; see {@link
     * Mesh#enclosesSingularity}.
     */
    public double counted(int panel) {
        Panel at = mesh.panel(panel);
        if (mesh.sheltered(at)) {
            return mesh.escape(at);
        }
        return errorWeight(panel) * (influence.everywhere() && mesh.enclosesSingularity(at) ? at.width() : 1);
    }

    /** What the panels miss, with faded modes, of a part of a function, which has the rounding errors of the whole. */
    public Tail[] tails(ModalValues part, ModalValues whole) {
        double largest = whole.largest(0);
        double size = influence.everywhere() ? largest : of(whole);
        return Tail.ofPanels(part, mesh.rule(), influence::fade, p -> roundingScale(p, largest, size));
    }

    /** The same for a function with the rounding errors of a value. */
    public Tail[] tails(ModalValues part, double scale) {
        return Tail.ofPanels(part, mesh.rule(), influence::fade, p -> scale);
    }

    /** The value whose rounding is of no account on a panel, for a function of this largest value and size. */
    double roundingScale(int panel, double largest, double size) {
        return Math.min(largest, size / errorWeight(panel));
    }
}
