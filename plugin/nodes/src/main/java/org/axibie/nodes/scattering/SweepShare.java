package org.axibie.nodes.scattering;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.axibie.nodes.api.Context;
import org.jspecify.annotations.Nullable;

/**
 * The context of one wavenumber of a sweep. It keeps the messages for the outcome. It has a share of the threads but
 * the whole memory budget, since that decides the batches of modes and with them the rounding.
 */
abstract class SweepShare implements Context {
    private final List<String> warnings = new CopyOnWriteArrayList<>();
    private final List<String> misses = new CopyOnWriteArrayList<>();
    private final List<String> fixedMisses = new CopyOnWriteArrayList<>();
    private final Context whole;
    private final int threads;

    SweepShare(Context whole, int threads) {
        this.whole = whole;
        this.threads = threads;
    }

    <T> Sweeper.Outcome<T> outcome(double wavenumber, @Nullable T value, @Nullable RuntimeException failure) {
        return new Sweeper.Outcome<>(
                wavenumber, value, failure, List.copyOf(warnings), List.copyOf(misses), List.copyOf(fixedMisses));
    }

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    @Override
    public void missedTolerance(String message) {
        misses.add(message);
    }

    @Override
    public void missedAtFixedResolution(String message) {
        fixedMisses.add(message);
    }

    @Override
    public Path workflowFolder() {
        return whole.workflowFolder();
    }

    @Override
    public Path temporaryFolder() {
        return whole.temporaryFolder();
    }

    @Override
    public int threads() {
        return threads;
    }

    @Override
    public long memoryBytes() {
        return whole.memoryBytes();
    }
}
