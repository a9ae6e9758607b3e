package org.axibie.solver.internal.sweep;

import org.axibie.solver.Forecast;
import org.axibie.solver.Progress;
import org.axibie.solver.internal.work.ForecastListener;

/**
 * Tells of one round of solves as a part of its sweep. The fraction is that of all rows, so it leaps when a fit passes.
 *
 * @param done the rows that were known before this round
 * @param count the rows of this round
 * @param expected the solves that the whole sweep is thought to take
 */
public record RoundProgress(Progress whole, int done, int count, int expected, int rows) implements ForecastListener {
    @Override
    public void report(double fraction, String stage) {
        int known = done + (int) Math.round(fraction * count);
        whole.report((double) known / rows, known + " of " + rows + " wavenumbers");
    }

    @Override
    public void forecast(Forecast round) {
        double rounds = Math.max(1, (double) (expected - done) / count);
        ForecastListener.tell(whole, new Forecast(rounds * round.seconds(), round.remedies()));
    }

    @Override
    public boolean cancelled() {
        return whole.cancelled();
    }
}
