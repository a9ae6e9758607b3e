package org.axibie.solver.internal.curve;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A segment of polynomial pieces: the stored form of formulas and splines. */
public final class Series implements StoredSegment {
    /**
     * The curve for u between from and to.
     *
     * @param knot whether a derivative jumps at from, or a narrow feature is beside it; otherwise the pieces only share
     *     out one analytic function
     */
    public record Piece(double from, double to, boolean knot, Polynomial r, Polynomial z) {
        double value(Polynomial coordinate, double u) {
            return coordinate.value((u - from) / (to - from), (to - u) / (to - from));
        }

        double slope(Polynomial coordinate, double u) {
            return coordinate.slope((u - from) / (to - from)) / (to - from);
        }
    }

    private final Piece[] pieces;
    private final double[] starts;

    public Series(List<Piece> pieces) {
        this.pieces = pieces.toArray(new Piece[0]);
        this.starts = new double[pieces.size()];
        for (int i = 0; i < starts.length; i++) {
            starts[i] = this.pieces[i].from();
        }
    }

    private Piece pieceAt(double u) {
        int found = Arrays.binarySearch(starts, u);
        return pieces[found >= 0 ? found : Math.max(0, -found - 2)];
    }

    @Override
    public double r(double u) {
        Piece piece = pieceAt(u);
        return piece.value(piece.r(), u);
    }

    @Override
    public double z(double u) {
        Piece piece = pieceAt(u);
        return piece.value(piece.z(), u);
    }

    @Override
    public double dr(double u) {
        Piece piece = pieceAt(u);
        return piece.slope(piece.r(), u);
    }

    @Override
    public double dz(double u) {
        Piece piece = pieceAt(u);
        return piece.slope(piece.z(), u);
    }

    @Override
    public double[] knots() {
        double[] knots = new double[pieces.length];
        int count = 0;
        for (int i = 1; i < pieces.length; i++) {
            if (pieces[i].knot()) {
                knots[count++] = starts[i];
            }
        }
        return Arrays.copyOf(knots, count);
    }

    @Override
    public double[] survey() {
        double[] parameters = {0};
        int count = 1;
        for (Piece piece : pieces) {
            int steps = 1 + Math.max(piece.r().degree(), piece.z().degree()) / 2;
            if (count + steps > parameters.length) {
                parameters = Arrays.copyOf(parameters, 2 * (count + steps));
            }
            for (int i = steps - 1; i >= 0; i--) {
                parameters[count++] = piece.to() - (piece.to() - piece.from()) * i / steps;
            }
        }
        return Arrays.copyOf(parameters, count);
    }

    @Override
    public void write(DataOutput out) throws IOException {
        out.writeByte(SERIES);
        out.writeInt(pieces.length);
        for (Piece piece : pieces) {
            out.writeDouble(piece.to());
            out.writeBoolean(piece.knot());
            piece.r().write(out);
            piece.z().write(out);
        }
    }

    public static Series read(DataInput in) throws IOException {
        List<Piece> pieces = new ArrayList<>();
        double from = 0;
        for (int left = StoredSegment.readCount(in, 1); left > 0; left--) {
            double to = in.readDouble();
            pieces.add(new Piece(from, to, in.readBoolean(), Polynomial.read(in), Polynomial.read(in)));
            from = to;
        }
        return new Series(pieces);
    }
}
