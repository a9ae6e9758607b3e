/** Reads tables from text files as people save them, and writes CSV. */
@NullMarked
package org.axibie.nodes.io;

import org.jspecify.annotations.NullMarked;
