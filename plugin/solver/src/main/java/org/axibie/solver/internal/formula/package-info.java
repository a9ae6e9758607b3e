/**
 * Users' formulas. They are parsed here, not by a library, because the solver needs their exact derivatives, bounds on
 * intervals, and evaluation from many threads without allocation; exp4j and EvalEx offer none of these. Not API.
 */
@NullMarked
package org.axibie.solver.internal.formula;

import org.jspecify.annotations.NullMarked;
