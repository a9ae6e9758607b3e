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
import org.axibie.solver.geometry.Contour;
import org.axibie.solver.geometry.Shapes;
import org.axibie.solver.internal.topology.Topology.Domain;
import org.axibie.solver.internal.topology.Topology.Vertex;
import org.junit.Test;

public class PlaneTest {
    private static void assertPlaneEnds(Topology topology, double r) {
        List<Vertex> ends =
                topology.vertices().stream().filter(Vertex::endsPlane).toList();
        assertEquals(1, ends.size());
        assertEquals(r, ends.get(0).r(), 1e-14);
        assertEquals(0, ends.get(0).z(), 0);
        assertEquals(topology.plane().orElseThrow(), ends.get(0).zOffset(), 0);
    }

    @Test
    public void bodiesAboveOnAndInThePlane() {
        Topology above = new Sketch()
                .plane(0.1)
                .wall("ball", sphere(1, 2))
                .wall("ring", torus(3, 1, 2))
                .assertEdges(2, "ball 0|-, ring 0|-");
        assertTrue(above.vertices().stream().noneMatch(Vertex::endsPlane));
        assertPlaneEnds(new Sketch().plane(0.1).wall("ball", sphere(0.2, 0.3)).assertEdges(2, "ball 0|-"), 0);
        assertPlaneEnds(
                new Sketch().plane(0.1).wall("post", cylinder(1, 0.4, 0.3)).assertEdges(2, "post 0|-"), 1);
        Topology sunk = new Sketch().plane(0.6).wall("ball", sphere(1, 0)).assertEdges(2, "ball 0|-");
        assertPlaneEnds(sunk, 0.8);
        assertEquals(-PI * 0.16 * 2.6 / 3, volume(sunk, 0), 1e-14);
    }

    @Test
    public void aPistonContinuesThePlane() {
        Topology piston = new Sketch()
                .plane(0.3)
                .wall("piston", Shapes.disc(1, 0.1 + 0.2))
                .wall("rim", Shapes.annulus(1, 2, 0.3))
                .assertEdges(3, "piston* 0|-, rim* 0|-");
        assertPlaneEnds(piston, 2);
        assertEquals(-1, piston.edges().get(0).segments().get(0).dr(0), 0);
        assertEquals(List.of(), piston.warnings());
    }

    @Test
    public void theBaseOfADielectricIsKept() {
        Topology drop = new Sketch()
                .plane(2)
                .skin("drop", Contour.of(Shapes.hemisphere(1, 2)))
                .region("water", 0, 2.5)
                .assertEdges(3, "drop* 1|-, drop 0|1");
        assertPlaneEnds(drop, 1);
        new Sketch().plane(0).skin("pit", cylinder(1, 1, -0.5)).assertRefused("nothing solved on the other");
        new Sketch()
                .plane(0)
                .skin("ball", sphere(1, 0))
                .region("in", 0, 0)
                .assertRefused("region \"in\" on one side and nothing solved");
    }

    @Test
    public void aHornHasAMouth() {
        Topology horn = new Sketch()
                .plane(0)
                .wall("horn", lines(1, -3, 2, 0))
                .wall("throat", Shapes.disc(1, -3))
                .assertEdges(4, "horn 1|-, throat 1|-, mouth* 0|1");
        assertEquals(List.of(new Domain(0, true), new Domain(0, false)), horn.domains());
        assertEquals(7 * PI, volume(horn, 1), 1e-13);
        assertEquals(-2, horn.edges().get(2).segments().get(0).dr(0), 0);
        assertPlaneEnds(horn, 2);
    }

    @Test
    public void whatStandsInAMouthIsCutByIt() {
        Topology topology = new Sketch()
                .plane(0)
                .wall("pit", Shapes.bowl(4, 90, 0))
                .skin("ring", torus(2, 1, 0))
                .region("in", 2, 0)
                .assertEdges(5, "pit 1|-, ring 0|2, ring 1|2, mouth* 0|1, mouth* 0|1");
        assertEquals(128 * PI / 3 - 2 * PI * PI, volume(topology, 1), 1e-12);
        new Sketch()
                .plane(0)
                .wall("pit", Shapes.bowl(4, 90, 0))
                .wall("iris", Shapes.annulus(1, 4, 0))
                .assertEdges(4, "pit 1|-, iris* 1|-, iris* 0|-, mouth* 0|1");
    }

    @Test
    public void cutsInsideARegionAreUndone() {
        Contour core = sphere(1, 0.2);
        Contour ring = torus(2, 0.5, 0.1);
        Topology topology = new Sketch()
                .plane(0)
                .wall("shell", sphere(3, 0))
                .wall("core", core)
                .wall("ring", ring)
                .region("in", 0, 2)
                .assertEdges(5, "shell 1|-, shell 0|-, shell 1|-, core 1|-, ring 1|-");
        assertEquals(core.segments(), topology.edges().get(3).segments());
        assertSame(ring.segments().get(0), topology.edges().get(4).segments().get(0));
        assertEquals(Topology.NO_VERTEX, topology.edges().get(4).to());
    }

    @Test
    public void aRecessMayRiseAboveThePlane() {
        Topology hood = new Sketch()
                .plane(0)
                .wall("pit", lines(0, -1, 3, -1, 3, 1, 1, 1, 1, -0.5))
                .assertEdges(5, "pit 1|-, pit 0|-, pit 1|-, pit 1|1, mouth* 0|1");
        assertEquals(17 * PI, volume(hood, 1), 1e-13);
    }

    @Test
    public void theSpaceBeneathMustBeClosedOff() {
        new Sketch()
                .plane(0)
                .wall("tube", Shapes.tube(1, 2, 1))
                .assertRefused("The outside is open", "part \"tube\" at r = 1, z = 0", "draw the floor");
        new Sketch()
                .plane(0)
                .wall("horn", lines(0.01, -3, 2, 0))
                .assertRefused("The outside is open", "misses the axis by 0.01");
        new Sketch()
                .plane(0)
                .skin("dome", lines(1, 0, 0, 1))
                .region("in", 0, 0.5)
                .assertRefused("region \"in\" lies in a space that is open", "draw the floor");
        new Sketch()
                .plane(0)
                .wall("ball", sphere(1, 2))
                .region("soil", 0, -1)
                .assertRefused("beneath the plane, in no closed region");
        new Sketch()
                .plane(0)
                .wall("horn", lines(0, -1, 1, -1e-4))
                .assertRefused("borders no solved region", "misses the plane by 1e-4");
        new Sketch()
                .plane(0)
                .voidOutside()
                .wall("ball", sphere(1, 2))
                .region("in", 0, 2)
                .assertRefused("its outside is void");
    }
}
