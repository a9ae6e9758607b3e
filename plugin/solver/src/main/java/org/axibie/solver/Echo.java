package org.axibie.solver;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;

/** What one unit plane wave gives at one wavenumber. It keeps no operator and no density. */
public final class Echo {
    /** Waves solved at once: enough for a blocked solve, and few enough that hundreds of angles fit in memory. */
    private static final int BATCH = 16;

    private final Complex amplitude;
    private final CrossSections crossSections;
    private final Quality quality;

    private Echo(Complex amplitude, CrossSections crossSections, Quality quality) {
        this.amplitude = amplitude;
        this.crossSections = crossSections;
        this.quality = quality;
    }

    /**
     * The echoes of many waves, from one factorization. A model's own data acts too.
     *
     * @param travel each wave's direction of travel
     * @param receivers for each wave, the direction in which its amplitude is wanted
     * @param maxMode empty to let the tolerance choose
     * @throws InvalidInputException if the lists are empty or differ in length, or the problem has no far field
     */
    public static List<Echo> of(
            Problem problem,
            Surface surface,
            List<Vector3> travel,
            List<Vector3> receivers,
            OptionalInt maxMode,
            Resources resources) {
        if (travel.isEmpty() || travel.size() != receivers.size()) {
            throw new InvalidInputException("There are " + travel.size() + " waves and " + receivers.size()
                    + " receivers. Give at least one wave, and one receiver for each.");
        }
        Radiation.require(problem, surface);
        boolean batches = travel.size() > BATCH;
        Decomposition data =
                Decomposition.of(surface, loads(problem, batches ? pilots(travel) : travel), maxMode, resources);
        List<Echo> echoes = new ArrayList<>();
        try (Operator operator = Operator.assembleFor(problem, data.cases(), maxMode, resources)) {
            for (int first = 0; first < travel.size(); first += BATCH) {
                int end = Math.min(travel.size(), first + BATCH);
                List<Vector3> batch = travel.subList(first, end);
                if (batches) {
                    data = Decomposition.of(operator.surface(), loads(problem, batch), maxMode, resources);
                }
                List<Solution> solutions = operator.solveToTolerance(data.cases(), resources);
                Field field = Field.of(solutions.stream().map(Solution::density).toList(), resources);
                Complex[] received = field.farFieldPerCase(receivers.subList(first, end));
                List<CrossSections> sections = CrossSections.of(operator, field, batch);
                for (int i = 0; i < batch.size(); i++) {
                    echoes.add(new Echo(
                            received[i], sections.get(i), new Quality(solutions.get(i), data.errorEstimate())));
                }
            }
        }
        return echoes;
    }

    /** The wave nearest to broadside needs the most modes, and those nearest to the axis the finest panels. */
    private static List<Vector3> pilots(List<Vector3> travel) {
        List<Vector3> sorted = travel.stream()
                .sorted(Comparator.comparingDouble(wave -> wave.unit().z()))
                .toList();
        Vector3 broadside = Collections.min(
                sorted, Comparator.comparingDouble(wave -> Math.abs(wave.unit().z())));
        int count = sorted.size();
        return List.of(
                sorted.get(0), sorted.get(count / 4), broadside, sorted.get(3 * count / 4), sorted.get(count - 1));
    }

    private static List<Load> loads(Problem problem, List<Vector3> travel) {
        return travel.stream()
                .map(wave -> Load.incident(KnownField.planeWave(problem.equation(), wave)))
                .toList();
    }

    /** 20 log10 |f|, in decibels re one square unit of length. */
    public static double targetStrength(Complex amplitude) {
        return 20 * Math.log10(amplitude.abs());
    }

    /** The far-field amplitude f towards the receiver; NaN if that is below a plane. */
    public Complex amplitude() {
        return amplitude;
    }

    public CrossSections crossSections() {
        return crossSections;
    }

    public Quality quality() {
        return quality;
    }
}
