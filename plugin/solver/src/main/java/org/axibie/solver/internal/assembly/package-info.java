/** The plan of the modes' matrices, their assembly and factorization, and its cost. Not API. */
@NullMarked
package org.axibie.solver.internal.assembly;

import org.jspecify.annotations.NullMarked;
