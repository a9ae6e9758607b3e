package org.axibie.nodes.table;

/** The type of a column's cells. */
public enum ColumnType {
    INT,
    DOUBLE,
    STRING;

    /** Integer columns serve wherever numbers are wanted. */
    public boolean numeric() {
        return this != STRING;
    }
}
