package org.axibie.solver.internal.volume;

import java.util.List;
import org.axibie.solver.Complex;
import org.axibie.solver.Feature;
import org.axibie.solver.VolumePotential;

/**
 * A source given as code, of which only the named features are known. Each may be a spot, a ring about the axis or a rod
 * along it, so boxes shrink towards its radius at every height, and there towards its height and its angle.
 */
final class CodeDensity implements SourceDensity {
    /** A Gaussian has fallen to rounding this many widths from its centre. */
    private static final double REACH = 6;

    /** Samples this many widths apart see a feature. */
    private static final double SPACING = 2;

    private final VolumePotential.Source source;
    private final List<Feature> features;
    private final List<PolarPoint> centres;

    CodeDensity(VolumePotential.Source source) {
        this.source = source;
        features = List.copyOf(source.features());
        centres = features.stream()
                .map(feature -> PolarPoint.of(feature.centre()))
                .toList();
    }

    @Override
    public Complex at(double r, double z, double angle, double cos, double sin) {
        return SourceDensity.checked(source.at(r * cos, r * sin, z), r * cos, r * sin, z);
    }

    @Override
    public Look look(Sector box) {
        int first = 3;
        for (int i = 0; i < centres.size(); i++) {
            first = Math.min(
                    first, coarseAxis(box, centres.get(i), features.get(i).width()));
        }
        return first == 3 ? Look.NOTHING : new Look(LARGEST, first, null, 0, 0);
    }

    @Override
    public boolean crosses(Sector box, int axis) {
        return false;
    }

    /** The first axis along which the box is longer than the feature and than the way to it, or 3. */
    private static int coarseAxis(Sector box, PolarPoint centre, double width) {
        double radial = box.r().distanceFrom(centre.r());
        double[] distances = {
            radial,
            box.z().distanceFrom(centre.z()),
            box.distance(new PolarPoint(centre.r(), box.z().from(), centre.angle()))
        };
        for (int axis = 0; axis < (radial < REACH * width ? 3 : 1); axis++) {
            if (box.extent(axis) > Math.max(SPACING * width, distances[axis])) {
                return axis;
            }
        }
        return 3;
    }

    @Override
    public boolean isInspected() {
        return false;
    }

    @Override
    public boolean isSymmetric() {
        return false;
    }
}
