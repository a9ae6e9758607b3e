package org.axibie.solver.internal.topology;

import static java.lang.Math.PI;
import static org.axibie.solver.internal.topology.Sketch.cylinder;
import static org.axibie.solver.internal.topology.Sketch.lines;
import static org.axibie.solver.internal.topology.Sketch.sphere;
import static org.axibie.solver.internal.topology.Sketch.torus;
import static org.axibie.solver.internal.topology.Sketch.volume;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.axibie.solver.geometry.Contour;
import org.axibie.solver.geometry.Profiles.Join;
import org.axibie.solver.geometry.Segment;
import org.axibie.solver.geometry.Shapes;
import org.axibie.solver.internal.curve.Line;
import org.axibie.solver.internal.curve.Point;
import org.axibie.solver.internal.topology.Topology.Domain;
import org.axibie.solver.internal.topology.Topology.Edge;
import org.junit.Test;

public class TopologyTest {
    private static final double BALL = 4 * PI / 3;

    @Test
    public void bodiesThatMeetNothingKeepTheirSegments() {
        Contour skin = sphere(2, 0);
        Topology topology = new Sketch()
                .skin("skin", skin)
                .skin("gas", sphere(1, 0.5))
                .wall("ring", torus(5, 1, 0))
                .region("flesh", 0, -1)
                .region("gas", 0.1, 0.5)
                .assertEdges(4, "skin 0|1, gas 1|2, ring 0|-");
        assertEquals(List.of(new Domain(0, true), new Domain(1, false), new Domain(2, false)), topology.domains());
        assertSame(skin.segments().get(0), topology.edges().get(0).segments().get(0));
        assertEquals(0.5, topology.edges().get(1).zOffset(), 0);
        assertEquals(Topology.NO_VERTEX, topology.edges().get(2).from());
        assertEquals(7 * BALL, volume(topology, 1), 1e-12);
        assertEquals(List.of(), topology.warnings());
    }

    @Test
    public void wallsAndSheetsFaceWhatIsSolved() {
        Topology cavity = new Sketch()
                .voidOutside()
                .wall("can", cylinder(1, 2, 0))
                .region("air", 0, 0)
                .assertEdges(2, "can 0|-");
        assertEquals(List.of(new Domain(1, false)), cavity.domains());
        assertEquals(2 * PI, volume(cavity, 0), 1e-13);
        new Sketch()
                .wall("disc", Shapes.disc(1, 0))
                .wall("tube", Shapes.tube(2, 1, 0))
                .assertEdges(4, "disc 0|0, tube 0|0");
        Topology shell =
                new Sketch().wall("shell", sphere(1, 0)).region("in", 0, 0).assertEdges(2, "shell 0|-, shell 1|-");
        assertEquals(shell.edges().get(0).from(), shell.edges().get(1).to());
        assertEquals(BALL, volume(shell, 1), 1e-13);
    }

    @Test
    public void anEndOnAnotherPartMakesAJunction() {
        Topology topology = new Sketch()
                .skin("ball", sphere(1, 0))
                .skin("cut", Shapes.disc(0.8, 0.6))
                .region("low", 0, 0)
                .region("cap", 0, 0.8)
                .assertEdges(4, "ball 0|1, ball 0|2, cut 1|2");
        assertEquals(PI * 0.16 * 2.6 / 3, volume(topology, 2), 1e-13);
        assertEquals(List.of(), topology.warnings());
    }

    @Test
    public void anEndThatNearlyMeetsIsMovedWithAWarning() {
        for (double miss : new double[] {4e-7, -4e-7}) {
            Topology topology = new Sketch()
                    .wall("can", cylinder(1, 2, 0))
                    .wall("fin", Shapes.annulus(1 + miss, 2, 0.25))
                    .assertEdges(4, "can 0|-, can 0|-, fin 0|0");
            assertEquals(
                    List.of(new Line(new Point(1, 0), new Point(2, 0))),
                    topology.edges().get(2).segments());
            assertEquals(4e-7, topology.edges().get(2).deviation(), 1e-15);
            assertEquals(
                    List.of("Part \"fin\" is moved by 4e-7 at r = 1, z = 0.25 to meet part \"can\"."),
                    topology.warnings());
        }
        Topology bowl = new Sketch()
                .wall("lid", Shapes.disc(2, 3e-7))
                .wall("bowl", Shapes.bowl(1, 90, 0))
                .region("in", 0, -0.5)
                .assertEdges(4, "lid 1|-, lid 0|-, lid 0|0, bowl 0|-, bowl 1|-");
        assertEquals(BALL / 2, volume(bowl, 1), 2e-6);
        Topology landed = new Sketch().wall("cone", lines(1e-7, 0, 1, 1, 0, 2)).assertEdges(2, "cone 0|-");
        assertTrue(landed.warnings().get(0).endsWith("to meet the axis."));
    }

    @Test
    public void aNarrowGapIsNamed() {
        Sketch sketch = new Sketch()
                .wall("can", cylinder(1, 2, 0))
                .wall("shelf", Shapes.disc(0.9999, 0))
                .region("low", 0, -0.5);
        String gap = "free end of part \"shelf\" at r = 0.9999, z = 0 misses part \"can\" by 1e-4.";
        assertEquals(1, sketch.build().warnings().size());
        assertTrue(sketch.build().warnings().get(0).contains(gap));
        sketch.region("high", 0, 0.5)
                .assertRefused("r = 0, z = 0.5 of region \"high\" lies in region \"low\" too", gap);
        new Sketch()
                .skin("egg", lines(0.01, 0, 1, 1, 0, 2))
                .region("yolk", 0.2, 1)
                .assertRefused("\"yolk\" lies in no region", "r = 0.01, z = 0 misses the axis by 0.01");
        new Sketch()
                .skin("ring", lines(2, 0, 3, 0, 3, 1, 2, 1, 2, 0.001))
                .assertRefused("the outside on both sides", "misses its own part by 0.001");
    }

    @Test
    public void aPartMayEndOnItself() {
        Topology six =
                new Sketch().wall("six", lines(1, 3, 1, 0, 2, 0, 2, 1, 1, 1)).assertEdges(2, "six 0|-, six 0|0");
        assertEquals(-3 * PI, volume(six, 0), 1e-13);
        new Sketch()
                .skin("ring", Contour.formula("f", "3+cos(t)", "sin(t)", 0, 6.283185))
                .region("in", 3, 0)
                .assertEdges(0, "ring 0|1");
        new Sketch()
                .skin("ring", Contour.formula("f", "3+cos(t)", "sin(t)", 0, 6.283186))
                .region("in", 3, 0)
                .assertEdges(0, "ring 0|1");
    }

    @Test
    public void partsMayTouchOnTheAxis() {
        new Sketch().wall("a", sphere(1, -1)).wall("b", sphere(1e-3, 1e-3)).assertEdges(3, "a 0|-, b 0|-");
        Contour pair = Contour.linesAndArcs("c", new double[3], new double[] {-2, 0, 2}, new double[] {0, 1, 1});
        new Sketch().wall("pair", pair).region("top", 0, 1).assertEdges(3, "pair 0|-, pair 0|-, pair 1|-");
        Topology nested = new Sketch()
                .skin("in", sphere(0.99, 0.01))
                .skin("out", sphere(1, 0))
                .region("core", 0, 0)
                .region("coat", 0, -0.99)
                .assertEdges(3, "in 2|1, out 0|2");
        assertEquals(BALL * (1 - 0.970299), volume(nested, 2), 1e-13);
    }

    @Test
    public void partsMayTouchAlongARing() {
        for (double overlap : new double[] {0, 1e-6, -1e-6}) {
            Topology topology = new Sketch()
                    .wall("ball", sphere(4, 0))
                    .wall("ring", torus(3, 1 + overlap, 4))
                    .assertEdges(3, "ball 0|-, ball 0|-, ring 0|-");
            Edge ring = topology.edges().get(2);
            assertEquals(ring.from(), ring.to());
            assertEquals(2.4, topology.vertices().get(ring.from()).r(), 1e-6);
            assertEquals(overlap == 0 ? 0 : 1, topology.warnings().size());
        }
        new Sketch()
                .voidOutside()
                .wall("pipe", cylinder(1, 4, 0))
                .wall("ball", sphere(1, 0.3))
                .region("above", 0, 1.9)
                .assertEdges(3, "pipe 0|-, ball 0|-");
    }

    @Test
    public void partsThatCrossAreRefused() {
        new Sketch()
                .wall("a", sphere(5, 0))
                .wall("b", sphere(5, 6))
                .assertRefused("Part \"a\" crosses part \"b\" at r = 4, z = 3.");
        new Sketch()
                .wall("a", torus(2, 1, 0))
                .wall("b", Shapes.annulus(2, 4, 0))
                .assertRefused("crosses part \"b\" at r = 3, z = 0.");
        new Sketch().wall("a", sphere(4, 0)).wall("b", torus(3, 1.0001, 4)).assertRefused("crosses");
        new Sketch().wall("a", lines(1, 0, 3, 2, 3, 0, 1, 2)).assertRefused("crosses itself at r = 2, z = 1.");
        new Sketch()
                .wall("a", Contour.formula("f", "3+sin(2*t)", "cos(t)", 0, 2 * PI))
                .assertRefused("crosses itself at r = 3, z = 0.");
        new Sketch()
                .wall("a", cylinder(1, 2, 0))
                .wall("b", Shapes.disc(1.0001, 0))
                .assertRefused("crosses", "by 1e-4");
    }

    @Test
    public void coincidentStretchesAreOneEdge() {
        new Sketch()
                .skin("a", cylinder(2, 1, 0))
                .skin("b", cylinder(1, 1, 1))
                .region("a", 0, 0)
                .region("b", 0, 1)
                .assertEdges(4, "a 0|1, a 2|1, b 0|2");
        new Sketch()
                .skin("ball", sphere(1, 0))
                .wall("foil", Shapes.bowl(1, 50, 0))
                .region("in", 0, 0)
                .assertEdges(3, "foil 0|-, foil 1|-, ball 0|1");
        new Sketch().wall("a", cylinder(2, 1, 0)).wall("b", cylinder(1, 1, 1)).assertEdges(3, "a 0|-, b 0|-");
        new Sketch()
                .wall("a", cylinder(2, 1, 0))
                .wall("b", cylinder(1, 1, 1))
                .region("b", 0, 1)
                .assertRefused("Part \"a\" lies on part \"b\" at r = 0.5, z = 0.5, and both have a condition");
        new Sketch()
                .skin("a", torus(2, 1, 0))
                .wall("b", torus(2, 1, 0))
                .assertRefused("Part \"a\" adds nothing: it lies on part \"b\"");
    }

    @Test
    public void smoothPartsMaySeparateAtAKnot() {
        Contour capsule = Contour.formula("f", "sqrt(1-max(0,abs(t)-1)^2)", "t", -2, 2);
        Topology topology = new Sketch()
                .skin("capsule", capsule)
                .skin("ball", sphere(1, 1))
                .region("rest", 0, -1)
                .region("ball", 0, 1)
                .assertEdges(4, "capsule 0|1, capsule 0|2, ball 1|2");
        assertEquals(2 * PI, volume(topology, 1), 1e-6);
    }

    @Test
    public void partsThatRunTogetherMustSeparateAtSomePlace() {
        Contour pear = Contour.formula("f", "sin(t)*(1-0.3*exp(-40*(t-2.6)^2))", "-cos(t)", 0, 3);
        new Sketch()
                .skin("ball", sphere(1, 0))
                .wall("pear", pear)
                .assertRefused("Part \"ball\" runs along part \"pear\"");
    }

    @Test
    public void aBodyThatIsMovedOntoThePlaneStaysRoundAndAboveIt() {
        Segment ball = new Sketch()
                .plane(0)
                .wall("ball", sphere(1, 1 - 2e-6))
                .assertEdges(2, "ball 0|-")
                .edges()
                .get(0)
                .segments()
                .get(0);
        assertEquals(0, ball.dz(0), 0);
        assertTrue(ball.z(1e-7) > ball.z(0));
    }

    @Test
    public void thinBodiesAreLeftAsDrawn() {
        new Sketch().wall("cone", Contour.of(Shapes.cone(1, 1e-6, 0))).assertEdges(2, "cone 0|-");
        new Sketch().wall("lens", Contour.of(Shapes.spheroid(1, 1e-7, 0))).assertEdges(2, "lens 0|-");
        new Sketch()
                .skin("core", sphere(1, 0))
                .skin("coat", sphere(1 + 5e-6, 0))
                .region("core", 0, 0)
                .region("coat", 1 + 2.5e-6, 0)
                .assertEdges(4, "core 2|1, coat 0|2");
    }

    @Test
    public void ringsAreFoundInsideEachOther() {
        Topology topology = new Sketch()
                .skin("c", torus(5, 1, 0))
                .skin("a", torus(5, 3, 0))
                .skin("b", torus(5, 2, 0))
                .region("ab", 5, 2.5)
                .region("bc", 3.5, 0)
                .region("c", 5, 0)
                .assertEdges(0, "c 2|3, a 0|1, b 1|2");
        assertEquals(2 * PI * PI * 5 * 3, volume(topology, 2), 1e-11);
    }

    @Test
    public void badSeedsAndIdlePartsAreRefused() {
        new Sketch()
                .skin("a", sphere(1, 0))
                .region("x", -0.1, 0)
                .assertRefused("r = -0.1, z = 0 of region \"x\"", "r >= 0");
        new Sketch().skin("a", sphere(1, 0)).region("x", 0, Double.NaN).assertRefused("finite");
        new Sketch().skin("a", sphere(1, 0)).region("x", 0.6, 0.8).assertRefused("lies on part \"a\"");
        new Sketch().skin("a", sphere(1, 0)).region("x", 0, 1).assertRefused("lies on part \"a\"");
        new Sketch().voidOutside().wall("a", sphere(1, 0)).region("x", 0, 2).assertRefused("in no region");
        new Sketch()
                .skin("a", sphere(1, 0))
                .assertRefused(
                        "Part \"a\" has no condition, and at r = 1, z = 0 it has the outside on one side and nothing solved");
        new Sketch()
                .wall("a", sphere(2, 0))
                .wall("b", sphere(1, 0))
                .assertRefused("Part \"b\" borders no solved region");
        new Sketch().voidOutside().wall("a", sphere(1, 0)).assertRefused("Nothing is solved");
        new Sketch().assertRefused("no part");
    }

    @Test
    public void digitisedPartsMeetWithinTheirDeviation() {
        double[] r = IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> Math.rint(100 * Math.sin(PI * i / 200)) / 100)
                .toArray();
        double[] z = IntStream.rangeClosed(0, 200)
                .mapToDouble(i -> Math.rint(-100 * Math.cos(PI * i / 200)) / 100)
                .toArray();
        Topology topology = new Sketch()
                .skin("ball", Contour.points("p", r, z, Join.AUTO, 1e-6))
                .skin("cut", Shapes.disc(0.8, 0.6))
                .region("low", 0, 0)
                .region("cap", 0, 0.8)
                .assertEdges(4, "ball 0|1, ball 0|2, cut 1|2");
        assertEquals(PI * 0.16 * 2.6 / 3, volume(topology, 2), 5e-3);
    }

    @Test
    public void tinyPartsMeetHugeOnes() {
        new Sketch()
                .wall("huge", sphere(1e3, -1e3))
                .skin("tiny", sphere(1e-6, 1e-6))
                .region("in", 0, 1e-6)
                .assertEdges(3, "huge 0|-, tiny 0|1");
        new Sketch().wall("plate", cylinder(1, 1e-7, 5e-8)).plane(0).assertEdges(2, "plate 0|-");
        new Sketch().wall("wire", Shapes.tube(1e-7, 1, 0)).assertEdges(2, "wire 0|0");
    }

    @Test
    public void aPolygonOfManySidesIsOneEdgeBetweenJunctions() {
        double[] polygon = new double[4002];
        double[] inner = new double[2002];
        for (int i = 0; i <= 2000; i++) {
            polygon[2 * i] = i % 2000 == 0 ? 0 : Math.sin(PI * i / 2000) * (1 + 0.01 * (i % 2));
            polygon[2 * i + 1] = -Math.cos(PI * i / 2000);
        }
        System.arraycopy(polygon, 0, inner, 0, inner.length);
        Topology topology = new Sketch()
                .skin("saw", lines(polygon))
                .wall("foil", lines(inner))
                .region("in", 0, 0)
                .assertEdges(3, "foil 0|-, foil 1|-, saw 0|1");
        assertEquals(1000, topology.edges().get(2).segments().size());
    }
}
