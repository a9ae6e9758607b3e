/** The pictures of curves, modes and fields that several nodes show. */
@NullMarked
package org.axibie.nodes.figure;

import org.jspecify.annotations.NullMarked;
