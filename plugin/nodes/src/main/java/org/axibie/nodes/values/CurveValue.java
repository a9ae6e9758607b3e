package org.axibie.nodes.values;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.port.PortKind;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.table.Envelope;
import org.axibie.nodes.text.Numbers;
import org.axibie.solver.Model;
import org.axibie.solver.PartCondition;
import org.axibie.solver.Surface;
import org.axibie.solver.geometry.Body;
import org.axibie.solver.geometry.Geometry;

/** What passes through a curve port: bodies or a model, their panels and the tolerance. */
public record CurveValue(Surface surface) implements PortValue {
    private static final Envelope ENVELOPE = new Envelope("curve", 0x41584243, 1);

    /** The surface at an input. */
    public static Surface at(Inputs inputs, int port) {
        return inputs.get(port, CurveValue.class).surface();
    }

    public static CurveValue read(InputStream in) throws IOException {
        return new CurveValue(Surface.read(ENVELOPE.read(in)));
    }

    @Override
    public void write(OutputStream out) throws IOException {
        ENVELOPE.write(out, surface::write);
    }

    @Override
    public PortKind kind() {
        return PortKind.CURVE;
    }

    @Override
    public String summary() {
        return surface.model().map(CurveValue::name).orElseGet(this::bodies) + ", " + surface.panelCount()
                + (surface.fixed() ? " fixed" : "") + " panels, tolerance " + Numbers.plain(surface.tolerance());
    }

    private static String name(Model model) {
        int parts = model.partNames().size();
        return parts == 1 ? "a model of the part " + model.partNames().get(0) : "a model of " + parts + " parts";
    }

    private String bodies() {
        List<Body> bodies = surface.geometry().bodies();
        return bodies.size() == 1 ? bodies.get(0).name() : bodies.size() + " bodies";
    }

    private void listBodies(StringJoiner lines) {
        Geometry geometry = surface.geometry();
        for (int body = 0; body < geometry.bodies().size(); body++) {
            int parent = geometry.parent(body);
            lines.add("Body " + (body + 1) + ": " + geometry.bodies().get(body).name()
                    + (parent < 0 ? "" : ", inside body " + (parent + 1)));
        }
    }

    private static void listParts(Model model, StringJoiner lines) {
        List<String> names = model.partNames();
        for (int part = 0; part < names.size(); part++) {
            int index = part;
            lines.add("Part " + (part + 1) + ": " + names.get(part) + ", "
                    + model.edges().stream()
                            .filter(edge -> edge.part() == index)
                            .map(edge ->
                                    edge.condition().map(PartCondition::name).orElse("interface"))
                            .distinct()
                            .collect(Collectors.joining(" and ")));
        }
        List<String> regions = model.regionNames();
        lines.add("Regions: " + String.join(", ", regions.subList(model.outsideSolved() ? 0 : 1, regions.size())));
        model.planeCondition()
                .ifPresent(plane -> lines.add("Plane: " + plane.name() + ", at z = "
                        + Numbers.plain(model.planeHeight().orElseThrow())));
    }

    @Override
    public String details() {
        StringJoiner lines = new StringJoiner("\n");
        surface.model().ifPresentOrElse(model -> listParts(model, lines), () -> listBodies(lines));
        lines.add("Panels: " + surface.panelCount() + " of " + surface.order() + " nodes, "
                + (surface.fixed() ? "fixed" : "refined as needed"));
        return lines.add("Tolerance: " + Numbers.plain(surface.tolerance())).toString();
    }
}
