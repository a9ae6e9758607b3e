package org.axibie.knime;

import org.axibie.knime.node.DeclaredNodeFactory;

public final class ModeDecompositionNodeFactory extends DeclaredNodeFactory {}
