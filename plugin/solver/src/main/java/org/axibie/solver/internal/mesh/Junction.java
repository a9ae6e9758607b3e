package org.axibie.solver.internal.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.axibie.solver.Equation;
import org.axibie.solver.PartCondition;
import org.axibie.solver.geometry.Segment;
import org.axibie.solver.internal.formula.ComplexFormula;
import org.axibie.solver.internal.topology.Device;
import org.axibie.solver.internal.topology.Topology;
import org.jspecify.annotations.Nullable;

/**
 * The segments of a model that end at one point, and the singularity of the field there. Off the axis the field is
 * s^e f(angle) in each sector, with f a sinusoid; the conditions and the media between the sectors fix the least e.
 */
final class Junction {
    /** A smaller turn between tangents is their rounding error. */
    private static final double SMALLEST_TURN = 1e-13;

    /** A narrower sector is a cusp. Touching curves are joined to about this angle. */
    private static final double CUSP = 1e-4;

    /** Rays are ordered by their chords over this share of the scale, which tells those of a cusp apart. */
    private static final double CHORD = 1e-4;

    /** Higher exponents are so mild that the solve's own refinement finds what they need. */
    private static final double MILD = 2;

    /** A field is taken as finite if its exponent is this close to 1: it would not double over all of a double's range. */
    private static final double NEARLY_ONE = 1 - 1e-3;

    /** Data that is not zero. */
    private static final Pattern GIVEN = Pattern.compile("[^0]");

    /**
     * One segment as it leaves the point, or the plane, whose piece is -1.
     *
     * @param left the domain on its counter-clockwise side
     * @param name the index of its part's name
     */
    private record Ray(
            int piece,
            int end,
            double tangent,
            double chord,
            int left,
            int right,
            @Nullable PartCondition condition,
            int name) {}

    private final Meridian curve;
    private final Device device;
    private final List<Ray> rays = new ArrayList<>();
    private final double scale;

    /** The ends are pairs of a piece and 0 or 1. */
    Junction(Meridian curve, Device device, List<int[]> ends, boolean endsPlane) {
        this.curve = curve;
        this.device = device;
        scale = ends.stream()
                .mapToDouble(end -> curve.piece(end[0]).length())
                .min()
                .orElseThrow();
        ends.forEach(end -> rays.add(ray(end[0], end[1])));
        if (endsPlane) {
            rays.add(new Ray(-1, 0, 0, 0, 0, Topology.VOID, device.plane(), -1));
        }
    }

    private Ray ray(int piece, int end) {
        Segment segment = curve.piece(piece).segment();
        int sign = 1 - 2 * end;
        // The tangent halfway along a short chord is its direction.
        double u = end + sign * CHORD * scale / Meridian.speed(segment, end) / 2;
        int index = curve.piece(piece).edge();
        Topology.Edge edge = device.edge(index);
        return new Ray(
                piece,
                end,
                Math.atan2(sign * segment.dz(end), sign * segment.dr(end)),
                Math.atan2(sign * segment.dz(u), sign * segment.dr(u)),
                end == 0 ? edge.back() : edge.front(),
                end == 0 ? edge.front() : edge.back(),
                device.condition(index),
                device.nameOf(index));
    }

    /** The tip of one of the ends. */
    Tip tip(int piece, int end) {
        Ray own = rays.stream()
                .filter(ray -> ray.piece() == piece && ray.end() == end)
                .findFirst()
                .orElseThrow();
        return curve.joint(piece, end).r() == 0 ? onAxis(own) : offAxis(own);
    }

    /** A cone's exponent depends on the mode, and is fitted from below. Errors fall like 1 / s, as a point charge's. */
    private Tip onAxis(Ray own) {
        double steepest = 0;
        boolean cusp = false;
        double above = Math.PI / 2;
        double below = -Math.PI / 2;
        for (Ray ray : rays) {
            steepest = Math.max(steepest, Math.abs(ray.tangent()));
            if (Math.abs(ray.chord() - own.chord()) > SMALLEST_TURN) {
                cusp |= Math.abs(ray.tangent() - own.tangent()) < CUSP;
                above = ray.chord() > own.chord() ? Math.min(above, ray.tangent()) : above;
                below = ray.chord() < own.chord() ? Math.max(below, ray.tangent()) : below;
            }
        }
        boolean alone = above == Math.PI / 2 && below == -Math.PI / 2;
        if (alone && steepest < SMALLEST_TURN) {
            return Tip.SMOOTH;
        }
        double opening = Math.max(
                own.left() == Topology.VOID ? 0 : above - own.tangent(),
                own.right() == Topology.VOID ? 0 : own.tangent() - below);
        double exponent = alone ? 1 / (1 + 1.6 * steepest) : 0.3;
        double strength = alone ? Math.min(1, 3 * steepest) : 1;
        return new Tip(
                true,
                exponent,
                strength,
                0,
                cusp ? 2 : 1,
                false,
                -1,
                scale,
                alone && NEARLY_ONE * opening > Math.PI / 2,
                cusp,
                false);
    }

    private Tip offAxis(Ray own) {
        double turn = rays.size() == 2
                ? Math.abs(Math.abs(rays.get(0).tangent() - rays.get(1).tangent()) - Math.PI)
                : 1;
        boolean cusp = false;
        boolean dataJumps = false;
        boolean valueJumps = false;
        double exponent = MILD;
        for (Ray ray : sectors()) {
            cusp |= opening(ray, next(ray)) < CUSP;
            for (Equation.Kind kind : List.of(Equation.Kind.LAPLACE, Equation.Kind.HELMHOLTZ)) {
                exponent = Math.min(exponent, exponent(ray, kind));
            }
            Ray last = last(ray);
            if (ray.condition() != null && !last.equals(ray)) {
                boolean differ = ray.condition() != last.condition()
                        ? has(ray, GIVEN) || has(last, GIVEN)
                        : turn >= SMALLEST_TURN && has(ray, ComplexFormula.NORMAL);
                dataJumps |= differ;
                // The capacitance matrix gives each name a potential of its own.
                valueJumps |= givesValue(ray)
                        && givesValue(last)
                        && (ray.name() != last.name() || has(ray, ComplexFormula.NORMAL) && differ);
            }
        }
        double strength = Math.abs(Math.sin(Math.PI * Math.max(0.5, exponent)));
        boolean alike =
                rays.size() == 2 && rays.get(0).condition() == rays.get(1).condition();
        if (turn < SMALLEST_TURN && strength < 10 * SMALLEST_TURN && !dataJumps && !valueJumps) {
            return Tip.SMOOTH;
        }
        // Between two equally graded walls a step is odd, and leaves the slowest error out.
        double decay = cusp ? 1 : Math.min(complement(), valueJumps && rays.size() == 2 ? 2 * exponent : exponent);
        boolean leaks = !cusp && leaks();
        Ray other = rays.get(rays.get(0).equals(own) ? rays.size() - 1 : 0);
        int partner = leaks && rays.size() == 2 && other.piece() >= 0 ? 2 * other.piece() + other.end() : -1;
        if (cusp && !valueJumps) {
            // Along a ring of contact the field is smooth on either side, and tiny panels would only hold rounding.
            return new Tip(true, MILD, 0, 1, decay, false, -1, scale, false, true, false);
        }
        if (valueJumps || dataJumps) {
            // A jump in u is felt as such; one in du/dn gives s log s.
            exponent = valueJumps ? 0 : Math.min(exponent, 1);
            strength = 1;
        }
        return new Tip(
                true,
                exponent,
                strength,
                alike ? Math.min(1, turn) : 1,
                decay,
                leaks,
                partner,
                scale,
                sharp(own),
                cusp,
                !cusp && admitsSource());
    }

    /** The rays that have a solved sector on their left. */
    private List<Ray> sectors() {
        return rays.stream().filter(ray -> ray.left() != Topology.VOID).toList();
    }

    /** Whether the text of one of a condition's keys holds the pattern. */
    private static boolean has(Ray ray, Pattern pattern) {
        PartCondition condition = ray.condition();
        return condition != null
                && condition.keys().stream()
                        .anyMatch(key -> pattern.matcher(condition.get(key)).find());
    }

    /**
     * Outside its domain, Green's formula is a field with no value on the faces. Errors spread like its least exponent
     * too, but reach the domain only through faces on which u is unknown. At most 1.
     */
    private double complement() {
        double least = 1;
        for (Ray ray : sectors()) {
            if (!givesValue(ray) || !givesValue(next(ray))) {
                double filled = sectors().stream()
                        .filter(other -> other.left() == ray.left())
                        .mapToDouble(other -> opening(other, next(other)))
                        .sum();
                least = Math.min(least, Math.PI / Math.max(Math.PI, 2 * Math.PI - filled));
            }
        }
        return least;
    }

    /**
     * Whether the equations cannot tell a line source in one sector, with a sink in another, from a solution. Both must
     * be of one domain, and lie in separate chains that end on no Dirichlet wall.
     */
    private boolean leaks() {
        List<Integer> domains = new ArrayList<>();
        for (Ray ray : sectors()) {
            if (ray.condition() != null && !givesValue(ray) && !givesValue(last(ray))) {
                List<Ray> chain = chain(ray);
                chain.subList(0, chain.size() - 1).stream()
                        .map(Ray::left)
                        .distinct()
                        .forEach(domains::add);
            }
        }
        return domains.stream().distinct().count() < domains.size();
    }

    private boolean admitsSource() {
        return rays.size() > 2
                && sectors().stream()
                        .anyMatch(ray -> ray.condition() != null
                                && !givesValue(ray)
                                && !givesValue(last(ray))
                                && (isSheet(ray) || isSheet(last(ray))));
    }

    private static boolean isSheet(Ray ray) {
        return ray.left() != Topology.VOID && ray.right() != Topology.VOID;
    }

    private Ray last(Ray start) {
        List<Ray> chain = chain(start);
        return chain.get(chain.size() - 1);
    }

    private static boolean givesValue(Ray ray) {
        return ray.condition() != null && ray.condition().givesValue();
    }

    /** Whether a chain of sectors that begins or ends on the ray has an infinite electrostatic field. */
    private boolean sharp(Ray own) {
        return sectors().stream()
                .anyMatch(ray -> ray.condition() != null
                        && (ray.equals(own) || last(ray).equals(own))
                        && exponent(ray, Equation.Kind.LAPLACE) < NEARLY_ONE);
    }

    /** The ray that ends the sector on the left of this one. */
    private Ray next(Ray from) {
        Ray best = from;
        for (Ray ray : rays) {
            if (ray.right() == from.left() && turn(from, ray) < turn(from, best)) {
                best = ray;
            }
        }
        return best;
    }

    private static double turn(Ray from, Ray to) {
        double turn = to.chord() - from.chord();
        return turn > 0 ? turn : turn + 2 * Math.PI;
    }

    private static double opening(Ray from, Ray to) {
        double rough = turn(from, to);
        return Math.max(0, rough + Math.IEEEremainder(to.tangent() - from.tangent() - rough, 2 * Math.PI));
    }

    /** The rays from this one counter-clockwise, through interfaces, up to a wall or back to the start. */
    private List<Ray> chain(Ray start) {
        List<Ray> chain = new ArrayList<>(List.of(start));
        Ray ray = start;
        do {
            ray = next(ray);
            chain.add(ray);
        } while (ray.condition() == null && !ray.equals(start) && chain.size() <= rays.size());
        return chain;
    }

    /** The least exponent above 0 of the chain that begins on a ray, or MILD if it begins in the middle of one. */
    private double exponent(Ray start, Equation.Kind kind) {
        List<Ray> chain = chain(start);
        Ray last = chain.get(chain.size() - 1);
        if (start.condition() == null) {
            return last.equals(start) ? periodic(chain, kind) : MILD;
        }
        // With u = A sin(phase) and du/dangle = A e cos(phase), the phase grows with e.
        double first = givesValue(start) ? 0 : Math.PI / 2;
        double goal = givesValue(last) ? Math.PI : first == 0 ? Math.PI / 2 : 3 * Math.PI / 2;
        return root(e -> phase(chain, kind, e, first) - goal, 0, MILD);
    }

    private double phase(List<Ray> chain, Equation.Kind kind, double exponent, double first) {
        double phase = first;
        for (int i = 1; i < chain.size(); i++) {
            phase += exponent * opening(chain.get(i - 1), chain.get(i));
            if (i + 1 < chain.size()) {
                double turns = Math.PI * Math.rint(phase / Math.PI);
                phase = turns
                        + Math.atan(
                                Math.tan(phase - turns) * factor(chain.get(i), kind) / factor(chain.get(i - 1), kind));
            }
        }
        return phase;
    }

    private double factor(Ray ray, Equation.Kind kind) {
        return device.medium(ray.left()).fluxFactor(kind).abs();
    }

    /** Without walls the field must come back to itself, so the transfer matrix around the point has the trace 2. */
    private double periodic(List<Ray> chain, Equation.Kind kind) {
        DoubleUnaryOperator excess = exponent -> {
            double[] m = {1, 0, 0, 1};
            for (int i = 1; i < chain.size(); i++) {
                double angle = exponent * opening(chain.get(i - 1), chain.get(i));
                double cos = Math.cos(angle);
                double up = Math.sin(angle) / factor(chain.get(i - 1), kind);
                double down = -Math.sin(angle) * factor(chain.get(i - 1), kind);
                m = new double[] {
                    cos * m[0] + up * m[2], cos * m[1] + up * m[3], down * m[0] + cos * m[2], down * m[1] + cos * m[3]
                };
            }
            return m[0] + m[3] - 2;
        };
        // A root between the last of these steps and 1 is too weak to plan for.
        for (double exponent = 0.01; exponent < 1; exponent = Math.min(exponent + 0.01, (1 + exponent) / 2 + 1e-4)) {
            if (excess.applyAsDouble(exponent) > 0) {
                return root(excess, exponent / 2, exponent);
            }
        }
        return 1;
    }

    /** Where a function turns positive, or the upper end. */
    private static double root(DoubleUnaryOperator function, double from, double to) {
        double low = from;
        double high = to;
        while (high - low > SMALLEST_TURN / 10) {
            double middle = (low + high) / 2;
            if (function.applyAsDouble(middle) > 0) {
                high = middle;
            } else {
                low = middle;
            }
        }
        return high;
    }
}
