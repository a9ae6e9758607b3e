package org.axibie.knime;

import org.axibie.knime.node.DeclaredNodeFactory;

public final class ModeSynthesisNodeFactory extends DeclaredNodeFactory {}
