package org.axibie.solver.internal.operator;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataInputStream;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;
import java.util.zip.CheckedOutputStream;
import org.axibie.solver.Condition;
import org.axibie.solver.Equation;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.Side;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.MeshFormat;
import org.axibie.solver.internal.work.Workers;

/**
 * The stored form of a factored system: a mark, a version, a header with its checksum, every mode's factors, and a
 * checksum of those. The header holds the order of elimination itself, so later planners can read it.
 */
public final class SystemFormat {
    /** "AXIO". */
    private static final int MARK = 0x4158494f;

    private static final int VERSION = 1;

    /** No header comes near this length, so a larger one is damage. */
    private static final int LONGEST_HEADER = 1 << 28;

    private SystemFormat() {}

    public static void write(ModalSystem system, OutputStream stream) throws IOException {
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        DataOutputStream fields = new DataOutputStream(header);
        writeProblem(system.problem, fields);
        MeshFormat.write(system.mesh, fields);
        fields.writeInt(system.maxMode);
        fields.writeDouble(system.amplification);
        writeElimination(system.elimination, fields);
        DataOutputStream out = new DataOutputStream(stream);
        out.writeInt(MARK);
        out.writeInt(VERSION);
        out.writeInt(header.size());
        header.writeTo(out);
        out.writeLong(checksum(header.toByteArray()));
        CheckedOutputStream checked = new CheckedOutputStream(out, new CRC32C());
        for (int mode = 0; mode <= system.maxMode; mode++) {
            FactorStore.write(system.store.get(mode), checked);
        }
        out.writeLong(checked.getChecksum().getValue());
        out.flush();
    }

    public static ModalSystem read(InputStream stream, Resources resources) throws IOException {
        try {
            return readChecked(new DataInputStream(stream), resources);
        } catch (IOException e) {
            String cause = e instanceof EOFException ? "it ends too early" : e.getMessage();
            throw new IOException("The stored operator is damaged or unreadable: " + cause + ". Assemble it again.", e);
        }
    }

    private static ModalSystem readChecked(DataInputStream in, Resources resources) throws IOException {
        require(in.readInt() == MARK, "it does not begin like an operator");
        int version = in.readInt();
        require(version == VERSION, "it has format version " + version + ", which needs a newer AxiBIE");
        int length = in.readInt();
        require(length > 0 && length < LONGEST_HEADER, "its header has an impossible length");
        byte[] header = in.readNBytes(length);
        require(in.readLong() == checksum(header), "its header fails the checksum");
        DataInputStream fields = new DataInputStream(new ByteArrayInputStream(header));
        Problem problem = readProblem(fields);
        Mesh mesh = MeshFormat.read(fields);
        int maxMode = fields.readInt();
        double amplification = fields.readDouble();
        Elimination elimination = readElimination(fields);
        FactorStore store = new FactorStore(elimination, maxMode + 1, resources.memoryBytes(), resources.spillFolder());
        try {
            CheckedInputStream checked = new CheckedInputStream(in, new CRC32C());
            for (int mode = 0; mode <= maxMode; mode++) {
                Workers.checkCancelled(resources);
                store.put(mode, FactorStore.read(elimination, checked));
            }
            require(in.readLong() == checked.getChecksum().getValue(), "its matrices fail the checksum");
            return new ModalSystem(
                    problem, Formulations.of(problem, mesh.curve()), mesh, maxMode, amplification, elimination, store);
        } catch (IOException | RuntimeException e) {
            store.close();
            throw e;
        }
    }

    private static void require(boolean sound, String otherwise) throws IOException {
        if (!sound) {
            throw new IOException(otherwise);
        }
    }

    private static long checksum(byte[] bytes) {
        CRC32C checksum = new CRC32C();
        checksum.update(bytes);
        return checksum.getValue();
    }

    private static void writeProblem(Problem problem, DataOutput out) throws IOException {
        out.writeUTF(problem.equation().kind().name());
        out.writeDouble(problem.equation().wavenumber());
        out.writeUTF(problem.side().name());
        Condition condition = problem.condition();
        if (condition instanceof Condition.Impedance impedance) {
            out.writeUTF("impedance");
            out.writeDouble(impedance.re());
            out.writeDouble(impedance.im());
        } else if (condition instanceof Condition.Transmission ratios) {
            out.writeUTF("transmission");
            out.writeDouble(ratios.densityRatio());
            out.writeDouble(ratios.speedRatio());
        } else if (condition instanceof Condition.Neumann) {
            out.writeUTF("neumann");
        } else {
            out.writeUTF(condition instanceof Condition.Dirichlet ? "dirichlet" : "single-layer");
        }
    }

    private static Problem readProblem(DataInput in) throws IOException {
        Equation equation = new Equation(Equation.Kind.valueOf(in.readUTF()), in.readDouble());
        Side side = Side.valueOf(in.readUTF());
        String name = in.readUTF();
        Condition condition =
                switch (name) {
                    case "impedance" -> new Condition.Impedance(in.readDouble(), in.readDouble());
                    case "transmission" -> new Condition.Transmission(in.readDouble(), in.readDouble());
                    case "neumann" -> new Condition.Neumann();
                    case "dirichlet" -> new Condition.Dirichlet();
                    case "single-layer" -> new Condition.SingleLayerDirichlet();
                    default -> throw new IOException("its condition, " + name + ", needs a newer AxiBIE");
                };
        return new Problem(equation, side, condition);
    }

    /** A basis is written where it is first used, and later by its number. */
    private static void writeElimination(Elimination elimination, DataOutput out) throws IOException {
        out.writeInt(elimination.order());
        out.writeInt(elimination.components());
        out.writeInt(elimination.merges().size());
        Map<MergeBasis, Integer> numbers = new IdentityHashMap<>();
        for (Elimination.Merge merge : elimination.merges()) {
            writePanels(merge.panels(), out);
            out.writeInt(numbers.getOrDefault(merge.basis(), numbers.size()));
            if (numbers.putIfAbsent(merge.basis(), numbers.size()) == null) {
                writeMatrix(merge.basis().split(), out);
                writeMatrix(merge.basis().join(), out);
            }
        }
        writePanels(elimination.remaining(), out);
    }

    private static Elimination readElimination(DataInput in) throws IOException {
        int order = in.readInt();
        int components = in.readInt();
        List<Elimination.Merge> merges = new ArrayList<>();
        List<MergeBasis> bases = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            int[] panels = readPanels(in);
            int number = in.readInt();
            if (number == bases.size()) {
                int size = 2 * order * components;
                bases.add(new MergeBasis(readMatrix(size, in), readMatrix(size, in)));
            }
            merges.add(new Elimination.Merge(panels, bases.get(number)));
        }
        return new Elimination(order, components, merges, readPanels(in));
    }

    private static void writePanels(int[] panels, DataOutput out) throws IOException {
        out.writeInt(panels.length);
        for (int panel : panels) {
            out.writeInt(panel);
        }
    }

    private static int[] readPanels(DataInput in) throws IOException {
        int[] panels = new int[in.readInt()];
        for (int i = 0; i < panels.length; i++) {
            panels[i] = in.readInt();
        }
        return panels;
    }

    private static void writeMatrix(double[][] matrix, DataOutput out) throws IOException {
        for (double[] row : matrix) {
            for (double value : row) {
                out.writeDouble(value);
            }
        }
    }

    private static double[][] readMatrix(int size, DataInput in) throws IOException {
        double[][] matrix = new double[size][size];
        for (double[] row : matrix) {
            for (int j = 0; j < size; j++) {
                row[j] = in.readDouble();
            }
        }
        return matrix;
    }
}
