package org.axibie.nodes.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.axibie.solver.InvalidInputException;

/**
 * One step of a node's saved settings, from a version to the next.
 *
 * @param name says what changed, for messages
 * @param earlier the settings that the step replaces, declared with the keys, types and defaults that they had
 * @param step gives the values that take their place, by key
 */
public record Migration(String name, List<Setting<?>> earlier, Function<Earlier, Map<String, ?>> step) {
    /** The values before the step. They have their settings' types, also if they came as text or from a variable. */
    public static final class Earlier {
        private final Map<String, Object> saved;

        private Earlier(Map<String, Object> saved) {
            this.saved = saved;
        }

        public <T> T get(Setting<T> setting) {
            Object value = saved.get(setting.key());
            return setting.convert(value == null ? setting.storedDefault() : value);
        }
    }

    public Migration {
        earlier = List.copyOf(earlier);
    }

    Map<String, Object> apply(Map<String, Object> saved) {
        Map<String, Object> next = new HashMap<>(saved);
        earlier.forEach(setting -> next.remove(setting.key()));
        try {
            next.putAll(step.apply(new Earlier(saved)));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "The settings of an earlier release cannot be updated (" + name + "): " + e.getMessage(), e);
        }
        return next;
    }
}
