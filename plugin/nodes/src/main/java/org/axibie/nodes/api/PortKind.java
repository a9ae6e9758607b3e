package org.axibie.nodes.api;

import java.io.IOException;
import java.io.InputStream;
import org.axibie.nodes.table.TableFormat;

/** What passes through a port. */
public enum PortKind {
    TABLE,
    CURVE,
    OPERATOR;

    /** Reads what {@link PortValue#write} wrote. Damage gives an exception whose message is meant for the user. */
    public PortValue read(InputStream in, Context context) throws IOException {
        if (this != TABLE) {
            throw new IOException("Only tables can be read so far.");
        }
        return TableFormat.read(in).get(0);
    }
}
