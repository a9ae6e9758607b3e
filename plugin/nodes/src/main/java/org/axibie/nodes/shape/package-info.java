/** Turns what users write about shapes, as a curve SPEC or a table of points, into bodies. */
@NullMarked
package org.axibie.nodes.shape;

import org.jspecify.annotations.NullMarked;
