/** Panels on the generating curves, and their refinement. Not API. */
@NullMarked
package org.axibie.solver.internal.mesh;

import org.jspecify.annotations.NullMarked;
