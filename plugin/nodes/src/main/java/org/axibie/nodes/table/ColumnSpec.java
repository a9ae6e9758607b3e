package org.axibie.nodes.table;

/** A column's name and type. */
public record ColumnSpec(String name, ColumnType type) {}
