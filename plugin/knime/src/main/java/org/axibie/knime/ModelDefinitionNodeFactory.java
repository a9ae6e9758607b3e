package org.axibie.knime;

public final class ModelDefinitionNodeFactory extends DeclaredNodeFactory {}
