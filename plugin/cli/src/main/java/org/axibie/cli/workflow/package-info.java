/** Reads workflows in KNIME's format and runs their AxiBIE nodes. */
@NullMarked
package org.axibie.cli.workflow;

import org.jspecify.annotations.NullMarked;
