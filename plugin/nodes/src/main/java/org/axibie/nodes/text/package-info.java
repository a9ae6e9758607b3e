/** Numbers and lists of them as users type and read them. */
@NullMarked
package org.axibie.nodes.text;

import org.jspecify.annotations.NullMarked;
