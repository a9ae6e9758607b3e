package org.axibie.solver.internal.curve;

import java.util.List;

/**
 * A curve that passed its checks, and is about to become a body or a contour.
 *
 * @param closed whether it returns to its start
 * @param deviation how far it may be from the shape that was given
 */
public record CheckedCurve(
        String name,
        List<StoredSegment> segments,
        boolean closed,
        double zOffset,
        double deviation,
        List<String> warnings) {}
