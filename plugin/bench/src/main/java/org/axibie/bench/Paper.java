package org.axibie.bench;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** The paper's figures. */
final class Paper {
    static final List<Integer> PANELS = List.of(5, 10, 20, 40, 80);

    /** The counts 2N + 1. */
    static final List<Integer> MODES = List.of(25, 51, 101, 201, 401);

    private static final List<String> LINES = load();

    private Paper() {}

    private static List<String> load() {
        try (InputStream in = Objects.requireNonNull(Paper.class.getResourceAsStream("paper.csv"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** One figure of a table, or NaN where the paper has none. */
    static double figure(String table, int panels, int modes, int column) {
        String key = table + "," + panels + "," + modes + ",";
        return LINES.stream()
                .filter(line -> line.startsWith(key))
                .mapToDouble(
                        line -> Double.parseDouble(line.substring(key.length()).split(",")[column]))
                .findFirst()
                .orElse(Double.NaN);
    }
}
