package org.axibie.nodes;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Result;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableBuilder;
import org.axibie.nodes.table.TableSpec;
import org.axibie.nodes.values.StoredValues;
import org.axibie.solver.InvalidInputException;

/** Wires nodes as a user would, and keeps their warnings. Settings are written "key=value". */
public final class Chain implements Context {
    public final List<String> warnings = new CopyOnWriteArrayList<>();

    /** The outputs of the usual five nodes, up to Solve. */
    public record Solved(
            PortValue curve, Table modes, Table cases, PortValue operator, Table densities, Table accuracy) {}

    @Override
    public void warn(String message) {
        warnings.add(message);
    }

    public static Settings settings(String id, String... assignments) {
        Settings settings = Catalogue.byId(id).defaults();
        for (String assignment : assignments) {
            String[] parts = assignment.split("=", 2);
            settings = settings.with(parts[0], parts[1]);
        }
        return settings;
    }

    /** Executes a node, and checks that it gave the columns and views that it declared. */
    public Result run(String id, Inputs inputs, String... assignments) {
        NodeDefinition node = Catalogue.byId(id);
        Settings settings = settings(id, assignments);
        Result result = node.execute(settings, inputs, this);
        assertEquals(
                node.configure(settings, inputs.specs()),
                result.outputs().stream()
                        .map(value -> value instanceof Table table ? table.spec() : TableSpec.EMPTY)
                        .toList());
        assertEquals(node.views().size(), result.views().size());
        return result;
    }

    public PortValue curve(String... assignments) {
        return run("CurveDefinition", Inputs.of(), assignments).outputs().get(0);
    }

    /** Decomposes, assembles and solves; each setting goes to those of the first two nodes that have it. */
    public Solved solve(PortValue curve, String... assignments) {
        Result data = run("ModeDecomposition", Inputs.of(curve), own("ModeDecomposition", assignments));
        PortValue operator = run("MatrixAssembly", Inputs.of(curve, data.table(0)), own("MatrixAssembly", assignments))
                .outputs()
                .get(0);
        Result solved = run("Solve", Inputs.of(operator, data.table(0)));
        return new Solved(curve, data.table(0), data.table(1), operator, solved.table(0), solved.table(1));
    }

    static String[] own(String id, String... assignments) {
        Set<String> keys = settings(id).save().keySet();
        return Arrays.stream(assignments)
                .filter(text -> keys.contains(text.split("=", 2)[0]))
                .toArray(String[]::new);
    }

    public Table field(Solved solved, Table targets, String... assignments) {
        return run(
                        "FieldEvaluation",
                        Inputs.of(solved.operator(), solved.densities(), targets, solved.cases()),
                        assignments)
                .table(0);
    }

    /** The value after it has been stored and read back. */
    public PortValue stored(PortValue value) throws IOException {
        return StoredValues.read(value.kind(), new ByteArrayInputStream(bytes(value)), this);
    }

    public static byte[] bytes(PortValue value) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        value.write(out);
        return out.toByteArray();
    }

    /** A table of double columns, named with spaces between, from its cells row after row. */
    public static Table table(String names, double... cells) {
        return new TableBuilder(TableSpec.EMPTY.doubles(names.split(" ")))
                .addAll(cells)
                .build();
    }

    public static Table points(double... xyz) {
        return table("x y z", xyz);
    }

    public static double cell(Table table, String column, int row) {
        return table.column(column).doubleAt(row);
    }

    public static void assertSays(String message, String... words) {
        for (String word : words) {
            assertTrue("'" + word + "' is not in: " + message, message.contains(word));
        }
    }

    public static void assertRefused(Runnable action, String... words) {
        assertSays(assertThrows(InvalidInputException.class, action::run).getMessage(), words);
    }
}
