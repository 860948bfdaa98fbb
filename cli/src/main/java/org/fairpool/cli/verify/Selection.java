package org.fairpool.cli.verify;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.plugin.Installed;
import org.fairpool.engine.plugin.LoadFailure;

/** The plugins that a command line asks to verify, and those among them that could not be loaded. */
record Selection(List<Installed> plugins, List<LoadFailure> failures) {
    static Selection of(Catalog catalog, List<String> ids, Inputs inputs) {
        List<LoadFailure> failures = catalog.failures();
        if (ids.isEmpty()) {
            List<Installed> added = catalog.plugins().stream()
                    .filter(plugin -> !plugin.builtIn())
                    .toList();
            return new Selection(added.isEmpty() && failures.isEmpty() ? catalog.plugins() : added, failures);
        }
        List<Installed> named = new ArrayList<>();
        boolean missing = false;
        for (String id : new LinkedHashSet<>(ids)) {
            // A plugin that failed to load may never have given its id, so an unknown id may be that plugin's.
            if (catalog.find(id).isEmpty() && !failures.isEmpty()) {
                missing = true;
                if (failures.stream().noneMatch(failure -> failure.name().equals(id))) {
                    inputs.warn("there is no plugin " + Names.quote(id) + ", unless it is one that failed to load");
                }
            } else {
                String known = catalog.get(id).id();
                catalog.plugins().stream()
                        .filter(plugin -> plugin.id().equals(known))
                        .forEach(named::add);
            }
        }
        if (!missing) {
            failures.forEach(failure -> inputs.warn(failure.reason()));
        }
        return new Selection(named, missing ? failures : List.of());
    }

    /** For each plugin, the settings that name one of its parameters. One that suits no plugin is refused. */
    List<Arguments> arguments(List<String> settings, Catalog catalog, Inputs inputs) {
        List<Arguments> arguments = new ArrayList<>();
        for (Installed plugin : plugins) {
            Node values = Node.of("--set", Map.of());
            for (String setting : settings) {
                if (takes(plugin, setting) || plugins.stream().noneMatch(other -> takes(other, setting))) {
                    values = values.set("--set", setting);
                }
            }
            if (values.find("id").isPresent()) {
                throw new BadInputException("--set", "'id' is not a parameter; name the plugin after 'verify'");
            }
            arguments.add(catalog.arguments(plugin, values, inputs));
        }
        return arguments;
    }

    private static boolean takes(Installed plugin, String setting) {
        String key = setting.split("[.=\\[]", 2)[0].strip();
        return plugin.parameters().stream()
                .anyMatch(parameter -> parameter.name().equals(key));
    }
}
