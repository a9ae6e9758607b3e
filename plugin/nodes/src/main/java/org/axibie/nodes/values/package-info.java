/** The values of curve and operator ports, and the reading of any port's stored value. */
@NullMarked
package org.axibie.nodes.values;

import org.jspecify.annotations.NullMarked;
