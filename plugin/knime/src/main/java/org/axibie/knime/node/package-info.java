/** Runs any node declaration in KNIME: its factory, model, description and views. */
@NullMarked
package org.axibie.knime.node;

import org.jspecify.annotations.NullMarked;
