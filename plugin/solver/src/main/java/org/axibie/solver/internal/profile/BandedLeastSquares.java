package org.axibie.solver.internal.profile;

/**
 * Least squares by Givens rotations, for rows with few neighbouring entries that arrive in order of their first column.
 * Normal equations would square the condition of a high-degree spline basis, and a dense QR would take cubic time.
 */
final class BandedLeastSquares {
    private final double[][] triangle;
    private final int band;

    BandedLeastSquares(int unknowns, int band) {
        this.band = band;
        this.triangle = new double[unknowns][band + 1];
    }

    /** Adds an equation: the band entries from the first column on, then the right side. The array is used up. */
    void add(int first, double[] row) {
        for (int shift = 0; shift < band && first + shift < triangle.length; shift++) {
            if (row[shift] == 0) {
                continue;
            }
            double[] pivot = triangle[first + shift];
            double length = Math.sqrt(pivot[0] * pivot[0] + row[shift] * row[shift]);
            if (length == 0) {
                continue;
            }
            double cosine = pivot[0] / length;
            double sine = row[shift] / length;
            for (int k = 0; k < band - shift; k++) {
                double upper = pivot[k];
                pivot[k] = cosine * upper + sine * row[k + shift];
                row[k + shift] = cosine * row[k + shift] - sine * upper;
            }
            double upper = pivot[band];
            pivot[band] = cosine * upper + sine * row[band];
            row[band] = cosine * row[band] - sine * upper;
        }
    }

    /** The solution; an unknown that no equation holds is 0. */
    double[] solve() {
        double[] solution = new double[triangle.length];
        for (int i = solution.length - 1; i >= 0; i--) {
            double sum = triangle[i][band];
            for (int k = 1; k < band && i + k < solution.length; k++) {
                sum -= triangle[i][k] * solution[i + k];
            }
            solution[i] = triangle[i][0] == 0 ? 0 : sum / triangle[i][0];
        }
        return solution;
    }
}
