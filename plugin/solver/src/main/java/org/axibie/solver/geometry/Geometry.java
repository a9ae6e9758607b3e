package org.axibie.solver.geometry;

import java.io.DataInput;
import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.axibie.solver.InvalidInputException;

/** Bodies on one axis that neither overlap nor touch; they may be nested. Immutable. */
public final class Geometry {
    private static final int FORMAT_VERSION = 1;

    private final List<Body> bodies;
    private final int[] parents;

    private Geometry(List<Body> bodies, int[] parents) {
        this.bodies = List.copyOf(bodies);
        this.parents = parents;
    }

    /**
     * Groups the bodies and finds which lies in which.
     *
     * @throws InvalidInputException if there is no body, or two overlap or touch
     */
    public static Geometry of(List<Body> bodies) {
        if (bodies.isEmpty()) {
            throw new InvalidInputException("There is no body. Give at least one curve.");
        }
        return new Geometry(bodies, Nesting.parents(bodies));
    }

    public List<Body> bodies() {
        return bodies;
    }

    /** The index of the body that this one is directly nested in, or -1. */
    public int parent(int body) {
        return parents[body];
    }

    /** Writes a versioned form that {@link #read} restores bit for bit. */
    public void write(DataOutput out) throws IOException {
        out.writeInt(FORMAT_VERSION);
        out.writeInt(bodies.size());
        for (int i = 0; i < parents.length; i++) {
            bodies.get(i).write(out);
            out.writeInt(parents[i]);
        }
    }

    /** Restores a geometry. Its shapes are not judged again, so what one release accepted opens in every later one. */
    public static Geometry read(DataInput in) throws IOException {
        int version = in.readInt();
        if (version != FORMAT_VERSION) {
            throw new IOException("The stored curve has format " + version + ", and this release reads format "
                    + FORMAT_VERSION + ". It is damaged or comes from a later release: update AxiBIE, or define the"
                    + " curve again.");
        }
        int[] parents = new int[StoredSegment.readCount(in, 1)];
        List<Body> bodies = new ArrayList<>();
        for (int i = 0; i < parents.length; i++) {
            bodies.add(Body.read(in));
            parents[i] = in.readInt();
            if (parents[i] < -1 || parents[i] >= parents.length || parents[i] == i) {
                throw new IOException("The stored curve is damaged: a body lies in one that does not exist");
            }
        }
        return new Geometry(bodies, parents);
    }
}
