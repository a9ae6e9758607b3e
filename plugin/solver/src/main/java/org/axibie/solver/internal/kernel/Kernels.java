package org.axibie.solver.internal.kernel;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.axibie.solver.internal.linalg.Stages;
import org.axibie.solver.internal.mesh.Mesh;

/** The kernels behind a list of terms, one for each distinct Green's function. One instance serves one thread. */
public final class Kernels {
    final List<Term> terms;
    final int capacity;
    private final Map<Green, RingKernel> byGreen = new LinkedHashMap<>();
    private final RingKernel[] all;
    private final Stages stages = new Stages();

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
            // The recursion has two rows a mode. Waves add up to six parts, with a sample for each mode and term.
            rows += smooth == 0 ? 3 * lastMode : 12 * lastMode + 10 * smooth;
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
        return phase == 0 ? 0 : Reach.smoothTerms(phase, 1);
    }

    private RingKernel kernel(Green green) {
        Set<Moment> moments = new HashSet<>();
        Moment last = Moment.G;
        for (Term term : terms) {
            for (Layer.Part part : term.layer().parts) {
                if (term.green().equals(green)) {
                    moments.add(part.moment());
                    last = part.moment().compareTo(last) > 0 ? part.moment() : last;
                }
            }
        }
        if (last.compareTo(Moment.G_COS) < 0) {
            return green.kernel(capacity, moments);
        }
        moments.addAll(Moment.PLAIN);
        GradientKernel gradient = new GradientKernel(green.kernel(capacity, moments), capacity);
        return last.compareTo(Moment.H) < 0 ? gradient : new HypersingularKernel(gradient, green.k(), capacity);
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
            stages.run(() -> kernel.prepare(pairs, first, last));
        }
    }

    public void load(int mode) {
        for (RingKernel kernel : all) {
            stages.run(() -> kernel.load(mode));
        }
    }
}
