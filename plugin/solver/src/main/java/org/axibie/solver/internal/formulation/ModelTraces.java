package org.axibie.solver.internal.formulation;

import java.util.List;
import java.util.Objects;
import org.axibie.solver.Complex;
import org.axibie.solver.Equation;
import org.axibie.solver.PartCondition;
import org.axibie.solver.Resources;
import org.axibie.solver.SurfaceFunction;
import org.axibie.solver.internal.data.Arcs;
import org.axibie.solver.internal.data.FieldTraces;
import org.axibie.solver.internal.data.FunctionTraces;
import org.axibie.solver.internal.data.Landmarks;
import org.axibie.solver.internal.data.SurfaceFormula;
import org.axibie.solver.internal.data.Traces;
import org.axibie.solver.internal.kernel.Pairs;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.topology.Device;
import org.axibie.solver.internal.topology.Topology;
import org.jspecify.annotations.Nullable;

/**
 * One case's right-hand sides for {@link TraceEquations}, both in the units of u. A wall has its data, and then the
 * incident field. An interface has the incident field of each side. A sheet has the data of each face, less what the
 * incident field gives of it. A floating conductor has its charge in place of data.
 */
public final class ModelTraces implements Traces {
    private final Meridian curve;
    private final Device device;
    private final Equation equation;

    /** The data on the front of each edge, and on the back of each sheet, already scaled. */
    private final List<FunctionTraces> faces;

    private final double[] charges;

    /** By domain: what the densities' field leaves out. */
    private final FieldTraces.@Nullable FreeField[] incident;

    /** The field whose data the walls have, if there is one. */
    private final FieldTraces.@Nullable FreeField solution;

    /** By edge and face. */
    private final TraceEquations.Blend[][] blends;

    private final Complex[] ofValue;

    private ModelTraces(
            Meridian curve,
            Equation equation,
            List<FunctionTraces> faces,
            boolean charged,
            FieldTraces.@Nullable FreeField[] incident,
            FieldTraces.@Nullable FreeField solution) {
        this.curve = curve;
        this.equation = equation;
        this.faces = faces;
        this.incident = incident;
        this.solution = solution;
        device = Objects.requireNonNull(curve.device());
        charges = new double[device.edgeCount()];
        blends = new TraceEquations.Blend[charges.length][2];
        ofValue = new Complex[charges.length];
        for (int e = 0; e < charges.length; e++) {
            Topology.Edge edge = device.edge(e);
            PartCondition condition = device.condition(e);
            ofValue[e] =
                    condition == null ? Complex.ZERO : condition.ofValue(device.wavenumber(edge.front(), equation));
            if (charged && condition != null && condition.floating()) {
                charges[e] = device.charge(device.nameOf(e)) / Balances.chargeUnit(equation, curve, device, e);
            }
            blends[e][0] = TraceEquations.blend(equation, curve, device, e, edge.front());
            blends[e][1] =
                    condition == null ? TraceEquations.blend(equation, curve, device, e, edge.back()) : blends[e][0];
        }
    }

    /** The parts' own data and charges if they are wanted, and an incident field in each domain that has one. */
    public static ModelTraces of(
            Meridian curve, Equation equation, boolean ownData, FieldTraces.@Nullable FreeField[] incident) {
        Objects.requireNonNull(curve.device()).require(equation);
        return new ModelTraces(
                curve, equation, ownData ? PartData.own(curve, equation) : List.of(), ownData, incident, null);
    }

    /** A function in place of all parts' data. Without an incident field, the equation does not matter. */
    public static ModelTraces of(Meridian curve, SurfaceFunction data) {
        return new ModelTraces(
                curve, Equation.laplace(), PartData.of(curve, data), false, new FieldTraces.FreeField[0], null);
    }

    /** The data that makes a field the solution. */
    public static ModelTraces matching(Meridian curve, FieldTraces.FreeField solution) {
        return new ModelTraces(curve, solution.equation(), List.of(), false, new FieldTraces.FreeField[0], solution);
    }

    /** The field that the densities leave out in a domain, if any. */
    public FieldTraces.@Nullable FreeField incident(int domain) {
        return domain < incident.length ? incident[domain] : null;
    }

    /** The factor between the data of an edge's condition and its right-hand side. */
    public double scale(int edge) {
        return PartData.scale(curve, edge);
    }

    @Override
    public int count() {
        return 2;
    }

    @Override
    public boolean alike() {
        return true;
    }

    @Override
    public boolean axisymmetric() {
        boolean axisymmetric = solution == null || solution.axisymmetric();
        for (FieldTraces.FreeField field : incident) {
            axisymmetric &= field == null || field.axisymmetric();
        }
        for (Traces face : faces) {
            axisymmetric &= face.axisymmetric();
        }
        return axisymmetric;
    }

    @Override
    public double wavenumber() {
        return solution != null || incident(0) != null || incident(1) != null ? equation.oscillation() : 0;
    }

    @Override
    public boolean arbitrary() {
        boolean arbitrary = equation.kind() == Equation.Kind.YUKAWA;
        for (FunctionTraces face : faces) {
            arbitrary |= !(face.function() instanceof SurfaceFormula formula && formula.uniform());
        }
        return arbitrary;
    }

    @Override
    public void sample(Pairs.Target ring, double origin, double theta, double cos, double sin, double[] out) {
        int e = ring.edge();
        Topology.Edge edge = device.edge(e);
        PartCondition condition = device.condition(e);
        boolean sheet = device.isSheet(e);
        Complex[] data = {new Complex(charges[e], 0), new Complex(sheet ? -charges[e] : 0, 0)};
        for (int face = 0; face < Math.min(faces.size(), sheet ? 2 : 1); face++) {
            faces.get(face).sample(ring, origin, theta, cos, sin, out);
            data[face] = data[face].plus(new Complex(out[0], out[1]));
        }
        if (condition != null && solution != null) {
            new FieldTraces(solution, 1).sample(ring, origin, theta, cos, sin, out);
            addCondition(e, condition, out, data);
        }
        for (int face = 0; face < (condition == null ? 2 : 1); face++) {
            FieldTraces.FreeField field = incident(face == 0 ? edge.front() : edge.back());
            if (field == null) {
                continue;
            }
            new FieldTraces(field, -1).sample(ring, origin, theta, cos, sin, out);
            if (sheet && condition != null) {
                addCondition(e, condition, out, data);
            } else {
                TraceEquations.Blend blend = blends[e][face];
                Complex slope =
                        new Complex(out[2], out[3]).times((1 - 2 * face) * (blend.tapered() ? ring.taper() : 1));
                data[condition == null ? face : 1] =
                        new Complex(out[0], out[1]).times(blend.ofValue()).plus(slope.times(blend.ofSlope()));
            }
        }
        for (int i = 0; i < 2; i++) {
            out[2 * i] = data[i].re();
            out[2 * i + 1] = data[i].im();
        }
    }

    /** Adds what a field with this value and derivative gives on the left of the condition, for each face. */
    private void addCondition(int edge, PartCondition condition, double[] field, Complex[] data) {
        for (int face = 0; face < (device.isSheet(edge) ? 2 : 1); face++) {
            Complex slope = new Complex(field[2], field[3]).times(condition.givesValue() ? 0 : 1 - 2 * face);
            data[face] = data[face].plus(new Complex(field[0], field[1])
                    .times(ofValue[edge])
                    .plus(slope)
                    .times(scale(edge)));
        }
    }

    @Override
    public Landmarks landmarks(Mesh mesh, Resources resources) {
        return faces.stream()
                .map(face -> face.landmarks(mesh, resources))
                .reduce(Landmarks::and)
                .orElseGet(() -> Traces.super.landmarks(mesh, resources));
    }

    @Override
    public Arcs arcs(Pairs.Target ring, double origin, double negligible) {
        return faces.stream()
                .map(face -> face.arcs(ring, origin, negligible))
                .reduce(Arcs::and)
                .orElseGet(() -> Traces.super.arcs(ring, origin, negligible));
    }

    /** Whether the parts' data on an edge may be anything but zero. */
    public boolean drives(int edge) {
        return solution != null || !faces.isEmpty() && PartData.drives(faces.get(0), edge);
    }
}
