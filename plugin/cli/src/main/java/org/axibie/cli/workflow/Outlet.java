package org.axibie.cli.workflow;

/** An output port of a node, numbered as KNIME does: from 1, with 0 for flow variables. */
public record Outlet(int node, int port) {}
