package org.axibie.solver.internal.formulation;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.axibie.solver.Complex;
import org.axibie.solver.internal.kernel.FreeSpace;
import org.axibie.solver.internal.kernel.Layer;
import org.axibie.solver.internal.kernel.Term;

/** The stored form of a block system, so that an operator means the same whatever a later release would compile. */
public final class BlockSystemFormat {
    /** A stored layer is its place in this list, which may only grow at its end. */
    private static final List<Layer> LAYERS = List.of(
            Layer.SINGLE,
            Layer.DOUBLE,
            Layer.ADJOINT,
            Layer.HYPERSINGULAR_EXCESS,
            Layer.HYPERSINGULAR,
            Layer.TAPERED_ADJOINT,
            Layer.TAPERED_HYPERSINGULAR);

    /** Far more terms, domains or constraints than any system has. */
    private static final int LONGEST_LIST = 1 << 16;

    private BlockSystemFormat() {}

    public static void write(BlockSystem system, DataOutput out) throws IOException {
        out.writeUTF(system.kind.name());
        out.writeInt(system.id);
        out.writeInt(system.components());
        out.writeInt(system.potentials.size());
        out.writeInt(system.sides.unbounded());
        for (int e = 0; e < system.edges; e++) {
            out.writeInt(system.sides.front()[e]);
            out.writeInt(system.sides.back()[e]);
        }
        for (Complex[][] table : tables(system)) {
            write(table, out);
        }
        for (double[] lengths : system.unit) {
            for (double length : lengths) {
                out.writeDouble(length);
            }
        }
        for (Potential potential : system.potentials) {
            write(potential, out);
        }
        for (List<Term> terms : List.of(system.direct, system.mirrored)) {
            out.writeInt(terms.size());
            for (Term term : terms) {
                out.writeInt(term.channel());
                write(term.green().k(), out);
                out.writeInt(LAYERS.indexOf(term.layer()));
                write(term.factors(), out);
            }
        }
        writeBalances(system, out);
    }

    private static void writeBalances(BlockSystem system, DataOutput out) throws IOException {
        out.writeInt(system.pins.size());
        for (BlockSystem.Pin pin : system.pins) {
            out.writeInt(pin.row());
            out.writeInt(pin.edges().size());
            for (int edge : pin.edges()) {
                out.writeInt(edge);
            }
            out.writeDouble(pin.factor());
        }
        out.writeInt(system.constraints.size());
        for (Constraint constraint : system.constraints) {
            write(constraint.column(), out);
            write(constraint.weights(), out);
            out.writeDouble(constraint.centre());
            out.writeInt(constraint.dataEdge());
            out.writeDouble(constraint.ofFirst());
            out.writeDouble(constraint.ofSecond());
        }
    }

    private static List<Complex[][]> tables(BlockSystem system) {
        List<Complex[][]> tables = new ArrayList<>(List.of(system.fromValue, system.fromDerivative, system.fromData));
        tables.addAll(Arrays.asList(system.jump));
        tables.addAll(Arrays.asList(system.taperedJump));
        return tables;
    }

    private static void write(Potential potential, DataOutput out) throws IOException {
        write(potential.green().k(), out);
        out.writeInt(potential.parity() + 1);
        write(potential.single(), out);
        write(potential.dipole(), out);
    }

    private static void write(Complex[][] table, DataOutput out) throws IOException {
        for (Complex[] row : table) {
            for (Complex value : row) {
                write(value, out);
            }
        }
    }

    private static void write(Complex value, DataOutput out) throws IOException {
        out.writeDouble(value.re());
        out.writeDouble(value.im());
    }

    /** Reads a system on so many edges. The messages of damage continue a sentence about the operator. */
    public static BlockSystem read(DataInput in, int edges) throws IOException {
        String name = in.readUTF();
        BlockSystem.Kind kind = Arrays.stream(BlockSystem.Kind.values())
                .filter(known -> known.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IOException("its kind of equations, " + name + ", needs a newer AxiBIE"));
        int id = index(in, 1, Integer.MAX_VALUE);
        int components = index(in, kind == BlockSystem.Kind.TRACES ? 2 : 1, 3);
        int domains = index(in, 1, LONGEST_LIST);
        Sides sides = new Sides(new int[edges], new int[edges], index(in, Sides.NOWHERE, domains));
        for (int e = 0; e < edges; e++) {
            sides.front()[e] = index(in, Sides.NOWHERE, domains);
            sides.back()[e] = index(in, sides.front()[e] == Sides.NOWHERE ? 0 : Sides.NOWHERE, domains);
        }
        BlockSystem system = new BlockSystem(id, components, kind, sides);
        for (Complex[][] table : tables(system)) {
            fill(table, in);
        }
        for (double[] lengths : system.unit) {
            for (int e = 0; e < edges; e++) {
                lengths[e] = number(in);
            }
        }
        while (system.potentials.size() < domains) {
            system.potentials.add(readPotential(in, system));
        }
        for (List<Term> terms : List.of(system.direct, system.mirrored)) {
            for (int left = index(in, 0, LONGEST_LIST); left > 0; left--) {
                int channel = index(in, 0, system.components() * system.components());
                terms.add(new Term(
                        channel,
                        readGreen(in),
                        LAYERS.get(index(in, 0, LAYERS.size())),
                        fill(Tables.zeros(edges, edges), in)));
            }
        }
        readBalances(in, system);
        return system.finish();
    }

    private static void readBalances(DataInput in, BlockSystem system) throws IOException {
        for (int left = index(in, 0, LONGEST_LIST); left > 0; left--) {
            int row = index(in, 0, system.components());
            List<Integer> edges = new ArrayList<>();
            for (int count = index(in, 1, system.edges + 1); count > 0; count--) {
                edges.add(index(in, 0, system.edges));
            }
            system.pins.add(new BlockSystem.Pin(row, edges, number(in)));
        }
        for (int left = index(in, 0, LONGEST_LIST); left > 0; left--) {
            system.constraints.add(new Constraint(
                    fill(Tables.zeros(system.components(), system.edges), in),
                    readPotential(in, system),
                    number(in),
                    index(in, 0, system.edges),
                    number(in),
                    number(in)));
        }
    }

    private static Potential readPotential(DataInput in, BlockSystem system) throws IOException {
        Potential potential = Potential.zero(readGreen(in), system.components(), system.edges, index(in, 0, 3) - 1);
        fill(potential.single(), in);
        fill(potential.dipole(), in);
        return potential;
    }

    private static FreeSpace readGreen(DataInput in) throws IOException {
        Complex k = new Complex(number(in), number(in));
        if (k.re() < 0 || k.im() < 0) {
            throw new IOException("its equations have an impossible wavenumber");
        }
        return new FreeSpace(k);
    }

    private static Complex[][] fill(Complex[][] table, DataInput in) throws IOException {
        for (Complex[] row : table) {
            for (int j = 0; j < row.length; j++) {
                row[j] = new Complex(number(in), number(in));
            }
        }
        return table;
    }

    private static double number(DataInput in) throws IOException {
        double value = in.readDouble();
        if (!Double.isFinite(value)) {
            throw new IOException("its equations have impossible numbers");
        }
        return value;
    }

    private static int index(DataInput in, int least, int beyond) throws IOException {
        int value = in.readInt();
        if (value < least || value >= beyond) {
            throw new IOException("its equations have an impossible count or index, or need a newer AxiBIE");
        }
        return value;
    }
}
