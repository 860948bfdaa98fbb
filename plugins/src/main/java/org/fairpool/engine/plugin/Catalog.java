package org.fairpool.engine.plugin;

import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.BiFunction;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Plugin;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.input.Shape;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.JsonNodeFactory;
import tools.jackson.databind.node.ObjectNode;

/**
 * The installed plugins, by id. Immutable.
 *
 * <pre>
 * Catalog catalog = Catalog.builtIn().load(List.of(Path.of("my-rule.jar")), inputs);
 * SharingRule rule = catalog.rule("{id: my-rule, power: 2}");
 * </pre>
 *
 * <p>Faults in what the user wrote are a {@link BadInputException}, with all of them at once. Faults in a plugin are a
 * {@link PluginException}.
 *
 * <p>A user's plugin takes the place of a built-in one of the same id that is newer than Fairpool 1.0.
 */
public final class Catalog {
    private final List<Installed> plugins;
    private final List<LoadFailure> failures;

    private Catalog(List<Installed> found, List<LoadFailure> failures) {
        List<Installed> plugins = Precedence.withoutOutranked(found);
        Map<String, Installed> byId = new HashMap<>();
        for (Installed plugin : plugins) {
            Installed other = byId.putIfAbsent(plugin.id(), plugin);
            // One class may be of two kinds.
            if (other != null
                    && (other.kind() == plugin.kind()
                            || other.plugin().getClass() != plugin.plugin().getClass())) {
                throw new BadInputException(
                        plugin.origin(),
                        "two plugins have the id '" + plugin.id() + "': " + whence(other) + " and " + whence(plugin)
                                + "; give one another id, or leave one out");
            }
        }
        this.plugins = plugins.stream()
                .sorted(Comparator.comparing(Installed::kind).thenComparing(Installed::id))
                .toList();
        this.failures = List.copyOf(failures);
    }

    /** The plugins that ServiceLoader finds on Fairpool's own class path. */
    public static Catalog builtIn() {
        return builtIn(List.of(PluginKind.values()));
    }

    /** Those of some kinds alone, which is quicker. */
    public static Catalog builtIn(List<PluginKind> kinds) {
        List<Installed> found = new ArrayList<>();
        for (PluginKind kind : kinds) {
            for (Plugin plugin : ServiceLoader.load(kind.type(), Catalog.class.getClassLoader())) {
                found.add(Installed.of(kind, plugin, location(plugin), true));
            }
        }
        return new Catalog(found, List.of());
    }

    /** These plugins and no others. */
    public static Catalog of(Plugin... plugins) {
        return new Catalog(List.of(), List.of()).with(plugins);
    }

    /** This catalog with more plugins, each a rule, a model or a plan. */
    public Catalog with(Plugin... more) {
        List<Installed> all = new ArrayList<>(plugins);
        for (Plugin plugin : more) {
            List<PluginKind> kinds = PluginKind.of(plugin.getClass());
            if (kinds.isEmpty()) {
                throw new IllegalArgumentException(plugin.getClass().getName() + " is not a rule, a model or a plan");
            }
            kinds.forEach(kind -> all.add(Installed.of(kind, plugin, location(plugin), false)));
        }
        return new Catalog(all, failures);
    }

    /**
     * This catalog with the plugins of some jars, folders and {@code .java}, {@code .py} and {@code .R} files, whose hashes are recorded. Their
     * code runs, with the user's rights.
     *
     * @throws BadInputException if any cannot be loaded, with every reason
     */
    public Catalog load(List<Path> paths, Inputs inputs) {
        Catalog catalog = loadLeniently(paths, inputs);
        if (!catalog.failures.isEmpty()) {
            throw BadInputException.of(
                    catalog.failures.stream().map(LoadFailure::reason).toList());
        }
        return catalog;
    }

    /**
     * As {@link #load}, but a plugin that is declared and then fails to load is kept among the {@link #failures()}.
     *
     * @throws BadInputException if a path holds no plugin or does not compile, or two plugins have one id
     */
    public Catalog loadLeniently(List<Path> paths, Inputs inputs) {
        PluginPaths found = PluginPaths.search(paths, inputs);
        List<Installed> all = new ArrayList<>(plugins);
        all.addAll(found.scripts());
        List<LoadFailure> failed = new ArrayList<>(failures);
        for (Declared declared : found.declared()) {
            try {
                all.add(declared.install(Declared.PATIENCE));
            } catch (PluginException failure) {
                failed.add(new LoadFailure(
                        failure.plugin(),
                        declared.kind(),
                        declared.origin(),
                        declared.origin() + ": " + failure.getMessage()));
            }
        }
        Precedence.notes(all).forEach(inputs::note);
        if (!failed.isEmpty()) {
            // One that failed may never have given its id, and a built-in one must not be judged in its place.
            all.removeIf(Precedence::givesWay);
        }
        return new Catalog(all, failed);
    }

    /** All the plugins: models, then rules, then plans, each by id. */
    public List<Installed> plugins() {
        return plugins;
    }

    /** The plugins of one kind, by id. */
    public List<Installed> plugins(PluginKind kind) {
        return plugins.stream().filter(plugin -> plugin.kind() == kind).toList();
    }

    /** The plugins that {@link #loadLeniently} could not load. */
    public List<LoadFailure> failures() {
        return failures;
    }

    /** The plugin of any kind with an id, if there is one. */
    public Optional<Installed> find(String id) {
        return plugins.stream().filter(plugin -> plugin.id().equals(id)).findFirst();
    }

    /** The plugin of any kind with an id. The fault of an unknown id names no place. */
    public Installed get(String id) {
        return find(id).orElseThrow(() -> new BadInputException(unknown("plugin", id, plugins)));
    }

    /** A configured rule, written as on the command line: {@code regression} or {@code {id: my-rule, power: 2}}. */
    public SharingRule rule(String written) {
        return rule(Node.argument("rule", written), new Inputs()).value();
    }

    /** The rule that a value names, configured. The value is an id, or {@code {id: ..., parameter: ...}}. */
    public Configured<SharingRule> rule(Node node, Inputs inputs) {
        return configure(PluginKind.RULE, node, inputs, (rule, arguments) -> ((SharingRule) rule).with(arguments));
    }

    /** The basis of the model that a value names, as for {@link #rule}. */
    public Configured<Basis> model(Node node, Inputs inputs) {
        Configured<Basis> configured =
                configure(PluginKind.MODEL, node, inputs, (model, arguments) -> ((HealthModel) model).basis(arguments));
        if (!get(configured.id()).builtIn()) {
            UndeclaredMemory.warn(configured.id(), configured.value(), inputs);
        }
        return configured;
    }

    /** The plan that a value names, with its arguments, as for {@link #rule}. */
    public Configured<DecumulationPlan> plan(Node node, Inputs inputs) {
        return configure(PluginKind.PLAN, node, inputs, (plan, arguments) -> (DecumulationPlan) plan);
    }

    /** Some of a plugin's arguments, from an object of values or a bare id. Required ones may be left out. */
    public Arguments arguments(Installed plugin, Node values, Inputs inputs) {
        Node written = values.with("id", Node.of(values.place(), plugin.id()));
        return Binding.of(plugin, Binding.shape(plugin).allOptional(), written, this, inputs)
                .arguments();
    }

    /** The {@code $defs} to which the schema of {@link Shape#plugin} refers: each kind's plugins and parameters. */
    public ObjectNode schemaDefinitions() {
        ObjectNode definitions = JsonNodeFactory.instance.objectNode();
        for (PluginKind kind : PluginKind.values()) {
            ArrayNode forms = definitions.arrayNode();
            for (Installed plugin : plugins(kind)) {
                if (plugin.settings().stream().noneMatch(Setting::required)) {
                    forms.addObject().put("const", plugin.id()).put("description", plugin.description());
                }
                forms.add(Binding.shape(plugin).schema().put("title", plugin.id()));
            }
            if (forms.isEmpty()) {
                definitions.put(kind.word(), false);
            } else {
                definitions.putObject(kind.word()).set("anyOf", forms);
            }
        }
        return definitions;
    }

    private <T> Configured<T> configure(
            PluginKind kind, Node node, Inputs inputs, BiFunction<Plugin, Arguments, T> configure) {
        Node reference = Shape.plugin(kind.word()).check(node);
        Node written = reference.isObject() ? reference : reference.with("id", reference);
        Installed plugin = named(kind, written.get("id"));
        Binding binding = Binding.of(plugin, Binding.shape(plugin), written, this, inputs);
        try {
            T value = PluginException.guard(
                    plugin.id(),
                    "on being configured (" + node.place() + ")",
                    () -> configure.apply(plugin.plugin(), binding.arguments()));
            return new Configured<>(plugin.id(), value, binding.arguments(), binding.config());
        } catch (BadInputException refusal) {
            throw refusal.at(node.place());
        }
    }

    private Installed named(PluginKind kind, Node id) {
        String name = id.text();
        List<Installed> candidates = plugins(kind);
        return candidates.stream()
                .filter(plugin -> plugin.id().equals(name))
                .findFirst()
                .orElseThrow(() -> id.fault(find(name)
                        .map(other -> "'" + name + "' is a " + other.kind().word() + ", not a " + kind.word() + "; "
                                + advice(name, candidates))
                        .orElseGet(() -> unknown(kind.word(), name, candidates))));
    }

    private static String unknown(String noun, String id, List<Installed> candidates) {
        return "there is no " + noun + " " + Names.quote(id) + "; " + advice(id, candidates);
    }

    private static String advice(String id, List<Installed> candidates) {
        List<String> ids = candidates.stream().map(Installed::id).toList();
        return (ids.isEmpty() ? "" : Names.advice(id, ids) + ", or ") + "add your own with `plugin`";
    }

    private static String whence(Installed plugin) {
        String name = plugin.plugin() instanceof ScriptRule
                ? "the rule"
                : plugin.plugin().getClass().getName();
        return name + (plugin.builtIn() ? ", built into " : " in ") + plugin.origin();
    }

    private static String location(Plugin plugin) {
        CodeSource source = plugin.getClass().getProtectionDomain().getCodeSource();
        return source == null || source.getLocation() == null
                ? "the class path"
                : source.getLocation().getPath();
    }
}
