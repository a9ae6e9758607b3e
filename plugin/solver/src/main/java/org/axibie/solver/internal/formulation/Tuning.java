package org.axibie.solver.internal.formulation;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.zip.CRC32;
import org.axibie.solver.Complex;
import org.axibie.solver.Problem;
import org.axibie.solver.internal.mesh.Meridian;

/**
 * What is free in {@link BodyEquations}. With the problem, it says what densities mean.
 *
 * @param id names it in tables: {@link FirstRelease#ID}, or else a checksum of the other components
 * @param densities 1 or 2
 * @param coupling the factor on the single layer of the auxiliary field, for two densities of waves
 * @param lengths for each body, the length on which its field varies
 */
public record Tuning(int id, int densities, Complex coupling, List<Double> lengths) {
    public Tuning {
        lengths = List.copyOf(lengths);
    }

    /** The tuning of new operators. To retune the solver, return other choices here, made by {@link #of}. */
    public static Tuning current(Problem problem, Meridian curve) {
        return FirstRelease.tuning(problem, curve.geometry());
    }

    public static Tuning of(int densities, Complex coupling, List<Double> lengths) {
        ByteBuffer numbers = ByteBuffer.allocate(Integer.BYTES + Double.BYTES * (2 + lengths.size()));
        numbers.putInt(densities).putDouble(coupling.re()).putDouble(coupling.im());
        lengths.forEach(numbers::putDouble);
        CRC32 checksum = new CRC32();
        checksum.update(numbers.array());
        // Nine digits survive any spreadsheet.
        return new Tuning((int) (checksum.getValue() % 900_000_000) + 100_000_000, densities, coupling, lengths);
    }
}
