package org.axibie.solver.internal.volume;

import java.util.Arrays;
import org.axibie.solver.internal.linalg.Rows;
import org.axibie.solver.internal.rules.GaussRule;
import org.jspecify.annotations.Nullable;

/**
 * A quadrature rule of 16 lines with 16 points each, in coordinates relative to the target or a point near it. On a
 * line the coordinate
 * along the axis is constant, so a cell's polynomials are interpolated one dimension at a time.
 */
final class LineRule {
    private static final int ORDER = Coefficients.ORDER;
    private static final GaussRule RULE = Coefficients.RULE;

    final double[] lines = new double[ORDER];
    final double[][] points = new double[ORDER][ORDER];
    final double[][] weights = new double[ORDER][ORDER];
    int axis;

    /** The points' distances from the axis, which for a thin rod there could not be had from relative coordinates. */
    final double[][] radii = new double[ORDER][ORDER];

    /** The cell whose Gauss rule this is, or null for a triangle. */
    private @Nullable Cell covered;

    private final double[][] basis = new double[ORDER][ORDER];
    private double[][][] onLines = new double[ORDER][ORDER][0];
    private double[][][] onPoints = new double[ORDER][ORDER][0];

    /** The Gauss rule of a cell, in the order of its nodes. Its radii are given again, from the axis. */
    void cover(Cell cell, CellSide absolute) {
        axis = 0;
        covered = cell;
        for (int i = 0; i < ORDER; i++) {
            Arrays.fill(radii[i], absolute.at(RULE.nodes[i]));
            setLine(
                    i,
                    cell.r().at(RULE.nodes[i]),
                    cell.z(),
                    RULE.weights[i] * cell.r().length() / 2);
        }
    }

    /**
     * The part of the triangle from the target to the cell's far side across an axis that lies between two shares s of
     * the way. The lines shrink with s, which leaves s log s of the singularity; from the tip, s = u^3 smooths that.
     */
    void coverTriangle(Cell cell, double radius, int across, double from, double to) {
        axis = across;
        covered = null;
        double depth = cell.along(axis).farEnd();
        CellSide base = cell.along(1 - axis);
        for (int i = 0; i < ORDER; i++) {
            double u = (1 + RULE.nodes[i]) / 2;
            double s = from == 0 ? to * u * u * u : from + (to - from) * u;
            double speed = from == 0 ? 3 * to * u * u : to - from;
            CellSide line = new CellSide(s * base.from(), s * base.to());
            setLine(i, s * depth, line, RULE.weights[i] / 2 * speed * Math.abs(depth));
            for (int j = 0; j < ORDER; j++) {
                radii[i][j] = radius + (axis == 0 ? lines[i] : points[i][j]);
            }
        }
    }

    private void setLine(int line, double place, CellSide span, double weight) {
        lines[line] = place;
        for (int j = 0; j < ORDER; j++) {
            points[line][j] = span.at(RULE.nodes[j]);
            weights[line][j] = weight * RULE.weights[j] * span.length() / 2;
        }
    }

    /** The first channels of a cell's polynomials, by line and point. The next call overwrites them. */
    double[][][] interpolate(Cell cell, Coefficients source, int channels) {
        if (onLines[0][0].length < channels) {
            onLines = new double[ORDER][ORDER][channels];
            onPoints = new double[ORDER][ORDER][channels];
        }
        setBasis(cell, axis, lines);
        for (int node = 0; node < ORDER; node++) {
            Rows.clear(onLines[node], 0, ORDER, channels);
            Rows.addProduct(onLines[node], 0, ORDER, basis, source.line(axis, node), ORDER, channels);
        }
        double[][] nodes = new double[ORDER][];
        for (int line = 0; line < ORDER; line++) {
            if (line == 0 || !Arrays.equals(points[line], points[line - 1])) {
                setBasis(cell, 1 - axis, points[line]);
            }
            for (int node = 0; node < ORDER; node++) {
                nodes[node] = onLines[node][line];
            }
            Rows.clear(onPoints[line], 0, ORDER, channels);
            Rows.addProduct(onPoints[line], 0, ORDER, basis, nodes, ORDER, channels);
        }
        return onPoints;
    }

    private void setBasis(Cell cell, int along, double[] places) {
        CellSide side = cell.along(along);
        // The places on a thin side far from the target have lost their digits, but such a side is never cut.
        boolean whole = covered != null && covered.along(along).equals(side);
        for (int i = 0; i < ORDER; i++) {
            RULE.basis(whole ? RULE.nodes[i] : side.parameter(places[i]), basis[i]);
        }
    }
}
