package org.axibie.bench;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.primes.Primes;
import org.axibie.solver.BoundaryData;
import org.axibie.solver.Modes;
import org.axibie.solver.Operator;
import org.axibie.solver.Resources;
import org.axibie.solver.Solution;

/** Further right-hand sides for a factored operator, from values at equally spaced angles to the density's values. */
final class FurtherSides {
    private final Operator operator;
    private final Resources resources = Resources.defaults();
    private final boolean real;
    private final int angles;
    private final List<Modes.Samples> sides = new ArrayList<>();

    /** The case's data, turned about the axis by one more angle for each side. */
    FurtherSides(Case one, Operator operator, int count) {
        this.operator = operator;
        real = one.equation().oscillation() == 0;
        angles = fastLength(2 * operator.maxMode() + 1);
        Modes data = one.data(operator.surface(), OptionalInt.of(operator.maxMode()))
                .get(0)
                .value();
        Modes.Samples samples = data.synthesize(angles, resources);
        for (int turn = 0; turn < count; turn++) {
            sides.add(new Modes.Samples(turned(samples.re(), turn), real ? samples.im() : turned(samples.im(), turn)));
        }
    }

    /** The first length from the given one that has only the prime factors 2, 3 and 5. */
    private static int fastLength(int least) {
        return IntStream.iterate(least, length -> length + 1)
                .filter(length -> Primes.primeFactors(length).stream().allMatch(prime -> prime <= 5))
                .findFirst()
                .orElseThrow();
    }

    private double[][] turned(double[][] rings, int turn) {
        double[][] turned = new double[rings.length][angles];
        for (int i = 0; i < rings.length; i++) {
            double[] ring = rings[i];
            Arrays.setAll(turned[i], j -> ring[(j + turn) % angles]);
        }
        return turned;
    }

    List<BoundaryData> transform() {
        return sides.stream()
                .map(side -> Modes.fromSamples(
                        operator.surface(), side.re(), real ? null : side.im(), operator.maxMode(), resources))
                .map(modes -> new BoundaryData(modes, null))
                .toList();
    }

    List<Solution> solve(List<BoundaryData> data) {
        return operator.solve(data, resources);
    }

    void transformBack(List<Solution> solutions) {
        solutions.forEach(solution -> solution.density().components().get(0).synthesize(angles, resources));
    }

    void run() {
        transformBack(solve(transform()));
    }
}
