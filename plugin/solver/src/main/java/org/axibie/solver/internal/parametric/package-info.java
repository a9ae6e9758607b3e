/** Follows a parametric curve with Chebyshev series. */
@NullMarked
package org.axibie.solver.internal.parametric;

import org.jspecify.annotations.NullMarked;
