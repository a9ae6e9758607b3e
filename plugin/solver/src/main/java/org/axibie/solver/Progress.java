package org.axibie.solver;

/** Hears how far the work has come, and can stop it. Both methods are called from several threads. */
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

    /** Once true, the running call ends with a {@link java.util.concurrent.CancellationException}. */
    boolean cancelled();
}
