package org.fairpool.reports.verify;

import com.google.common.util.concurrent.Futures;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Plugin;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.plugin.Installed;
import org.fairpool.engine.plugin.LoadFailure;
import org.fairpool.engine.plugin.PluginKind;
import org.fairpool.verification.Report;
import org.fairpool.verification.Verifier;

/**
 * The plugins to verify.
 *
 * @param fixed each plugin's fixed arguments
 * @param failures those that were asked for and could not be loaded
 */
public record Selection(List<Installed> plugins, List<Arguments> fixed, List<LoadFailure> failures) {
    private static final int MOST_AT_ONCE = 4;

    private Selection(List<Installed> plugins, List<LoadFailure> failures) {
        this(plugins, Collections.nCopies(plugins.size(), Arguments.none()), failures);
    }

    /** The plugins of these ids. With none, those that were added to the catalog, or else all. */
    public static Selection of(Catalog catalog, List<String> ids, Inputs inputs) {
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

    /** Whether a rule is among them, or may be among those that failed to load. */
    public boolean hasRule() {
        return !failures.isEmpty() || plugins.stream().anyMatch(plugin -> plugin.kind() == PluginKind.RULE);
    }

    /**
     * With each {@code KEY=VALUE} fixed in the plugins that have that parameter. One that suits none is refused at the place.
     *
     * @param given by a plugin's id, arguments that are fixed before those
     */
    public Selection fixing(
            String place, List<String> settings, Map<String, Node> given, Catalog catalog, Inputs inputs) {
        List<Arguments> arguments = new ArrayList<>();
        for (Installed plugin : plugins) {
            Node values = given.getOrDefault(plugin.id(), Node.of(place, Map.of()));
            for (String setting : settings) {
                if (takes(plugin, setting) || plugins.stream().noneMatch(other -> takes(other, setting))) {
                    values = values.set(place, setting);
                }
            }
            if (values.find("id").isPresent()) {
                throw new BadInputException(place, "'id' is not a parameter; name the plugin after the command");
            }
            arguments.add(catalog.arguments(plugin, values, inputs));
        }
        return new Selection(plugins, arguments, failures);
    }

    /** Verifies several at once, and tells the listener as each is done. */
    public List<Judged> verify(Verifier verifier, Runnable done) {
        List<Judged> judged = new ArrayList<>();
        ExecutorService threads = Executors.newFixedThreadPool(
                Math.min(MOST_AT_ONCE, Runtime.getRuntime().availableProcessors()));
        try {
            List<Future<Judged>> pending = IntStream.range(0, plugins.size())
                    .mapToObj(i -> threads.submit(() -> judge(plugins.get(i), verifier.fixing(fixed.get(i)))))
                    .toList();
            for (Future<Judged> next : pending) {
                judged.add(Futures.getUnchecked(next));
                done.run();
            }
        } finally {
            threads.shutdownNow();
        }
        for (LoadFailure failure : failures) {
            judged.add(
                    new Judged(failure.kind(), Report.unloadable(failure.name(), verifier.seed(), failure.reason())));
        }
        return judged;
    }

    private static Judged judge(Installed installed, Verifier verifier) {
        Plugin plugin = installed.plugin();
        Report report = switch (installed.kind()) {
            case RULE -> verifier.verify((SharingRule) plugin);
            case MODEL -> verifier.verify((HealthModel) plugin);
            case PLAN -> verifier.verify((DecumulationPlan) plugin);
        };
        // A user cannot give a range to the parameter of a built-in plugin.
        List<String> warnings = report.warnings().stream()
                .filter(warning -> !(installed.builtIn() && warning.contains("' was never varied")))
                .toList();
        return new Judged(installed.kind(), new Report(report.id(), report.seed(), report.findings(), warnings));
    }

    private static boolean takes(Installed plugin, String setting) {
        String key = setting.split("[.=\\[]", 2)[0].strip();
        return plugin.parameters().stream()
                .anyMatch(parameter -> parameter.name().equals(key));
    }
}
