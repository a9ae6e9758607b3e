package org.axibie.solver.internal.work;

import org.axibie.solver.Forecast;
import org.axibie.solver.Progress;

/** Hears the forecasts of short steps too, since it knows what comes before and after them. */
public interface ForecastListener extends Progress {
    /** Users are told of work that takes longer. */
    double LONG_SECONDS = 60;

    /** Hands a forecast to a listener of either kind. */
    static void tell(Progress listener, Forecast forecast) {
        if (listener instanceof ForecastListener || forecast.seconds() > LONG_SECONDS) {
            listener.forecast(forecast);
        }
    }
}
