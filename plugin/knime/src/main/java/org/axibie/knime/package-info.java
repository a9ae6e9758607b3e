/** One empty factory per node. Saved workflows name these classes, so they never move. */
@NullMarked
package org.axibie.knime;

import org.jspecify.annotations.NullMarked;
