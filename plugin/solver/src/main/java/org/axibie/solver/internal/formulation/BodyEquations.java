package org.axibie.solver.internal.formulation;

import java.util.List;
import java.util.stream.IntStream;
import org.axibie.solver.Complex;
import org.axibie.solver.Condition;
import org.axibie.solver.Equation;
import org.axibie.solver.Problem;
import org.axibie.solver.Side;
import org.axibie.solver.internal.kernel.FreeSpace;
import org.axibie.solver.internal.kernel.Layer;
import org.axibie.solver.internal.mesh.Meridian;

/**
 * The equations of release 1.0.0 for plain bodies with one condition. Densities and operators that record only a
 * {@link Tuning} mean what these say, so they never change.
 */
public final class BodyEquations {
    private static final Complex MINUS_ONE = new Complex(-1, 0);

    private final Equation equation;
    private final Tuning tuning;
    private final Sides sides;
    private final int[] side;

    private BodyEquations(Problem problem, Meridian curve, Tuning tuning) {
        equation = problem.equation();
        this.tuning = tuning;
        sides = Formulations.sides(problem, curve);
        side = IntStream.range(0, curve.edgeCount()).map(sides::sign).toArray();
    }

    public static BlockSystem of(Problem problem, Meridian curve, Tuning tuning) {
        BodyEquations builder = new BodyEquations(problem, curve, tuning);
        Condition condition = problem.condition();
        double k = problem.equation().wavenumber();
        BlockSystem system;
        if (condition instanceof Condition.Transmission ratios) {
            system = builder.transmission(ratios);
        } else if (condition instanceof Condition.Impedance impedance) {
            system = builder.robin(new Complex(-k * impedance.im(), k * impedance.re()));
        } else if (condition instanceof Condition.Neumann) {
            system = builder.robin(Complex.ZERO);
            for (int b = 0; b < system.edges && k == 0; b++) {
                if (builder.side[b] < 0) {
                    system.pins.add(new BlockSystem.Pin(0, List.of(b), system.unit[0][b] / 2));
                }
            }
        } else if (condition instanceof Condition.SingleLayerDirichlet) {
            system = builder.dirichlet(BlockSystem.Kind.FIRST_KIND);
        } else if (condition instanceof Condition.Dirichlet) {
            boolean cavity =
                    problem.side() == Side.INTERIOR && problem.equation().oscillation() > 0;
            system = builder.dirichlet(cavity ? BlockSystem.Kind.BOUNDS_FIELD : BlockSystem.Kind.GIVEN_FIELD);
        } else {
            throw new IllegalArgumentException("Release 1.0.0 has no equations for " + condition);
        }
        return system.finish();
    }

    /** For evaluation alone: a single layer's system, with a double layer put before it as a first density. */
    public static BlockSystem withDoubleLayer(BlockSystem single) {
        BlockSystem result = new BlockSystem(single.id, 2, single.kind, single.sides);
        int[] side = IntStream.range(0, single.edges).map(single.sides::sign).toArray();
        result.potentials.add(layers(Equation.laplace(), side, 2, 1, Complex.ONE));
        return result;
    }

    private double length(int body) {
        return tuning.lengths().get(body);
    }

    /**
     * The double layer, with its normal into the domain. Where the domain lies outside a body, a single layer is added:
     * it carries the body's charge, and for waves its imaginary factor rules out interior resonances.
     */
    private BlockSystem dirichlet(BlockSystem.Kind kind) {
        boolean singleLayer = kind == BlockSystem.Kind.FIRST_KIND;
        BlockSystem result = new BlockSystem(tuning.id(), 1, kind, sides);
        Potential u = Potential.zero(FreeSpace.of(equation), 1, side.length, 0);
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

        return result;
    }

    /**
     * du/dn + admittance u = data. One density is a single layer. With two, u = D a + S b, and the first equation makes
     * an auxiliary v = D a + c S b vanish outside the domain. Then dv/dn vanishes there too, and subtracting it cancels
     * the hypersingular term. For waves v is harmonic and c is complex, which Green's identity shows to be uniquely
     * solvable; without waves c = 1 gives Green's own representation.
     */
    private BlockSystem robin(Complex admittance) {
        boolean twoDensities = tuning.densities() == 2;
        boolean waves = equation.oscillation() > 0;
        int last = twoDensities ? 1 : 0;
        BlockSystem result = new BlockSystem(tuning.id(), last + 1, BlockSystem.Kind.GIVEN_FLUX, sides);
        Potential u = layers(equation, side, last + 1, 1, Complex.ONE);
        Potential v = layers(
                waves ? Equation.laplace() : equation, side, last + 1, 1, waves ? tuning.coupling() : Complex.ONE);
        for (int b = 0; b < side.length; b++) {
            Complex scale = new Complex(-side[b] * length(b), 0);
            result.addDerivative(last, b, u, side[b], scale, Layer.HYPERSINGULAR_EXCESS);
            result.addValue(last, b, u, side[b], scale.times(admittance));
            if (twoDensities) {
                result.addDerivative(last, b, v, -side[b], scale.times(-1), Layer.HYPERSINGULAR_EXCESS);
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
    private BlockSystem transmission(Condition.Transmission ratios) {
        double ratio = ratios.densityRatio();
        Equation inside = Equation.helmholtz(equation.wavenumber() / ratios.speedRatio());
        Potential outer = layers(equation, side, 2, 1, Complex.ONE);
        Potential inner = layers(inside, side, 2, ratio, new Complex(ratio, 0));
        Potential innerPerDensity = layers(inside, side, 2, 1, Complex.ONE);
        BlockSystem result = new BlockSystem(tuning.id(), 2, BlockSystem.Kind.BOUNDS_FIELD, sides);
        for (int b = 0; b < side.length; b++) {
            Complex valueScale = new Complex(1 / (1 + ratio), 0);
            result.unit[1][b] = length(b);
            Complex slopeScale = new Complex(-result.unit[1][b] / 2, 0);
            result.addValue(0, b, outer, 1, valueScale);
            result.addValue(0, b, inner, -1, valueScale.times(-1));
            result.addDerivative(1, b, outer, 1, slopeScale, Layer.HYPERSINGULAR_EXCESS);
            result.addDerivative(1, b, innerPerDensity, -1, slopeScale.times(-1), Layer.HYPERSINGULAR_EXCESS);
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
        Potential potential = Potential.zero(FreeSpace.of(of), components, side.length, 0);
        for (int b = 0; b < side.length; b++) {
            potential.single()[components - 1][b] = single;
            potential.dipole()[0][b] = new Complex(components == 2 ? dipole * side[b] : 0, 0);
        }
        return potential;
    }
}
