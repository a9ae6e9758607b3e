/** What passes between nodes. */
@NullMarked
package org.axibie.nodes.port;

import org.jspecify.annotations.NullMarked;
