package org.axibie.knime.checks;

import static org.junit.Assert.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.axibie.cli.knime.Installation;
import org.axibie.nodes.Catalogue;
import org.axibie.nodes.api.NodeDefinition;
import org.hamcrest.Matcher;
import org.junit.Test;

/** Builds the bundle in src/probe, adds it to the copy of KNIME, and runs its tests there. */
final class Probes {
    private static boolean added;

    private Probes() {}

    /** Runs a probe class, with further options for KNIME's Java. */
    static void run(String name, String... options) throws Exception {
        Path home = withProbes();
        List<String> arguments = new ArrayList<>(List.of(
                "-vmargs",
                "-Dprobe.class=" + name,
                "-Dprobe.scratch=" + Project.fresh("scratch"),
                "-Dprobe.factories="
                        + Catalogue.all().stream()
                                .map(NodeDefinition::factoryName)
                                .collect(Collectors.joining(",")),
                "-Djava.awt.headless=" + !name.startsWith("Windows")));
        if (!name.startsWith("Speed")) {
            // With assertions on, KNIME checks descriptions against its schema and reports misuse of its API.
            arguments.add("-ea:org.knime...");
        }
        arguments.addAll(List.of(options));
        Knime.Outcome outcome = Knime.launch(home, "org.axibie.probe.run", arguments.toArray(String[]::new));
        Files.writeString(Project.built("plugin/knime-tests").resolve(name + ".log"), outcome.output());
        assertEquals(outcome.output(), 0, outcome.exitCode());
        assertEquals(List.of(), CodingProblems.ours(outcome.output()));
    }

    private static synchronized Path withProbes() throws Exception {
        Path home = Knime.installed();
        if (!added) {
            Path plugins = Installation.at(home).plugins();
            Path bundle = plugins.resolve("org.axibie.probe_1.0.0");
            Project.copy(Project.MODULE.resolve("src/probe/resources"), bundle);
            Knime.compile(
                    Project.MODULE.resolve("src/probe/java"),
                    List.of(
                            Files.copy(Knime.jarOf(Test.class), bundle.resolve("junit.jar")),
                            Files.copy(Knime.jarOf(Matcher.class), bundle.resolve("hamcrest.jar"))),
                    bundle);
            Files.writeString(
                    plugins.resolveSibling("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"),
                    "org.axibie.probe,1.0.0,plugins/org.axibie.probe_1.0.0/,4,false\n",
                    StandardOpenOption.APPEND);
            added = true;
        }
        return home;
    }
}
