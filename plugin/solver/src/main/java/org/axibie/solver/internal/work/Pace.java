package org.axibie.solver.internal.work;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongSupplier;
import org.axibie.solver.Forecast;

/**
 * Forecasts the rest of a stage from the rate of its tasks, for work that no model can count, such as a user's formula.
 */
final class Pace {
    /** Their first tasks are by far the longest, so only the cost model speaks for them. */
    private static final Set<String> UNEVEN = Set.of("Assembling", "Factoring");

    private static final String LOOSER = "loosen the tolerance";
    private static final Map<String, List<String>> REMEDIES = Map.of(
            "Sampling the data", List.of(LOOSER, "take fewer cases or angles", "smooth the data"),
            "Sampling the source", List.of(LOOSER, "smooth the source"),
            "Integrating", List.of("take fewer targets", LOOSER),
            "Evaluating the field", List.of("take fewer targets", LOOSER),
            "Far field", List.of("take fewer directions or cases"),
            "Singular values", List.of("list fewer modes", "take fewer panels"),
            "Solving", List.of("take fewer cases or angles", LOOSER));

    /** Until then the code is being compiled, and several times slower than later. */
    private static final double WARM_SECONDS = 0.7;

    /** The first forecast. Each later one comes after half as long again. */
    private static final double FIRST_SECONDS = 2;

    private final String stage;
    private final int count;
    private final LongSupplier nanos;
    private final long started;
    private double due = FIRST_SECONDS;
    private double warmSeconds;
    private int warmTask;

    Pace(String stage, int count, LongSupplier nanos) {
        this.stage = stage;
        this.count = count;
        this.nanos = nanos;
        started = nanos.getAsLong();
    }

    /** Hears that a task begins, and now and then gives the time that the stage still needs. */
    synchronized Optional<Forecast> begin(int task) {
        double seconds = (nanos.getAsLong() - started) / 1e9;
        if (seconds < due || task == 0 || UNEVEN.contains(stage)) {
            if (warmSeconds == 0 && seconds > WARM_SECONDS) {
                warmSeconds = seconds;
                warmTask = task;
            }
            return Optional.empty();
        }
        due = 1.5 * seconds;
        // The lower of two rates, so that neither a slow start nor a pause raises a false alarm.
        double perTask = Math.min(seconds / task, (seconds - warmSeconds) / Math.max(1, task - warmTask));
        return Optional.of(new Forecast(perTask * (count - task), REMEDIES.getOrDefault(stage, List.of(LOOSER))));
    }
}
