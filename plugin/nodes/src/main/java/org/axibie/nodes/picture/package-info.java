/**
 * The pictures behind the views, drawn from plain arrays with Java2D and without a display. Most of them (a shaded
 * surface, a field with holes, a section to scale, a polar plot in decibels) are not among a chart library's kinds, and
 * line plots share their axes, so no such library is used.
 */
@NullMarked
package org.axibie.nodes.picture;

import org.jspecify.annotations.NullMarked;
