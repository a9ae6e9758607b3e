package org.axibie.nodes.api;

/**
 * A picture of a node's result.
 *
 * @param key names its files; never changes
 */
public record View(String key, String name, String help) {}
