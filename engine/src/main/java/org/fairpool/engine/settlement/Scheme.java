package org.fairpool.engine.settlement;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Sex;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.pool.SpouseDraft;

/**
 * A scenario as the terms on which real years are run. Its members are not read, since a register stands in their place,
 * but a term that all of its entries state alike is the default for the register's rows.
 */
public final class Scheme {
    private static final List<String> TERMS =
            List.of("plan", "return", "deathBenefit", "deathBenefitShare", "moneyBack", "healthFactors", "spouse");

    /** In a group these describe its own members; beside a file they are defaults. */
    private static final List<String> FILE_DEFAULTS = List.of("sex", "state", "yearsInState");

    private final Scenario scenario;
    private final Catalog catalog;
    private final Map<String, Node> agreed;
    private final Set<String> differing;
    private final Map<String, Plan> plans = new ConcurrentHashMap<>();

    private Scheme(Scenario scenario, Catalog catalog, Map<String, Node> agreed, Set<String> differing) {
        this.scenario = scenario;
        this.catalog = catalog;
        this.agreed = agreed;
        this.differing = differing;
    }

    /**
     * The terms of a scenario's document, which needs no {@code members} or {@code years}.
     *
     * @throws BadInputException with all its faults
     */
    public static Scheme read(Node document, Catalog catalog, Inputs inputs) {
        List<Node> entries = document.find("members").map(Node::list).orElse(List.of());
        boolean files = entries.stream().allMatch(entry -> entry.find("file").isPresent());
        Map<String, Node> agreed = new HashMap<>();
        Set<String> differing = new TreeSet<>();
        for (String key : files ? concat(TERMS, FILE_DEFAULTS) : TERMS) {
            List<Optional<Node>> values =
                    entries.stream().map(entry -> entry.find(key)).toList();
            long kinds = values.stream()
                    .map(value -> value.map(Node::toJson))
                    .distinct()
                    .count();
            if (kinds > 1) {
                differing.add(key);
            } else if (kinds == 1) {
                values.get(0).ifPresent(value -> agreed.put(key, value));
            }
        }
        int age = anyAge(document, catalog);
        Map<String, Object> standIn = new HashMap<>(agreed);
        standIn.putAll(Map.of("id", "register", "age", age, "balance", 1));
        if (agreed.containsKey("spouse")) {
            Map<String, Object> spouse = new HashMap<>(Map.of("age", age, "share", 1, "sex", "female"));
            agreed.get("spouse").entries().forEach((key, value) -> spouse.put(key, key.equals("age") ? age : value));
            standIn.put("spouse", spouse);
        }
        Node terms = document.without("scale")
                .without("shocks")
                .with("members", Node.of(document.place(), List.of(standIn)))
                .with("paths", Node.of(document.place(), 1))
                .with("years", document.find("years").orElse(Node.of(document.place(), 1)));
        return new Scheme(Scenario.read(terms, catalog, inputs), catalog, agreed, differing);
    }

    private static List<String> concat(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    private static int anyAge(Node document, Catalog catalog) {
        try {
            return catalog.model(document.get("model"), new Inputs()).value().closingAge();
        } catch (BadInputException toldWithTheOtherFaults) {
            return 0;
        }
    }

    /** The scenario, in which one member stands for the register. */
    public Scenario scenario() {
        return scenario;
    }

    /** The model by which the pool expects and prices. */
    Basis basis() {
        return scenario.population().pricing();
    }

    /** The terms of a row that states none. */
    Group defaults() {
        return scenario.population().groups().get(0);
    }

    /** Whether every entry of the scenario's members gives a key the same value. */
    boolean gives(String key) {
        return agreed.containsKey(key);
    }

    /** The keys in which those entries differ. */
    Set<String> differing() {
        return differing;
    }

    /** The share and sex of a spouse whose row gives none. */
    SpouseDraft spouse() {
        return defaults()
                .terms()
                .spouse()
                .map(spouse -> {
                    Node given = Objects.requireNonNull(agreed.get("spouse"));
                    Optional<Sex> sex = given.find("sex").map(unused -> spouse.sex());
                    return new SpouseDraft(
                            Optional.empty(),
                            sex,
                            spouse.state(),
                            given.find("share").map(Node::number),
                            false);
                })
                .orElse(SpouseDraft.NONE);
    }

    /** The plan in a cell. Rows that write the same one share its schedules. */
    Plan plan(String place, String written, Inputs inputs) {
        return plans.computeIfAbsent(written, text -> Plan.of(catalog.plan(Node.argument(place, text), inputs)));
    }
}
