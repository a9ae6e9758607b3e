/**
 * Bodies of revolution about the z axis, each given by its generating curve in the (r, z) half plane. Make bodies with
 * {@link org.axibie.solver.geometry.Shapes} and its neighbours, and group them in a
 * {@link org.axibie.solver.geometry.Geometry}.
 */
@NullMarked
package org.axibie.solver.geometry;

import org.jspecify.annotations.NullMarked;
