package org.axibie.nodes.api;

import java.util.Locale;

/** One option of a setting. Enums implement it. */
public interface Choice {
    /** The name of the constant. Saved keys derive from it, so it never changes. */
    String name();

    /** What dialogs show. */
    String label();

    /** What is saved, and what flow variables and flags give: the name in lower case, with hyphens. */
    default String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
