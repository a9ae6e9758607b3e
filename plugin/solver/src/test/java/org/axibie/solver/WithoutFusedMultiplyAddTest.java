package org.axibie.solver;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.axibie.solver.geometry.Shapes;
import org.axibie.solver.internal.linalg.MultiplyAdd;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** The solver in a JVM that may not use the instruction, and has no management bean to say so. */
public class WithoutFusedMultiplyAddTest {
    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    /** Prints 1 if the instruction is used, and then the error of each equation against a point source. */
    public static void main(String[] arguments) {
        System.out.println(MultiplyAdd.FUSED ? 1 : 0);
        for (Equation equation : List.of(Equation.laplace(), Equation.helmholtz(6), Equation.yukawa(2))) {
            KnownField exact = Solved.source(equation, 0.1, 0.05, 0.2);
            Problem problem = new Problem(equation, Side.EXTERIOR, new Condition.Dirichlet());
            System.out.println(
                    Solved.of(problem, Solved.surface(1e-13, Shapes.spheroid(0.7, 1, 0)), Load.matching(exact))
                            .error(exact, List.of(new Vector3(0.8, 0.1, 0.2), new Vector3(-3, 3, 0.5))));
        }
    }

    @Test
    public void plainProductsKeepThirteenDigits() throws IOException, InterruptedException {
        Path output = folder.newFile().toPath();
        Process child = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:-UseFMA",
                        "--limit-modules=java.base,jdk.unsupported",
                        "-cp",
                        System.getProperty("java.class.path"),
                        getClass().getName())
                .redirectOutput(output.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        try {
            assertTrue("The solver stalls.", child.waitFor(5, TimeUnit.MINUTES));
        } finally {
            child.destroyForcibly();
        }
        List<Double> printed =
                Files.readAllLines(output).stream().map(Double::valueOf).toList();
        assertEquals(4, printed.size());
        assertEquals("The emulation is taken for the instruction.", 0, printed.get(0), 0);
        printed.subList(1, 4).forEach(error -> assertEquals(0, error, 3e-14));
    }
}
