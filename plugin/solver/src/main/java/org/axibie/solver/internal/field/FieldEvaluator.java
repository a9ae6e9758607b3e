package org.axibie.solver.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.axibie.solver.Complex;
import org.axibie.solver.Resources;
import org.axibie.solver.Vector3;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.formulation.BodyEquations;
import org.axibie.solver.internal.formulation.Potential;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Place;

/** The densities of some cases on one mesh, and what can be had from them on and off the surface. */
public final class FieldEvaluator {
    final Mesh mesh;
    final BlockSystem formulation;

    /** By case and component. */
    final List<ModalValues[]> cases;

    final Resources resources;
    final Locator locator;
    final int maxMode;

    private FieldEvaluator(Mesh mesh, BlockSystem formulation, List<ModalValues[]> cases, Resources resources) {
        this.mesh = mesh;
        this.formulation = formulation;
        this.cases = cases;
        this.resources = resources;
        locator = Locator.of(mesh, formulation);
        maxMode = cases.stream().mapToInt(density -> density[0].maxMode).max().orElseThrow();
    }

    public static FieldEvaluator of(
            Mesh mesh, BlockSystem formulation, List<ModalValues[]> cases, Resources resources) {
        FieldEvaluator evaluator = new FieldEvaluator(mesh, formulation, cases, resources);
        // With two densities the first is the field itself, and the solve has already fixed its mean.
        return !formulation.pins().isEmpty() && formulation.components() == 1 ? evaluator.withZeroMean() : evaluator;
    }

    /** Adds a constant double layer on each enclosing body, which is that constant inside it and zero outside. */
    private FieldEvaluator withZeroMean() {
        List<ModalValues> values = onSurface(Sources.Wanted.VALUE, 0);
        double[] areas = new double[mesh.curve().edgeCount()];
        for (int i = 0; i < mesh.nodeCount(); i++) {
            areas[mesh.edgeOf(i)] += mesh.areaWeight(i);
        }
        List<ModalValues[]> shifted = new ArrayList<>();
        for (int c = 0; c < cases.size(); c++) {
            ModalValues single = cases.get(c)[0];
            ModalValues constant = ModalValues.zeros(single.maxMode, single.nodes, single.real);
            Complex[] integrals = integrate(values.get(c));
            for (int i = 0; i < single.nodes; i++) {
                int body = mesh.edgeOf(i);
                double share = formulation.sides.sign(body) < 0 ? -1 / (areas[body] * ModalValues.NORMALISATION) : 0;
                constant.re(0)[i] = share * integrals[body].re();
                constant.im(0)[i] = share * integrals[body].im();
            }
            shifted.add(new ModalValues[] {constant, single});
        }
        return new FieldEvaluator(mesh, BodyEquations.withDoubleLayer(formulation), shifted, resources);
    }

    public PointField at(List<Vector3> targets, boolean gradient) {
        return new PointField(this, targets, gradient);
    }

    public FarField farField() {
        return new FarField(this);
    }

    /** For each case, u at the nodes if the value is wanted, else du/dn; both as limits from the domain. */
    public List<ModalValues> onSurface(Sources.Wanted wanted, int highest) {
        return onSurface(formulation.outer(), edge -> true, wanted, highest);
    }

    /** The same for one potential on the fronts of some edges, and zero on the others. */
    List<ModalValues> onSurface(Potential potential, IntPredicate edges, Sources.Wanted wanted, int highest) {
        Sources sources = new Sources(mesh, potential, cases, Math.min(highest, maxMode), wanted);
        int order = mesh.order();
        int[] nodes = IntStream.range(0, mesh.nodeCount())
                .filter(i -> edges.test(mesh.edgeOf(i)))
                .toArray();
        Place[] rings = new Place[nodes.length];
        Arrays.setAll(rings, i -> locator.onSurface(mesh.panel(nodes[i] / order), mesh.rule().nodes[nodes[i] % order]));
        List<ModalValues> traces = new ArrayList<>();
        cases.forEach(density -> traces.add(ModalValues.zeros(sources.maxMode, mesh.nodeCount(), sources.real)));
        RingTree.evaluate(sources, rings, resources, (ring, modes) -> {
            int node = nodes[ring];
            double normalR = mesh.panel(node / order).normalR[node % order];
            double normalZ = mesh.panel(node / order).normalZ[node % order];
            for (int c = 0; c < traces.size(); c++) {
                for (int n = sources.lowest(); n <= sources.maxMode; n++) {
                    for (int plane = 0; plane < 2; plane++) {
                        (plane == 0 ? traces.get(c).re(n) : traces.get(c).im(n))[node] = wanted == Sources.Wanted.VALUE
                                ? modes[sources.index(c, 0, n) + plane]
                                : normalR * modes[sources.index(c, 1, n) + plane]
                                        + normalZ * modes[sources.index(c, 3, n) + plane];
                    }
                }
            }
        });
        return traces;
    }

    /** The integral of a function over each body. */
    private Complex[] integrate(ModalValues values) {
        Complex[] integrals = new Complex[mesh.curve().edgeCount()];
        Arrays.fill(integrals, Complex.ZERO);
        for (int i = 0; i < values.nodes; i++) {
            Complex value = new Complex(values.re(0)[i], values.im(0)[i]);
            int body = mesh.edgeOf(i);
            integrals[body] = integrals[body].plus(value.times(ModalValues.NORMALISATION * mesh.areaWeight(i)));
        }
        return integrals;
    }

    /** The integral of du/dn, by case and body. */
    public Complex[][] flux() {
        if (formulation.outer().green().wavenumber() == 0) {
            return cases.stream().map(this::enclosedCharge).toArray(Complex[][]::new);
        }
        return onSurface(Sources.Wanted.FLUX, 0).stream().map(this::integrate).toArray(Complex[][]::new);
    }

    /** Gauss's law: a double layer has no flux, and a single layer's is minus its charge inside the surface. */
    private Complex[] enclosedCharge(ModalValues[] density) {
        Complex[] flux = new Complex[mesh.curve().edgeCount()];
        Arrays.fill(flux, Complex.ZERO);
        for (int c = 0; c < density.length; c++) {
            Complex[] totals = integrate(density[c]);
            for (int body = 0; body < flux.length; body++) {
                Complex charge = totals[body].times(formulation.outer().single()[c][body]);
                int parent = mesh.curve().geometry().parent(body);
                if (formulation.sides.sign(body) > 0) {
                    flux[body] = flux[body].minus(charge);
                }
                if (parent >= 0) {
                    flux[parent] = flux[parent].minus(charge);
                }
            }
        }
        return flux;
    }
}
