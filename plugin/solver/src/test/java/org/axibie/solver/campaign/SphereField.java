package org.axibie.solver.campaign;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.complex.Complex;
import org.axibie.solver.Condition;
import org.axibie.solver.Equation;
import org.axibie.solver.Problem;
import org.axibie.solver.Side;
import org.axibie.solver.Vector3;

/** Any problem on a sphere about the origin, perhaps around a core with zero data, by separation of variables. */
final class SphereField {
    private final Problem problem;
    private final Equation inner;
    private final double radius;
    private final double core;
    private final int orders;
    private final List<Pattern.Zonal> data;
    private final Radial regular;
    private final Radial outgoing;

    /** By order and per unit of data: the regular part on the sphere, and the outgoing part on it or on the core. */
    private final Complex[] inside;

    private final Complex[] outside;

    /** With a plane wave, the data is the series of a point mass in its direction, and stands for the wave. */
    SphereField(Problem problem, double radius, double core, List<Pattern.Zonal> data, boolean planeWave) {
        this.problem = problem;
        this.radius = radius;
        this.core = core;
        this.data = data;
        orders = data.get(0).coefficients().length;
        Equation equation = problem.equation();
        inner = problem.condition() instanceof Condition.Transmission ratios
                ? Equation.helmholtz(equation.wavenumber() / ratios.speedRatio())
                : equation;
        regular = Radial.of(inner, true, radius, orders);
        outgoing = Radial.of(equation, false, core > 0 ? core : radius, orders);
        inside = new Complex[orders];
        outside = new Complex[orders];
        Arrays.fill(inside, Complex.ZERO);
        Arrays.fill(outside, Complex.ZERO);
        if (core > 0) {
            solveShell();
            return;
        }
        Radial wave = Radial.of(equation, true, radius, orders);
        Complex[] bessel = wave.over(null);
        Complex turn = Complex.ONE;
        for (int n = 0; n < orders; n++, turn = turn.multiply(Complex.I)) {
            Complex value = planeWave ? bessel[n].multiply(turn).negate() : Complex.ONE;
            Complex slope = planeWave ? value.multiply(wave.slopes()[n]) : Complex.ZERO;
            if (problem.condition() instanceof Condition.Transmission ratios) {
                Complex drawn = regular.slopes()[n].divide(ratios.densityRatio());
                outside[n] = slope.subtract(drawn.multiply(value)).divide(outgoing.slopes()[n].subtract(drawn));
                inside[n] = outside[n].subtract(value);
            } else {
                Complex given = planeWave ? value.multiply(condition(wave.slopes()[n])) : value;
                boolean exterior = problem.side() == Side.EXTERIOR;
                (exterior ? outside : inside)[n] = given.divide(condition((exterior ? outgoing : regular).slopes()[n]));
            }
        }
    }

    private void solveShell() {
        Radial regularOnCore = Radial.of(inner, true, core, orders);
        Radial outgoingOnSphere = Radial.of(inner, false, radius, orders);
        Complex[] down = regularOnCore.over(regular);
        Complex[] up = outgoingOnSphere.over(outgoing);
        for (int n = 0; n < orders; n++) {
            Complex reflection = down[n].multiply(condition(regularOnCore.slopes()[n]))
                    .divide(condition(outgoing.slopes()[n]))
                    .negate();
            inside[n] = condition(regular.slopes()[n])
                    .add(reflection
                            .multiply(up[n])
                            .multiply(condition(outgoingOnSphere.slopes()[n])))
                    .reciprocal();
            outside[n] = reflection.multiply(inside[n]);
        }
    }

    /** The left-hand side of the boundary condition for a value of 1 and this radial derivative. */
    private Complex condition(Complex slope) {
        if (problem.condition() instanceof Condition.Impedance wall) {
            return slope.add(new Complex(-wall.im(), wall.re())
                    .multiply(problem.equation().wavenumber()));
        }
        return problem.condition() instanceof Condition.Neumann ? slope : Complex.ONE;
    }

    /** By order: the field at a radius per unit of data, and its radial derivative. */
    private Complex[][] profile(double r, boolean within) {
        Complex[][] profile = new Complex[2][orders];
        Arrays.fill(profile[0], Complex.ZERO);
        Arrays.fill(profile[1], Complex.ZERO);
        for (boolean isRegular : new boolean[] {true, false}) {
            if (isRegular == within || core > 0) {
                Radial there = Radial.of(isRegular ? inner : problem.equation(), isRegular, r, orders);
                Complex[] ratios = there.over(isRegular ? regular : outgoing);
                for (int n = 0; n < orders; n++) {
                    Complex value = ratios[n].multiply((isRegular ? inside : outside)[n]);
                    profile[0][n] = profile[0][n].add(value);
                    profile[1][n] = profile[1][n].add(value.multiply(there.slopes()[n]));
                }
            }
        }
        return profile;
    }

    /** u and its gradient. */
    org.axibie.solver.Complex[] at(Vector3 point) {
        double r = point.length();
        Complex[][] profile = profile(r, r < radius);
        return sum(point.unit(), profile[0], profile[1], r);
    }

    private org.axibie.solver.Complex[] sum(Vector3 unit, Complex[] values, Complex[] slopes, double r) {
        double[][] sums = new double[4][2];
        double[] out = {unit.x(), unit.y(), unit.z()};
        for (Pattern.Zonal zonal : data) {
            double[] axis = {zonal.axis().x(), zonal.axis().y(), zonal.axis().z()};
            double cosine = axis[0] * out[0] + axis[1] * out[1] + axis[2] * out[2];
            double below = 0;
            double legendre = 1;
            double derivative = 0;
            for (int n = 0; n < orders; n++) {
                double c = zonal.coefficients()[n];
                add(sums[0], values[n], c * legendre);
                for (int i = 0; i < 3; i++) {
                    add(sums[i + 1], slopes[n], c * legendre * out[i]);
                    add(sums[i + 1], values[n], c * derivative * (axis[i] - cosine * out[i]) / r);
                }
                derivative = cosine * derivative + (n + 1) * legendre;
                double above = ((2 * n + 1) * cosine * legendre - n * below) / (n + 1);
                below = legendre;
                legendre = above;
            }
        }
        return Arrays.stream(sums)
                .map(sum -> new org.axibie.solver.Complex(sum[0], sum[1]))
                .toArray(org.axibie.solver.Complex[]::new);
    }

    private static void add(double[] sum, Complex value, double factor) {
        sum[0] += factor * value.getReal();
        sum[1] += factor * value.getImaginary();
    }

    /** Far away, h_n(kr) is (-i)^(n+1) exp(ikr) / (kr). */
    org.axibie.solver.Complex farField(Vector3 direction) {
        Complex[] amplitudes = new Complex[orders];
        Complex factor = new Complex(1 / problem.equation().wavenumber());
        for (int n = 0; n < orders; n++) {
            factor = factor.multiply(Complex.I.negate()).divide(outgoing.steps()[n]);
            amplitudes[n] = factor.multiply(outside[n]);
        }
        return sum(direction, amplitudes, amplitudes, 1)[0];
    }

    /** The fluxes of the sphere and the core. Their scale lets no parts of the data cancel, nor a wave's node hide it. */
    Trial.Fluxes fluxes() {
        double mean =
                data.stream().mapToDouble(zonal -> zonal.coefficients()[0]).sum();
        double gross = data.stream()
                .mapToDouble(zonal -> Math.abs(zonal.coefficients()[0]))
                .sum();
        org.axibie.solver.Complex[] fluxes = new org.axibie.solver.Complex[core > 0 ? 2 : 1];
        double scale = 0;
        for (int body = 0; body < fluxes.length; body++) {
            double r = body == 0 ? radius : core;
            Complex[][] profile = profile(r, problem.side() == Side.INTERIOR);
            Complex flux = profile[1][0].multiply(4 * Math.PI * r * r);
            fluxes[body] = new org.axibie.solver.Complex(mean * flux.getReal(), mean * flux.getImaginary());
            scale = Math.max(scale, gross * Math.max(flux.abs(), 4 * Math.PI * r * profile[0][0].abs()));
        }
        return new Trial.Fluxes(fluxes, scale);
    }
}
