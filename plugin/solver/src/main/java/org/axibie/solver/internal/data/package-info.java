/** Sampling of boundary data into Fourier modes. Not API. */
@NullMarked
package org.axibie.solver.internal.data;

import org.jspecify.annotations.NullMarked;
