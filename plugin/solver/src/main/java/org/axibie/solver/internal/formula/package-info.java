/**
 * Users' formulas. They are parsed here, not by a library, because curves need their exact derivatives and boundary
 * data needs evaluation from many threads without allocation; exp4j and EvalEx offer neither.
 */
@NullMarked
package org.axibie.solver.internal.formula;

import org.jspecify.annotations.NullMarked;
