/** Joins the points of a profile, whether they are drawn, sampled or digitised. */
@NullMarked
package org.axibie.solver.internal.profile;

import org.jspecify.annotations.NullMarked;
