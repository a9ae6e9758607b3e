package org.axibie.nodes.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertFalse;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.axibie.nodes.Chain;
import org.axibie.nodes.api.Context;
import org.axibie.nodes.io.TableFiles;
import org.axibie.nodes.table.Table;
import org.axibie.nodes.table.TableFormat;
import org.axibie.nodes.values.CurveValue;
import org.axibie.nodes.values.OperatorValue;

/** The files that {@link StoredWork} wrote for one release. */
record Archive(Map<String, byte[]> files) {
    static final Path FOLDER = Path.of(System.getProperty("axibie.root"), "plugin/nodes/src/test/fixtures");

    static Archive of(Path file) {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return new Archive(files);
    }

    byte[] bytes(String file) {
        return Objects.requireNonNull(files.get(file), file);
    }

    List<String> under(String folder) {
        List<String> names =
                files.keySet().stream().filter(name -> name.startsWith(folder)).toList();
        assertFalse(folder, names.isEmpty());
        return names;
    }

    List<String> problems() {
        return under("").stream()
                .filter(name -> name.endsWith("/operator.bin"))
                .map(name -> name.substring(0, name.indexOf('/')))
                .toList();
    }

    CurveValue curve(String problem) throws IOException {
        return CurveValue.read(new ByteArrayInputStream(bytes(problem + "/curve.bin")));
    }

    OperatorValue operator(String problem, Context context) throws IOException {
        return OperatorValue.read(new ByteArrayInputStream(bytes(problem + "/operator.bin")), context);
    }

    Table table(String file) throws IOException {
        return TableFormat.read(new ByteArrayInputStream(bytes(file))).get(0);
    }

    Table densities(String problem, File scratch) throws IOException {
        Path file = Files.write(scratch.toPath().resolve("densities.csv"), bytes(problem + "/densities.csv"));
        String heading = new String(bytes(problem + "/densities.csv"), UTF_8).split("\\R", 2)[0];
        return TableFiles.read(file, List.of(heading.split(",")));
    }

    /** The settings with which the release assembled the operator. */
    String[] assemblySettings(String problem) {
        Set<String> keys = Chain.settings("MatrixAssembly").save().keySet();
        return Arrays.stream(new String(bytes(problem + "/settings.txt"), UTF_8).split("\\s+"))
                .filter(text -> keys.contains(text.split("=")[0]))
                .toArray(String[]::new);
    }
}
