/** Threads, progress and cancelling. Not API. */
@NullMarked
package org.axibie.solver.internal.work;

import org.jspecify.annotations.NullMarked;
