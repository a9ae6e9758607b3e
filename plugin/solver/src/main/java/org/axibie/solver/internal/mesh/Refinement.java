package org.axibie.solver.internal.mesh;

import java.util.Arrays;
import java.util.TreeSet;
import org.axibie.solver.internal.work.Memory;

/** Collects new panel ends for a mesh, and makes the finer mesh with smoothly varying lengths. */
public final class Refinement {
    /** Neighbours differ by at most this factor: just above the steepest grading, which is by four. */
    private static final double STEEPEST_GRADING = 4.3;

    private final Mesh mesh;
    private final TreeSet<Double> breaks = new TreeSet<>();

    public Refinement(Mesh mesh) {
        this.mesh = mesh;
        for (double position : mesh.breaks()) {
            breaks.add(position);
        }
    }

    /**
     * The longest panel for waves of this wavenumber. The last Legendre coefficients of exp(iks) on a panel of length
     * h are about (kh / 4)^order / order!, and the estimates read them, summed over the modes, up to eighty times larger
     * and allow them a fifth of the tolerance.
     */
    public static double longestPanel(Mesh mesh, double wavenumber) {
        return longestPhase(mesh.order(), mesh.tolerance() / 400) / wavenumber;
    }

    /** The k h at which (kh / 4)^order / order! has this size. */
    static double longestPhase(int order, double size) {
        double bound = size;
        for (int i = 2; i <= order; i++) {
            bound *= i;
        }
        return 4 * Math.pow(bound, 1.0 / order);
    }

    /** The mesh, split where it is too coarse for waves of this wavenumber unless its panels are fixed. */
    public static Mesh forWavenumber(Mesh mesh, double wavenumber) {
        double[] byEdge = new double[mesh.curve().edgeCount()];
        Arrays.fill(byEdge, wavenumber);
        return forWavenumber(mesh, byEdge);
    }

    /** The same with a wavenumber for each edge. */
    public static Mesh forWavenumber(Mesh mesh, double[] wavenumbers) {
        return forWavenumber(mesh, wavenumbers, false);
    }

    /** The same; see {@link #shorten} for moving the panels' ends. */
    public static Mesh forWavenumber(Mesh mesh, double[] wavenumbers, boolean mayMove) {
        if (mesh.fixed() || Arrays.stream(wavenumbers).max().orElseThrow() == 0) {
            return mesh;
        }
        double[] longest =
                Arrays.stream(wavenumbers).map(k -> longestPanel(mesh, k)).toArray();
        double unknowns = 0;
        for (int index = 0; index < mesh.curve().pieceCount(); index++) {
            Meridian.Piece piece = mesh.curve().piece(index);
            unknowns += mesh.order() * piece.length() / longest[piece.edge()];
        }
        // Said now, before the data is sampled: no merge reduces these unknowns, and their matrix is complex.
        Memory.checkMatrix(unknowns, 2 * unknowns * unknowns);
        Refinement refinement = new Refinement(mesh);
        double[] factors = new double[mesh.panelCount()];
        // The fastest part of the parameter counts, since the parts are equal in the parameter. The slack of a
        // percent lets panels that were made for this wavenumber stay as they are.
        Arrays.setAll(
                factors,
                p -> 1.98 * Arrays.stream(mesh.panel(p).speed).max().orElseThrow() / longest[mesh.panel(p).edge]);
        refinement.shorten(factors, mayMove);
        return refinement.apply();
    }

    /**
     * Makes each panel so many times shorter, where that is above 1. A run of such panels is spaced anew, so that no count is
     * rounded up more than once, unless their ends are a spline's knots.
     */
    void respace(double[] factors) {
        int first = 0;
        while (first < factors.length) {
            int piece = mesh.panel(first).piece();
            boolean joins = mesh.curve().piece(piece).segment().knots().length == 0;
            int end = first + 1;
            while (joins
                    && end < factors.length
                    && factors[end - 1] > 1
                    && factors[end] > 1
                    && mesh.panel(end).piece() == piece) {
                breaks.remove(mesh.panel(end++).from);
            }
            double total = Arrays.stream(factors, first, end).sum();
            Mesh.checkCount((long) total);
            double step = total / Math.ceil(total);
            double next = step;
            double done = 0;
            for (int p = first; p < end && total > 1; done += factors[p++]) {
                for (; next < Math.min(done + factors[p], total - step / 2); next += step) {
                    endAt(mesh.panel(p).from + mesh.panel(p).width() * (next - done) / factors[p]);
                }
            }
            first = end;
        }
    }

    /**
     * Makes each panel at least so many times shorter. Halving a whole stretch costs eight times as much to factor, so
     * where equal panels need less than that, and their ends may move, they are spaced anew.
     */
    public void shorten(double[] factors, boolean mayMove) {
        int first = 0;
        while (first < factors.length) {
            Panel panel = mesh.panel(first);
            int last = first;
            double largest = 1;
            long bySplitting = 0;
            while (last < factors.length
                    && mesh.panel(last).piece() == panel.piece()
                    && Math.abs(mesh.panel(last).width() - panel.width()) < 1e-6 * panel.width()) {
                largest = Math.max(largest, factors[last]);
                bySplitting += (long) Math.max(1, Math.ceil(factors[last++]));
            }
            Mesh.checkCount(bySplitting);
            int count = (int) Math.ceil(largest * (last - first));
            double to = mesh.panel(last - 1).to;
            if (mayMove && count < 0.9 * bySplitting) {
                breaks.subSet(panel.from, false, to, false).clear();
                for (int i = 1; i < count; i++) {
                    breakAt(panel.from + (to - panel.from) * i / count);
                }
            } else {
                for (int p = first; p < last; p++) {
                    split(p, (int) Math.ceil(factors[p]));
                }
            }
            first = last;
        }
    }

    void breakAt(double position) {
        breaks.add(position);
        Mesh.checkCount(breaks.size() - 1L);
    }

    /** Ends a panel at a position, unless that leaves one too narrow to tell apart. */
    public void endAt(double position) {
        Double below = breaks.floor(position);
        Double above = breaks.ceiling(position);
        if (below != null && above != null && Math.min(position - below, above - position) >= mesh.narrowest()) {
            breakAt(position);
        }
    }

    /** Splits a panel into equal parts, unless they would be too narrow to tell apart. */
    public void split(int index, int parts) {
        Panel panel = mesh.panel(index);
        for (int i = 1; i < parts && panel.width() / parts >= mesh.narrowest(); i++) {
            breakAt(panel.from + panel.width() * i / parts);
        }
    }

    /** Halves a panel repeatedly toward its start (direction -1) or its end (+1). */
    public void grade(int index, int direction, int levels) {
        Panel panel = mesh.panel(index);
        double width = panel.width() / 2;
        for (int level = 0; level < levels && width >= mesh.narrowest(); level++) {
            breakAt(direction < 0 ? panel.from + width : panel.to - width);
            width /= 2;
        }
    }

    /** The refined mesh, however much its neighbours differ. */
    Mesh unbalanced() {
        return mesh.withBreaks(breaks.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** The refined mesh, or the same object if nothing was split. */
    public Mesh apply() {
        Mesh finer = unbalanced();
        if (finer == mesh) {
            return mesh;
        }
        Refinement balance = new Refinement(finer);
        for (int p = 0; p < finer.panelCount(); p++) {
            for (int direction = -1; direction <= 1; direction += 2) {
                int neighbour = finer.neighbour(p, direction);
                if (neighbour >= 0 && !finer.enclosesSingularity(finer.panel(p))) {
                    double excess = finer.panel(p).length / (STEEPEST_GRADING * finer.panel(neighbour).length);
                    balance.grade(p, direction, (int) Math.ceil(Math.log(excess) / Math.log(2)));
                }
            }
        }
        return balance.apply();
    }
}
