package org.axibie.nodes.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.axibie.nodes.text.Numbers;
import org.axibie.solver.InvalidInputException;
import org.axibie.solver.internal.formula.Formula;

/** What a user wrote about one part, region or plane, with the place of each key for messages. */
final class Entry {
    /**
     * A key's value.
     *
     * @param content a String, Double, Boolean or Entry, or a list of further values; anything else fits no key
     * @param place such as "fish.toml, line 7"
     */
    record Value(Object content, String place) {}

    private final String kind;
    private final String place;
    private final Map<String, Value> values = new LinkedHashMap<>();

    /** An entry without keys, of a kind such as "part" or "[plane]". */
    Entry(String kind, String place) {
        this.kind = kind;
        this.place = place;
    }

    void put(String key, Value value) {
        values.put(key, value);
    }

    boolean has(String key) {
        return values.containsKey(key);
    }

    List<String> keys() {
        return List.copyOf(values.keySet());
    }

    /** Refuses any other key. */
    void allow(List<String> known) {
        for (String key : keys()) {
            if (!known.contains(key)) {
                throw refusal(
                        key, "there is no key '" + key + "'. " + Spelling.advice(key, known, "The keys here are"));
            }
        }
    }

    Value value(String key) {
        Value value = values.get(key);
        if (value == null) {
            throw refusal(key, key + " is missing. Add it.");
        }
        return value;
    }

    /** Text that is not blank. A number is taken as its digits. */
    String text(String key) {
        Object content = value(key).content();
        if (content instanceof Double number && Double.isFinite(number)) {
            return Numbers.plain(number);
        }
        if (content instanceof String text && !text.isBlank()) {
            return text.strip();
        }
        throw mismatch(key, value(key), "text or a finite number");
    }

    /** The one of the choices that the key names, in any letter case. */
    String choice(String key, List<String> choices) {
        String word = text(key);
        if (!choices.contains(Spelling.plain(word))) {
            throw refusal(key, key + " cannot be '" + word + "'. " + Spelling.advice(word, choices, "Give one of"));
        }
        return Spelling.plain(word);
    }

    double number(String key) {
        return number(key, value(key));
    }

    /** A number, or a formula without variables. */
    double number(String key, Value value) {
        double number = Double.NaN;
        if (value.content() instanceof Double given) {
            number = given;
        } else if (value.content() instanceof String text) {
            try {
                number = Formula.parse(text.strip(), List.of()).evaluate();
            } catch (InvalidInputException e) {
                throw mismatch(key, value, "a number like 2, -0.5 or 1e-3");
            }
        }
        if (!Double.isFinite(number)) {
            throw mismatch(key, value, "a finite number");
        }
        return number;
    }

    boolean truth(String key) {
        if (value(key).content() instanceof Boolean truth) {
            return truth;
        }
        throw mismatch(key, value(key), "true or false, without quotes");
    }

    /** The items of a list; {@code wanted} describes it in a refusal. */
    List<Value> items(String key, Value value, String wanted) {
        if (value.content() instanceof List<?> list) {
            return list.stream().map(Value.class::cast).toList();
        }
        throw mismatch(key, value, wanted);
    }

    /** The numbers of a point [r, z]. */
    double[] point(String key, Value value, String wanted) {
        List<Value> items = items(key, value, wanted);
        if (items.size() != 2) {
            throw mismatch(key, value, wanted);
        }
        return items.stream().mapToDouble(item -> number(key, item)).toArray();
    }

    /** Does something with a key's value, and gives a refusal of it the key's place. */
    <T> T using(String key, Supplier<T> work) {
        try {
            return work.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(opening(placeOf(key)) + (has(key) ? key + ": " : "") + e.getMessage(), e);
        }
    }

    InvalidInputException mismatch(String key, Value value, String wanted) {
        return refusal(value, key + " must be " + wanted + ", but is " + describe(value.content()) + ".");
    }

    /** A refusal at the key, or at the entry if it lacks that key. */
    InvalidInputException refusal(String key, String cause) {
        return new InvalidInputException(opening(placeOf(key)) + cause);
    }

    InvalidInputException refusal(Value value, String cause) {
        return new InvalidInputException(opening(value.place()) + cause);
    }

    private String placeOf(String key) {
        Value value = values.get(key);
        return value == null ? place : value.place();
    }

    private String opening(String at) {
        Value name = values.get("name");
        String called =
                name != null && name.content() instanceof String text && !kind.startsWith("[") ? " '" + text + "'" : "";
        return at + (kind.isEmpty() ? "" : ", " + kind + called) + ": ";
    }

    private static String describe(Object content) {
        if (content instanceof String text) {
            return "'" + text + "'";
        }
        if (content instanceof Double number) {
            return Numbers.plain(number);
        }
        if (content instanceof List<?> list) {
            return "a list of " + list.size();
        }
        return content instanceof Entry ? "a table" : content.toString();
    }
}
