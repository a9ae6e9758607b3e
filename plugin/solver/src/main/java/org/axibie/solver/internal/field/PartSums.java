package org.axibie.solver.internal.field;

import org.axibie.solver.Complex;
import org.axibie.solver.PartResult;
import org.axibie.solver.Vector3;
import org.jspecify.annotations.Nullable;

/** The numbers behind a {@link PartResult}. */
public record PartSums(
        double area,
        Complex mean,
        Complex flux,
        Complex charge,
        double power,
        @Nullable Complex impedance,
        double strongest,
        @Nullable Vector3 strongestAt) {}
