/** How a model's parts meet, and which regions lie beside them. */
@NullMarked
package org.axibie.solver.internal.topology;

import org.jspecify.annotations.NullMarked;
