/** Runs a workflow in the batch executor of a KNIME installation. */
@NullMarked
package org.axibie.cli.knime;

import org.jspecify.annotations.NullMarked;
