package org.axibie.nodes.values;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Locale;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.api.Inputs;
import org.axibie.nodes.port.PortKind;
import org.axibie.nodes.port.PortValue;
import org.axibie.nodes.settings.Work;
import org.axibie.nodes.table.Envelope;
import org.axibie.solver.Operator;

/**
 * What passes through an operator port.
 *
 * @param modesFixed whether the user gave the highest mode
 */
public record OperatorValue(Operator operator, boolean modesFixed) implements PortValue {
    private static final Envelope ENVELOPE = new Envelope("operator", 0x4158424F, 1);

    /** The operator at an input. */
    public static Operator at(Inputs inputs, int port) {
        return inputs.get(port, OperatorValue.class).operator();
    }

    public static OperatorValue read(InputStream in, Context context) throws IOException {
        boolean modesFixed = ENVELOPE.read(in).readBoolean();
        return new OperatorValue(Operator.read(in, Work.resources(context)), modesFixed);
    }

    @Override
    public void write(OutputStream out) throws IOException {
        ENVELOPE.write(out, header -> header.writeBoolean(modesFixed));
        operator.write(out);
        out.flush();
    }

    @Override
    public PortKind kind() {
        return PortKind.OPERATOR;
    }

    @Override
    public String summary() {
        return Problems.describe(operator.problem(), operator.surface()) + ", "
                + operator.surface().panelCount() + " panels, modes up to " + operator.maxMode();
    }

    @Override
    public String details() {
        return "Problem: " + Problems.describe(operator.problem(), operator.surface()) + "\n"
                + new CurveValue(operator.surface()).details()
                + "\nHighest mode: " + operator.maxMode() + (modesFixed ? ", fixed" : ", from the data")
                + String.format(Locale.ROOT, "\nFactors: %.1f MB", operator.storedBytes() / 1e6);
    }

    @Override
    public void close() {
        operator.close();
    }
}
