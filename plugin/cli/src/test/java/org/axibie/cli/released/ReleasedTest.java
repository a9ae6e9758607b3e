package org.axibie.cli.released;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.Test;

/** Nothing that a release offered has gone. */
public class ReleasedTest {
    private static final Path FOLDER =
            Path.of(System.getProperty("axibie.root", "../.."), "plugin/cli/src/test/fixtures");

    @Test
    public void everyReleasedNameIsStillThere() throws Exception {
        Set<String> today = Listing.ofClassPath();
        try (Stream<Path> files = Files.list(FOLDER)) {
            List<Path> listings = files.filter(
                            file -> file.getFileName().toString().startsWith("offered-by-"))
                    .toList();
            assertFalse(listings.isEmpty());
            for (Path listing : listings) {
                List<String> breaks = Listing.breaks(Files.readAllLines(listing), today);
                assertTrue(
                        "This breaks for users of " + listing.getFileName() + ":\n" + String.join("\n", breaks),
                        breaks.isEmpty());
            }
        }
    }

    /** As released. The types that follow are its possible successors. */
    public interface Shape {
        double area(int parts);

        default List<String> names() {
            return List.of();
        }
    }

    public interface WithDefault {
        default double area(int parts) {
            return parts;
        }

        default List<String> names() {
            return List.of();
        }

        default void close() {}
    }

    public interface WithAbstract extends Shape {
        void close();
    }

    public interface WithoutMethod {
        double area(int parts);
    }

    public interface WithOtherSignatures {
        default double area(int parts) throws IOException {
            return parts;
        }

        default List<Integer> names() {
            return List.of();
        }
    }

    private static List<String> breaks(Class<?> successor) {
        List<String> today = JavaListing.of(successor).stream()
                .map(line -> line.replace(successor.getName(), Shape.class.getName()))
                .toList();
        return Listing.breaks(JavaListing.of(Shape.class), today).stream()
                .map(line -> line.replace("java " + Shape.class.getName() + ": ", ""))
                .sorted()
                .toList();
    }

    @Test
    public void onlyChangesThatBreakAProgramAreNamed() {
        String names = "gone or changed: java.util.List<java.lang.String> names()";
        assertEquals(List.of(), breaks(WithDefault.class));
        assertEquals(List.of("new: subtype requires void close()"), breaks(WithAbstract.class));
        assertEquals(List.of(names), breaks(WithoutMethod.class));
        assertEquals(List.of("gone or changed: double area(int)", names), breaks(WithOtherSignatures.class));
    }
}
