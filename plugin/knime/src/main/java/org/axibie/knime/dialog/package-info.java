/** The dialog that is built from a node's settings. */
@NullMarked
package org.axibie.knime.dialog;

import org.jspecify.annotations.NullMarked;
