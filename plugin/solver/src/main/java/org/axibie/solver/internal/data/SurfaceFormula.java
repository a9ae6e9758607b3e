package org.axibie.solver.internal.data;

import java.util.List;
import org.axibie.solver.Complex;
import org.axibie.solver.SurfaceFunction;
import org.axibie.solver.SurfacePoint;
import org.axibie.solver.internal.formula.ComplexFormula;
import org.axibie.solver.internal.formula.Enclosure;
import org.axibie.solver.internal.formula.Formula;

/** Boundary data by formula, times a factor: one formula for all bodies, or one for each. It can be inspected. */
public final class SurfaceFormula implements SurfaceFunction {
    public static final List<String> VARIABLES = List.of("x", "y", "z", "r", "theta", "nx", "ny", "nz", "k");

    private final List<ComplexFormula> bodies;
    private final Complex factor;
    private final double wavenumber;
    private final boolean usesPlace;
    private final boolean usesNormal;
    private final boolean axisymmetric;
    private final boolean uniform;

    public SurfaceFormula(List<ComplexFormula> bodies, double wavenumber, Complex factor) {
        this.bodies = bodies.stream()
                .map(one -> new ComplexFormula(one.re().polar(), one.im().polar()))
                .toList();
        this.wavenumber = wavenumber;
        this.factor = factor;
        usesPlace = uses("x") || uses("y");
        usesNormal = uses("nx") || uses("ny");
        axisymmetric = !usesPlace && !usesNormal && !uses("theta");
        uniform = axisymmetric && !uses("r") && !uses("z") && !uses("nz");
    }

    private boolean uses(String variable) {
        boolean uses = false;
        for (ComplexFormula formula : bodies) {
            uses |= formula.uses(variable);
        }
        return uses;
    }

    @Override
    public Complex at(SurfacePoint p) {
        return on(p.body())
                .at(p.x(), p.y(), p.z(), p.r(), p.theta(), p.nx(), p.ny(), p.nz(), wavenumber)
                .times(factor);
    }

    @Override
    public boolean axisymmetric() {
        return axisymmetric;
    }

    /** Whether the value is one number on each body. */
    public boolean uniform() {
        return uniform;
    }

    public double wavenumber() {
        return wavenumber;
    }

    public ComplexFormula on(int body) {
        return bodies.get(body % bodies.size());
    }

    /** The real and the imaginary part on a body, before the factor. */
    List<Formula> parts(int body) {
        return List.of(on(body).re(), on(body).im());
    }

    double factorSize() {
        return factor.abs();
    }

    /** The variables at a point. */
    double[] variables(double r, double z, double normalR, double normalZ, double theta) {
        double cos = Math.cos(theta);
        double sin = Math.sin(theta);
        return new double[] {r * cos, r * sin, z, r, theta, normalR * cos, normalR * sin, normalZ, wavenumber};
    }

    /** The variables in a box, whose last dimension is the angle. Those that the formulas do not use are left out. */
    Enclosure[] variables(
            int dimensions, Enclosure r, Enclosure z, Enclosure normalR, Enclosure normalZ, double from, double to) {
        Enclosure theta = Enclosure.linear(dimensions, dimensions - 1, from, to);
        Enclosure k = Enclosure.constant(dimensions, wavenumber);
        return new Enclosure[] {
            usesPlace ? r.timesCos(theta) : k,
            usesPlace ? r.timesSin(theta) : k,
            z,
            r,
            theta,
            usesNormal ? normalR.timesCos(theta) : k,
            usesNormal ? normalR.timesSin(theta) : k,
            normalZ,
            k
        };
    }
}
