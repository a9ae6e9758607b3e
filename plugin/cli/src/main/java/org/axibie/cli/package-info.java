/** The command line. */
@NullMarked
package org.axibie.cli;

import org.jspecify.annotations.NullMarked;
