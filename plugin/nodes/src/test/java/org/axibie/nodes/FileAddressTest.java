package org.axibie.nodes;

import static org.junit.Assert.assertEquals;

import java.nio.file.Path;
import org.junit.Test;

/** The ways in which a file setting names a file. */
public class FileAddressTest {
    private final Chain chain = new Chain();

    @Test
    public void aFileAddressMayBeEncodedOrNot() {
        for (String name : new String[] {"a b.csv", "a+b.csv", "100%.csv", "a#b.csv", "a[1].csv"}) {
            Path file = Path.of(name).toAbsolutePath();
            String path = file.toUri().getPath();
            assertEquals(file, chain.resolve(file.toUri().toString()));
            assertEquals(file, chain.resolve("file:" + path));
            assertEquals(file, chain.resolve("FILE://localhost" + path));
        }
        Path escaped = Path.of("a%20b.csv").toAbsolutePath();
        assertEquals(escaped, chain.resolve(escaped.toUri().toString()));
    }

    @Test
    public void aWorkflowsAddressesStartAtItsFolder() {
        assertEquals(Path.of("my horn.csv"), chain.resolve("knime://knime.workflow/my%20horn.csv"));
        assertEquals(Path.of("..", "horn.csv"), chain.resolve("knime://knime.workflow/../horn.csv"));
        assertEquals(Path.of("data", "horn.csv"), chain.resolve("knime://knime.workflow.data/horn.csv"));
        assertEquals(Path.of("a%20b.csv"), chain.resolve("a%20b.csv"));
    }

    @Test
    public void otherAddressesNeedKnime() {
        Chain.assertRefused(
                () -> chain.resolve("knime://LOCAL/my horn.csv"), "Only KNIME", "knime://LOCAL/my%20horn.csv");
        Chain.assertRefused(() -> chain.resolve("file:///a%00b"), "is not a file name");
    }
}
