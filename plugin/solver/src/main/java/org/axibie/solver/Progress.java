package org.axibie.solver;

/** Hears how far the work has come, and can stop it. Its methods are called from several threads. */
public interface Progress {
    /** Hears nothing and never cancels. */
    Progress NONE = new Progress() {
        @Override
        public void report(double fraction, String stage) {}

        @Override
        public boolean cancelled() {
            return false;
        }
    };

    /** Tells the finished fraction, from 0 to 1, of the named stage. */
    void report(double fraction, String stage);

    /**
     * Hears, within seconds, that the step which has begun will take over a minute. A call that finds more to do, as
     * when it refines its panels, tells again.
     */
    default void forecast(Forecast forecast) {}

    /** Once true, the running call ends with a {@link java.util.concurrent.CancellationException}. */
    boolean cancelled();
}
