package org.axibie.nodes;

import static org.axibie.nodes.Chain.assertRefused;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.table.TableSpec;
import org.axibie.nodes.text.Numbers;
import org.junit.Test;

public class CatalogueTest {
    @Test
    public void nodeReferenceIsCurrent() throws IOException {
        Path page = Path.of(System.getProperty("axibie.root"), "docs", "nodes.md");
        if (System.getProperty("axibie.renew") != null) {
            Files.createDirectories(page.getParent());
            Files.writeString(page, NodeReference.text());
        }
        assertEquals(
                "Renew docs/nodes.md with -Daxibie.renew",
                NodeReference.text(),
                Files.readString(page).replace("\r\n", "\n"));
    }

    @Test
    public void everyNodeHasDistinctKeysAndKeepsItsSettings() {
        for (NodeDefinition node : Catalogue.all()) {
            Map<String, Object> saved = node.defaults().save();
            assertEquals(node.name(), node.settings().size() + 1, saved.size());
            assertEquals(saved, Settings.load(node, saved).save());
            assertEquals(
                    saved,
                    Settings.load(node, Map.of(Settings.VERSION_KEY, node.settingsVersion()))
                            .save());
            assertEquals(
                    node.outputs().size(),
                    node.configure(node.defaults(), List.of()).size());
            assertEquals(Optional.of(node), Catalogue.byFactoryName("org.axibie.knime." + node.id() + "NodeFactory"));
        }
    }

    @Test
    public void settingsApplyOnlyWhereTheyHaveAnEffect() {
        NodeDefinition node = Catalogue.byId("MatrixAssembly");
        Settings laplace = node.defaults().with("wave_given_by", "frequency");
        assertFalse(node.setting("frequency").applies(laplace));
        Settings helmholtz = laplace.with("equation", "Helmholtz");
        assertTrue(node.setting("frequency").applies(helmholtz));
        assertFalse(node.setting("wavenumber").applies(helmholtz));
        assertFalse(node.setting("single_layer").applies(helmholtz));
        helmholtz.with("wavenumber", -1).validate();
        assertRefused(() -> helmholtz.with("frequency", -1).validate(), "Frequency", "above 0", "-1");
    }

    @Test
    public void flowVariablesOfAnyTypeAreConverted() {
        Settings settings = Chain.settings("CurveDefinition")
                .with("radius", 2)
                .with("panels", 8.0)
                .with("t_to", 3);
        assertEquals(2.0, settings.stored("radius"));
        assertEquals(8, settings.stored("panels"));
        assertEquals("3", settings.stored("t_to"));
        assertRefused(() -> settings.with("panels", 2.5), "whole number");
        assertRefused(() -> settings.with("shape", "cube"), "one of sphere, spheroid");
        assertRefused(() -> settings.with("radius", "1,5"), "'1,5' is not a number");
        assertRefused(() -> settings.with("radius", Double.NaN).validate(), "Radius");
        assertRefused(() -> settings.with("raduis", 1), "no setting 'raduis'");
    }

    @Test
    public void settingsOfALaterReleaseAreRefused() {
        NodeDefinition node = Catalogue.byId("Solve");
        int later = node.settingsVersion() + 1;
        assertRefused(() -> Settings.load(node, Map.of(Settings.VERSION_KEY, later)), "later release");
        assertRefused(() -> Settings.load(node, Map.of(Settings.VERSION_KEY, "" + later)), "later release");
    }

    @Test
    public void malformedSettingsAreRefusedBeforeExecution() {
        assertRefused(() -> Chain.settings("ModeDecomposition", "formula=sin(x").validate(), "sin(x");
        assertRefused(
                () -> Chain.settings("ModeDecomposition", "data=point-sources", "sources=1,2")
                        .validate(),
                "x, y, z");
        assertRefused(
                () -> Chain.settings(
                                "ModeDecomposition", "data=plane-waves", "waves_given_by=vectors", "directions=0,0,0")
                        .validate(),
                "points nowhere");
        assertRefused(() -> Chain.settings("ModeDecomposition", "data=velocity").validate(), "Helmholtz");
        assertRefused(() -> Chain.settings("Sweep", "wavenumbers=0:1:3").validate(), "above 0");
        assertRefused(() -> Chain.settings("Sweep", "wavenumbers=3:1:1").validate(), "never reaches");
        assertRefused(() -> Chain.settings("VolumePotential", "region=1,1,-1").validate(), "empty");
        assertRefused(
                () -> Chain.settings("MatrixAssembly", "condition=impedance").validate(), "Helmholtz");
    }

    @Test
    public void chosenColumnsAreCheckedBeforeExecution() {
        NodeDefinition node = Catalogue.byId("VolumePotential");
        assertRefused(
                () -> node.configure(node.defaults(), List.of(Optional.of(TableSpec.EMPTY.doubles("x", "y")))),
                "no column 'z'",
                "x, y");
        assertRefused(
                () -> node.configure(
                        node.defaults(),
                        List.of(Optional.of(TableSpec.EMPTY.doubles("x", "y").strings("z")))),
                "holds text");
        assertEquals(
                1,
                node.configure(node.defaults(), List.of(Optional.of(TableSpec.EMPTY.ints("Z", "Y", "X"))))
                        .size());
    }

    @Test
    public void rangesHitTheirDecimalValues() {
        assertArrayEquals(new double[] {0.1, 0.2, 0.3, 7, 2, 1}, Numbers.list("0.1:0.1:0.3, 7, 2:-1:0.5", "list"), 0);
    }
}
