package org.axibie.nodes.modes;

import java.util.List;
import org.axibie.nodes.api.Choice;
import org.axibie.nodes.api.Label;
import org.axibie.nodes.values.Problems;
import org.axibie.solver.Complex;
import org.axibie.solver.Equation;
import org.axibie.solver.KnownField;
import org.axibie.solver.Load;
import org.axibie.solver.PointSource;
import org.axibie.solver.Side;
import org.axibie.solver.Surface;
import org.axibie.solver.Vector3;

/**
 * What one case is: a plane wave, point sources, or data that has no known field.
 *
 * @param sources for a plane wave, one whose position is the unit direction of travel
 */
public record Excitation(Kind kind, List<PointSource> sources) {
    public static final Excitation DATA = new Excitation(Kind.DATA, List.of());

    /** The Cases table holds the keys. */
    public enum Kind implements Choice {
        @Label("data without a known field")
        DATA,
        @Label("point sources as the exact solution")
        EXACT_SOURCE,
        @Label("incident point sources")
        INCIDENT_SOURCE,
        @Label("a plane wave")
        PLANE_WAVE;

        /** Where sources of this kind must lie, as a sentence. */
        public String rule(Side side) {
            boolean exterior = side == Side.EXTERIOR;
            String place = this == EXACT_SOURCE
                    ? "outside the domain, so "
                            + (exterior ? "inside a body" : "outside the enclosing body or inside a nested one")
                    : "in the domain, so " + (exterior ? "outside all bodies" : "inside the enclosing body");
            return "For an " + (exterior ? "exterior" : "interior") + " problem, " + label() + " must lie " + place
                    + ".";
        }
    }

    public static Excitation planeWave(Vector3 unitDirection) {
        return new Excitation(Kind.PLANE_WAVE, List.of(new PointSource(unitDirection, new Complex(1, 0))));
    }

    public boolean incident() {
        return kind == Kind.INCIDENT_SOURCE || kind == Kind.PLANE_WAVE;
    }

    /** Whether sources lie where they must for a problem on that side: incident ones in the domain, others not. */
    public boolean suits(Side side, Surface surface) {
        return kind == Kind.PLANE_WAVE
                || sources.stream().allMatch(source -> surface.inDomain(side, source.position()) == incident());
    }

    public Vector3 direction() {
        return sources.get(0).position();
    }

    public KnownField field(Equation equation) {
        return kind == Kind.PLANE_WAVE
                ? KnownField.planeWave(equation, direction())
                : KnownField.pointSources(equation, sources);
    }

    /** Data without a known field has a load only on a model, where it is the parts' own. */
    public Load load(Equation equation) {
        if (kind == Kind.DATA) {
            return Load.ofModel(equation);
        }
        return incident() ? Load.incident(field(equation)) : Load.matching(field(equation));
    }

    /** The value of the column field_id: 0 for plain data. Neither row order nor rounding in a file changes it. */
    public int id() {
        int id = 0;
        for (PointSource source : sources) {
            Vector3 at = source.position();
            double[] rounded = {
                (float) at.x(),
                (float) at.y(),
                (float) at.z(),
                (float) source.strength().re(),
                (float) source.strength().im()
            };
            id = (id + Problems.fingerprint(kind.key(), rounded)) % 999_999_999 + 1;
        }
        return id;
    }
}
