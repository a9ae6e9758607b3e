/** Quadrature rules and grids of angles, which know nothing of surfaces. Not API. */
@NullMarked
package org.axibie.solver.internal.rules;

import org.jspecify.annotations.NullMarked;
