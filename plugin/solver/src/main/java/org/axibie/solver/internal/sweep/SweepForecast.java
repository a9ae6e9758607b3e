package org.axibie.solver.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.LongSupplier;
import org.axibie.solver.Forecast;
import org.axibie.solver.InvalidInputException;

/**
 * Forecasts the rest of a running sweep: the model's time for each wavenumber, raised by what those so far took beyond
 * theirs.
 */
public final class SweepForecast {
    /** A shorter sweep is spared the model. Until then the code is also being compiled, so its pace says little. */
    private static final double PLAN_SECONDS = 1;

    /** The pace is first taken after so long, and then after a quarter as long again each time. */
    private static final double PACE_SECONDS = 3;

    private final double[] wavenumbers;
    private final DoubleFunction<Forecast> model;
    private final Consumer<Forecast> listener;
    private final LongSupplier nanos;
    private final long started;
    private final BitSet finished = new BitSet();
    private volatile double due = PLAN_SECONDS;

    /** The model's seconds by wavenumber; empty until it is asked. */
    private double[] seconds = new double[0];

    private List<String> remedies = List.of();

    /** When the model was asked, and what was then left of the wavenumbers and of the model's seconds. */
    private double plannedAt;

    private int countThen;
    private double secondsThen;

    public SweepForecast(
            double[] wavenumbers, DoubleFunction<Forecast> model, Consumer<Forecast> listener, LongSupplier nanos) {
        this.wavenumbers = wavenumbers;
        this.model = model;
        this.listener = listener;
        this.nanos = nanos;
        started = nanos.getAsLong();
    }

    /** A whole sweep, by the model alone. */
    public static Forecast of(double[] wavenumbers, DoubleFunction<Forecast> model) {
        SweepForecast sweep = new SweepForecast(wavenumbers, model, forecast -> {}, () -> 0);
        sweep.plan();
        return sweep.planned();
    }

    public synchronized void finished(int index) {
        finished.set(index);
    }

    /** Tells the listener if it is time to. So many wavenumbers are under way. */
    public void poll(int running) {
        if (elapsed() >= due) {
            tellIfDue(running);
        }
    }

    private synchronized void tellIfDue(int running) {
        if (elapsed() < due) {
            return;
        }
        if (seconds.length == 0) {
            plan();
            listener.accept(planned());
            return;
        }
        due = 1.25 * elapsed();
        // Those under way count as done, so the pace is never taken for slower than it is.
        double underWay = running * seconds[Math.min(finished.nextClearBit(0), seconds.length - 1)];
        int done = countThen - countLeft() + running;
        double taken = (elapsed() - plannedAt) / done;
        double expected = (secondsThen - secondsLeft() + underWay) / done;
        double rest = raised(secondsLeft() - underWay, countLeft() - running, taken, expected);
        listener.accept(new Forecast(rest, remedies));
    }

    /**
     * Hears of a step of one wavenumber, which may know more than the model: its data's modes, or finer panels.
     *
     * @param sideBySide how many such steps the cores finish in that time
     */
    public synchronized void stepAhead(int index, Forecast step, double sideBySide) {
        if (step.seconds() < PLAN_SECONDS) {
            return;
        }
        boolean first = seconds.length == 0;
        if (first) {
            plan();
        }
        double taken = step.seconds() / sideBySide;
        double rest = taken + raised(secondsLeft() - seconds[index], countLeft() - 1, taken, seconds[index]);
        List<String> advice = new ArrayList<>(remedies);
        advice.addAll(taken > seconds[index] / 2 ? step.remedies() : List.of());
        listener.accept(new Forecast(Math.max(Math.max(rest, step.seconds()), first ? secondsLeft() : 0), advice));
    }

    private void plan() {
        List<String> advice = new ArrayList<>();
        seconds = PowerLaws.interpolate(wavenumbers, wavenumber -> {
            Forecast one = ask(wavenumber);
            advice.addAll(advice.isEmpty() ? one.remedies() : List.of());
            return one.seconds();
        });
        if (wavenumbers.length > 1) {
            advice.add(0, "take fewer wavenumbers");
        }
        remedies = advice;
        plannedAt = elapsed();
        countThen = countLeft();
        secondsThen = secondsLeft();
        due = Math.max(PACE_SECONDS, plannedAt + PLAN_SECONDS);
    }

    /** Bad input is for the work itself to report. */
    private Forecast ask(double wavenumber) {
        try {
            return model.apply(wavenumber);
        } catch (InvalidInputException refused) {
            return Forecast.NONE;
        }
    }

    private Forecast planned() {
        return new Forecast(secondsLeft(), remedies);
    }

    /**
     * The model's seconds for some wavenumbers, given that another took longer than expected. The excess may be an
     * overhead or a factor. Whichever gives less counts, since either would mislead in a rising or a falling sweep.
     */
    private static double raised(double model, int count, double taken, double expected) {
        double byFactor = expected > 0 ? model * taken / expected : Double.POSITIVE_INFINITY;
        return Math.max(0, Math.max(model, Math.min(model + count * (taken - expected), byFactor)));
    }

    private int countLeft() {
        return wavenumbers.length - finished.cardinality();
    }

    private double secondsLeft() {
        return Arrays.stream(seconds).sum()
                - finished.stream().mapToDouble(index -> seconds[index]).sum();
    }

    private double elapsed() {
        return (nanos.getAsLong() - started) / 1e9;
    }
}
