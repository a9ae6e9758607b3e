/** The nodes that turn boundary data into Fourier modes and back. */
@NullMarked
package org.axibie.nodes.data;

import org.jspecify.annotations.NullMarked;
