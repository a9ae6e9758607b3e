package org.axibie.nodes.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableSpec;
import org.jspecify.annotations.Nullable;

/** The values at a node's inputs, by index from 0. An input that is not connected is null or beyond the end. */
public final class Inputs {
    private final @Nullable PortValue[] values;

    private Inputs(@Nullable PortValue[] values) {
        this.values = values;
    }

    public static Inputs of(@Nullable PortValue... values) {
        return new Inputs(values.clone());
    }

    public boolean connected(int port) {
        return port < values.length && values[port] != null;
    }

    public <T extends PortValue> T get(int port, Class<T> type) {
        return type.cast(Objects.requireNonNull(values[port]));
    }

    public Table table(int port) {
        return get(port, Table.class);
    }

    public List<Optional<TableSpec>> specs() {
        List<Optional<TableSpec>> specs = new ArrayList<>();
        for (PortValue value : values) {
            specs.add(value instanceof Table table ? Optional.of(table.spec()) : Optional.empty());
        }
        return specs;
    }
}
