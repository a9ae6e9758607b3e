package org.axibie.solver.model;

import static org.axibie.solver.model.Run.LAPLACE;
import static org.axibie.solver.model.Run.RESOURCES;
import static org.axibie.solver.model.Run.RIGID;
import static org.axibie.solver.model.Run.SOFT;
import static org.axibie.solver.model.Run.fluid;
import static org.axibie.solver.model.Run.points;
import static org.axibie.solver.model.Run.source;
import static org.axibie.solver.model.Run.sphere;
import static org.axibie.solver.model.Run.wave;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.axibie.solver.BoundaryData;
import org.axibie.solver.Complex;
import org.axibie.solver.Condition;
import org.axibie.solver.Decomposition;
import org.axibie.solver.Equation;
import org.axibie.solver.Field;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Load;
import org.axibie.solver.Medium;
import org.axibie.solver.Model;
import org.axibie.solver.Operator;
import org.axibie.solver.PartCondition;
import org.axibie.solver.Polarizability;
import org.axibie.solver.Problem;
import org.axibie.solver.Resources;
import org.axibie.solver.Side;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;
import org.axibie.solver.geometry.Shapes;
import org.junit.Test;

/** A model's operator in other hands: stored, spilled, on one thread, and given what it must refuse. */
public class StoredModelTest {
    private static final Equation WAVES = Equation.helmholtz(2.5);
    private static final List<Vector3> TARGETS =
            List.of(new Vector3(0.2, 0.1, 3), new Vector3(0.1, 0, -0.3), new Vector3(0, 0.2, 1.5));

    private static Model.Builder device() {
        return Model.builder()
                .plane(0, RIGID)
                .part("horn", points(0, -1, 1, 0), RIGID.with("velocity", "1+x"))
                .part("ring", Shapes.annulus(1.5, 2, 1), SOFT)
                .part("drop", sphere(0.5, 1.5))
                .region("oil", 0, 1.5, fluid(0.8, 0.9, 0.01));
    }

    private static List<Complex> field(Operator operator, Resources resources) {
        List<BoundaryData> data = Decomposition.of(
                        operator.surface(), List.of(Load.ofModel(WAVES)), OptionalInt.empty(), resources)
                .cases();
        Field.Values values = Field.of(
                        List.of(operator.solve(data, resources).get(0).density()), resources)
                .at(TARGETS, false);
        return List.of(values.u(0, 0), values.u(0, 1), values.u(0, 2));
    }

    @Test
    public void storingAndThreadsChangeNoBit() throws IOException {
        Model model = device().build();
        Surface surface = Surface.of(model, 1e-4);
        Resources single = RESOURCES.withThreads(1);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Operator operator = Operator.assemble(model.problem(WAVES), surface, 1, RESOURCES.withThreads(3));
                Operator again = Operator.assemble(model.problem(WAVES), surface, 1, single)) {
            operator.write(bytes);
            try (Operator read =
                    Operator.read(new ByteArrayInputStream(bytes.toByteArray()), single.withMemoryBytes(1 << 18))) {
                assertEquals(model.id(), read.surface().model().orElseThrow().id());
                assertEquals(field(operator, RESOURCES), field(read, single));
                assertEquals(field(operator, RESOURCES), field(again, single));
            }
        }
    }

    private static void assertRefused(Runnable action, String... words) {
        String message = assertThrows(InvalidInputException.class, action::run).getMessage();
        for (String word : words) {
            assertTrue(message, message.contains(word));
        }
    }

    @Test
    public void whatIsNotSupportedIsRefusedByName() {
        Model model = device().build();
        PartCondition floating = PartCondition.of("floating");
        assertRefused(() -> model.problem(LAPLACE), "'horn'", "Helmholtz");
        assertRefused(
                () -> device().part("free", sphere(0.2, 4), floating).build().problem(WAVES), "'free'", "floating");
        assertRefused(() -> device().part("free", points(2, 1, 3, 1), floating).build(), "'free'", "'ring'", "r = 2");
        assertRefused(() -> Run.of(model, WAVES, 1e-3, wave(WAVES, 0, 1)), "upward");
        assertRefused(() -> Run.of(model, WAVES, 1e-3, Load.incident(source(WAVES, new Vector3(0, 0, 1.5)))), "'oil'");
        assertRefused(
                () -> Run.of(model, WAVES, 1e-3, Load.matching(source(WAVES, new Vector3(0, 0, -3)))),
                "'oil'",
                "one medium");
        assertRefused(() -> Polarizability.of(Surface.of(model, 1e-3), RESOURCES), "plane");
        assertRefused(
                () -> Operator.assemble(
                        new Problem(WAVES, Side.EXTERIOR, new Condition.Neumann()),
                        Surface.of(model, 1e-3),
                        0,
                        RESOURCES),
                "own regions and conditions");
        assertRefused(() -> RIGID.with("impedance", 1), "no key 'impedance'");
        assertRefused(() -> Medium.UNIT.with("density", 0), "above zero");
    }
}
