package org.fairpool.engine.plugin;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.fairpool.api.Parameter;
import org.fairpool.api.Plugin;
import org.fairpool.engine.input.Names;

/**
 * A plugin in a {@link Catalog}, not yet configured, with what it said of itself when it was loaded.
 *
 * @param origin the jar, folder or source file that it came from
 * @param builtIn whether it was found on Fairpool's own class path
 */
public record Installed(
        String id,
        PluginKind kind,
        Plugin plugin,
        String description,
        List<Parameter<?>> parameters,
        String origin,
        boolean builtIn) {

    /** Asks a plugin about itself, and throws a {@link PluginException} if the answers will not do. */
    static Installed of(PluginKind kind, Plugin plugin, String origin, boolean builtIn) {
        String id = PluginException.guard(plugin.getClass().getName(), "in id()", plugin::id);
        if (!id.matches("[^\\s,\\p{Cc}{\\[\"'][^\\s,\\p{Cc}]*")) {
            throw new PluginException(
                    plugin.getClass().getName(),
                    "in id()",
                    "users could not type the id " + Names.quote(id)
                            + "; give one without spaces or commas, such as my-" + kind.word());
        }
        String description = PluginException.guard(id, "in description()", plugin::description);
        List<Parameter<?>> parameters =
                PluginException.guard(id, "in parameters()", () -> List.copyOf(plugin.parameters()));
        Set<String> seen = new HashSet<>();
        for (Parameter<?> parameter : parameters) {
            if (!seen.add(parameter.kind() + " " + parameter.name())) {
                throw new PluginException(
                        id, "in parameters()", "it declares '" + parameter.name() + "' twice; keep one");
            }
        }
        return new Installed(id, kind, plugin, description, parameters, origin, builtIn);
    }

    /** Whether a user's plugin of this id would take its place, as it does that of a built-in one newer than 1.0. */
    public boolean givesWay() {
        return Precedence.givesWay(this);
    }

    /** The parameters as users see them, alternatives of one name being together. */
    public List<Setting> settings() {
        return Setting.of(parameters);
    }
}
