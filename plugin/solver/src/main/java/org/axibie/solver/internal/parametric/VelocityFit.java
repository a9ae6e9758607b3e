package org.axibie.solver.internal.parametric;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.axibie.solver.internal.curve.ChebyshevPiece;
import org.axibie.solver.internal.curve.Point;

/**
 * Fits a path's velocity with patches, by halving. The velocity is fitted, not the position, because integration keeps
 * digits and differentiation loses them. Where patches crowd towards a point, a derivative jumps; the path is then cut
 * there and fitted again.
 */
final class VelocityFit {
    /** Enough for a hundred kinks, each of which is first approached by 40 halvings from both sides. */
    static final int MOST_PATCHES = 10_000;

    /** Within a patch the speed varies by at most this factor, so the error is small beside the local speed. */
    private static final double SPEED_RANGE = 8;

    private final Path path;
    private final double narrowest;
    private final double slowest;
    private final double roughness;
    private final List<ChebyshevPiece> patches = new ArrayList<>();
    private final List<Double> cuts = new ArrayList<>();
    private boolean regular = true;
    private boolean abandoned;

    /** The roughness is the relative error of the velocity, beyond its rounding. */
    VelocityFit(Path path, double roughness) {
        this.path = path;
        this.roughness = roughness;
        // In a narrower patch the rounding of the nodes would hide a kink.
        this.narrowest = 4096 * path.grain();
        this.slowest = 1e-9 * path.size() / (path.to() - path.from());
        fit(path.from(), path.to(), path.from(), path.to());
        findCuts();
        if (!cuts.isEmpty() && !abandoned) {
            patches.clear();
            regular = true;
            for (int i = 0; i <= cuts.size(); i++) {
                double from = i == 0 ? path.from() : cuts.get(i - 1);
                double to = i == cuts.size() ? path.to() : cuts.get(i);
                fit(from, to, from, to);
            }
        }
    }

    List<ChebyshevPiece> patches() {
        return patches;
    }

    boolean cutAt(double t) {
        return cuts.contains(t);
    }

    /** Whether the patches cover the path. */
    boolean complete() {
        return !abandoned;
    }

    /** Whether the parameter suits the curve: the speed is finite and not zero, and every patch has converged. */
    boolean regular() {
        return regular && !abandoned;
    }

    private void fit(double a, double b, double first, double last) {
        abandoned |= patches.size() > MOST_PATCHES;
        if (abandoned) {
            return;
        }
        ChebyshevPiece patch = ChebyshevPiece.of(path.velocity(), a, b);
        double least = Double.POSITIVE_INFINITY;
        double most = 0;
        for (int i = 0; i <= ChebyshevPiece.TERMS; i++) {
            double speed = patch.at(a + (b - a) * i / ChebyshevPiece.TERMS).length();
            least = Math.min(least, speed);
            most = Math.max(most, speed);
        }
        abandoned = most < slowest;
        boolean converged = patch.resolved(most, path.grain()) || patch.tail() <= roughness * most;
        if (converged && most <= SPEED_RANGE * least && follows(patch, most)) {
            patches.add(patch);
        } else if (b - a <= narrowest) {
            regular = false;
            // The value at the side away from the trouble.
            Point velocity = path.velocityAt(b == last && a != first ? a : b);
            abandoned |= !velocity.finite();
            patches.add(ChebyshevPiece.of(t -> velocity, a, b));
        } else {
            fit(a, (a + b) / 2, first, last);
            fit((a + b) / 2, b, first, last);
        }
    }

    /** Looks for what the nodes may have missed: a narrow bump, a kink beyond the outer nodes, or a jump. */
    private boolean follows(ChebyshevPiece patch, double speed) {
        double allowed = 1e-10 * speed + 100 * patch.tail();
        double inset = 8 * path.grain();
        for (double[] probes : new double[][] {
            {patch.from() + inset, patch.to() - inset}, path.probes(patch.from() + inset, patch.to() - inset)
        }) {
            for (double t : probes) {
                if (!(patch.at(t).distance(path.velocityAt(t)) <= allowed)) {
                    return false;
                }
            }
        }
        Point start = path.at(patch.from());
        double slack = path.slack() + 16 * path.grain() * speed;
        // Positions show a plateau between two jumps too, and lose fewer digits beside a 0/0 than velocities do.
        DoubleFunction<Point> primitive = patch.primitive();
        for (double t : path.looks(patch.from(), patch.to())) {
            if (primitive.apply(t).distance(path.at(t).minus(start)) > slack) {
                return false;
            }
        }
        return patch.integral().distance(path.at(patch.to()).minus(start)) <= slack;
    }

    private void findCuts() {
        // Around a jump of up to the third derivative, patches get narrower than this.
        double crowded = 1e-4 * (path.to() - path.from());
        double previous = path.from();
        for (int i = 1; i < patches.size() - 1; i++) {
            ChebyshevPiece patch = patches.get(i);
            // Widths come in powers of two, up to rounding; the last of a row of equal ones ends a valley.
            int first = i;
            while (first > 0 && Math.abs(patches.get(first - 1).width() / patch.width() - 1) < 0.2) {
                first--;
            }
            boolean valley = first > 0
                    && patches.get(first - 1).width() > patch.width()
                    && patches.get(i + 1).width() > 1.5 * patch.width();
            if (valley && patch.width() < crowded) {
                double cut = sharpest(patches.get(first).from(), patch.to());
                if (Math.min(cut - previous, path.to() - cut) > 8 * narrowest) {
                    cuts.add(cut);
                    previous = cut;
                }
            }
        }
    }

    /** The place between a and b where the velocity changes from that at a to that at b. */
    private double sharpest(double a, double b) {
        double low = a - 8 * path.grain();
        double high = b + 8 * path.grain();
        Point before = path.velocityAt(low);
        Point after = path.velocityAt(high);
        while (high - low > path.grain()) {
            double middle = (low + high) / 2;
            Point velocity = path.velocityAt(middle);
            if (velocity.distance(before) < velocity.distance(after)) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }
}
