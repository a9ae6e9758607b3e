package org.axibie.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Options;
import org.apache.commons.cli.ParseException;
import org.apache.commons.cli.UnrecognizedOptionException;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Setting;
import org.axibie.nodes.api.Settings;
import org.axibie.nodes.text.Numbers;
import org.axibie.nodes.text.Range;
import org.axibie.solver.InvalidInputException;

/** The flags that a command was given. */
final class Arguments {
    /** More threads than any machine has cores are a slip. */
    private static final Range THREAD_COUNTS = Range.of(1, 1024);

    private final String command;
    private final CommandLine line;

    private Arguments(String command, CommandLine line) {
        this.command = command;
        this.line = line;
    }

    /** There are no short flags, so a value may start with a minus, as in {@code --data -x}. */
    static Arguments parse(String command, List<Flag> flags, List<String> words) {
        Options options = new Options();
        for (Flag flag : flags) {
            options.addOption(null, flag.name().substring(2), !flag.value().isEmpty(), "");
        }
        Arguments arguments;
        try {
            // An abbreviation that works today would break when a later release adds a flag.
            DefaultParser parser = DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get();
            arguments = new Arguments(command, parser.parse(options, words.toArray(new String[0])));
        } catch (UnrecognizedOptionException e) {
            throw new InvalidInputException(command + " has no flag " + e.getOption() + "." + seeHelp(command), e);
        } catch (MissingArgumentException e) {
            throw new InvalidInputException(
                    "--" + e.getOption().getLongOpt() + " needs a value." + seeHelp(command), e);
        } catch (ParseException e) {
            throw new InvalidInputException(e.getMessage() + "." + seeHelp(command), e);
        }
        for (Flag flag : flags) {
            if (!flag.repeatable() && arguments.all(flag.name()).size() > 1) {
                throw new InvalidInputException(flag.name() + " is given more than once. Keep one.");
            }
        }
        return arguments;
    }

    private static String seeHelp(String command) {
        return " See axibie " + command + " --help.";
    }

    boolean has(String flag) {
        return line.hasOption(flag);
    }

    List<String> all(String flag) {
        String[] values = line.getOptionValues(flag);
        return values == null ? List.of() : List.of(values);
    }

    /** Each value of these flags with its flag, in the order of the command line. */
    List<Map.Entry<String, String>> inOrder(String... flags) {
        return Arrays.stream(line.getOptions())
                .filter(option -> List.of(flags).contains("--" + option.getLongOpt()))
                .map(option -> Map.entry("--" + option.getLongOpt(), option.getValue()))
                .toList();
    }

    String value(String flag) {
        require(flag);
        return all(flag).get(0);
    }

    void require(String flag) {
        if (!has(flag)) {
            throw new InvalidInputException(command + " needs " + flag + "." + seeHelp(command));
        }
    }

    Optional<Path> optionalPath(String flag) {
        return has(flag) ? Optional.of(path(flag)) : Optional.empty();
    }

    Path path(String flag) {
        return toPath(value(flag), flag);
    }

    static Path toPath(String text, String what) {
        try {
            if (!text.isEmpty()) {
                return Path.of(text);
            }
        } catch (InvalidPathException e) {
            throw new InvalidInputException(what + ": '" + text + "' is not a file name: " + e.getReason() + ".", e);
        }
        throw new InvalidInputException(what + " needs a file name, but it is empty.");
    }

    /** The words that belong to no flag, of which the command takes at most {@code most}. */
    List<String> operands(int most) {
        List<String> operands = line.getArgList();
        if (operands.size() > most) {
            throw new InvalidInputException("'" + operands.get(most)
                    + "' belongs to no flag. Put a value that has spaces in quotes." + seeHelp(command));
        }
        return operands;
    }

    int threads() {
        String flag = Flag.THREADS.name();
        if (!has(flag)) {
            return Runtime.getRuntime().availableProcessors();
        }
        double count = Numbers.parse(value(flag), flag);
        if (count != (int) count || !THREAD_COUNTS.contains(count)) {
            throw new InvalidInputException(flag + " must be a whole number " + THREAD_COUNTS.describe() + ".");
        }
        return (int) count;
    }

    /** A node's defaults with the flags that it declares, but for those that the command interprets itself. */
    Settings settings(NodeDefinition node, List<Flag> own) {
        Settings settings = node.defaults();
        for (Setting<?> setting : node.settings()) {
            String flag = setting.flag().orElse("");
            if (!flag.isEmpty()
                    && has(flag)
                    && own.stream().noneMatch(other -> other.name().equals(flag))) {
                try {
                    settings = settings.with(setting.key(), all(flag).isEmpty() ? true : value(flag));
                } catch (InvalidInputException e) {
                    throw inTermsOfFlags(node, e);
                }
                // Leaving the flag out says "automatic" here, so the number that stands for it in a dialog is a slip.
                if (setting.automatic().isPresent()
                        && settings.stored(setting.key()) instanceof Integer count
                        && !setting.range().contains(count)) {
                    throw new InvalidInputException(
                            flag + " must be " + setting.range().describe() + ", but is '" + value(flag)
                                    + "'. Leave it out to let the tolerance choose.");
                }
            }
        }
        return settings;
    }

    /** Refuses settings that are out of range or malformed, and a flag that the others leave without effect. */
    Settings checked(NodeDefinition node, Settings settings) {
        for (Setting<?> setting : node.settings()) {
            String flag = setting.flag().orElse("");
            // Wavenumber has its own rule, and the node's choice of data is the command's business.
            if (!flag.isEmpty() && has(flag) && !setting.applies(settings) && !Wavenumbers.FLAG.equals(flag)) {
                throw new InvalidInputException(flag + " has no effect unless " + setting.appliesWhen() + ".");
            }
        }
        try {
            settings.validate();
        } catch (InvalidInputException e) {
            throw inTermsOfFlags(node, e);
        }
        return settings;
    }

    /** The same refusal, naming a setting by its flag. */
    static InvalidInputException inTermsOfFlags(NodeDefinition node, InvalidInputException refusal) {
        String message = String.valueOf(refusal.getMessage());
        for (Setting<?> setting : node.settings()) {
            message = message.replace(setting.title(), setting.flag().orElse(setting.label()));
        }
        return new InvalidInputException(message, refusal);
    }
}
