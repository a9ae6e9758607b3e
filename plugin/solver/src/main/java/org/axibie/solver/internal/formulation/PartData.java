package org.axibie.solver.internal.formulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.axibie.solver.Complex;
import org.axibie.solver.Equation;
import org.axibie.solver.Feature;
import org.axibie.solver.PartCondition;
import org.axibie.solver.SurfaceFunction;
import org.axibie.solver.SurfacePoint;
import org.axibie.solver.internal.data.FunctionTraces;
import org.axibie.solver.internal.data.SurfaceFormula;
import org.axibie.solver.internal.formula.ComplexFormula;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.topology.Device;

/** The data of a model's conditions as functions by edge: one for the fronts, and one for the backs of any sheets. */
final class PartData {
    private PartData() {}

    /** Data is scaled to the units of u, so that one tolerance serves all conditions. */
    static double scale(Meridian curve, int edge) {
        PartCondition condition = Objects.requireNonNull(curve.device()).condition(edge);
        return condition == null ? 0 : condition.givesValue() ? 1 : TraceEquations.length(curve, edge);
    }

    static List<FunctionTraces> own(Meridian curve, Equation equation) {
        Device device = Objects.requireNonNull(curve.device());
        return formulas(curve, equation.wavenumber(), edge -> {
            PartCondition condition = Objects.requireNonNull(device.condition(edge));
            // A velocity v gives du/dn = i omega density v, and omega is k times the outside's sound speed.
            double ratio = device.regions().get(0).medium().get("sound_speed")
                    * device.medium(device.edge(edge).front()).get("density");
            return List.of(
                    plus(condition.get("data"), -ratio, condition.get("velocity_im")),
                    plus(condition.get("data_im"), ratio, condition.get("velocity")));
        });
    }

    private static String plus(String data, double ratio, String velocity) {
        return "0".equals(velocity) ? data : "(" + data + ")+k*(" + ratio + ")*(" + velocity + ")";
    }

    static List<FunctionTraces> of(Meridian curve, SurfaceFunction data) {
        Device device = Objects.requireNonNull(curve.device());
        if (data instanceof SurfaceFormula formula) {
            return formulas(curve, formula.wavenumber(), edge -> {
                ComplexFormula own = formula.on(device.nameOf(edge));
                return List.of(own.re().text(), own.im().text());
            });
        }
        int[] names = IntStream.range(0, device.edgeCount()).map(device::nameOf).toArray();
        double[] scales = IntStream.range(0, names.length)
                .mapToDouble(e -> hasData(curve, e) ? scale(curve, e) : 0)
                .toArray();
        return normals(device)
                .mapToObj(sign -> new FunctionTraces(new OnEdges(data, names, scales, sign)))
                .toList();
    }

    /** An edge that has taken the plane's condition has its zero data too. */
    private static boolean hasData(Meridian curve, int edge) {
        PartCondition own = Objects.requireNonNull(curve.device()).ownCondition(edge);
        return own != null && !own.floating();
    }

    private static IntStream normals(Device device) {
        return IntStream.range(0, device.edgeCount()).anyMatch(device::isSheet) ? IntStream.of(1, -1) : IntStream.of(1);
    }

    /** The scale and the back's normal go into the formulas themselves, so that those can still be inspected. */
    private static List<FunctionTraces> formulas(Meridian curve, double wavenumber, IntFunction<List<String>> texts) {
        Device device = Objects.requireNonNull(curve.device());
        List<FunctionTraces> faces = new ArrayList<>();
        for (int sign : normals(device).toArray()) {
            List<ComplexFormula> byEdge = new ArrayList<>();
            for (int e = 0; e < device.edgeCount(); e++) {
                List<String> given =
                        hasData(curve, e) && (sign > 0 || device.isSheet(e)) ? texts.apply(e) : List.of("0", "0");
                double scale = scale(curve, e);
                byEdge.add(ComplexFormula.parse(
                        adapted(given.get(0), scale, sign),
                        adapted(given.get(1), scale, sign),
                        SurfaceFormula.VARIABLES));
            }
            faces.add(new FunctionTraces(new SurfaceFormula(byEdge, wavenumber, Complex.ONE)));
        }
        return faces;
    }

    private static String adapted(String text, double scale, int sign) {
        String turned = sign > 0 ? text : ComplexFormula.NORMAL.matcher(text).replaceAll("(-$0)");
        return scale == 1 || "0".equals(text) ? turned : "(" + turned + ")*" + scale;
    }

    static boolean drives(FunctionTraces face, int edge) {
        return !(face.function() instanceof SurfaceFormula formula)
                || !"0".equals(formula.on(edge).re().text())
                || !"0".equals(formula.on(edge).im().text());
    }

    /** A user's function, which is told the part's index among the names. */
    private record OnEdges(SurfaceFunction data, int[] names, double[] scales, int sign) implements SurfaceFunction {
        @Override
        public Complex at(SurfacePoint p) {
            return scales[p.body()] == 0
                    ? Complex.ZERO
                    : data.at(new SurfacePoint(
                                    names[p.body()],
                                    p.x(),
                                    p.y(),
                                    p.z(),
                                    p.r(),
                                    p.theta(),
                                    sign * p.nx(),
                                    sign * p.ny(),
                                    sign * p.nz()))
                            .times(scales[p.body()]);
        }

        @Override
        public boolean axisymmetric() {
            return data.axisymmetric();
        }

        @Override
        public List<Feature> features() {
            return data.features();
        }
    }
}
