package org.axibie.cli.workflow;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A tree of KNIME's XML settings: named entries and named subtrees. Null entries count as absent. */
final class Config {
    private final @Nullable Config parent;
    private final String name;
    private final Map<String, String> entries = new LinkedHashMap<>();
    private final Map<String, Config> children = new LinkedHashMap<>();

    /** The empty root of a file. */
    Config(String file) {
        this(null, file);
    }

    private Config(@Nullable Config parent, String name) {
        this.parent = parent;
        this.name = name;
    }

    Config addChild(String key) {
        Config child = new Config(this, key);
        children.put(key, child);
        return child;
    }

    private String place() {
        return parent == null ? name : parent.place() + ", " + name;
    }

    Map<String, String> entries() {
        return entries;
    }

    Map<String, Config> children() {
        return children;
    }

    boolean hasChild(String key) {
        return children.containsKey(key);
    }

    /** The subtree of that name, which is empty if there is none. */
    Config child(String key) {
        return children.getOrDefault(key, new Config(this, key));
    }

    Collection<Config> list(String key) {
        return child(key).children.values();
    }

    Optional<String> find(String key) {
        return Optional.ofNullable(entries.get(key));
    }

    String text(String key) {
        return find(key).orElseThrow(() -> damaged("it has no entry " + key));
    }

    int integer(String key) {
        try {
            return Integer.parseInt(text(key));
        } catch (NumberFormatException e) {
            throw damaged(key + " is not a whole number");
        }
    }

    UnloadableWorkflowException damaged(String how) {
        return new UnloadableWorkflowException("The workflow is damaged in " + place() + ": " + how + ".");
    }
}
