package org.axibie.solver.internal.formulation;

import org.axibie.solver.Complex;

/**
 * One more unknown and one more equation in mode 0. The unknown times the column is added to the equations. The new
 * equation sets the integral of the densities, against v = sin(kR) / (kR) about a point of the axis, to a value that the
 * data carries.
 *
 * @param column by equation and edge
 * @param weights the factors by density and edge: those of the single layer on v, and of the double layer on dv/dn
 * @param centre the height of that point
 * @param dataEdge the integral is the mean on this edge of the first function of the data times ofFirst, plus the second
 *     times ofSecond
 */
public record Constraint(
        Complex[][] column, Potential weights, double centre, int dataEdge, double ofFirst, double ofSecond) {}
