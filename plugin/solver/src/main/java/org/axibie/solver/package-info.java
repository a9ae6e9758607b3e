/** The solver's public API: problems, surfaces, operators and fields. Packages under internal are not API. */
@NullMarked
package org.axibie.solver;

import org.jspecify.annotations.NullMarked;
