package org.axibie.nodes.api;

/** What a setting holds. INT is stored as Integer, DOUBLE as Double, BOOLEAN as Boolean and all others as String. */
public enum SettingKind {
    INT,
    DOUBLE,
    BOOLEAN,
    /** One line of text. */
    TEXT,
    /** Several lines of text. */
    LINES,
    /** The path of a file to read, which {@link Context#resolve} resolves. */
    FILE,
    /** The key of one of {@link Setting#choices}. */
    CHOICE,
    /** The name of a column of the input {@link Setting#columnSource}. */
    COLUMN
}
