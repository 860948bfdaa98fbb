package org.fairpool.engine.simulation;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.RaceRequest.Given;

/** Makes the contenders of a {@link RaceRequest}: every combination of the raced models, plans and rules. */
final class Lineup {
    /** A raced plugin, with its part of a contender's label. */
    private record Entry(String label, Node node) {}

    private static final List<String> KINDS = List.of("rule", "plan", "model");

    /** The keys of version 1.0. A plugin's parameter outranks any other, so that a new key never changes an old command. */
    private static final Set<String> FIRST_KEYS = Set.of(
            "format",
            "start",
            "years",
            "paths",
            "seed",
            "interest",
            "returns",
            "model",
            "rule",
            "plan",
            "fee",
            "healthFactors",
            "shocks",
            "scale",
            "members");

    /** Before a key, says that it is the scenario's own. */
    private static final String OWN_KEY = "scenario.";

    private static final String VARY = "`vary`";

    private final List<String> varied = new ArrayList<>();
    private final Catalog catalog;
    private final Inputs inputs;
    private final Map<String, List<Entry>> raced = new LinkedHashMap<>();
    private Node document;

    Lineup(Node scenario, List<Given> changes, List<Given> lists, Catalog catalog, Inputs inputs) {
        this.catalog = catalog;
        this.inputs = inputs;
        this.document = scenario;
        lists.forEach(list -> raced.put(list.option(), entries(list.option(), list.text())));
        changes.forEach(this::apply);
    }

    private List<Entry> entries(String kind, String text) {
        String option = "`" + kind + "s`";
        List<Entry> entries = new ArrayList<>();
        Set<String> labels = new HashSet<>();
        for (Node node : Node.argument(option, "[" + text + "]").list()) {
            String label = label(node);
            if (!labels.add(label)) {
                throw new BadInputException(option, Names.quote(label) + " is named twice; name each once");
            }
            // A bare id that is the scenario's own keeps the scenario's parameters.
            entries.add(new Entry(
                    label,
                    document.find(kind)
                            .filter(own -> node.isScalar() && idOf(own).equals(node.text()))
                            .orElse(node)));
        }
        if (entries.isEmpty()) {
            throw new BadInputException(option, "there is nothing to race; give ids with commas between");
        }
        return entries;
    }

    private static String idOf(Node plugin) {
        return (plugin.isObject() ? plugin.get("id") : plugin).text();
    }

    private static String label(Node plugin) {
        if (!plugin.isObject() || plugin.entries().size() == 1) {
            return idOf(plugin);
        }
        return plugin.without("id").entries().entrySet().stream()
                .map(entry -> entry.getKey() + "=" + entry.getValue().toString().replace("\"", ""))
                .collect(Collectors.joining(", ", idOf(plugin) + " (", ")"));
    }

    private void apply(Given change) {
        String text = change.text().strip();
        String first = steps(change)[0].strip();
        if (FIRST_KEYS.contains(first)) {
            set(change, entry -> true);
            return;
        }
        List<String> owners = KINDS.stream()
                .filter(kind -> inUse(kind).anyMatch(entry -> has(entry, first)))
                .toList();
        if (owners.size() > 1) {
            throw new BadInputException(
                    change.option(),
                    Names.quote(first) + " is a parameter of the " + String.join(" and of the ", owners)
                            + "; say which, as in " + owners.get(0) + "." + first);
        }
        if (owners.size() == 1) {
            if (Scenario.SHAPE.schema().path("properties").has(first)) {
                inputs.note(Names.quote(first) + " is taken for the " + owners.get(0)
                        + "'s parameter; for the scenario's key, write " + OWN_KEY + first + ".");
            }
            set(new Given(change.option(), owners.get(0) + "." + text), entry -> true);
            return;
        }
        Predicate<Entry> named = entry -> idOf(entry.node()).equals(first);
        for (String kind : KINDS) {
            if (text.startsWith(first + ".") && inUse(kind).anyMatch(named)) {
                set(new Given(change.option(), kind + text.substring(first.length())), named);
                return;
            }
        }
        set(
                text.startsWith(OWN_KEY) ? new Given(change.option(), text.substring(OWN_KEY.length())) : change,
                entry -> true);
    }

    /** Refuses a varied key that would undo another, since the cells would then differ only in name. */
    private void refuseIfUndoing(Given change, Stream<Entry> changed) {
        if (!change.option().equals(VARY)) {
            return;
        }
        String key = change.text().split("=", 2)[0].strip().replace('[', '.').replace("]", "");
        changed.map(entry -> entry.label() + ":" + key + ".").forEach(path -> {
            if (varied.stream().anyMatch(earlier -> earlier.startsWith(path))) {
                throw new BadInputException(
                        VARY, Names.quote(key) + " would undo a key that is varied before it; leave one of them out");
            }
            varied.add(path);
        });
    }

    private static String[] steps(Given change) {
        return change.text().strip().split("[.=\\[]", 3);
    }

    /** The raced plugins of a kind, or else the scenario's, if it names one. */
    private Stream<Entry> inUse(String kind) {
        return raced.containsKey(kind)
                ? of(kind)
                : document
                        .find(kind)
                        .filter(node -> node.isScalar()
                                || (node.isObject() && node.find("id").isPresent()))
                        .map(node -> new Entry(kind, node))
                        .stream();
    }

    /** Makes a change whose key is written in full; of raced plugins, only to the chosen ones. */
    private void set(Given change, Predicate<Entry> chosen) {
        String[] steps = steps(change);
        String kind = steps[0].strip();
        List<Entry> entries = raced.get(kind);
        if (entries == null) {
            refuseIfUndoing(change, Stream.of(new Entry("", document)));
            document = document.set(change.option(), change.text());
            return;
        }
        if (steps.length < 3 || entries.stream().filter(chosen).noneMatch(entry -> has(entry, steps[1].strip()))) {
            throw new BadInputException(
                    change.option(),
                    Names.quote(change.text()) + " sets no parameter of any " + kind + " in `" + kind + "s`; write "
                            + kind + ".PARAMETER=VALUE, with a parameter that 'fairpool list' shows for one of them");
        }
        refuseIfUndoing(change, entries.stream().filter(chosen));
        raced.put(
                kind,
                entries.stream()
                        .map(entry -> chosen.test(entry) && has(entry, steps[1].strip())
                                ? new Entry(
                                        entry.label(),
                                        document.with(kind, entry.node())
                                                .set(change.option(), change.text())
                                                .get(kind))
                                : entry)
                        .toList());
    }

    private boolean has(Entry entry, String parameter) {
        return catalog.find(idOf(entry.node())).stream()
                .flatMap(installed -> installed.plugin().parameters().stream())
                .anyMatch(declared -> declared.name().equals(parameter));
    }

    /** Whether the scenario, as changed, gives this key itself. */
    boolean states(String key) {
        return document.find(key).isPresent();
    }

    List<Contender> contenders() {
        raced.forEach(
                (kind, entries) -> document = document.with(kind, entries.get(0).node()));
        List<Contender> all = raced.containsKey("model")
                ? of("model")
                        .map(model -> new Contender(model.label(), read(document.with("model", model.node()))))
                        .toList()
                : List.of(new Contender("", read(document)));
        if (raced.containsKey("plan")) {
            if (all.get(0).scenario().population().groups().stream()
                    .anyMatch(group -> group.terms().plan().isPresent())) {
                inputs.warn("Groups with a plan of their own keep it, whichever plan is raced.");
            }
            all = combine(all, "plan", (scenario, node) -> scenario.withPlan(Plan.of(catalog.plan(node, inputs))));
        }
        if (raced.containsKey("rule")) {
            all = combine(
                    all,
                    "rule",
                    (scenario, node) ->
                            scenario.withRule(catalog.rule(node, inputs).value()));
        }
        return raced.isEmpty()
                ? List.of(new Contender(
                        all.get(0).scenario().rule().id(), all.get(0).scenario()))
                : all;
    }

    private Stream<Entry> of(String kind) {
        return raced.getOrDefault(kind, List.of()).stream();
    }

    private Scenario read(Node node) {
        return Scenario.read(node, catalog, inputs);
    }

    private List<Contender> combine(List<Contender> sofar, String kind, BiFunction<Scenario, Node, Scenario> change) {
        return sofar.stream()
                .flatMap(contender -> of(kind).map(entry -> new Contender(
                        contender.label().isEmpty() ? entry.label() : contender.label() + " / " + entry.label(),
                        change.apply(contender.scenario(), entry.node()))))
                .toList();
    }
}
