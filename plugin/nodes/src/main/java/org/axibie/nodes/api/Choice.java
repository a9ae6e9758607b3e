package org.axibie.nodes.api;

import java.util.Locale;

/** One option of a setting. Enums implement it and give each constant a {@link Label}. */
public interface Choice {
    /** The name of the constant. Saved keys derive from it, so it never changes. */
    String name();

    /** What dialogs show. */
    default String label() {
        try {
            return getClass().getField(name()).getAnnotation(Label.class).value();
        } catch (NoSuchFieldException e) {
            throw new IllegalStateException(name() + " is not a constant of an enum", e);
        }
    }

    /** What is saved, and what flow variables and flags give: the name in lower case, with hyphens. */
    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
