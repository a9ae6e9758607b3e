/** Makes a model from its file, from tables of parts and regions, or from bodies and sheets. */
@NullMarked
package org.axibie.nodes.model;

import org.jspecify.annotations.NullMarked;
