package org.axibie.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Setting;

/**
 * A flag of a command.
 *
 * @param name with its dashes
 * @param value what help calls its value; empty for a switch
 */
record Flag(String name, String value, boolean repeatable, String help) {
    static final Flag OUT = of("--out", "FILE", "Writes the results there instead of to standard output.");
    static final Flag THREADS = of("--threads", "N", "Uses at most N threads. The default is one per core.");

    private static final int INDENT = 30;
    private static final int WIDTH = 110;

    static Flag of(String name, String value, String help) {
        return new Flag(name, value, false, help);
    }

    static Flag repeatable(String name, String value, String help) {
        return new Flag(name, value, true, help);
    }

    /** The command's own flags, then those that the nodes declare under other names. */
    static List<Flag> including(List<Flag> own, NodeDefinition... nodes) {
        List<Flag> flags = new ArrayList<>(own);
        for (NodeDefinition node : nodes) {
            for (Setting<?> setting : node.settings()) {
                String name = setting.flag().orElse("");
                if (!name.isEmpty() && flags.stream().noneMatch(flag -> flag.name.equals(name))) {
                    flags.add(of(name, valueOf(setting), setting.label() + ". " + setting.help()));
                }
            }
        }
        flags.add(THREADS);
        flags.add(OUT);
        return flags;
    }

    private static String valueOf(Setting<?> setting) {
        StringJoiner choices = new StringJoiner("|");
        setting.choices().forEach(choice -> choices.add(choice.key()));
        return switch (setting.kind()) {
            case BOOLEAN -> "";
            case INT -> "N";
            case DOUBLE -> "NUMBER";
            case CHOICE -> choices.toString();
            default -> "TEXT";
        };
    }

    /** The flag's entry in the help, wrapped. */
    String describe() {
        StringBuilder text = new StringBuilder();
        StringBuilder line = new StringBuilder("  " + name + " " + value);
        boolean full = line.length() >= INDENT;
        for (String word : help.split(" ")) {
            if (full || line.length() + word.length() >= WIDTH) {
                text.append(line).append('\n');
                line.setLength(0);
                full = false;
            }
            line.append(" ".repeat(Math.max(1, INDENT - line.length()))).append(word);
        }
        return text.append(line).append('\n').toString();
    }
}
