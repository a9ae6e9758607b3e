package org.axibie.nodes.common;

import org.axibie.nodes.api.Range;
import org.axibie.nodes.api.Setting;

/** Relative errors against an exact solution. */
public final class ErrorNorms {
    public static final Setting<Double> THRESHOLD = Setting.number(
            "threshold",
            0,
            Range.NOT_NEGATIVE,
            "Fail above",
            "The node fails if max_error exceeds this. With 0 it never fails.");

    private ErrorNorms() {}
}
