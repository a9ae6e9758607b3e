package org.axibie.knime;

import org.axibie.knime.node.DeclaredNodeFactory;

public final class PartResultsNodeFactory extends DeclaredNodeFactory {}
