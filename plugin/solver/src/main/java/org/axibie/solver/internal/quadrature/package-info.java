/** Quadrature rules on panels. Not API. */
@NullMarked
package org.axibie.solver.internal.quadrature;

import org.jspecify.annotations.NullMarked;
