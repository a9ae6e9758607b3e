package org.axibie.nodes.api;

import java.io.IOException;
import java.io.InputStream;
import org.axibie.nodes.common.CurveValue;
import org.axibie.nodes.common.OperatorValue;
import org.axibie.nodes.table.TableFormat;

/** What passes through a port. */
public enum PortKind {
    TABLE,
    CURVE,
    OPERATOR;

    /** Reads what {@link PortValue#write} wrote. Damage gives an exception whose message is meant for the user. */
    public PortValue read(InputStream in, Context context) throws IOException {
        return switch (this) {
            case TABLE -> TableFormat.read(in).get(0);
            case CURVE -> CurveValue.read(in);
            case OPERATOR -> OperatorValue.read(in, context);
        };
    }
}
