/** Tables, curves and operators as KNIME port objects. Saved workflows name these classes, so they never move. */
@NullMarked
package org.axibie.knime.port;

import org.jspecify.annotations.NullMarked;
