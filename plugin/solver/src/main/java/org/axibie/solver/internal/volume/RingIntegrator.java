package org.axibie.solver.internal.volume;

import org.axibie.solver.Equation;
import org.axibie.solver.Resources;
import org.axibie.solver.internal.kernel.FreeSpace;
import org.axibie.solver.internal.kernel.Green;
import org.axibie.solver.internal.work.Workers;

/**
 * Integrates a tree of boxes for one target ring. Distant boxes take their Gauss rule, near leaves are cut until their
 * pieces are distant, and the pieces that touch the target are taken as triangles. One instance serves one thread.
 */
final class RingIntegrator {
    /** The wavenumber times the side that 16 nodes integrate to rounding; they interpolate half as much. */
    private static final double LONGEST_PHASE = 8;

    /** Each piece of a triangle reaches this many times further from the tip than the one before. */
    private static final double GRADING = 4;

    private final Equation equation;
    private final Green green;
    private final SourceBox root;
    private final Resources resources;
    private final double cut;
    private final double negligible;

    /** The distance, in longer sides, from which a leaf's Gauss rule holds, and that for a stand-in. */
    private final double leafDistance;

    private final double standInDistance;
    private final LineRule patch = new LineRule();
    private final RingPotential potential;
    private double radius;

    /** Cells are relative to the region's point nearest the target, so that neither gaps nor sides lose digits. */
    private double originR;

    private double originZ;

    /** From that point to the target. */
    private double beyondR;

    private double beyondZ;
    private double regionDistance;
    private double skipped;

    /** Pieces whose potential is below the negligible one are left out. */
    RingIntegrator(Equation equation, SourceBox root, double tolerance, double negligible, Resources resources) {
        this.equation = equation;
        this.root = root;
        this.negligible = negligible;
        this.resources = resources;
        green = FreeSpace.of(equation);
        cut = Green.cut(tolerance);
        // A singularity at the distance d from a side of length 2 slows the series to exp(-asinh d) a degree. The
        // Gauss rule reaches degree 32, but a stand-in has the moments only up to 16.
        leafDistance = Math.sinh(Math.max(cut, 20) / 32) / 2;
        standInDistance = Math.sinh(cut / 16) / 2;
        potential = new RingPotential(green, root.coefficients().lastMode());
    }

    /** The potential on a ring. The next call overwrites it. */
    RingPotential integrate(double r, double z) {
        radius = r;
        originR = Math.min(r, root.cell().r().to());
        originZ = Math.max(root.cell().z().from(), Math.min(z, root.cell().z().to()));
        beyondR = r - originR;
        beyondZ = z - originZ;
        skipped = 0;
        regionDistance = Math.hypot(beyondR, beyondZ);
        potential.start(r, originR, beyondZ);
        visit(root);
        return potential;
    }

    /** A bound on what the last ring left out. */
    double skipped() {
        return skipped;
    }

    private void visit(SourceBox box) {
        Cell cell = box.cell().relativeTo(originR, originZ);
        if (skips(box, cell)) {
            return;
        }
        boolean leaf = box.halves().isEmpty();
        if (leaf ? isDistant(cell, leafDistance, LONGEST_PHASE) : isDistant(cell, standInDistance, LONGEST_PHASE / 2)) {
            Coefficients source = box.coefficients();
            patch.cover(cell, box.cell().r());
            potential.add(patch, source.values(), source.planes(), lastMode(box, cell));
        } else if (leaf) {
            integratePiece(box, cell);
        } else {
            box.halves().forEach(this::visit);
        }
    }

    /** Screening counts only beyond the nearest point of the region, so that a weak, distant field keeps digits. */
    private boolean skips(SourceBox box, Cell cell) {
        Workers.checkCancelled(resources);
        double screening = equation.wavenumber() - equation.oscillation();
        double bound = box.size()
                * cell.influence(radii(box, cell).to(), equation)
                * Math.exp(-screening * (distance(cell) - regionDistance));
        // Beyond exp(-745) a double is zero.
        if (screening * regionDistance > 745) {
            return true;
        }
        if (bound > negligible) {
            return false;
        }
        skipped += bound > 0 ? bound : 0;
        return true;
    }

    /** A piece's radii from the axis; without loss of digits if it is as wide as its box. */
    private CellSide radii(SourceBox box, Cell piece) {
        return piece.r().length() == box.cell().r().length()
                ? box.cell().r()
                : piece.r().minus(-originR);
    }

    private double distance(Cell cell) {
        return Math.hypot(cell.r().distanceFrom(0) + beyondR, cell.z().distanceFrom(0) + Math.abs(beyondZ));
    }

    private boolean isDistant(Cell cell, double sides, double phase) {
        return distance(cell) >= sides * cell.longer() && equation.wavenumber() * cell.longer() <= phase;
    }

    private int lastMode(SourceBox box, Cell cell) {
        double gap = distance(cell);
        double outer = radii(box, cell).to();
        if (radius == 0 || gap == 0) {
            return radius == 0 ? 0 : box.coefficients().lastMode();
        }
        int needed = green.lastMode(gap * gap / (2 * radius * outer), Math.min(radius, outer), 0, cut);
        return Math.min(box.coefficients().lastMode(), needed);
    }

    private void integratePiece(SourceBox leaf, Cell piece) {
        if (skips(leaf, piece)) {
            return;
        }
        int axis = piece.longerAxis();
        CellSide side = piece.along(axis);
        if (isDistant(piece, leafDistance, LONGEST_PHASE)) {
            patch.cover(piece, radii(leaf, piece));
            addPatch(leaf, piece);
        } else if (distance(piece) > 0) {
            split(leaf, piece, axis, side.at(0));
        } else if (piece.r().from() < 0 && piece.r().to() > 0) {
            split(leaf, piece, 0, 0);
        } else if (piece.z().from() < 0 && piece.z().to() > 0) {
            split(leaf, piece, 1, 0);
        } else if (piece.longer() > 2 * piece.shorter()) {
            split(leaf, piece, axis, Math.copySign(1.5 * piece.shorter(), side.farEnd()));
        } else if (equation.wavenumber() * piece.longer() > LONGEST_PHASE) {
            split(leaf, piece, axis, side.at(0));
        } else {
            integrateCorner(leaf, piece);
        }
    }

    private void split(SourceBox leaf, Cell piece, int axis, double at) {
        integratePiece(leaf, piece.part(axis, at, 0));
        integratePiece(leaf, piece.part(axis, at, 1));
    }

    /** A nearly square piece with the target at a corner. Mode n of the kernel varies over r / n. */
    private void integrateCorner(SourceBox leaf, Cell piece) {
        double smooth = radius == 0
                ? 1
                : radius / (piece.longer() * (2 + leaf.coefficients().lastMode() / 2.0));
        // A tip of this share holds less of the integral than the tolerance can see.
        double tip = Math.max(Math.exp(-cut / 2), Math.min(1 / GRADING, smooth));
        for (int axis = 0; axis < 2; axis++) {
            double to = 1;
            for (; to > tip; to /= GRADING) {
                patch.coverTriangle(piece, originR, axis, to / GRADING, to);
                addPatch(leaf, piece);
            }
            patch.coverTriangle(piece, originR, axis, 0, to);
            addPatch(leaf, piece);
        }
    }

    private void addPatch(SourceBox leaf, Cell piece) {
        Coefficients source = leaf.coefficients();
        int lastMode = lastMode(leaf, piece);
        double[][][] values =
                patch.interpolate(leaf.cell().relativeTo(originR, originZ), source, source.channels(lastMode));
        potential.add(patch, values, source.planes(), lastMode);
    }
}
