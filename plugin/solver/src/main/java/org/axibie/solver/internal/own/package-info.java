/** The equation of the second kind for a user's own kernel, which has none of the symmetries that assembly uses. */
@NullMarked
package org.axibie.solver.internal.own;

import org.jspecify.annotations.NullMarked;
