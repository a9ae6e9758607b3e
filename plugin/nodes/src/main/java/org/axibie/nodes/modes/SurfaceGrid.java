package org.axibie.nodes.modes;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.settings.Work;
import org.axibie.nodes.table.Column;
import org.axibie.nodes.table.Table;
import org.axibie.solver.Modes;
import org.axibie.solver.Surface;

/** The points of a surface at every node and at equally spaced angles, in rows that run through the angles first. */
public final class SurfaceGrid {
    private SurfaceGrid() {}

    /** The columns of these points, over and over until there are {@code rows}; {@link Table#pick} chooses among them. */
    public static Table columns(Surface surface, int angles, int rows) {
        Surface.Node[] nodes =
                IntStream.range(0, surface.nodeCount()).mapToObj(surface::node).toArray(Surface.Node[]::new);
        double[] theta = IntStream.range(0, angles)
                .mapToDouble(j -> 2 * Math.PI * j / angles)
                .toArray();
        double[] cos = Arrays.stream(theta).map(Math::cos).toArray();
        double[] sin = Arrays.stream(theta).map(Math::sin).toArray();
        IntFunction<Surface.Node> node = row -> nodes[row / angles % nodes.length];
        return NodeColumns.of(surface, angles, rows)
                .with(
                        Column.ofDoubles("theta", theta).repeated(1, rows),
                        Column.computed("x", rows, row -> node.apply(row).r() * cos[row % angles]),
                        Column.computed("y", rows, row -> node.apply(row).r() * sin[row % angles]),
                        Column.computed("nx", rows, row -> node.apply(row).nr() * cos[row % angles]),
                        Column.computed("ny", rows, row -> node.apply(row).nr() * sin[row % angles]),
                        Column.computed("nz", rows, row -> node.apply(row).nz()),
                        Column.computed(
                                "area",
                                rows,
                                row -> node.apply(row).weight()
                                        * node.apply(row).r()
                                        * 2
                                        * Math.PI
                                        / angles));
    }

    /** The columns prefix + "re" and prefix + "im" of the sums of the modes, one after another. */
    public static Column[] values(String prefix, List<Modes> parts, int angles, int rows, Context context) {
        double[] re = new double[rows];
        double[] im = new double[rows];
        int row = 0;
        for (Modes part : parts) {
            context.checkCancelled();
            Modes.Samples samples = part.synthesize(angles, Work.resources(context));
            for (int node = 0; node < part.surface().nodeCount(); node++, row += angles) {
                System.arraycopy(samples.re()[node], 0, re, row, angles);
                System.arraycopy(samples.im()[node], 0, im, row, angles);
            }
        }
        return new Column[] {Column.ofDoubles(prefix + "re", re), Column.ofDoubles(prefix + "im", im)};
    }
}
