package org.axibie.solver.internal.field;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.axibie.solver.Complex;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Resources;
import org.axibie.solver.Vector3;
import org.axibie.solver.internal.assembly.Cost;
import org.axibie.solver.internal.data.FieldTraces;
import org.axibie.solver.internal.formulation.Sides;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.mesh.Place;
import org.axibie.solver.internal.work.Memory;
import org.axibie.solver.internal.work.Workers;
import org.jspecify.annotations.Nullable;

/** A field's values, and perhaps its Cartesian gradient, at points in space. Points on one ring share their work. */
public final class PointField {
    /** Cases are taken in groups whose arrays, one for each node of a box's grid, stay within a few megabytes. */
    private static final int WIDEST_RING = 4096;

    /** By target: its region, as in {@link Locator.Location}. */
    public final int[] regions;

    /** By case, then target, quantity and real and imaginary part. NaN outside the domain. */
    private final double[][] values;

    /** By case and target: the length of the solution's own gradient, if that is wanted. */
    private final double[][] gradients;

    /** By target and case. */
    public final double[][] estimates;

    private final List<Vector3> targets;
    private final int quantities;
    private final Meridian curve;
    private final LocalError error;

    /** By target: its ring, moved into the domain if it is on the surface. */
    private final Place[] evaluatedAt;

    /** The targets in order of their rings, and where each ring's begin. */
    private final int[] sorted;

    private final int[] firsts;

    PointField(FieldEvaluator evaluator, List<Vector3> targets, boolean gradient) {
        this.targets = targets;
        curve = evaluator.mesh.curve();
        quantities = gradient ? 4 : 1;
        double bytes = 2.0 * Double.BYTES * quantities * targets.size() * evaluator.cases.size();
        Memory.require(Memory.Use.VALUES, bytes, "The values at " + targets.size() + " targets");
        Place[] places = new Place[targets.size()];
        Arrays.setAll(places, this::ring);
        sorted = IntStream.range(0, places.length)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(i -> places[i].z()).thenComparingDouble(i -> places[i].r()))
                .mapToInt(Integer::intValue)
                .toArray();
        firsts = ringStarts(places);
        regions = new int[places.length];
        evaluatedAt = new Place[places.length];
        estimates = new double[places.length][];
        values = new double[evaluator.cases.size()][2 * quantities * places.length];
        for (double[] row : values) {
            Arrays.fill(row, Double.NaN);
        }
        gradients = new double[values.length][gradient ? places.length : 0];
        error = new LocalError(evaluator);
        Locator.Location[] rings = locate(evaluator, places);
        for (int region = 0; region < evaluator.formulation.potentials().size(); region++) {
            evaluate(evaluator, rings, region);
        }
    }

    private Place ring(int index) {
        Vector3 target = targets.get(index);
        // Squares of distances must stay within the range of a double.
        if (!(target.length() < 1e100)) {
            throw new InvalidInputException("Target " + (index + 1) + " is at (" + target.x() + ", " + target.y() + ", "
                    + target.z() + "). Give finite coordinates.");
        }
        return curve.ring(target);
    }

    /** Radii that differ by the rounding of x and y alone count as one. */
    private int[] ringStarts(Place[] places) {
        double slack = Double.POSITIVE_INFINITY;
        for (int b = 0; b < curve.edgeCount(); b++) {
            slack = Math.min(slack, 4 * Math.ulp(curve.extent(b).radius()));
        }
        int[] starts = new int[places.length + 1];
        int count = 0;
        for (int i = 0; i < places.length; i++) {
            Place place = places[sorted[i]];
            Place first = count == 0 ? place : places[sorted[starts[count - 1]]];
            if (count == 0 || place.minusZ(first) != 0 || place.r() - first.r() > slack) {
                starts[count++] = i;
            }
        }
        starts[count] = places.length;
        return Arrays.copyOf(starts, count + 1);
    }

    private Locator.Location[] locate(FieldEvaluator evaluator, Place[] places) {
        Locator.Location[] rings = new Locator.Location[firsts.length - 1];

        int chunk = 256;
        Workers.run("Locating the targets", rings.length / chunk + 1, Workers.part(evaluator.resources, 0, 0), task -> {
            for (int ring = task * chunk; ring < Math.min(rings.length, (task + 1) * chunk); ring++) {
                rings[ring] = evaluator.locator.locate(places[sorted[firsts[ring]]]);
                double[] estimate = error.at(rings[ring].place());
                for (int i = firsts[ring]; i < firsts[ring + 1]; i++) {
                    regions[sorted[i]] = rings[ring].region();
                    estimates[sorted[i]] = estimate;
                    evaluatedAt[sorted[i]] = rings[ring].place();
                }
            }
        });
        return rings;
    }

    private void evaluate(FieldEvaluator evaluator, Locator.Location[] rings, int region) {
        int[] chosen = IntStream.range(0, rings.length)
                .filter(ring -> rings[ring].region() == region)
                .toArray();
        Place[] places =
                Arrays.stream(chosen).mapToObj(ring -> rings[ring].place()).toArray(Place[]::new);
        int count = evaluator.cases.size();
        Cost.announceField(
                evaluator.mesh, evaluator.formulation, evaluator.maxMode, count, places.length, evaluator.resources);
        int group = places.length < 256 ? count : Math.max(1, WIDEST_RING / (quantities * (4 * evaluator.maxMode + 2)));
        for (int done = 0; done < count && places.length > 0; done += group) {
            int firstCase = done;
            Sources sources = new Sources(
                    evaluator.mesh,
                    evaluator.formulation.potentials().get(region),
                    evaluator.cases.subList(done, Math.min(count, done + group)),
                    evaluator.maxMode,
                    quantities > 1 ? Sources.Wanted.GRADIENT : Sources.Wanted.VALUE);
            Resources part = Workers.part(evaluator.resources, (double) done / count, (double) sources.cases() / count);
            RingTree.evaluate(sources, places, part, (index, modes) -> {
                for (int i = firsts[chosen[index]]; i < firsts[chosen[index] + 1]; i++) {
                    synthesize(sources, modes, firstCase, sorted[i]);
                }
            });
        }
    }

    private void synthesize(Sources sources, double[] modes, int firstCase, int target) {
        Vector3 point = targets.get(target);
        double r = Math.hypot(point.x(), point.y());
        double cos = r == 0 ? 1 : point.x() / r;
        double sin = r == 0 ? 0 : point.y() / r;
        for (int i = 0; i < sources.cases(); i++) {
            put(firstCase + i, target, 0, sources.synthesize(modes, i, 0, cos, sin));
            if (quantities > 1) {
                Complex outward = sources.synthesize(modes, i, 1, cos, sin);
                Complex around = sources.synthesize(modes, i, Sources.AROUND, cos, sin);
                put(firstCase + i, target, 1, outward.times(cos).minus(around.times(sin)));
                put(firstCase + i, target, 2, outward.times(sin).plus(around.times(cos)));
                Complex along = sources.synthesize(modes, i, Sources.ALONG, cos, sin);
                put(firstCase + i, target, 3, along);
                gradients[firstCase + i][target] = Math.hypot(Math.hypot(outward.abs(), around.abs()), along.abs());
            }
        }
    }

    /** Adds to a case the known field, if any, of each target's domain. On a source itself the sum has no value. */
    public void add(int caseIndex, IntFunction<FieldTraces.@Nullable FreeField> byDomain) {
        double[] out = new double[4];
        // Only a reflection needs the origin, and without it the heights are taken as they were given.
        double origin = curve.device() == null ? 0 : curve.origin();
        for (int target = 0; target < regions.length; target++) {
            FieldTraces.FreeField field = regions[target] == Sides.NOWHERE ? null : byDomain.apply(regions[target]);
            Vector3 point = targets.get(target);
            for (int q = 0; q < quantities && field != null; q++) {
                Vector3 axis = new Vector3(q == 1 ? 1 : 0, q == 2 ? 1 : 0, q == 3 ? 1 : 0);
                field.evaluate(point.x(), point.y(), Place.of(0, point.z()).plus(0, -origin), origin, axis, out);
                Complex known = q == 0 ? new Complex(out[0], out[1]) : new Complex(out[2], out[3]);
                put(
                        caseIndex,
                        target,
                        q,
                        Double.isFinite(known.abs()) ? get(caseIndex, target, q).plus(known) : known.times(Double.NaN));
            }
        }
    }

    private void put(int caseIndex, int target, int quantity, Complex value) {
        values[caseIndex][2 * (target * quantities + quantity)] = value.re();
        values[caseIndex][2 * (target * quantities + quantity) + 1] = value.im();
    }

    /** See {@link LocalError#ofGradient}. */
    public double gradientEstimate(int caseIndex, int target) {
        return regions[target] == Sides.NOWHERE
                ? Double.NaN
                : error.ofGradient(
                        evaluatedAt[target], caseIndex, gradients[caseIndex][target], estimates[target][caseIndex]);
    }

    /** u (quantity 0), or its derivative along x, y or z (1 to 3). */
    public Complex get(int caseIndex, int target, int quantity) {
        int at = 2 * (target * quantities + Objects.checkIndex(quantity, quantities));
        return new Complex(values[caseIndex][at], values[caseIndex][at + 1]);
    }
}
