/** The kinds of segment, bounds on them, and the checks that every curve passes. */
@NullMarked
package org.axibie.solver.internal.curve;

import org.jspecify.annotations.NullMarked;
