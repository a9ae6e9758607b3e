/** Error estimates for solutions, and the refinement that they drive. Not API. */
@NullMarked
package org.axibie.solver.internal.adaptation;

import org.jspecify.annotations.NullMarked;
