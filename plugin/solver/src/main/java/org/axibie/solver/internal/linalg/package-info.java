/** Row kernels and the skyline LU factorization. Not API. */
@NullMarked
package org.axibie.solver.internal.linalg;

import org.jspecify.annotations.NullMarked;
