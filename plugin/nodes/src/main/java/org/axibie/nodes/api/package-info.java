/** How a node is declared and run: settings, ports, views and the execution context. */
@NullMarked
package org.axibie.nodes.api;

import org.jspecify.annotations.NullMarked;
