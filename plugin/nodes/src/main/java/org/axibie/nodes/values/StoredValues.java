package org.axibie.nodes.values;

import java.io.IOException;
import java.io.InputStream;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.port.PortKind;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.table.TableFormat;

/** Reads the stored value of any kind of port. */
public final class StoredValues {
    private StoredValues() {}

    /** Reads what {@link PortValue#write} wrote. Damage gives an exception whose message is meant for the user. */
    public static PortValue read(PortKind kind, InputStream in, Context context) throws IOException {
        return switch (kind) {
            case TABLE -> TableFormat.read(in).get(0);
            case CURVE -> CurveValue.read(in);
            case OPERATOR -> OperatorValue.read(in, context);
        };
    }
}
