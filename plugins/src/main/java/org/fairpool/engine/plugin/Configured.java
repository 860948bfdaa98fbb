package org.fairpool.engine.plugin;

import org.fairpool.api.Arguments;
import org.fairpool.engine.input.Node;

/**
 * A plugin with the user's values of its parameters.
 *
 * @param value the configured rule, the model's basis, or the plan, which takes the arguments at each call
 * @param config {@code {id: ..., parameter: ...}} with the defaults filled in, for the record of a run; its place is
 *     where the user named the plugin
 * @param <T> the type of the value
 */
public record Configured<T>(String id, T value, Arguments arguments, Node config) {}
