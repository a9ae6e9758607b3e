/** Potentials, gradients and far fields of densities. Not API. */
@NullMarked
package org.axibie.solver.internal.field;

import org.jspecify.annotations.NullMarked;
