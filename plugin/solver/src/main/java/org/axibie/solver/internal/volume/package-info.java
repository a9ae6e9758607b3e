/** Volume potentials: the source's modes on a tree of boxes in (r, z), integrated against the modal kernels. */
@NullMarked
package org.axibie.solver.internal.volume;

import org.jspecify.annotations.NullMarked;
