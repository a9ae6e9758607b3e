package org.axibie.knime.port;

/** Marks the curve port before execution. */
public final class CurvePortObjectSpec extends EmptySpec {
    /** Named in plugin.xml. */
    public static final class Serializer extends EmptySerializer<CurvePortObjectSpec> {
        public Serializer() {
            super(CurvePortObjectSpec::new);
        }
    }
}
