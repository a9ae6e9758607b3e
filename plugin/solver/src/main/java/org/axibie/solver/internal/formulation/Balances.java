package org.axibie.solver.internal.formulation;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.axibie.solver.Complex;
import org.axibie.solver.Equation;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.PartCondition;
import org.axibie.solver.internal.kernel.FreeSpace;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.topology.Device;

/** What mode 0 of a model needs besides {@link TraceEquations}: conditions on net fluxes and on constants. */
final class Balances {
    private final BlockSystem system;
    private final Equation equation;
    private final Meridian curve;
    private final Device device;

    private Balances(BlockSystem system, Equation equation, Meridian curve, Device device) {
        this.system = system;
        this.equation = equation;
        this.curve = curve;
        this.device = device;
    }

    static void add(BlockSystem system, Equation equation, Meridian curve, Device device) {
        Balances balances = new Balances(system, equation, curve, device);
        for (int name = 0; name < device.names().size(); name++) {
            balances.addCharge(name);
        }
        for (int domain = 0; domain < device.domainCount(); domain++) {
            balances.addConservation(domain);
        }
        if (equation.kind() == Equation.Kind.LAPLACE) {
            balances.addPins();
        }
    }

    private int[] edges(IntPredicate chosen) {
        return IntStream.range(0, device.edgeCount()).filter(chosen).toArray();
    }

    private boolean floats(int edge) {
        PartCondition condition = device.condition(edge);
        return condition != null && condition.floating();
    }

    /** The charge that a floating edge's data stands for when it is 1: about that of a unit potential. */
    static double chargeUnit(Equation equation, Meridian curve, Device device, int edge) {
        return 4
                * Math.PI
                * TraceEquations.length(curve, edge)
                * device.medium(device.edge(edge).front())
                        .fluxFactor(equation.kind())
                        .abs();
    }

    /** A floating conductor's potential is the unknown, and its charge the equation. */
    private void addCharge(int name) {
        int[] own = edges(e -> floats(e) && device.nameOf(e) == name);
        if (own.length == 0) {
            return;
        }
        Complex[][] column = Tables.zeros(2, system.edges);
        Potential charge = Potential.zero(FreeSpace.of(Equation.laplace()), 2, system.edges, 0);
        for (int e : own) {
            column[device.isSheet(e) ? 1 : 0][e] = Complex.ONE;
            charge.single()[1][e] = device.medium(device.edge(e).front())
                    .fluxFactor(equation.kind())
                    .times(-1);
        }
        double unit = chargeUnit(equation, curve, device, own[0]);
        boolean sheet = device.isSheet(own[0]);
        system.constraints.add(
                new Constraint(column, charge, 0, own[0], sheet ? unit / 2 : unit, sheet ? -unit / 2 : 0));
    }

    /**
     * In a small closed region the net flux is of the order (kR)^2, and Green's formula gives it only to rounding in u.
     * That would spoil a small body's far field, and the potential of a region of high permittivity. Green's identity
     * with a regular solution gives it to full precision, and a constant in the region's equations makes room for that.
     */
    private void addConservation(int domain) {
        int[] faces = edges(e -> system.sides.borders(e, domain));
        double radius = 0;
        double bottom = Double.POSITIVE_INFINITY;
        double top = Double.NEGATIVE_INFINITY;
        Complex[][] column = Tables.zeros(2, system.edges);
        for (int e : faces) {
            radius = Math.max(radius, curve.extent(e).radius());
            bottom = Math.min(bottom, curve.extent(e).bottom());
            top = Math.max(top, curve.extent(e).top());
            PartCondition condition = device.condition(e);
            boolean second = condition == null ? device.edge(e).back() == domain : condition.givesValue();
            column[second ? 1 : 0][e] = device.isSheet(e) ? Complex.ZERO : Complex.ONE;
        }
        Potential potential = system.potentials.get(domain);
        // The outside may hold point sources, and with them any flux.
        if (device.regionOf(domain) > 0
                && potential.green().wavenumber() * Math.hypot(radius, (top - bottom) / 2) < 1) {
            system.constraints.add(new Constraint(column, potential, (bottom + top) / 2, faces[0], 0, 0));
        }
    }

    /** Domains that are joined by interfaces and floating conductors share a constant, unless something fixes it. */
    private void addPins() {
        int[] group = IntStream.range(0, device.domainCount()).toArray();
        for (int e = 0; e < device.edgeCount(); e++) {
            int edge = e;
            int front = device.edge(e).front();
            if (device.condition(e) == null) {
                join(group, front, device.edge(e).back());
            }
            for (int other :
                    floats(e) ? edges(f -> device.nameOf(f) == device.nameOf(edge) && floats(f)) : new int[0]) {
                join(group, front, device.edge(other).front());
            }
        }
        for (int root : IntStream.of(group).distinct().toArray()) {
            int[] walls =
                    edges(e -> group[device.edge(e).front()] == root && device.condition(e) != null && !floats(e));
            boolean fixed = device.outsideSolved() && group[0] == root
                    || IntStream.of(walls)
                            .anyMatch(e -> !Tables.isZero(
                                    Objects.requireNonNull(device.condition(e)).ofValue(Complex.ZERO)));
            List<Integer> pinned =
                    IntStream.of(walls).filter(e -> !device.isSheet(e)).boxed().toList();
            if (!fixed && pinned.isEmpty()) {
                throw new InvalidInputException("Nothing fixes the potential in the region '"
                        + device.regions().get(device.regionOf(root)).name()
                        + "': all its walls float. Give one a Dirichlet condition.");
            }
            if (!fixed) {
                system.pins.add(new BlockSystem.Pin(1, pinned, 1));
            }
        }
    }

    private static void join(int[] group, int one, int other) {
        int from = group[other];
        int to = group[one];
        Arrays.setAll(group, domain -> group[domain] == from ? to : group[domain]);
    }
}
