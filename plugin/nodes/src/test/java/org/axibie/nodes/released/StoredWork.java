package org.axibie.nodes.released;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.axibie.nodes.Catalogue;
import org.axibie.nodes.Chain;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.io.CsvWriter;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.table.Table;

/** Writes the archive of what a release stores. Run it once for each release, on that release's jars. */
public final class StoredWork {
    /** Bodies, a source inside them, a source outside them, and targets on each side, as x, y, z. */
    private record Scene(String curve, String inner, String outer, double[] inside, double[] outside) {
        Scene with(String more) {
            return new Scene(curve + " " + more, inner, outer, inside, outside);
        }
    }

    private static final double[] NEAR_CENTRE = {0.2, 0.1, 0.1, -0.1, 0.3, -0.3};
    private static final double[] AFAR = {3, 1, 0.5, -1, 2, -4};
    private static final Scene SPHERE = one("sphere:radius=0.9");
    private static final Scene SPHEROID = one("spheroid:a=0.7,c=1,z0=0.05");
    private static final Scene CYLINDER = one("cylinder:radius=0.9,length=1.6");
    private static final Scene CONE = one("cone:radius=1.2,height=2,z0=0.4");
    private static final Scene RING =
            new Scene("curves=torus:major=1,minor=0.6", "", "0.002,0,3", new double[] {1, 0, 0.1, 0, -0.9, -0.2}, AFAR);
    private static final Scene TWO = new Scene(
            "curves=sphere:radius=0.9;sphere:radius=0.4,z0=2.5",
            "0.002,0,0.1;0,0.001,2.5,0.5,0",
            "0.01,0,-4;0,0.01,6",
            new double[] {0.2, 0.1, 0.1, 0.1, 0, 2.6},
            AFAR);
    private static final Scene NESTED = new Scene(
            "curves=sphere:radius=2;sphere:radius=0.5,z0=0.1",
            "",
            "0.001,0,0.1;0,0.01,6",
            new double[] {1.1, 0.2, 0.1, -0.3, 0.6, -1},
            AFAR);

    private static final String SLOW = "equation=helmholtz wavenumber=0.8 ";
    private static final String FAST = "equation=helmholtz wavenumber=2.5 ";
    private static final String YUKAWA = "equation=yukawa wavenumber=1.7 ";
    private static final String NEUMANN = "condition=neumann ";
    private static final String IMPEDANCE = "condition=impedance impedance=0.7 impedance_im=0.2 ";
    private static final String FLUID = "condition=transmission density_ratio=1.6 speed_ratio=0.7 ";
    private static final String INTERIOR = "side=interior ";

    private final Chain chain = new Chain();
    private final Map<String, byte[]> files = new TreeMap<>();

    private StoredWork() {}

    /** The argument names the archive. */
    public static void main(String[] arguments) throws IOException {
        StoredWork work = new StoredWork();
        work.addProblems();
        work.addSettings();
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(Path.of(arguments[0])))) {
            for (Map.Entry<String, byte[]> file : work.files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                // A fixed time makes the archive the same on every run.
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        }
    }

    private static Scene one(String body) {
        return new Scene("curves=" + body, "0.002,0.001,0.1", "0.01,0.005,4", NEAR_CENTRE, AFAR);
    }

    private void addProblems() throws IOException {
        Map<String, String> problems = new TreeMap<>(Map.of(
                "laplace-dirichlet",
                "",
                "laplace-single-layer",
                "single_layer=true ",
                "laplace-neumann",
                NEUMANN,
                "yukawa-dirichlet",
                YUKAWA,
                "yukawa-neumann",
                YUKAWA + NEUMANN,
                "helmholtz-dirichlet",
                SLOW,
                "helmholtz-neumann",
                SLOW + NEUMANN,
                "helmholtz-impedance",
                SLOW + IMPEDANCE));
        for (Map.Entry<String, String> problem : problems.entrySet()) {
            for (String side : List.of("exterior", "interior")) {
                String name = problem.getKey() + "-" + side;
                String settings = problem.getValue() + "side=" + side;
                add(name + "-smooth", SPHEROID.with("panels=2"), settings);
                add(name + "-cornered", CONE.with("panels=2"), settings);
            }
        }
        add("transmission-smooth", SPHEROID.with("panels=2"), SLOW + FLUID);
        add("transmission-cornered", CYLINDER.with("panels=3"), FAST + FLUID + "modes=0");
        add("transmission-wave", SPHERE.with("panels=2"), FAST + FLUID + "data=plane-waves angles=0");
        add("transmission-two-bodies", TWO.with("panels=3"), SLOW + FLUID + "modes=0");
        // The count of densities changes where k times the radius, which is 0.9, reaches 2.
        add("below-the-switch", SPHERE.with("panels=2"), NEUMANN + "equation=helmholtz wavenumber=2.222");
        add("above-the-switch", SPHERE.with("panels=2"), NEUMANN + "equation=helmholtz wavenumber=2.223");
        add("above-the-switch-impedance", SPHERE.with("panels=2"), FAST + IMPEDANCE);
        add("above-the-switch-interior", SPHERE.with("panels=2"), FAST + NEUMANN + INTERIOR);
        add("short-waves-dirichlet", SPHERE.with("panels=2"), FAST);
        add("ring-interior", RING.with("panels=4"), SLOW + INTERIOR);
        add("two-bodies-laplace", TWO.with("panels=4"), "");
        add("two-bodies-helmholtz", TWO.with("panels=4"), SLOW);
        add("two-bodies-neumann", TWO.with("panels=3"), FAST + NEUMANN + "modes=0");
        add("two-bodies-interior", TWO.with("panels=4"), INTERIOR + NEUMANN + YUKAWA);
        add("nested-dirichlet", NESTED.with("panels=4"), INTERIOR);
        add("nested-single-layer", NESTED.with("panels=4"), INTERIOR + "single_layer=true");
        add("nested-neumann", NESTED.with("panels=4"), INTERIOR + NEUMANN);
        add("nested-impedance", NESTED.with("panels=4"), INTERIOR + SLOW + IMPEDANCE);
        add("adaptive-smooth", SPHEROID.with("tolerance=1e-5"), "modes=-1");
        add("adaptive-cornered", CONE.with("tolerance=1e-4"), "sources=0,0,0.1 modes=-1");
        add("adaptive-cornered-neumann", CONE.with("tolerance=1e-3"), NEUMANN + "sources=0,0,0.1 modes=-1");
    }

    private void add(String name, Scene scene, String problem) throws IOException {
        boolean interior = problem.contains("side=interior");
        String settings = "data=point-sources modes=1 sources=" + (interior ? scene.outer() : scene.inner()) + " "
                + problem.strip();
        PortValue curve = chain.curve(("shape=list " + scene.curve()).split(" "));
        Chain.Solved solved = chain.solve(curve, settings.strip().split(" +"));
        Table targets = Chain.points(interior ? scene.inside() : scene.outside());
        if (problem.contains("plane-waves")) {
            targets = Chain.points(3, 1, 0.5, 0.2, 0.1, 0.1);
        }
        files.put(name + "/settings.txt", (scene.curve() + "\n" + settings.strip() + "\n").getBytes(UTF_8));
        files.put(name + "/curve.bin", Chain.bytes(curve));
        files.put(name + "/operator.bin", Chain.bytes(solved.operator()));
        files.put(name + "/modes.bin", Chain.bytes(solved.modes()));
        files.put(name + "/cases.bin", Chain.bytes(solved.cases()));
        files.put(name + "/densities.csv", csv(solved.densities()));
        files.put(name + "/field.bin", Chain.bytes(chain.field(solved, targets, "only_warn=true")));
        if ("adaptive-smooth".equals(name)) {
            addViews("CurveDefinition", chain.run("CurveDefinition", Inputs.of()));
            addViews("Solve", chain.run("Solve", Inputs.of(solved.operator(), solved.modes())));
        }
    }

    private static byte[] csv(Table table) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new CsvWriter(bytes).append(table);
        return bytes.toByteArray();
    }

    private void addViews(String id, Result result) throws IOException {
        for (int view = 0; view < result.views().size(); view++) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            result.views().get(view).get().write(bytes);
            files.put("views/" + id + "-" + Catalogue.byId(id).views().get(view).key() + ".bin", bytes.toByteArray());
        }
    }

    /** Each node's defaults, and a set in which every value differs from its default. */
    private void addSettings() {
        for (NodeDefinition node : Catalogue.all()) {
            Settings changed = node.defaults();
            for (Setting<?> setting : node.settings()) {
                changed = changed.with(setting.key(), other(setting));
            }
            files.put("settings/" + node.id() + "-defaults.txt", lines(node.defaults()));
            files.put("settings/" + node.id() + "-changed.txt", lines(changed));
        }
    }

    private static Object other(Setting<?> setting) {
        Object usual = setting.storedDefault();
        return switch (setting.kind()) {
            case INT -> (Integer) usual + 2;
            case DOUBLE -> (Double) usual + 0.03125;
            case BOOLEAN -> !(Boolean) usual;
            case CHOICE ->
                setting.choices().stream()
                        .map(choice -> choice.key())
                        .filter(key -> !key.equals(usual))
                        .findFirst()
                        .orElseThrow();
            default -> usual + "1";
        };
    }

    private static byte[] lines(Settings settings) {
        return settings.save().entrySet().stream()
                .map(entry -> entry.getKey() + " " + entry.getValue().getClass().getSimpleName() + " "
                        + entry.getValue().toString().replace("\n", "\\n") + "\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8);
    }
}
