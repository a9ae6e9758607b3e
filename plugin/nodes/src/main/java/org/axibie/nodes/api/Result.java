package org.axibie.nodes.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.view.ViewData;

/**
 * What a node gave.
 *
 * @param outputs one value per output port
 * @param views per view, what it draws, worked out only when asked for and while the inputs are still open
 */
public record Result(List<PortValue> outputs, List<Supplier<ViewData>> views) {
    public Result {
        outputs = List.copyOf(outputs);
        views = List.copyOf(views);
    }

    public static Result of(PortValue... outputs) {
        return new Result(List.of(outputs), List.of());
    }

    /** With the data of the next view. */
    public Result withView(Supplier<ViewData> data) {
        List<Supplier<ViewData>> all = new ArrayList<>(views);
        all.add(data);
        return new Result(outputs, all);
    }

    public Table table(int port) {
        return (Table) outputs.get(port);
    }
}
