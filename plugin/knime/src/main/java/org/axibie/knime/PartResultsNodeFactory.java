package org.axibie.knime;

public final class PartResultsNodeFactory extends DeclaredNodeFactory {}
