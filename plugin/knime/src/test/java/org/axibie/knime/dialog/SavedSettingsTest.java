package org.axibie.knime.dialog;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.axibie.nodes.Catalogue;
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
import org.junit.Test;
import org.knime.core.node.InvalidSettingsException;
import org.knime.core.node.NodeSettingsRO;

/** The reading of KNIME's store, on which the node's validation, its loading and its dialog all rest. */
public class SavedSettingsTest {
    /** Like KNIME's store, it gives a value only as the type that it was saved with. */
    private record Store(Map<String, Object> values) implements NodeSettingsRO {
        @Override
        public boolean containsKey(String key) {
            return values.containsKey(key);
        }

        @Override
        public int getInt(String key) {
            return (Integer) Objects.requireNonNull(values.get(key));
        }

        @Override
        public double getDouble(String key) {
            return (Double) Objects.requireNonNull(values.get(key));
        }

        @Override
        public boolean getBoolean(String key) {
            return (Boolean) Objects.requireNonNull(values.get(key));
        }

        @Override
        public String getString(String key) {
            return (String) Objects.requireNonNull(values.get(key));
        }
    }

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

    private static Map<String, Object> read(int version, String key, Object value) throws InvalidSettingsException {
        Store store = new Store(Map.of("settings_version", version, key, value, "hollow", true));
        return SavedSettings.read(new Ball(), store).save();
    }

    @Test
    public void migrationsFindKeysThatWereRenamedOrRetyped() throws InvalidSettingsException {
        Map<String, Object> current = Map.of("settings_version", 3, "radius", 0.25, "hollow", true);
        assertEquals(current, read(1, "diameter", 500));
        assertEquals(current, read(2, "radius", 250));
        assertEquals(current, read(3, "radius", 0.25));
    }

    @Test
    public void aLaterVersionIsRefusedBeforeItsValuesAreRead() {
        assertThrows(InvalidSettingsException.class, () -> read(4, "radius", "a formula"));
    }

    @Test
    public void everyNodeReadsWhatItSaves() throws InvalidSettingsException {
        for (NodeDefinition node : Catalogue.all()) {
            Map<String, Object> saved = node.defaults().save();
            assertEquals(saved, SavedSettings.read(node, new Store(saved)).save());
        }
    }
}
