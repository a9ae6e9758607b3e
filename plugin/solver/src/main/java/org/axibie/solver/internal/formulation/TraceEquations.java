package org.axibie.solver.internal.formulation;

import java.util.stream.IntStream;
import org.axibie.solver.Complex;
import org.axibie.solver.Equation;
import org.axibie.solver.PartCondition;
import org.axibie.solver.Side;
import org.axibie.solver.internal.kernel.FreeSpace;
import org.axibie.solver.internal.kernel.Layer;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.topology.Device;
import org.axibie.solver.internal.topology.Topology;

/**
 * The equations of a model. The densities are the total field's u and du/dn, and each domain's field is Green's formula
 * over its own faces. Every face has one equation, that the formula gives u back; a wall's other is its condition. So
 * every domain stands alone, and junctions need nothing special. On a sheet within one domain the densities are the
 * jumps of u and du/dn, and the equations are the conditions on its two faces.
 *
 * <p>Modes tables hold these equations' right-hand sides, so changing them needs another {@link #ID}.
 */
final class TraceEquations {
    /** Its number in tables. */
    static final int ID = 2;

    /** What a domain encloses has no Dirichlet eigenvalue below 2.405 over its radius. */
    private static final double RESONANCE_FREE = 2;

    /** The weight of du/dn beside u, times k. A larger one damps a spurious resonance more, but magnifies rounding. */
    private static final double DAMPING = 0.2;

    /** In a thin layer the derivative cancels between the faces, so its weight is at most five times the thickness. */
    private static final double THIN_DAMPING = 10;

    /** Keeps bodies of round sizes away from the steps of {@link #length}. */
    private static final double OFF_ROUND = 1.37;

    private static final Complex MINUS_ONE = new Complex(-1, 0);

    private final Equation equation;
    private final Meridian curve;
    private final Device device;
    private final BlockSystem system;

    private TraceEquations(Equation equation, Meridian curve, Device device) {
        this.equation = equation;
        this.curve = curve;
        this.device = device;
        system = new BlockSystem(ID, 2, BlockSystem.Kind.TRACES, Sides.of(curve, Side.EXTERIOR, false));
    }

    /** What du/dn is multiplied by, in an edge's equations and data, to be about as large as u. */
    static double length(Meridian curve, int edge) {
        // A power of two does not depend on how the edge was measured, and scales without rounding.
        return Math.scalb(1.0, Math.getExponent(OFF_ROUND * curve.extent(edge).thickness()));
    }

    static BlockSystem of(Equation equation, Meridian curve, Device device) {
        TraceEquations builder = new TraceEquations(equation, curve, device);
        for (int domain = 0; domain < device.domainCount(); domain++) {
            builder.system.potentials.add(builder.potential(domain));
        }
        for (int edge = 0; edge < device.edgeCount(); edge++) {
            builder.addEquations(edge);
        }
        Balances.add(builder.system, equation, curve, device);
        return builder.system.finish();
    }

    /** D u - S du/dn. An interface's second density is du/dn on the side where that is larger. */
    private Potential potential(int domain) {
        FreeSpace green = new FreeSpace(device.wavenumber(domain, equation));
        Potential potential = Potential.zero(green, 2, device.edgeCount(), device.parity(domain));
        for (int e = 0; e < device.edgeCount(); e++) {
            Topology.Edge edge = device.edge(e);
            if (system.sides.borders(e, domain)) {
                int sign = edge.front() == domain ? 1 : -1;
                Complex own = fluxFactor(domain);
                Complex other = device.condition(e) != null ? own : fluxFactor(sign > 0 ? edge.back() : edge.front());
                potential.dipole()[0][e] = new Complex(sign, 0);
                potential.single()[1][e] = (other.abs() < own.abs() || other.abs() == own.abs() && sign < 0
                                ? other.times(Tables.inverse(own))
                                : Complex.ONE)
                        .times(-sign);
            }
        }
        return potential;
    }

    private Complex fluxFactor(int domain) {
        return device.medium(domain).fluxFactor(equation.kind());
    }

    private void addEquations(int edge) {
        PartCondition condition = device.condition(edge);
        int front = device.edge(edge).front();
        if (condition == null) {
            addGreen(0, edge, front, 1);
            addGreen(1, edge, device.edge(edge).back(), -1);
            system.fromValue[0][edge] = Complex.ONE;
            system.fromDerivative[1][edge] = Complex.ONE;
            return;
        }
        Complex ofValue = condition.ofValue(device.wavenumber(front, equation));
        double length = length(curve, edge);
        Complex scale = new Complex(condition.givesValue() ? 1 : 1 / (1 + length * ofValue.abs()), 0);
        if (device.isSheet(edge)) {
            addSheet(edge, condition, ofValue.times(length), scale.times(0.5));
            return;
        }
        // Each equation stands where it fixes its own density, so that the rows need no exchange.
        int local = condition.givesValue() ? 0 : 1;
        system.jump[local][0][edge] =
                condition.givesValue() ? ofValue : ofValue.times(scale).times(length);
        system.jump[local][1][edge] = condition.givesValue() ? Complex.ZERO : scale.times(length);
        system.fromValue[local][edge] = condition.floating() ? Complex.ZERO : scale;
        addGreen(1 - local, edge, front, 1);
        system.fromDerivative[1 - local][edge] = Complex.ONE;
    }

    /** Half the difference of the two faces' conditions, and half their sum. */
    private void addSheet(int edge, PartCondition condition, Complex ofValue, Complex half) {
        int domain = device.edge(edge).front();
        for (int row = 0; row < 2; row++) {
            for (int face = 1; face >= -1; face -= 2) {
                Complex factor = half.times(row == 0 ? face : 1);
                addValue(row, edge, domain, face, condition.givesValue() ? factor : factor.times(ofValue));
                if (!condition.givesValue()) {
                    addDerivative(
                            row, edge, domain, face, factor.times(face * length(curve, edge)), Layer.HYPERSINGULAR);
                }
                boolean carriesCharge = row == 0 && condition.floating();
                (face > 0 ? system.fromValue : system.fromDerivative)[row][edge] =
                        carriesCharge ? Complex.ZERO : factor;
            }
        }
    }

    /** The limit of a domain's formula on one face, less the densities that it must give back. */
    private void addGreen(int row, int edge, int domain, int face) {
        Blend blend = blend(equation, curve, device, edge, domain);
        Complex slope = system.potentials.get(domain).single()[1][edge];
        if (blend.ofValue() != 0) {
            addValue(row, edge, domain, face, Complex.ONE);
            BlockSystem.addTo(system.jump[row][0], edge, MINUS_ONE);
        }
        if (!Tables.isZero(blend.ofSlope())) {
            Layer layer = blend.tapered() ? Layer.TAPERED_HYPERSINGULAR : Layer.HYPERSINGULAR;
            addDerivative(row, edge, domain, face, blend.ofSlope().times(face), layer);
            BlockSystem.addTo(
                    (blend.tapered() ? system.taperedJump : system.jump)[row][1],
                    edge,
                    blend.ofSlope().times(slope));
        }
    }

    /** A face's equation takes so much of the formula's value, and of its derivative into the domain. */
    record Blend(int ofValue, Complex ofSlope) {
        /** Beside the value the derivative fades toward corners, where it would let flux slip away. */
        boolean tapered() {
            return ofValue != 0;
        }
    }

    /**
     * Outside its domain the formula is a field with no value on the faces, which could resonate in a hole of the domain.
     * An imaginary multiple of the derivative absorbs it. On a soft plane the value is zero anyway, and says nothing.
     */
    static Blend blend(Equation equation, Meridian curve, Device device, int edge, int domain) {
        if (device.edge(edge).inPlane() && device.parity(domain) != 0) {
            return device.parity(domain) > 0
                    ? new Blend(1, Complex.ZERO)
                    : new Blend(0, new Complex(length(curve, edge), 0));
        }
        double k = device.wavenumber(domain, equation).re();
        int[] faces = IntStream.range(0, device.edgeCount())
                .filter(e ->
                        (device.edge(e).front() == domain) != (device.edge(e).back() == domain))
                .toArray();
        double radius = 0;
        double area = 0;
        double volume = 0;
        for (int e : faces) {
            radius = Math.max(radius, curve.extent(e).radius());
            area += curve.extent(e).area();
            volume += curve.extent(e).volume() * (device.edge(e).back() == domain ? 1 : -1);
        }
        boolean unbounded = device.topology().domains().get(domain).unbounded();
        // A bounded domain with a single edge around it has no hole.
        if (k * radius < RESONANCE_FREE || !unbounded && faces.length == 1) {
            return new Blend(1, Complex.ZERO);
        }
        return new Blend(
                1, new Complex(0, unbounded ? DAMPING / k : Math.min(DAMPING / k, THIN_DAMPING * volume / area)));
    }

    private void addValue(int row, int edge, int domain, int face, Complex factor) {
        system.addValue(row, edge, sources(domain, false), face, factor);
        system.addValue(row, edge, sources(domain, true), BlockSystem.IMAGE, factor);
    }

    private void addDerivative(int row, int edge, int domain, int face, Complex factor, Layer layer) {
        system.addDerivative(row, edge, sources(domain, false), face, factor, layer);
        system.addDerivative(row, edge, sources(domain, true), BlockSystem.IMAGE, factor, layer);
    }

    /** A domain's own sources, or their images. A source in the plane is its own image, and doubles or cancels. */
    private Potential sources(int domain, boolean images) {
        Potential whole = system.potentials.get(domain);
        int parity = whole.parity();
        Potential part = Potential.zero(whole.green(), 2, device.edgeCount(), 0);
        for (int e = 0; e < device.edgeCount(); e++) {
            int own = device.edge(e).inPlane() ? parity : 0;
            part.single()[1][e] = whole.single()[1][e].times(images ? parity - own : 1 + own);
            part.dipole()[0][e] = whole.dipole()[0][e].times(images ? parity - own : 1 - own);
        }
        return part;
    }
}
