/** The benchmark: timings beside OpenBLAS, the paper's tables, and checks against series and published values. */
@NullMarked
package org.axibie.bench;

import org.jspecify.annotations.NullMarked;
