package org.axibie.solver.internal.volume;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/**
 * Finds what a box's samples may have missed. The box is halved, worst part first, until the parts are smooth or as
 * small as the gaps between the samples. All amounts are densities, averaged over the box.
 */
final class BoxSurvey {
    /** A smooth part of this share of a side holds one of 16 Gauss nodes at least. */
    static final double GAUSS_GAP = 1.0 / 8;

    /** By axis, what halving the box that way would bring to light. */
    final double[] hidden = new double[3];

    /** By axis, the coordinate of a jump or kink that lies straight across it, or NaN. */
    final double[] cuts = {Double.NaN, Double.NaN, Double.NaN};

    /** By axis, the worst of the smallest parts that it is to blame for. */
    final Look[] worst = {Look.NOTHING, Look.NOTHING, Look.NOTHING};

    /** Whether something was found that no straight cut removes. */
    final boolean needsMoreThanCuts;

    double noise;
    double blur;
    long cost;

    private record Part(Sector box, Look look, double share) {
        double amount() {
            return look.hidden() * share;
        }
    }

    private final SourceDensity density;
    private final PriorityQueue<Part> open = new PriorityQueue<>(Comparator.comparingDouble(part -> -part.amount()));

    /**
     * @param peak where the samples are largest
     * @param angleGap the share of the box's angle that is sure to hold a sample
     * @param negligible an amount that need not be looked into
     */
    BoxSurvey(SourceDensity density, Sector box, PolarPoint peak, double angleGap, double negligible) {
        this.density = density;
        start(box);
        double found = 0;
        while (!open.isEmpty() && open.element().amount() * open.size() > Math.max(negligible, found / 4)) {
            Part part = open.remove();
            int axis = part.look.axis();
            CellSide side = part.box.along(axis);
            // Lengths differ by powers of two, give or take rounding.
            double gap = 1.5 * (axis == Sector.AROUND ? angleGap : GAUSS_GAP);
            if (side.length() > gap * box.along(axis).length() && side.from() < side.at(0) && side.at(0) < side.to()) {
                add(part.box.part(axis, side.at(0), 0), part.share / 2);
                add(part.box.part(axis, side.at(0), 1), part.share / 2);
            } else if (side.to() <= inner(box.along(axis)).from()
                    || side.from() >= inner(box.along(axis)).to()) {
                blur += part.amount();
            } else {
                if (worst[axis].hidden() == 0) {
                    worst[axis] = part.look;
                    double cut = part.look.cut(part.box);
                    cuts[axis] = cut < box.along(axis).to() ? cut : Double.NaN;
                }
                found += part.amount();
                close(part);
            }
        }
        open.forEach(this::close);
        needsMoreThanCuts = found > 0 && Arrays.stream(cuts).allMatch(Double::isNaN);
        for (int axis = 0; axis < 3 && total() > 0; axis++) {
            cuts[axis] = Double.isNaN(cuts[axis]) ? cutThrough(peak, box, axis) : cuts[axis];
        }
    }

    /** An edge that a higher feature across another axis has taken the blame for. */
    private double cutThrough(PolarPoint peak, Sector box, int axis) {
        CellSide side = inner(box.along(axis));
        Sector point = new Sector(
                new CellSide(peak.r(), peak.r()),
                new CellSide(peak.z(), peak.z()),
                new CellSide(peak.angle(), peak.angle()));
        Look look = side.length() > 0 ? density.look(point.with(axis, side.from(), side.to())) : Look.NOTHING;
        return look.axis() == axis ? look.cut(box.with(axis, side.from(), side.to())) : Double.NaN;
    }

    /** A jump on the box's own face does no harm, so the faces become parts of their own, as thin as can be. */
    private void start(Sector box) {
        Sector rest = box;
        Look look = density.look(box);
        // Next to a pole, a finite bound would be too high to be of use.
        boolean jumps = look.edge() != null || look.hidden() > 0 && look.hidden() < SourceDensity.LARGEST;
        for (int axis = 0; jumps && axis < (density.isSymmetric() ? 2 : 3); axis++) {
            CellSide whole = box.along(axis);
            CellSide inner = inner(whole);
            if (inner.length() > 0) {
                add(rest.part(axis, inner.from(), 0), (inner.from() - whole.from()) / whole.length());
                add(rest.part(axis, inner.to(), 1), (whole.to() - inner.to()) / whole.length());
                rest = rest.with(axis, inner.from(), inner.to());
            }
        }
        add(rest, 1);
    }

    /** Without the ends. At zero, the margin is one whose powers do not underflow. */
    private static CellSide inner(CellSide side) {
        return new CellSide(Math.nextUp(side.from() + 1e-70), Math.nextDown(side.to() - 1e-70));
    }

    private void add(Sector box, double share) {
        cost += Look.COST;
        Part part = new Part(box, density.look(box), share);
        if (part.amount() > 0) {
            open.add(part);
        } else {
            close(part);
        }
    }

    private void close(Part part) {
        hidden[part.look.axis()] += part.amount();
        noise += part.look.noise() * part.share;
        blur += part.look.blur() * part.share;
    }

    double total() {
        return hidden[0] + hidden[1] + hidden[2];
    }
}
