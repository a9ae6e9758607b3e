/** Settings, port values and table layouts that several nodes share. */
@NullMarked
package org.axibie.nodes.common;

import org.jspecify.annotations.NullMarked;
