/** The modes, densities and cases tables. */
@NullMarked
package org.axibie.nodes.modes;

import org.jspecify.annotations.NullMarked;
