/** Work over many wavenumbers: lanes that share the cores and the memory, their forecast, and fits between them. */
@NullMarked
package org.axibie.solver.internal.sweep;

import org.jspecify.annotations.NullMarked;
