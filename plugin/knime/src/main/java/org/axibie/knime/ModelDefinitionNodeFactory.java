package org.axibie.knime;

import org.axibie.knime.node.DeclaredNodeFactory;

public final class ModelDefinitionNodeFactory extends DeclaredNodeFactory {}
