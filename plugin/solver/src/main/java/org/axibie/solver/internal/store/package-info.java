/** The factored system: built in batches, held in memory or on disk, written and read. Not API. */
@NullMarked
package org.axibie.solver.internal.store;

import org.jspecify.annotations.NullMarked;
