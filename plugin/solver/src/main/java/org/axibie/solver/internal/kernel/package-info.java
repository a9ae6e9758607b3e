/** Azimuthal modes of the Green's functions and of their layer potentials. Not API. */
@NullMarked
package org.axibie.solver.internal.kernel;

import org.jspecify.annotations.NullMarked;
