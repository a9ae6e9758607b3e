/** The nodes that evaluate a solution: field, error and flux. */
@NullMarked
package org.axibie.nodes.field;

import org.jspecify.annotations.NullMarked;
