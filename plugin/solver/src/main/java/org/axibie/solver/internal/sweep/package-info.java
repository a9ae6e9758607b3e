/** Work over many wavenumbers: lanes that share the cores and the memory, and their forecast. */
@NullMarked
package org.axibie.solver.internal.sweep;

import org.jspecify.annotations.NullMarked;
