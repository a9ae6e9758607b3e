/** Plain columnar tables, which the nodes exchange. */
@NullMarked
package org.axibie.nodes.table;

import org.jspecify.annotations.NullMarked;
