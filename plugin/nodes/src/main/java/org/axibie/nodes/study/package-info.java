/** The nodes that examine the method itself. */
@NullMarked
package org.axibie.nodes.study;

import org.jspecify.annotations.NullMarked;
