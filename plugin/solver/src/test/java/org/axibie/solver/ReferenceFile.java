package org.axibie.solver;

import static org.junit.Assert.assertFalse;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the reference values among the tests' resources. src/test/python computes all but modal-green.csv. */
final class ReferenceFile {
    /** A row whose first cell is a name. The numbers count from the second. */
    record Row(String name, List<Double> numbers) {
        double at(int index) {
            return numbers.get(index);
        }

        Complex complex(int index) {
            return new Complex(at(index), at(index + 1));
        }
    }

    private ReferenceFile() {}

    /** The rows, grouped by their name and so many leading numbers. */
    static List<List<Row>> groups(String file, int leading) throws IOException {
        Map<Row, List<Row>> groups = new LinkedHashMap<>();
        try (InputStream in = ReferenceFile.class.getResourceAsStream(file)) {
            new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .forEach(line -> {
                        String[] cells = line.split(",");
                        Row row = new Row(
                                cells[0],
                                Arrays.stream(cells)
                                        .skip(1)
                                        .map(Double::valueOf)
                                        .toList());
                        groups.computeIfAbsent(
                                        new Row(row.name, row.numbers.subList(0, leading)), key -> new ArrayList<>())
                                .add(row);
                    });
        }
        assertFalse(groups.isEmpty());
        return List.copyOf(groups.values());
    }
}
