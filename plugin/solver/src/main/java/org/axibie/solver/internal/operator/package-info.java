/** Formulations, assembly and the factored modal systems. Not API. */
@NullMarked
package org.axibie.solver.internal.operator;

import org.jspecify.annotations.NullMarked;
