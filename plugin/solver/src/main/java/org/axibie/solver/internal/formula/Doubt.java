package org.axibie.solver.internal.formula;

import org.jspecify.annotations.Nullable;

/**
 * What a formula may hide from samples in a box, and where that comes from.
 *
 * @param size a bound on the height of the hidden jumps, kinks and peaks
 * @param steep whether a steep but smooth function has a part in it
 * @param edge the switch to locate first, or null if a steep but smooth function is to blame
 * @param blame by dimension, how much halving the box that way would help
 * @param crossing whether all that is hidden runs across the last dimension, like a ridge or an edge that neither ends
 *     nor turns back in the box
 * @param carrier the one quantity whose level sets the hidden features follow, or null if there are several
 */
record Doubt(
        double size,
        boolean steep,
        Expression.@Nullable Call edge,
        double[] blame,
        boolean crossing,
        @Nullable Expression carrier) {
    static final Doubt NONE = new Doubt(0, false, null, new double[0], true, null);

    Doubt resized(double other) {
        return other > 0 && size > 0 ? new Doubt(other, steep, edge, blame, crossing, carrier) : NONE;
    }

    /** Features that are added stay apart. Joined in any other way, two ridges can make a spot where they meet. */
    Doubt with(Doubt other, boolean added) {
        if (size == 0 || other.size == 0) {
            return size == 0 ? other : this;
        }
        boolean parallel = carrier != null && carrier.equals(other.carrier);
        Doubt lead = size >= other.size ? this : other;
        double[] blamed = crossing ? other.blame : other.crossing ? blame : lead.blame;
        if (crossing && other.crossing) {
            blamed = blame.clone();
            for (int i = 0; i < blamed.length; i++) {
                blamed[i] += other.blame[i];
            }
        }
        return new Doubt(
                size + other.size,
                steep || other.steep,
                lead.edge,
                blamed,
                crossing && other.crossing && (added || parallel),
                parallel ? carrier : null);
    }
}
