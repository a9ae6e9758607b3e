package org.axibie.solver;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.axibie.solver.geometry.Shapes;
import org.axibie.solver.internal.formulation.EmittingWalls;
import org.junit.Test;

/** The warning about impedance walls, against the way that energy flows through them. */
public class EmittingWallsTest {
    private static final Equation WAVES = Equation.helmholtz(20);
    private static final Surface SPHERE = Solved.surface(1e-10, Shapes.sphere(1, 0));

    private static String warning(Side side, double re, double im, Surface surface) {
        Problem problem = new Problem(WAVES, side, new Condition.Impedance(re, im));
        return String.join("", EmittingWalls.warnings(problem, surface.mesh().curve()));
    }

    @Test
    public void theSignThatAbsorbsIsNamed() {
        assertEquals("", warning(Side.EXTERIOR, 1, -3, SPHERE));
        assertEquals("", warning(Side.INTERIOR, -1, 3, SPHERE));
        assertEquals("", warning(Side.INTERIOR, 0, 1, SPHERE));
        assertTrue(warning(Side.INTERIOR, 1, 0, SPHERE).endsWith("The opposite sign, -1, absorbs here."));
        assertTrue(warning(Side.EXTERIOR, -0.25, 0, SPHERE).endsWith("The opposite sign, 0.25, absorbs here."));
    }

    @Test
    public void betweenNestedBodiesOneWallAlwaysEmits() {
        Surface nested = Solved.surface(1e-4, Shapes.sphere(0.2, 0), Shapes.sphere(1, 0));
        assertTrue(warning(Side.INTERIOR, 1, 0, nested).contains("body 2 (sphere) emits"));
        assertTrue(warning(Side.INTERIOR, -1, 0, nested).contains("body 1 (sphere) emits"));
        assertEquals("", warning(Side.INTERIOR, 0, 0, nested));
    }

    /** A source at the centre of the unit sphere gets back A sin(kr) / r, with A from the wall's condition. */
    @Test
    public void onlyMinusOneLetsTheWaveOutOfASphere() {
        KnownField source = Solved.source(WAVES, 0, 0, 0);
        Vector3 target = new Vector3(0, 0, 0.5);
        for (double impedance : new double[] {-1, 1}) {
            Problem problem = new Problem(WAVES, Side.INTERIOR, new Condition.Impedance(impedance, 0));
            Complex echo = Solved.of(problem, SPHERE, Load.incident(source))
                    .field()
                    .at(List.of(target), false)
                    .u(0, 0);
            double outgoing = new Complex(-1, 20 * (1 + impedance)).abs() / (4 * Math.PI);
            double standing = new Complex(20 * Math.cos(20) - Math.sin(20), 20 * impedance * Math.sin(20)).abs();
            assertEquals(outgoing / standing * Math.abs(Math.sin(10)) / 0.5, echo.abs(), 1e-13);
            assertEquals(impedance < 0, echo.abs() < 0.05 * source.value(target).abs());
        }
    }
}
