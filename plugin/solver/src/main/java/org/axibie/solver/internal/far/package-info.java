/** Far fields solved mode by mode, on panels that are only as fine as they need. Not API. */
@NullMarked
package org.axibie.solver.internal.far;

import org.jspecify.annotations.NullMarked;
