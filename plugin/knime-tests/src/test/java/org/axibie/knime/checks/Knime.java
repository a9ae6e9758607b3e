package org.axibie.knime.checks;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeFalse;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.axibie.cli.knime.Installation;
import org.axibie.cli.knime.KnimeBatch;
import org.axibie.cli.workflow.TemporaryFolder;

/** The installation that {@code -Dknime.home} names. It is only read: the site is installed into a copy. */
final class Knime {
    private static Path copy;

    /** What a process gave. */
    record Outcome(int exitCode, String output) {}

    private Knime() {}

    /** Skips the calling test if there is no installation. */
    static Path home() {
        String home = System.getProperty("knime.home", "");
        assumeFalse("Needs a KNIME installation: add -Dknime.home=DIR", home.isBlank());
        return Project.ROOT.resolve(home);
    }

    /** Every jar of the installation's plug-ins, KNIME's core first. */
    static List<Path> jars() throws IOException {
        Path plugins = Installation.at(home()).plugins();
        return Project.files(plugins, ".jar").stream()
                .filter(jar -> !plugins.relativize(jar).toString().startsWith("org.axibie"))
                .sorted(Comparator.comparing(
                        jar -> !plugins.relativize(jar).toString().startsWith("org.knime.core")))
                .toList();
    }

    /** Compiles against the installation, with the build's options that shape class files. */
    static void compile(Path sources, List<Path> libraries, Path classes) throws IOException {
        List<Path> path = new ArrayList<>(libraries);
        path.addAll(jars());
        List<String> arguments = new ArrayList<>(List.of(
                "--release", "17", "-g", "-XDstringConcat=inline", "-Xpkginfo:always", "-proc:none", "-implicit:none"));
        arguments.addAll(List.of("-encoding", "UTF-8", "-d", classes.toString(), "-cp"));
        arguments.add(path.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        Project.files(sources, ".java").forEach(file -> arguments.add(file.toString()));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        int code = ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new));
        assertEquals(messages.toString(), 0, code);
    }

    /** The jar on the tests' class path that holds a class. */
    static Path jarOf(Class<?> type) throws Exception {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    /** A copy of the installation, into which the p2 director has installed the feature from the site's zip. */
    static synchronized Path installed() throws Exception {
        if (copy == null) {
            assertFalse(
                    "knime.home must be an installation without AxiBIE, or the tests would run that release",
                    Installation.at(home()).has("org.axibie.knime"));
            Path folder = Project.fresh("knime").resolve(home().getFileName().toString());
            Project.copy(home().toRealPath(), folder);
            Outcome install = launch(
                    folder,
                    "org.eclipse.equinox.p2.director",
                    "-repository",
                    "jar:" + Project.siteZip().toUri() + "!/",
                    "-installIU",
                    "org.axibie.feature.feature.group");
            assertEquals(install.output(), 0, install.exitCode());
            assertTrue(install.output(), Installation.at(folder).has("org.axibie.knime"));
            copy = folder;
        }
        return copy;
    }

    /** Runs an application in a workspace that has usage statistics off. */
    static Outcome launch(Path home, String application, String... arguments) throws Exception {
        try (TemporaryFolder workspace = TemporaryFolder.create("axibie-knime")) {
            KnimeBatch.forbidStatistics(workspace);
            List<String> command =
                    new ArrayList<>(List.of(Installation.at(home).launcher().toString()));
            command.addAll(List.of("--launcher.suppressErrors", "--launcher.appendVmargs", "-nosplash", "-consoleLog"));
            command.addAll(List.of("-data", workspace.path().toString(), "-application", application));
            command.addAll(List.of(arguments));
            Path log = workspace.path().resolve("console.txt");
            Process process = new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            if (!process.waitFor(15, TimeUnit.MINUTES)) {
                process.descendants().forEach(ProcessHandle::destroyForcibly);
                process.destroyForcibly();
            }
            return new Outcome(process.waitFor(), new String(Files.readAllBytes(log)));
        }
    }
}
