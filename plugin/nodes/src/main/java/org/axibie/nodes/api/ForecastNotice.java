package org.axibie.nodes.api;

import java.util.Optional;
import java.util.function.LongSupplier;
import org.axibie.solver.Forecast;
import org.axibie.solver.internal.work.ForecastListener;

/** Picks, from the forecasts of one run, the few that its user should hear. The run begins when this is made. */
public final class ForecastNotice {
    /** Forecasts are good to a factor of two, so only a larger change is news. */
    private static final double NEWS = 2.5;

    /** A run that is nearly over is not worth starting anew. */
    private static final double NEARLY_OVER_SECONDS = 15;

    private final LongSupplier nanos;
    private final long started;
    private double limit = ForecastListener.LONG_SECONDS;

    public ForecastNotice(LongSupplier nanos) {
        this.nanos = nanos;
        started = nanos.getAsLong();
    }

    /** The message for the whole run, if with so much ahead it takes over a minute, and far longer than last said. */
    public synchronized Optional<String> hear(Forecast ahead) {
        double whole = (nanos.getAsLong() - started) / 1e9 + ahead.seconds();
        if (!(whole > limit && ahead.seconds() > NEARLY_OVER_SECONDS)) {
            return Optional.empty();
        }
        limit = NEWS * whole;
        return Optional.of(new Forecast(whole, ahead.remedies()).message());
    }
}
