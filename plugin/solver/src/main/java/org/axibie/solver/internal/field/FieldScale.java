package org.axibie.solver.internal.field;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.data.Norm;
import org.axibie.solver.internal.formulation.BlockSystem;
import org.axibie.solver.internal.formulation.Potential;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.mesh.Place;
import org.axibie.solver.internal.topology.Device;
import org.axibie.solver.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/** The size of fields, to which their errors are relative, in the units of {@link ModalValues#bounds}. */
public final class FieldScale {
    /** Rings spread along the curve, besides the one under the strongest density. */
    private static final int SPREAD = 4;

    private FieldScale() {}

    /**
     * For each case, the field's largest bound on a few rings at the surface, and a little way into the domain. In a
     * scope away from the surface the rings keep some distance, and each mode counts by its share.
     */
    public static double[] of(Mesh mesh, BlockSystem formulation, List<ModalValues[]> cases, Resources resources) {
        Locator locator = Locator.of(mesh, formulation);
        double total = 0;
        for (int p = 0; p < mesh.panelCount(); p++) {
            total += mesh.panel(p).length;
        }
        Set<Integer> panels = new TreeSet<>();
        double done = 0;
        for (int p = 0; p < mesh.panelCount(); p++) {
            double before = done;
            done += SPREAD * mesh.panel(p).length / total;
            if (Math.round(before) != Math.round(done)) {
                panels.add(p);
            }
        }
        // Many cases are much alike, so a few of them choose the rings for all.
        for (int i = 0; i < cases.size(); i += cases.size() / SPREAD + 1) {
            for (ModalValues density : cases.get(i)) {
                panels.add(strongest(mesh, density));
            }
        }
        Map<Integer, List<Place>> byDomain = new TreeMap<>();
        for (int p : panels) {
            Panel panel = mesh.panel(p);
            int domain = formulation.sides.facing(panel.edge);
            List<Place> rings = byDomain.computeIfAbsent(domain, none -> new ArrayList<>());
            double[] normal = panel.normal(0);
            double depth = formulation.sides.sign(panel.edge) * panel.length / 2;
            Place distant = distantRing(mesh, formulation, locator, panel);
            if (distant != null) {
                rings.add(distant);
                continue;
            }
            // A hundredth of the way in costs a sixth of the quadrature that the surface itself needs.
            Place close = panel.middle.plus(depth * normal[0] / 100, depth * normal[1] / 100);
            boolean smooth = formulation.potentials().get(domain).green().wavenumber() * panel.length < 20;
            rings.add(smooth && isInDomain(locator, close, domain) ? close : locator.onSurface(panel, 0));
            Place deep = panel.middle.plus(depth * normal[0], depth * normal[1]);
            if (isInDomain(locator, deep, domain)) {
                rings.add(deep);
            }
        }
        double[] scales = new double[cases.size()];
        if (formulation.kind == BlockSystem.Kind.TRACES) {
            // The first density is the total field, or on a sheet the difference of two of its values.
            Norm norm = new Norm(mesh);
            Device device = Objects.requireNonNull(mesh.curve().device());
            Arrays.setAll(
                    scales,
                    i -> norm.of(
                            cases.get(i)[0].weighted(mesh.order(), p -> device.isSheet(mesh.panel(p).edge) ? 0.5 : 1)));
        }
        byDomain.forEach((domain, rings) -> enlarge(
                scales, mesh, formulation.potentials().get(domain), cases, rings.toArray(new Place[0]), resources));
        return scales;
    }

    /** A ring a quarter of the way to the scope, or nearer if the domain is narrow or the field is screened. */
    private static @Nullable Place distantRing(Mesh mesh, BlockSystem formulation, Locator locator, Panel panel) {
        double[] normal = panel.normal(0);
        int domain = formulation.sides.facing(panel.edge);
        double screening = formulation.potentials().get(domain).green().k().im();
        double depth = Math.min(mesh.influence().length(panel) / 4, 1 / screening);
        for (; depth > panel.length / 100; depth /= 2) {
            double step = formulation.sides.sign(panel.edge) * depth;
            Place ring = panel.middle.plus(step * normal[0], step * normal[1]);
            if (isInDomain(locator, ring, domain)) {
                return ring;
            }
        }
        return null;
    }

    private static boolean isInDomain(Locator locator, Place ring, int domain) {
        return ring.r() >= 0 && locator.locate(ring).region() == domain;
    }

    private static int strongest(Mesh mesh, ModalValues density) {
        double[] bounds = density.bounds(0, mesh.influence()::share);
        int best = 0;
        for (int i = 0; i < bounds.length; i++) {
            bounds[i] *= mesh.influence().sizeWeight(mesh.panel(i / mesh.order()));
            best = bounds[i] > bounds[best] ? i : best;
        }
        return best / mesh.order();
    }

    private static void enlarge(
            double[] scales,
            Mesh mesh,
            Potential potential,
            List<ModalValues[]> cases,
            Place[] rings,
            Resources resources) {
        int maxMode =
                cases.stream().mapToInt(density -> density[0].maxMode).max().orElse(0);
        Sources sources = new Sources(mesh, potential, cases, maxMode, Sources.Wanted.VALUE);
        RingTree.evaluate(sources, rings, Workers.part(resources, 0, 0), (ring, modes) -> {
            for (int i = 0; i < scales.length; i++) {
                double bound = 0;
                for (int n = sources.lowest(); n <= maxMode; n++) {
                    int at = sources.index(i, 0, n);
                    bound += (sources.real && n > 0 ? 2 : 1)
                            * mesh.influence().share(n)
                            * Math.hypot(modes[at], modes[at + 1]);
                }
                synchronized (scales) {
                    scales[i] = Math.max(scales[i], bound);
                }
            }
        });
    }
}
