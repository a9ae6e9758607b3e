package org.axibie.solver.internal.data;

import java.util.Locale;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Place;
import org.jspecify.annotations.Nullable;

/** Refuses data that grows without bound. Errors are relative to its size, so it would seem to meet any tolerance. */
final class Growth {
    private final Mesh mesh;
    private @Nullable Stretch peak;
    private double atPeak;

    /** The largest value on the stretches that are a thousand times wider than the finest. */
    private double nearby;

    Growth(Mesh mesh) {
        this.mesh = mesh;
    }

    void add(Stretch stretch, double largest) {
        if (largest > atPeak) {
            peak = stretch;
            atPeak = largest;
        }
        if (stretch.end() - stretch.start() > 1000 * mesh.finestDetail()) {
            nearby = Math.max(nearby, largest);
        }
    }

    /** Bounded data does not double over the last three decades of approach, and neither does a logarithm. */
    void refuseIfUnbounded(Landmarks landmarks) {
        if (!landmarks.bounded
                && peak != null
                && peak.end() - peak.start() < mesh.finestDetail()
                && nearby > 0
                && atPeak > 2 * nearby) {
            Place place = peak.ring(0).place();
            throw new InvalidInputException(String.format(
                    Locale.ROOT,
                    "The boundary data is not finite: it grows without bound near r = %.6g, z = %.6g on %s. "
                            + "Mend the formula, or move the source off the surface.",
                    place.r(),
                    place.z() + mesh.curve().origin(),
                    mesh.curve().title(peak.panel().edge)));
        }
    }
}
