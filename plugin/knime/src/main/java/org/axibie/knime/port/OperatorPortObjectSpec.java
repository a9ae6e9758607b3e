package org.axibie.knime.port;

/** Marks the operator port before execution. */
public final class OperatorPortObjectSpec extends EmptySpec {
    /** Named in plugin.xml. */
    public static final class Serializer extends EmptySerializer<OperatorPortObjectSpec> {
        public Serializer() {
            super(OperatorPortObjectSpec::new);
        }
    }
}
