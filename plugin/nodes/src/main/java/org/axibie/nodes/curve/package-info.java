/** The nodes that make the curve and list points. */
@NullMarked
package org.axibie.nodes.curve;

import org.jspecify.annotations.NullMarked;
