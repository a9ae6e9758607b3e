package org.axibie.solver.internal.field;

import org.axibie.solver.Complex;

/**
 * The total field on one solved face of an edge, with du/dn into its domain. Both hold all the mesh's nodes, of which
 * only the edge's own count.
 */
record Face(int edge, int domain, ModalFunction u, ModalFunction slope) {
    /** Values by mode and node. */
    interface ModalFunction {
        Complex at(int mode, int node);
    }
}
