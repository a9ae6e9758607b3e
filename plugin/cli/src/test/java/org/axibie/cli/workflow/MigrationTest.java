package org.axibie.cli.workflow;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.Migration;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Port;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.table.TableSpec;
import org.axibie.nodes.text.Range;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Settings of earlier versions in the embedded runner. */
public class MigrationTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    /** Version 1 had a whole diameter, version 2 a radius in millimetres, and version 3 has one in metres. */
    private static final class Ball extends NodeDefinition {
        static final Setting<Integer> DIAMETER = Setting.integer("diameter", 10, Range.ANY, "Diameter", "");
        static final Setting<Integer> MILLIMETRES = Setting.integer("radius", 7, Range.ANY, "Radius", "");
        static final Setting<Double> RADIUS = Setting.number("radius", 1, Range.ANY, "Radius", "");
        static final Setting<Boolean> HOLLOW = Setting.bool("hollow", false, "Hollow", "");

        Ball() {
            super("Ball", "Ball", "");
        }

        @Override
        public List<Migration> migrations() {
            return List.of(
                    new Migration(
                            "radius for diameter", List.of(DIAMETER), old -> Map.of("radius", old.get(DIAMETER) / 2)),
                    new Migration(
                            "metres", List.of(MILLIMETRES), old -> Map.of("radius", old.get(MILLIMETRES) / 1000.0)));
        }

        @Override
        public List<Setting<?>> settings() {
            return List.of(RADIUS, HOLLOW);
        }

        @Override
        public String help() {
            return "";
        }

        @Override
        public List<Port> inputs() {
            return List.of();
        }

        @Override
        public List<Port> outputs() {
            return List.of();
        }

        @Override
        protected List<TableSpec> outputSpecs(Settings settings) {
            return List.of();
        }

        @Override
        protected Result run(Settings settings, Inputs inputs, Context context) {
            return Result.of();
        }
    }

    /** Reads a node whose key is saved with the value, and follows the variable "size" if that is given. */
    private Settings read(int version, String key, String value, Map<String, String> variables) throws IOException {
        Path root = folder.getRoot().toPath();
        Files.writeString(root.resolve("settings.xml"), """
                <config key="settings.xml">
                  <config key="model">
                    <entry key="settings_version" value="%d"/>
                    <entry key="%s" value="%s"/>
                    <entry key="hollow" value="true"/>
                  </config>
                  <config key="variables">
                    <config key="%2$s"><entry key="used_variable" isnull="%b" value="size"/></config>
                  </config>
                </config>
                """.formatted(version, key, value, variables.isEmpty()));
        return new SavedNode(
                        1,
                        "Ball",
                        Optional.of(new Ball()),
                        new ConfigReader(new WorkflowFolder(root)).read("settings.xml"))
                .settings(variables, new HashMap<>());
    }

    @Test
    public void everyVersionTakesTheStepsAfterIt() throws IOException {
        Map<String, Object> current = Map.of("settings_version", 3, "radius", 0.25, "hollow", true);
        assertEquals(current, read(1, "diameter", "500", Map.of()).save());
        assertEquals(current, read(2, "radius", "250", Map.of()).save());
        assertEquals(current, read(3, "radius", "0.25", Map.of()).save());
    }

    @Test
    public void aVariableHasTheMeaningOfTheSavedVersion() throws IOException {
        assertEquals(0.04, read(1, "diameter", "500", Map.of("size", "80")).stored("radius"));
        assertEquals(0.08, read(2, "radius", "250", Map.of("size", "80.0")).stored("radius"));
        assertEquals(80.0, read(3, "radius", "0.25", Map.of("size", "80")).stored("radius"));
    }

    @Test
    public void anAbsentKeyHasTheDefaultOfItsVersion() {
        assertEquals(0.005, Settings.load(new Ball(), Map.of()).stored("radius"));
        assertEquals(
                0.007,
                Settings.load(new Ball(), Map.of("settings_version", "2")).stored("radius"));
        assertEquals(
                1.0, Settings.load(new Ball(), Map.of("settings_version", 3)).stored("radius"));
    }

    @Test
    public void aStepThatFailsIsNamed() {
        String message = String.valueOf(
                assertThrows(UnloadableWorkflowException.class, () -> read(1, "diameter", "wide", Map.of()))
                        .getMessage());
        assertTrue(message, message.contains("radius for diameter") && message.contains("'wide'"));
    }
}
