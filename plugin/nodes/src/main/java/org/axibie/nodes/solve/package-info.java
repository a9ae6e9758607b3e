/** The nodes that factor the operator and solve with it. */
@NullMarked
package org.axibie.nodes.solve;

import org.jspecify.annotations.NullMarked;
