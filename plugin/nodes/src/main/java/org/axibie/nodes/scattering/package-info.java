/** The nodes for far fields and sweeps. */
@NullMarked
package org.axibie.nodes.scattering;

import org.jspecify.annotations.NullMarked;
