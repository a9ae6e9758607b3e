package org.axibie.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assume.assumeTrue;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.Before;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Workflows that are too large, too deep or not what they claim. Each is one Curve Definition that reads a file. */
public class WorkflowLimitsTest {
    private static final String MAIN = "workflow.knime";
    private static final String CURVE = "curve/settings.xml";
    private static final String PROFILE = "data/can.csv";

    // Where an entry in a zip file's list has its checksum and its unpacked size, counted back from its name.
    private static final int CHECKSUM = 30;
    private static final int SIZE = 22;

    @Rule
    public final TemporaryFolder temporary = new TemporaryFolder();

    private final Map<String, String> files = new LinkedHashMap<>();

    private static String entry(String key, Object value) {
        return "<entry key='" + key + "' value='" + value + "'/>";
    }

    private static String config(Object key, String content) {
        return "<config key='" + key + "'>" + content + "</config>";
    }

    private static String node(int id, String file, String type) {
        return config(id, entry("id", id) + entry("node_settings_file", file) + entry("node_type", type));
    }

    private static String listing(String nodes) {
        return config(MAIN, config("nodes", nodes));
    }

    private static String curve(String settings) {
        return config("", entry("factory", "org.axibie.knime.CurveDefinitionNodeFactory") + config("model", settings));
    }

    private Path scratch(String name) {
        return temporary.getRoot().toPath().resolve(name);
    }

    @Before
    public void startWithAGoodWorkflow() {
        files.put(MAIN, listing(node(1, CURVE, "NativeNode")));
        files.put(CURVE, curve(entry("shape", "file") + entry("file", PROFILE) + entry("tolerance", 1e-3)));
        files.put(PROFILE, "r,z\n0,0\n1,0\n1,2\n0,2\n");
    }

    private Path folder() throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path path = scratch("flow/" + file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue());
        }
        return scratch("flow");
    }

    private Path archive() throws IOException {
        try (ZipOutputStream zip =
                new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(scratch("flow.knwf"))))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, String> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry("flow/" + file.getKey()));
                zip.write(file.getValue().getBytes(UTF_8));
            }
        }
        return scratch("flow.knwf");
    }

    /** Overwrites a number in the archive's list of entries. */
    private void forge(String name, int field, int value) throws IOException {
        byte[] bytes = Files.readAllBytes(scratch("flow.knwf"));
        int at = new String(bytes, ISO_8859_1).lastIndexOf("flow/" + name) - field;
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(at, value);
        Files.write(scratch("flow.knwf"), bytes);
    }

    private Invocation inSmallHeap(String command) throws IOException, InterruptedException {
        Invocation run = new SmallHeap(scratch("")).axibie(command);
        if (Files.exists(scratch("tmp"))) {
            assertArrayEquals("debris", new String[0], scratch("tmp").toFile().list());
        }
        return run;
    }

    private void assertBothRefused(String... words) throws IOException {
        Invocation.of("run ?", folder()).refuses(3, words);
        Invocation.of("run ?", archive()).refuses(3, words);
    }

    private static void assumePosix() {
        assumeTrue("Links and pipes need a POSIX system", Files.exists(Path.of("/bin/sh")));
    }

    @Test
    public void theTemporaryFolderMayBeRelativeMissingOrLinked() throws IOException, InterruptedException {
        String expected = Invocation.of("run ?", folder()).exits(0).out();
        archive();
        assertEquals(expected, inSmallHeap("run flow.knwf").exits(0).out());
        assumePosix();
        Files.delete(scratch("tmp"));
        Files.createSymbolicLink(scratch("tmp"), scratch("elsewhere"));
        inSmallHeap("run flow.knwf").refuses(2, "temporary folder ./tmp", "java.io.tmpdir");
        Files.createDirectory(scratch("elsewhere"));
        assertEquals(expected, inSmallHeap("run flow.knwf").exits(0).out());
    }

    @Test
    public void aListOfCurvesFindsItsFilesInAnArchive() throws IOException {
        for (String separator : List.of("; ", "%%00010")) {
            files.put(
                    CURVE, curve(entry("shape", "list") + entry("curves", "sphere:z0=9" + separator + "./" + PROFILE)));
            assertEquals(
                    Invocation.of("run ?", folder()).exits(0).out(),
                    Invocation.of("run ?", archive()).exits(0).out());
        }
    }

    @Test
    public void onlyKnimeNeedsWhatNoNodeReads() throws IOException {
        IntStream.range(0, 60).forEach(i -> files.put("stored/" + i + ".bin", "0"));
        Path archive = archive();
        for (int i = 0; i < 60; i++) {
            forge("stored/" + i + ".bin", SIZE, 2_000_000_000);
        }
        Invocation.of("run ?", archive).exits(0);
        Invocation.of("run ? --knime ?", archive, scratch("")).refuses(3, "limit of 100,000 MB");
    }

    @Test
    public void whatIsUnpackedHasALimitThatNoHeaderGetsRound() throws IOException, InterruptedException {
        files.put(PROFILE, "0,0\n".repeat(13_000_000));
        Path archive = archive();
        Invocation.of("run ?", archive).refuses(3, "limit of 50 MB", "unzip it");
        forge(PROFILE, SIZE, 1_000_000);
        inSmallHeap("run flow.knwf").refuses(3, PROFILE, "size or checksum");
        Invocation.of("run ? --knime ?", archive, scratch("")).refuses(3, PROFILE, "size or checksum");
    }

    @Test
    public void aChangedEntryIsNoticed() throws IOException {
        for (String name : List.of(MAIN, CURVE, PROFILE)) {
            Path archive = archive();
            forge(name, CHECKSUM, 0);
            Invocation.of("run ?", archive).refuses(3, name, "checksum");
        }
    }

    @Test
    public void entriesAreCounted() throws IOException, InterruptedException {
        IntStream.range(0, 200_000).forEach(i -> files.put(Integer.toString(i), ""));
        archive();
        inSmallHeap("run flow.knwf").refuses(3, "limit of 200,000 entries", "Reset the workflow");
    }

    @Test
    public void xmlHasLimits() throws IOException, InterruptedException {
        files.put(CURVE, curve("<config>".repeat(100_000) + "</config>".repeat(100_000)));
        assertBothRefused(CURVE, "limit of 100 levels");
        files.put(CURVE, curve("<a/>".repeat(500_000)));
        assertBothRefused(CURVE, "limit of 500,000");
        files.put(CURVE, curve(" ".repeat(20_000_000)));
        Invocation.of("run ?", folder()).refuses(3, CURVE, "limit of 20 MB");
        files.put(CURVE, curve(" ".repeat(19_000_000)));
        files.put(MAIN, listing(nodes(6)));
        archive();
        inSmallHeap("run flow.knwf").refuses(3, "together", "limit of 100 MB");
    }

    private static String nodes(int count) {
        return IntStream.range(0, count)
                .mapToObj(id -> node(id, CURVE, "NativeNode"))
                .collect(Collectors.joining());
    }

    @Test
    public void nodesAreCounted() throws IOException {
        files.put(MAIN, listing(nodes(10_001)));
        Invocation.of("run ?", archive()).refuses(3, "limit of 10,000");
    }

    @Test
    public void variablesOnWiresAreCounted() throws IOException {
        StringBuilder values = new StringBuilder();
        StringBuilder bindings = new StringBuilder();
        StringBuilder wires = new StringBuilder();
        for (int i = 0; i <= 1000; i++) {
            values.append(entry("key" + i, 0));
            bindings.append(config("key" + i, entry("exposed_variable", i)));
            wires.append(config(
                    i, entry("sourceID", 0) + entry("sourcePort", 0) + entry("destID", 1) + entry("destPort", 0)));
        }
        files.put(CURVE, curve(values + "</config><config key='variables'>" + bindings));
        files.put(MAIN, config(MAIN, config("nodes", nodes(2)) + config("connections", wires.toString())));
        Invocation.of("run ?", archive()).refuses(3, "more variables than the limit of 1,000,000");
    }

    @Test
    public void metanodesAreFollowedToALimit() throws IOException {
        String holder = listing(node(2, "m/" + MAIN, "MetaNode"));
        files.put("m/" + MAIN, files.get(MAIN));
        files.put("m/" + CURVE, files.get(CURVE));
        files.put(MAIN, holder);
        assertBothRefused("m (#2) is a metanode or component with AxiBIE nodes");
        IntStream.rangeClosed(1, 51).forEach(depth -> files.put("m/".repeat(depth) + MAIN, holder));
        assertBothRefused("limit of 50 levels");
        files.put(MAIN, listing(node(2, "./" + MAIN, "MetaNode")));
        assertBothRefused("the metanode is the workflow that holds it");
    }

    @Test
    public void settingsLieInsideTheirWorkflow() throws IOException {
        Path outside = Files.writeString(scratch("settings.xml"), files.get(CURVE));
        for (String name : List.of("../settings.xml", "curve\\..\\..\\settings.xml", outside.toString(), "C:\\a.xml")) {
            files.put(MAIN, listing(node(1, name, "NativeNode")));
            assertBothRefused("must lie inside the workflow");
            Invocation.of("run ? --knime ?", folder(), scratch("")).refuses(3, "must lie inside the workflow");
        }
        files.put("../../settings.xml", "");
        Invocation.of("run ?", archive()).refuses(3, "lies outside the workflow");
    }

    @Test
    public void linksMustNotLeadOutOrInCircles() throws IOException {
        assumePosix();
        Path flow = folder();
        Invocation.of("run ?", Files.createSymbolicLink(scratch("link"), flow)).exits(0);
        Files.move(flow.resolve("curve"), scratch("curve"));
        Files.createSymbolicLink(flow.resolve("curve"), scratch("curve"));
        Invocation.of("run ?", flow).refuses(3, CURVE + " lies outside the workflow");
        Files.createSymbolicLink(flow.resolve("m"), flow);
        Files.writeString(flow.resolve(MAIN), listing(node(2, "m/" + MAIN, "MetaNode")));
        Invocation.of("run ?", flow).refuses(3, "m/m/m/m", "link");
    }

    @Test
    public void aPipeIsNotWaitedFor() throws IOException, InterruptedException {
        assumePosix();
        Path pipe = folder().resolve(CURVE);
        Files.delete(pipe);
        assertEquals(0, new ProcessBuilder("mkfifo", pipe.toString()).start().waitFor());
        Invocation.of("run ?", scratch("flow")).refuses(3, CURVE, "a pipe");
        Invocation.of("run ?", pipe).refuses(3, "a pipe");
    }
}
