package org.axibie.cli.workflow;

import java.util.Map;
import org.axibie.nodes.api.NodeDefinition;
import org.axibie.nodes.api.Settings;

/**
 * An AxiBIE node of a workflow, ready to run.
 *
 * @param title names it in messages
 * @param sources what feeds each connected input, by index from 0
 */
public record Step(int id, String title, NodeDefinition node, Settings settings, Map<Integer, Outlet> sources) {}
