package org.axibie.solver.internal.far;

import org.axibie.solver.internal.mesh.Mesh;

/**
 * What the modes n and -n add to the far field.
 *
 * @param amplitudes by case, the real and imaginary part of each slot
 * @param power by case
 * @param mesh the panels that they were solved on
 */
record ModeShare(double[][] amplitudes, double[] power, ModeError.Sums error, Mesh mesh) {}
