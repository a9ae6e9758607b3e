/** Settings and ports that several nodes share, and what their context grants. */
@NullMarked
package org.axibie.nodes.settings;

import org.jspecify.annotations.NullMarked;
