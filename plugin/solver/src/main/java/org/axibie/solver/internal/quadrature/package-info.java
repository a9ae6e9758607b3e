/** The weights of a panel's nodes for one target. Not API. */
@NullMarked
package org.axibie.solver.internal.quadrature;

import org.jspecify.annotations.NullMarked;
