package org.fairpool.engine.plugin;

/**
 * A plugin that was declared but could not be loaded.
 *
 * @param name its id if it got as far as giving one, or else its class's name
 * @param origin the jar, folder or source file that declared it
 * @param reason what went wrong and what to do, as a whole message
 */
public record LoadFailure(String name, PluginKind kind, String origin, String reason) {}
