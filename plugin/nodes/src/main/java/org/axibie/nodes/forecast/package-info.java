/** How long a node's work will take. */
@NullMarked
package org.axibie.nodes.forecast;

import org.jspecify.annotations.NullMarked;
