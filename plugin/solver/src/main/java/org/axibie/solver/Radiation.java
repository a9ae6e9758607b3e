package org.axibie.solver;

import java.util.List;
import java.util.stream.IntStream;

/** How strongly one case radiates in one direction, if u is the amplitude of the pressure. */
public final class Radiation {
    private final double amplitude;
    private final double integral;

    private Radiation(double amplitude, double integral) {
        this.amplitude = amplitude;
        this.integral = integral;
    }

    /** Whether waves reach infinity undamped, so that there is a far field. */
    public static boolean exists(Problem problem, Surface surface) {
        return problem.equation().kind() == Equation.Kind.HELMHOLTZ
                && surface.model()
                        .map(model -> model.outsideSolved() && model.medium(0).damping() == 0)
                        .orElse(problem.side() == Side.EXTERIOR);
    }

    static void require(Problem problem, Surface surface) {
        if (!exists(problem, surface)) {
            throw new InvalidInputException("There is no far field: that needs the Helmholtz equation and an outside "
                    + "that is solved and has no loss. Evaluate the field at targets instead.");
        }
    }

    /**
     * That of each case. Below a plane its values are NaN.
     *
     * @throws InvalidInputException unless a far field {@link #exists}
     */
    public static List<Radiation> of(Field field, Vector3 direction) {
        Complex[][] amplitudes = field.farField(List.of(direction.unit()));
        double[] integrals = field.scatteringCrossSection();
        return IntStream.range(0, integrals.length)
                .mapToObj(i -> new Radiation(amplitudes[i][0].abs(), integrals[i]))
                .toList();
    }

    /**
     * The sound pressure level of the far field, referred back to one unit of length: 20 log10(|f| / (sqrt 2 reference)).
     *
     * @param reference a root-mean-square pressure above zero: 2e-5 pascals in air, and 1e-6 in water
     */
    public double level(double reference) {
        if (!(reference > 0 && Double.isFinite(reference))) {
            throw new InvalidInputException(
                    "The reference pressure is " + reference + ". Give a finite one above zero.");
        }
        return 20 * Math.log10(amplitude / (Math.sqrt(2) * reference));
    }

    /**
     * The directivity index in decibels: 10 log10 of 4 pi |f|^2 over the integral of |f|^2. A small source has 0, or 3
     * in a baffle. It is NaN if nothing radiates.
     */
    public double directivity() {
        return 10 * Math.log10(4 * Math.PI * amplitude * amplitude / integral);
    }
}
