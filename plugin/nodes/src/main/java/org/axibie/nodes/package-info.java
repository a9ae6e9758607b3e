/** The catalogue of AxiBIE's nodes. */
@NullMarked
package org.axibie.nodes;

import org.jspecify.annotations.NullMarked;
