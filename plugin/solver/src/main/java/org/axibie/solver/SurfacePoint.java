package org.axibie.solver;

/** A point on a body, counted from 0, with its angle from -pi to pi and the normal out of the body. */
public record SurfacePoint(
        int body, double x, double y, double z, double r, double theta, double nx, double ny, double nz) {}
