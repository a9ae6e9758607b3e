package org.axibie.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.axibie.cli.fuzz.Mutations.pick;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.axibie.cli.fuzz.Fuzzer.Trial;
import org.axibie.cli.workflow.Plan;
import org.axibie.cli.workflow.Workflow;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** An example workflow, damaged and then planned. */
public class WorkflowFuzzTest {
    private static final Path EXAMPLE =
            Path.of(System.getProperty("axibie.root", "../.."), "test-workflows", "capacitor-from-table");
    private static final List<String> WORDS = List.of(
            "<config key=\"a\">",
            "</config>",
            "<!DOCTYPE a>",
            "<![CDATA[",
            "&#0;",
            "&a;",
            "%%00000",
            "%%55296",
            "../",
            "/");
    private static final List<String> VALUES = List.of(
            "",
            "MetaNode",
            "SubNode",
            "workflow.knime",
            "./workflow.knime",
            "..",
            ".",
            "/",
            "Solve (#4)",
            "Solve (#4)/settings.xml",
            "electrodes.csv",
            "electrodes.csv/a",
            "a%%00000b",
            "C:\\a",
            "org.example.Factory");

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    private final Map<String, String> good = new TreeMap<>();

    @Before
    public void readTheExample() throws IOException {
        try (Stream<Path> files = Files.walk(EXAMPLE)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                good.put(EXAMPLE.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        }
    }

    /** Most edits keep the XML well formed, so that they reach what lies behind it. */
    private static String damaged(Random random, String xml) {
        if (random.nextInt(4) == 0) {
            return Mutations.text(random, xml, WORDS);
        }
        List<String> lines = new ArrayList<>(xml.lines().toList());
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(lines.size());
            String value = pick(random, random.nextBoolean() ? VALUES : Mutations.NUMBERS);
            String line = lines.get(at);
            lines.set(
                    at,
                    switch (random.nextInt(5)) {
                        case 0 -> line.contains("<entry") ? "" : line.replace("key=\"", "key=\"other");
                        case 1 -> line.contains("<entry") ? pick(random, lines) : line;
                        default ->
                            line.contains("value=")
                                    ? line.substring(0, line.indexOf("value=")) + "value=\"" + value + "\"/>"
                                    : line;
                    });
        }
        return String.join("\n", lines);
    }

    private Map<String, String> damaged(Random random) {
        Map<String, String> files = new TreeMap<>(good);
        String name = random.nextBoolean() ? "workflow.knime" : pick(random, List.copyOf(good.keySet()));
        files.put(name, damaged(random, good.getOrDefault(name, "")));
        return files;
    }

    private String changedLines(Map<String, String> files) {
        List<String> changed = new ArrayList<>();
        files.forEach((name, text) -> text.lines()
                .filter(line -> !good.getOrDefault(name, "").contains(line))
                .forEach(line -> changed.add(name + ": " + line.strip())));
        return changed.toString();
    }

    private static void plan(Path location, boolean forKnime) {
        try (Workflow workflow = Workflow.open(location)) {
            if (forKnime) {
                workflow.requireFitForKnime();
            }
            workflow.folderFor(Plan.of(workflow, List.of(), Map.of()));
        }
    }

    @Test
    public void folders() throws IOException, InterruptedException {
        Path root = folder.getRoot().toPath();
        new Fuzzer("workflow folders", 100, 64).run(random -> {
            Map<String, String> files = damaged(random);
            for (Map.Entry<String, String> file : files.entrySet()) {
                Files.createDirectories(root.resolve(file.getKey()).getParent());
                Files.write(root.resolve(file.getKey()), file.getValue().getBytes(UTF_8));
            }
            return new Trial(changedLines(files), () -> plan(root, false));
        });
    }

    @Test
    public void archives() throws IOException, InterruptedException {
        Path archive = folder.newFile("flow.knwf").toPath();
        new Fuzzer("workflow archives", 100, 64).run(random -> {
            boolean inside = random.nextInt(3) == 0;
            Map<String, String> files = inside ? damaged(random) : good;
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
                for (Map.Entry<String, String> file : files.entrySet()) {
                    String name = "flow/" + file.getKey();
                    if (random.nextInt(40) == 0) {
                        name = Mutations.text(random, name, WORDS).replace("\uD83D", "");
                    }
                    zip.putNextEntry(new ZipEntry(name.substring(0, Math.min(name.length(), 9000))));
                    zip.write(file.getValue().getBytes(UTF_8));
                }
            }
            Files.write(
                    archive,
                    inside
                            ? bytes.toByteArray()
                            : Mutations.bytes(random, bytes.toByteArray(), ByteOrder.LITTLE_ENDIAN));
            boolean forKnime = random.nextBoolean();
            return new Trial(changedLines(files), () -> plan(archive, forKnime));
        });
    }
}
