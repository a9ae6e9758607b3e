package org.axibie.solver.internal.topology;

import java.io.ByteArrayOutputStream;
import java.io.DataInput;
import java.io.DataOutput;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.Medium;
import org.axibie.solver.PartCondition;
import org.jspecify.annotations.Nullable;

/** The stored form of a model. Conditions and media go by their names and keys, so new ones need no new format. */
public final class DeviceFormat {
    /** No model comes near this many parts, regions or keys, so a larger count is damage. */
    private static final int LONGEST_LIST = 1 << 20;

    private DeviceFormat() {}

    public static void write(Device device, DataOutput out) throws IOException {
        device.topology().write(out);
        out.writeInt(device.parts().size());
        for (Device.Part part : device.parts()) {
            writeText(part.name(), out);
            writeCondition(part.condition(), out);
        }
        out.writeInt(device.regions().size());
        for (Device.Region region : device.regions()) {
            writeText(region.name(), out);
            // Only what was set, so that a release with more keys gives the same model the same id.
            List<String> keys = Medium.KEYS.stream()
                    .filter(key -> region.medium().get(key) != Medium.UNIT.get(key))
                    .toList();
            out.writeInt(keys.size());
            for (String key : keys) {
                writeText(key, out);
                out.writeDouble(region.medium().get(key));
            }
        }
        writeCondition(device.plane(), out);
    }

    private static void writeCondition(@Nullable PartCondition condition, DataOutput out) throws IOException {
        writeText(condition == null ? "" : condition.name(), out);
        if (condition != null) {
            List<String> keys = condition.keys().stream()
                    .filter(key -> !"0".equals(condition.get(key)))
                    .toList();
            out.writeInt(keys.size());
            for (String key : keys) {
                writeText(key, out);
                writeText(condition.get(key), out);
            }
        }
    }

    /** A formula may be longer than writeUTF allows. */
    private static void writeText(String text, DataOutput out) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }

    public static Device read(DataInput in) throws IOException {
        Topology topology = Topology.read(in);
        try {
            List<Device.Part> parts = new ArrayList<>();
            for (int left = readCount(in); left > 0; left--) {
                parts.add(new Device.Part(readText(in), readCondition(in)));
            }
            List<Device.Region> regions = new ArrayList<>();
            for (int left = readCount(in); left > 0; left--) {
                regions.add(new Device.Region(readText(in), readMedium(in)));
            }
            PartCondition plane = readCondition(in);
            boolean sound = topology.plane().isPresent() == (plane != null)
                    && topology.edges().stream().allMatch(edge -> edge.part() < parts.size())
                    && topology.domains().stream().allMatch(domain -> domain.region() < regions.size());
            if (!sound) {
                throw new IOException("The stored model is damaged: its pieces do not fit together. Define it again.");
            }
            return new Device(topology, parts, regions, plane);
        } catch (InvalidInputException e) {
            throw new IOException("The stored model is damaged, or needs a newer AxiBIE. " + e.getMessage(), e);
        }
    }

    private static @Nullable PartCondition readCondition(DataInput in) throws IOException {
        String name = readText(in);
        if (name.isEmpty()) {
            return null;
        }
        PartCondition condition = PartCondition.of(name);
        for (int left = readCount(in); left > 0; left--) {
            condition = condition.with(readText(in), readText(in));
        }
        return condition;
    }

    private static Medium readMedium(DataInput in) throws IOException {
        Medium medium = Medium.UNIT;
        for (int left = readCount(in); left > 0; left--) {
            medium = medium.with(readText(in), in.readDouble());
        }
        return medium;
    }

    private static String readText(DataInput in) throws IOException {
        byte[] bytes = new byte[readCount(in)];
        in.readFully(bytes);
        return new String(bytes, StandardCharsets.UTF_8);
    }

    private static int readCount(DataInput in) throws IOException {
        int count = in.readInt();
        if (count < 0 || count > LONGEST_LIST) {
            throw new IOException(
                    "The stored model is damaged: it has a list of length " + count + ". Define it again.");
        }
        return count;
    }

    /** A checksum of the stored form. Nine digits survive any spreadsheet. */
    static int id(Device device) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            write(device, new DataOutputStream(bytes));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        CRC32 checksum = new CRC32();
        checksum.update(bytes.toByteArray());
        return (int) (checksum.getValue() % 999_999_999) + 1;
    }
}
