package org.axibie.solver.internal.kernel;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.axibie.solver.internal.mesh.Mesh;

/** The kernels behind a list of terms, one for each distinct Green's function. One instance serves one thread. */
public final class Kernels {
    final List<Term> terms;
    final int capacity;
    private final Map<Green, RingKernel> byGreen = new LinkedHashMap<>();
    private final RingKernel[] all;

    public Kernels(List<Term> terms, int capacity) {
        this.terms = terms;
        this.capacity = capacity;
        for (Term term : terms) {
            if (!byGreen.containsKey(term.green())) {
                byGreen.put(term.green(), kernel(term.green()));
            }
        }
        all = byGreen.values().toArray(new RingKernel[0]);
    }

    /** Roughly the size of the tables that a full batch fills up to a mode. */
    public static double bytes(List<Term> terms, Mesh mesh, int lastMode) {
        double rows = 0;
        for (Green green : greens(terms)) {
            int smooth = smoothTerms(green, mesh);
            // The recursion has two rows a mode. Waves add up to six smooth parts, as samples, series and modes.
            rows += smooth == 0 ? 3 * lastMode : 9 * lastMode + 15 * smooth;
        }
        return rows * Pairs.BATCH * Double.BYTES;
    }

    /** The distinct Green's functions of the terms. */
    public static List<Green> greens(List<Term> terms) {
        return terms.stream().map(Term::green).distinct().toList();
    }

    /** The length of the cosine series of a Green's function's smooth parts on the widest ring; 0 for Laplace's. */
    public static int smoothTerms(Green green, Mesh mesh) {
        double phase = 0;
        for (int b = 0; b < mesh.curve().edgeCount(); b++) {
            phase = Math.max(phase, green.wavenumber() * mesh.curve().extent(b).radius());
        }
        return phase == 0 ? 0 : FreeSpace.bandwidth(HelmholtzKernel.RESOLVED, 2 * phase, HelmholtzKernel.RESOLVED) / 2;
    }

    private RingKernel kernel(Green green) {
        RingKernel plain = green.kernel(capacity, needs(green, Moment.EXCESS_H, Moment.WW_EXCESS_H));
        if (needs(green, Moment.H, Moment.WW_H)) {
            return new HypersingularKernel(new GradientKernel(plain, capacity), green.k(), capacity);
        }
        return needs(green, Moment.G_COS, Moment.N_W_F) ? new GradientKernel(plain, capacity) : plain;
    }

    /** Whether some term uses a moment from the first to the last. */
    private boolean needs(Green green, Moment first, Moment last) {
        for (Term term : terms) {
            for (Layer.Part part : term.layer().parts) {
                if (part.moment().compareTo(first) >= 0
                        && part.moment().compareTo(last) <= 0
                        && term.green().equals(green)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Whether some term needs a finite part on its own panel. */
    public boolean hypersingular() {
        for (RingKernel kernel : all) {
            if (kernel instanceof HypersingularKernel) {
                return true;
            }
        }
        return false;
    }

    RingKernel of(Term term) {
        return Objects.requireNonNull(byGreen.get(term.green()));
    }

    /** 1 if all terms are real, else 2. */
    public int planes() {
        for (Term term : terms) {
            if (term.has(1) || of(term).planes() == 2) {
                return 2;
            }
        }
        return 1;
    }

    /** The largest wavenumber among the Green's functions. */
    public double wavenumber() {
        double largest = 0;
        for (Green green : byGreen.keySet()) {
            largest = Math.max(largest, green.wavenumber());
        }
        return largest;
    }

    public void prepare(Pairs pairs, int first, int last) {
        for (RingKernel kernel : all) {
            kernel.prepare(pairs, first, last);
        }
    }

    public void load(int mode) {
        for (RingKernel kernel : all) {
            kernel.load(mode);
        }
    }
}
