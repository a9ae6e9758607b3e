package org.axibie.solver.internal.store;

import static org.axibie.solver.internal.store.SystemFormat.require;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.axibie.solver.internal.assembly.Elimination;
import org.axibie.solver.internal.assembly.MergeBasis;
import org.axibie.solver.internal.mesh.Mesh;

/** The stored form of an order of elimination. A basis is written where it is first used, and later by its number. */
final class EliminationFormat {
    private EliminationFormat() {}

    static void write(Elimination elimination, DataOutput out) throws IOException {
        out.writeInt(elimination.halves());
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

    /** Refuses an order that does not eliminate each unknown of this mesh exactly once. */
    static Elimination read(DataInput in, Mesh mesh, int components, int version) throws IOException {
        int halves = version == 1 ? 1 : in.readInt();
        require(halves == 1 || halves == 2 && mesh.panelCount() % 2 == 0, "its panels do not split into its halves");
        int panelCount = mesh.panelCount() / halves;
        require(in.readInt() == mesh.order(), "its matrices do not fit its panels");
        require(in.readInt() == components, "its matrices do not fit its formulation");
        int count = in.readInt();
        require(count >= 0 && count < panelCount, "it has an impossible number of merged panels");
        BitSet left = new BitSet();
        left.set(0, panelCount);
        List<Elimination.Merge> merges = new ArrayList<>();
        List<MergeBasis> bases = new ArrayList<>();
        while (merges.size() < count) {
            int[] panels = readPanels(in, 2, left);
            left.clear(panels[1]);
            int number = in.readInt();
            require(number >= 0 && number <= bases.size(), "it merges panels by a basis that it does not have");
            if (number == bases.size()) {
                int size = 2 * mesh.order() * components;
                bases.add(new MergeBasis(readMatrix(size, in), readMatrix(size, in)));
            }
            merges.add(new Elimination.Merge(panels, bases.get(number)));
        }
        return new Elimination(mesh.order(), components, merges, readPanels(in, left.cardinality(), left), halves);
    }

    private static void writePanels(int[] panels, DataOutput out) throws IOException {
        out.writeInt(panels.length);
        for (int panel : panels) {
            out.writeInt(panel);
        }
    }

    /** Reads distinct panels from among those that are left. */
    private static int[] readPanels(DataInput in, int least, BitSet left) throws IOException {
        int count = in.readInt();
        require(count >= least && count <= left.cardinality(), "a matrix has an impossible number of panels");
        BitSet unused = (BitSet) left.clone();
        int[] panels = new int[count];
        for (int i = 0; i < count; i++) {
            panels[i] = in.readInt();
            require(panels[i] >= 0 && unused.get(panels[i]), "a matrix names a panel twice, or one that is not there");
            unused.clear(panels[i]);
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
                require(Double.isFinite(row[j]), "it merges panels by a basis that is not finite");
            }
        }
        return matrix;
    }
}
