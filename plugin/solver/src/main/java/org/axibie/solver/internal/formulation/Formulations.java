package org.axibie.solver.internal.formulation;

import org.axibie.solver.Complex;
import org.axibie.solver.Condition;
import org.axibie.solver.Equation;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Problem;
import org.axibie.solver.Side;
import org.axibie.solver.internal.mesh.Meridian;

/**
 * Builds the integral equation for a problem and a {@link Tuning}. Stored operators and densities mean what these
 * equations say, so whatever may be tuned belongs in the tuning, and other equations need a new format version.
 */
public final class Formulations {
    private static final Complex MINUS_ONE = new Complex(-1, 0);

    private final Equation equation;
    private final Tuning tuning;
    private final int[] side;

    private Formulations(Problem problem, Meridian curve, Tuning tuning) {
        equation = problem.equation();
        this.tuning = tuning;
        side = sides(problem.side(), curve);
    }

    /** The formulation of a new operator. */
    public static Formulation of(Problem problem, Meridian curve) {
        return of(problem, curve, Tuning.current(problem, curve));
    }

    public static Formulation of(Problem problem, Meridian curve, Tuning tuning) {
        Formulations builder = new Formulations(problem, curve, tuning);
        Condition condition = problem.condition();
        Formulation formulation;
        if (condition instanceof Condition.Transmission ratios) {
            formulation = builder.transmission(ratios);
        } else if (condition instanceof Condition.Impedance impedance) {
            double k = problem.equation().wavenumber();
            formulation = builder.robin(new Complex(-k * impedance.im(), k * impedance.re()));
        } else if (condition instanceof Condition.Neumann) {
            formulation = builder.robin(Complex.ZERO);
            formulation.floating =
                    problem.side() == Side.INTERIOR && problem.equation().wavenumber() == 0;
        } else {
            formulation = builder.dirichlet(condition instanceof Condition.SingleLayerDirichlet);
        }
        return formulation.finish();
    }

    /** For evaluation alone: a single layer's formulation, with a double layer put before it as a first density. */
    public static Formulation withDoubleLayer(Formulation single) {
        Formulation result = new Formulation(2, single.side, single.tuning());
        result.potentials.add(layers(single.outer().equation(), single.side, 2, 1, Complex.ONE));
        return result;
    }

    /** For each body, +1 if the domain is outside it and -1 if inside. Refuses a body that the domain does not touch. */
    public static int[] sides(Side domain, Meridian curve) {
        int[] sides = new int[curve.bodyCount()];
        for (int b = 0; b < sides.length; b++) {
            int parent = curve.geometry().parent(b);
            if (parent >= 0 && (domain == Side.EXTERIOR || curve.geometry().parent(parent) >= 0)) {
                throw new InvalidInputException(
                        "Body " + (b + 1) + " (" + curve.body(b).name() + ") lies inside body "
                                + (parent + 1) + " (" + curve.body(parent).name()
                                + "), so the domain does not touch it. "
                                + (domain == Side.EXTERIOR
                                        ? "Choose the interior side for the field between them, or leave it out."
                                        : "The interior ends at the first nested body: solve for that one's inside separately."));
            }
            sides[b] = domain == Side.INTERIOR && parent < 0 ? -1 : 1;
        }
        return sides;
    }

    private double length(int body) {
        return tuning.lengths().get(body);
    }

    /**
     * The double layer, with its normal into the domain. Where the domain lies outside a body, a single layer is added:
     * it carries the body's charge, and for waves its imaginary factor rules out interior resonances.
     */
    private Formulation dirichlet(boolean singleLayer) {
        Formulation result = new Formulation(1, side, tuning);
        Potential u = Potential.zero(equation, 1, side.length);
        for (int b = 0; b < side.length; b++) {
            double strength = side[b] > 0 ? 1 / length(b) : 0;
            Complex coupling = equation.oscillation() > 0 ? new Complex(0, -strength) : new Complex(strength, 0);
            u.single()[0][b] = singleLayer ? Complex.ONE : coupling;
            u.dipole()[0][b] = new Complex(singleLayer ? 0 : side[b], 0);
            result.unit[0][b] = singleLayer ? length(b) : 1;
        }
        for (int b = 0; b < side.length; b++) {
            result.addValue(0, b, u, side[b], Complex.ONE);
            result.fromValue[0][b] = Complex.ONE;
            result.fromData[0][b] = Complex.ONE;
        }
        result.potentials.add(u);
        result.firstKind = singleLayer;
        return result;
    }

    /**
     * du/dn + admittance u = data. One density is a single layer. With two, u = D a + S b, and the first equation makes
     * an auxiliary v = D a + c S b vanish outside the domain. Then dv/dn vanishes there too, and subtracting it cancels
     * the hypersingular term. For waves v is harmonic and c is complex, which Green's identity shows to be uniquely
     * solvable; without waves c = 1 gives Green's own representation.
     */
    private Formulation robin(Complex admittance) {
        boolean twoDensities = tuning.densities() == 2;
        boolean waves = equation.oscillation() > 0;
        int last = twoDensities ? 1 : 0;
        Formulation result = new Formulation(last + 1, side, tuning);
        Potential u = layers(equation, side, last + 1, 1, Complex.ONE);
        Potential v = layers(
                waves ? Equation.laplace() : equation, side, last + 1, 1, waves ? tuning.coupling() : Complex.ONE);
        for (int b = 0; b < side.length; b++) {
            Complex scale = new Complex(-side[b] * length(b), 0);
            result.addDerivative(last, b, u, side[b], scale);
            result.addValue(last, b, u, side[b], scale.times(admittance));
            if (twoDensities) {
                result.addDerivative(last, b, v, -side[b], scale.times(-1));
                result.addValue(0, b, v, -side[b], MINUS_ONE);
            }
            result.fromDerivative[last][b] = scale;
            result.fromValue[last][b] = scale.times(admittance);
            result.fromData[last][b] = scale;
            result.unit[last][b] = length(b);
        }
        result.potentials.add(u);
        return result;
    }

    /** Müller's equations: both fields use the same densities, the inner one times the density ratio. */
    private Formulation transmission(Condition.Transmission ratios) {
        double ratio = ratios.densityRatio();
        Equation inside = Equation.helmholtz(equation.wavenumber() / ratios.speedRatio());
        Potential outer = layers(equation, side, 2, 1, Complex.ONE);
        Potential inner = layers(inside, side, 2, ratio, new Complex(ratio, 0));
        Potential innerPerDensity = layers(inside, side, 2, 1, Complex.ONE);
        Formulation result = new Formulation(2, side, tuning);
        for (int b = 0; b < side.length; b++) {
            Complex valueScale = new Complex(1 / (1 + ratio), 0);
            result.unit[1][b] = length(b);
            Complex slopeScale = new Complex(-result.unit[1][b] / 2, 0);
            result.addValue(0, b, outer, 1, valueScale);
            result.addValue(0, b, inner, -1, valueScale.times(-1));
            result.addDerivative(1, b, outer, 1, slopeScale);
            result.addDerivative(1, b, innerPerDensity, -1, slopeScale.times(-1));
            result.fromValue[0][b] = valueScale;
            result.fromData[0][b] = valueScale;
            result.fromDerivative[1][b] = slopeScale;
        }
        result.potentials.add(outer);
        result.potentials.add(inner);
        return result;
    }

    /** A single layer of the last density, and a double layer of the first if there are two. */
    private static Potential layers(Equation of, int[] side, int components, double dipole, Complex single) {
        Potential potential = Potential.zero(of, components, side.length);
        for (int b = 0; b < side.length; b++) {
            potential.single()[components - 1][b] = single;
            potential.dipole()[0][b] = new Complex(components == 2 ? dipole * side[b] : 0, 0);
        }
        return potential;
    }
}
