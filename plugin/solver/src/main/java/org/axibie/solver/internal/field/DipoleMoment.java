package org.axibie.solver.internal.field;

import org.axibie.solver.Complex;
import org.axibie.solver.Equation;
import org.axibie.solver.Vector3;
import org.axibie.solver.internal.data.FieldTraces;
import org.axibie.solver.internal.data.ModalValues;
import org.axibie.solver.internal.data.PlaneField;
import org.axibie.solver.internal.formulation.ModelTraces;
import org.axibie.solver.internal.formulation.Potential;
import org.axibie.solver.internal.mesh.Meridian;
import org.axibie.solver.internal.mesh.Mesh;
import org.axibie.solver.internal.mesh.Panel;
import org.axibie.solver.internal.mesh.Place;

/** The moment p in u = p . x / (4 pi |x|^3) far away, about the curve's origin, and the uniform fields that induce it. */
public final class DipoleMoment {
    private DipoleMoment() {}

    /** The data of the potential direction . x, counted from the curve's origin so that a distant model loses no digits. */
    public static ModelTraces uniformField(Meridian curve, Vector3 direction) {
        return ModelTraces.of(curve, Equation.laplace(), false, new FieldTraces.FreeField[] {
            new Centred(new PlaneField(Equation.laplace(), 0, direction))
        });
    }

    private record Centred(PlaneField field) implements FieldTraces.FreeField {
        @Override
        public void evaluate(double x, double y, Place height, double origin, Vector3 direction, double[] out) {
            field.evaluate(x, y, height, 0, direction, out);
        }

        @Override
        public boolean axisymmetric() {
            return field.axisymmetric();
        }

        @Override
        public Equation equation() {
            return field.equation();
        }
    }

    /** Along z. */
    public static Complex along(Mesh mesh, Potential potential, ModalValues[] density) {
        return moment(mesh, potential, density, 0);
    }

    /** Along x, which is r (exp(i theta) + exp(-i theta)) / 2. */
    public static Complex across(Mesh mesh, Potential potential, ModalValues[] density) {
        return moment(mesh, potential, density, 1)
                .plus(moment(mesh, potential, density, -1))
                .times(0.5);
    }

    private static Complex moment(Mesh mesh, Potential potential, ModalValues[] density, int mode) {
        Complex sum = Complex.ZERO;
        for (int node = 0; node < mesh.nodeCount(); node++) {
            Panel panel = mesh.panel(node / mesh.order());
            int i = node % mesh.order();
            for (int c = 0; c < density.length; c++) {
                Complex lever = potential
                        .single()[c][panel.edge]
                        .times(mode == 0 ? panel.nodes[i].z() : panel.nodes[i].r())
                        .plus(potential.dipole()[c][panel.edge].times(mode == 0 ? panel.normalZ[i] : panel.normalR[i]));
                sum = sum.plus(lever.times(density[c].at(mode, node))
                        .times(ModalValues.NORMALISATION * mesh.areaWeight(node)));
            }
        }
        return sum;
    }
}
