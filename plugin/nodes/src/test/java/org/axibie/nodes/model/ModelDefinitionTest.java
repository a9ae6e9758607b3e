package org.axibie.nodes.model;

import static org.axibie.nodes.Chain.assertRefused;
import static org.axibie.nodes.Chain.assertSays;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.axibie.nodes.Chain;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.figure.Figures;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.table.Column;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.values.CurveValue;
import org.axibie.nodes.view.ViewCheck;
import org.axibie.nodes.view.ViewData;
import org.axibie.solver.Model;
import org.axibie.solver.Surface;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The node Model Definition: its tables, and the pictures of a model. */
public class ModelDefinitionTest {
    /** Spheres of radii 0.5 and 1, with the permittivity 2 between 0.6 and 0.9. */
    private static final String PARTS = """
    Name;curve;r [mm];z [mm];arc_radius;condition;data;Note
    007;sphere:radius=0.5;;;;dirichlet;(nz>-2);core
    layer;sphere:radius=0.6
    layer;;0;-0,9
    ;;0;0,9;0,9
    can;sphere;;;;Dirichlet;0
    """;

    private static final String REGIONS = "name,r,z,permittivity\ninner,0,0.55,\nglass,0.7,0,2\nouter,0,-0.95,\n";

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private final Chain chain = new Chain();

    private Result fromFiles(String parts, String regions) {
        try {
            Path root = folder.getRoot().toPath();
            return chain.run(
                    "ModelDefinition",
                    Inputs.of(),
                    "source=tables",
                    "outside_void=true",
                    "parts_file=" + Files.writeString(root.resolve("parts.csv"), parts),
                    "regions_file=" + Files.writeString(root.resolve("regions.csv"), regions));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Surface surface(Result result) {
        return ((CurveValue) result.outputs().get(0)).surface();
    }

    private static Column texts(String name, String... cells) {
        return Column.ofStrings(name, cells);
    }

    @Test
    public void tablesFromFilesGiveCapacitorsInSeries() {
        Result model = fromFiles(PARTS, REGIONS);
        assertEquals(
                List.of("007", "layer", "can"),
                surface(model).model().orElseThrow().partNames());
        PortValue operator = chain.run(
                        "MatrixAssembly", Inputs.of(model.outputs().get(0)), "modes=0")
                .outputs()
                .get(0);
        Table matrix = chain.run("PartResults", Inputs.of(operator), "capacitance=true")
                .table(1);
        assertEquals(18.0 / 13, Chain.cell(matrix, "capacitance", 0), 1e-10);
        assertEquals(List.of(), chain.warnings);
    }

    @Test
    public void slipsInTablesAreRefusedWithTheirPlace() {
        assertRefused(
                () -> fromFiles(PARTS, REGIONS.replace("permittivity", "permitivity")),
                "regions.csv",
                "'permitivity'",
                "mean permittivity?");
        assertRefused(
                () -> fromFiles(PARTS.replace("Dirichlet", "ground"), REGIONS),
                "parts.csv, line 6",
                "part 'can'",
                "'ground'");
        assertRefused(
                () -> fromFiles(PARTS.replace("0,9;0,9", "0,9;0,9;neumann"), REGIONS),
                "line 5",
                "part 'layer'",
                "first row");
        assertRefused(() -> fromFiles(PARTS.replace("0;-0,9", "0"), REGIONS), "line 4", "z is missing");
        assertRefused(() -> fromFiles(PARTS.replace("(nz>-2)", "(2,5)"), REGIONS), "line 2", "negative");
        assertRefused(() -> fromFiles(PARTS.replace("z [mm]", "z [m]"), REGIONS), "Units are not converted");
        assertRefused(() -> fromFiles("name,curve\na,spheroid:a=1,c=2\n", REGIONS), "line 2", "double quotes");
        assertRefused(() -> fromFiles(PARTS, REGIONS.replace("0.7,0", "1.7,0")), "glass", "1.7");
        fromFiles(PARTS.replace("Note", "voltage"), REGIONS);
        assertSays(chain.warnings.get(0), "'voltage'", "not used");
    }

    @Test
    public void inputTablesNameBodiesAndPartPieces() {
        double none = Double.NaN;
        Table parts = Table.of(
                texts("name", "ball", "rings", "rings", "rings", "rings"),
                Column.ofDoubles("body", 1, none, none, none, none),
                Column.ofInts("piece", 0, 1, 1, 2, 2),
                Column.ofDoubles("r", none, 2, 2, 2, 2),
                Column.ofDoubles("z", none, 0, 1, 2, 3),
                texts("condition", "floating", "dirichlet", null, "dirichlet", "dirichlet"));
        PortValue bodies = chain.curve("shape=list", "curves=sphere;sphere:z0=9");
        Model model = surface(chain.run(
                        "ModelDefinition",
                        Inputs.of(parts, null, bodies),
                        "source=tables",
                        "plane=neumann",
                        "plane_z=-3",
                        "outside_density=2"))
                .model()
                .orElseThrow();
        assertEquals(
                List.of(0, 1, 1),
                model.edges().stream().map(Model.Edge::part).sorted().toList());
        assertEquals(-3, model.planeHeight().orElseThrow(), 0);
        assertEquals(2, model.medium(0).get("density"), 0);
        assertSays(chain.warnings.get(0), "Body 2", "not in the model");
        assertRefused(
                () -> chain.run("ModelDefinition", Inputs.of(parts), "source=tables"),
                "Row 1 of the Parts table",
                "not connected");
        assertRefused(() -> chain.run("ModelDefinition", Inputs.of(), "source=tables"), "'Parts'");
    }

    @Test
    public void curveDefinitionTakesNeitherSheetsNorModels() {
        assertRefused(() -> chain.curve("shape=list", "curves=bowl:angle=60"), "Model Definition");
        PortValue model = chain.run("ModelDefinition", Inputs.of()).outputs().get(0);
        assertRefused(() -> chain.run("CurveDefinition", Inputs.of(null, model)), "holds a model");
    }

    @Test
    public void theViewColoursEachRegionByItsArea() throws IOException {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        fromFiles(PARTS, REGIONS).views().get(0).get().write(stored);
        BufferedImage image = ViewData.read(new ByteArrayInputStream(stored.toByteArray()))
                .picture()
                .image(1500, 1500);
        Map<Integer, Long> counts = Arrays.stream(image.getRGB(0, 0, 1500, 1500, null, 0, 1500))
                .boxed()
                .collect(Collectors.groupingBy(pixel -> pixel & 0xFFFFFF, Collectors.counting()));
        double glass = counts.get(0xa9dfc4);
        assertEquals((0.36 - 0.25) / (0.81 - 0.36), counts.get(0xffe29a) / glass, 0.015);
        assertEquals((1 - 0.81) / (0.81 - 0.36), counts.get(0xf7bfcf) / glass, 0.025);
    }

    @Test
    public void otherPicturesDrawEachEdgeByItself() {
        Surface surface = surface(fromFiles(PARTS, REGIONS));
        ViewData view = Figures.curve(surface);
        Table outline = view.tables().get(1);
        assertEquals(
                4, Arrays.stream(outline.column("body").toDoubles()).distinct().count());
        assertTrue(ViewCheck.isDrawable(view.tables()));
        view.picture().image();
    }
}
