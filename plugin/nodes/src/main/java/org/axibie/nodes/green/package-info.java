/** The nodes that use the Green's function without a body. */
@NullMarked
package org.axibie.nodes.green;

import org.jspecify.annotations.NullMarked;
