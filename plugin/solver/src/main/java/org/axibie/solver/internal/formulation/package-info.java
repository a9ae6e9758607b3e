/** The integral equation that stands for a problem, and its right-hand sides. Not API. */
@NullMarked
package org.axibie.solver.internal.formulation;

import org.jspecify.annotations.NullMarked;
