/** Errors against exact solutions. */
@NullMarked
package org.axibie.nodes.errors;

import org.jspecify.annotations.NullMarked;
