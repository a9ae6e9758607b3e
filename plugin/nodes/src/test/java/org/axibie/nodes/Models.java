package org.axibie.nodes;

import java.io.IOException;
import org.apache.commons.math3.special.Gamma;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.values.CurveValue;
import org.axibie.solver.Medium;
import org.axibie.solver.Model;
import org.axibie.solver.PartCondition;
import org.axibie.solver.Surface;
import org.axibie.solver.geometry.Contour;
import org.axibie.solver.geometry.Shapes;

/** Models with closed forms, and ways to send them through the nodes. */
final class Models {
    static final double DENSITY = 1.2;
    static final double SPEED = 340;
    static final Medium AIR = Medium.UNIT.with("density", DENSITY).with("sound_speed", SPEED);
    static final PartCondition DIRICHLET = PartCondition.of("dirichlet");
    static final PartCondition NEUMANN = PartCondition.of("neumann");

    private Models() {}

    static Contour sphere(double radius, double z) {
        return Contour.of(Shapes.sphere(radius, z));
    }

    static PortValue curve(Model.Builder model) {
        return new CurveValue(Surface.of(model.build(), 1e-10));
    }

    /** A unit piston that moves at 1 in a rigid plane. */
    static Model.Builder piston() {
        return Model.builder()
                .outside(AIR)
                .plane(0, NEUMANN)
                .part("piston", Shapes.disc(1, 0), NEUMANN.with("velocity", 1));
    }

    /** A unit sphere of twice the density and 0.8 times the speed, around a soft core of half the radius. */
    static Model.Builder shell() {
        return Model.builder()
                .outside(AIR)
                .part("skin", sphere(1, 0))
                .part("core", sphere(0.5, 0), DIRICHLET)
                .region("flesh", 0, 0.75, AIR.with("density", 2 * DENSITY).with("sound_speed", 0.8 * SPEED));
    }

    /** Spheres of radii 0.5 and 1, with permittivity 2 between 0.6 and 0.9: the capacitance 18/13. */
    static Model.Builder capacitor(double volts) {
        return Model.builder()
                .voidOutside()
                .part("inner", sphere(0.5, 0), DIRICHLET.with("data", volts))
                .part("layer", sphere(0.6, 0))
                .part("layer", sphere(0.9, 0))
                .part("outer", sphere(1, 0), DIRICHLET)
                .region("gap", 0, 0.55, Medium.UNIT)
                .region("glass", 0, 0.75, Medium.UNIT.with("permittivity", 2))
                .region("other gap", 0, 0.95, Medium.UNIT);
    }

    /** Like {@link Chain#solve}, with every value stored and read back before the next node gets it. */
    static Chain.Solved solveStored(Chain chain, PortValue given, String... assignments) throws IOException {
        PortValue curve = chain.stored(given);
        Result data = chain.run("ModeDecomposition", Inputs.of(curve), Chain.own("ModeDecomposition", assignments));
        Table modes = (Table) chain.stored(data.table(0));
        PortValue operator = chain.stored(
                chain.run("MatrixAssembly", Inputs.of(given, modes), Chain.own("MatrixAssembly", assignments))
                        .outputs()
                        .get(0));
        Result solved = chain.run("Solve", Inputs.of(operator, modes));
        return new Chain.Solved(
                curve,
                modes,
                (Table) chain.stored(data.table(1)),
                operator,
                (Table) chain.stored(solved.table(0)),
                solved.table(1));
    }

    static Inputs inputs(Chain.Solved solved) {
        return Inputs.of(solved.operator(), solved.densities(), solved.cases());
    }

    /** Rayleigh's 1 - J1(2k)/k and -H1(2k)/k, by their power series, for k up to about 4. */
    static double[] pistonImpedance(double k) {
        double re = 1;
        double im = 0;
        for (int m = 0; m < 40; m++) {
            double term = Math.pow(-k * k, m);
            re -= term / (Gamma.gamma(m + 1) * Gamma.gamma(m + 2));
            im -= term * k / (Gamma.gamma(m + 1.5) * Gamma.gamma(m + 2.5));
        }
        return new double[] {re, im};
    }
}
