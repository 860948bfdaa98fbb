package org.fairpool.engine.pool;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Sex;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Limits;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.table.Tables;

/** Reads the entries of a scenario's {@code members}. */
final class MemberReader {
    final States states;
    final Inputs inputs;
    final Faults faults;
    final Groups groups;
    /** The rows without an id that have been read, by the word that their names start with. */
    final Multiset<String> unnamedRows = HashMultiset.create();

    /** Whether columns that version 1 of the format ignored are read unasked. */
    boolean readsLaterColumns;

    private final Catalog catalog;
    private final Map<String, Plan> plans = new HashMap<>();
    private boolean warnedOfAges;

    MemberReader(States states, Catalog catalog, Inputs inputs, Faults faults, Groups groups) {
        this.states = states;
        this.catalog = catalog;
        this.inputs = inputs;
        this.faults = faults;
        this.groups = groups;
    }

    void read(Node scenario) {
        GroupDraft common = new GroupDraft();
        read(scenario, "format", node -> readsLaterColumns = node.integer() > 1);
        read(scenario, "healthFactors", node -> common.healthFactors = states.healthFactors(node));
        for (Node entry : faults.attempt(() -> scenario.get("members").list()).orElse(List.of())) {
            if (entry.isObject() && !faults.isFull() && !groups.isFull()) {
                GroupDraft draft = draft(entry, common.copy());
                if (entry.find("file").isPresent()) {
                    read(entry, "file", file -> new MemberFile(this, entry, Tables.read(file, inputs)).read(draft));
                } else if (!draft.id.isEmpty()) {
                    at(entry, node -> groups.add(draft));
                }
            }
        }
    }

    private GroupDraft draft(Node entry, GroupDraft draft) {
        read(entry, "id", node -> draft.id = node.text());
        read(entry, "reportAs", node -> draft.reportAs = node.text());
        read(entry, "age", node -> draft.age = states.age(lastBirthday(node)));
        read(entry, "balance", node -> draft.balance = node.number());
        read(entry, "count", node -> draft.count = node.integer());
        read(entry, "sex", node -> draft.sex = sex(node));
        read(entry, "state", node -> draft.state = states.index(node.text()));
        read(entry, "yearsInState", node -> draft.yearsInState = node.integer());
        read(entry, "joins", node -> joins(node, draft));
        read(entry, "return", node -> draft.fixedReturn = OptionalDouble.of(node.number()));
        read(entry, "plan", node -> draft.plan = Optional.of(plan(node)));
        read(entry, "mortality", node -> draft.mortality = node.number());
        read(entry, "deathBenefitShare", node -> draft.deathBenefitShare = node.number());
        read(entry, "healthFactors", node -> draft.healthFactors = states.healthFactors(node));
        read(entry, "withdrawals", node -> draft.withdrawals = withdrawals(node, draft.firstJoins));
        read(entry, "follows", node -> draft.follows = Optional.of(follows(node)));
        read(entry, "deathBenefit", node -> draft.deathBenefit = node.number());
        read(entry, "moneyBack", node -> draft.moneyBack = node.flag());
        read(entry, "facts", node -> draft.facts = facts(node));
        read(
                entry,
                "spouse",
                node -> draft.spouse = new SpouseDraft(
                        node.find("age").map(this::lastBirthday),
                        node.find("sex").map(MemberReader::sex),
                        node.find("state")
                                .map(state -> states.index(state.text()))
                                .orElse(0),
                        node.find("share").map(Node::number),
                        false));
        return draft;
    }

    private static Sex sex(Node node) {
        return node.text().startsWith("f") ? Sex.FEMALE : Sex.MALE;
    }

    private static Map<String, Double> facts(Node node) {
        for (String name : List.of("age", "sex", "state", "yearsInPool")) {
            if (node.find(name).isPresent()) {
                throw node.fault("a rule knows '" + name + "' already; give your own column another name");
            }
        }
        return node.numbersByName();
    }

    private void read(Node entry, String key, Consumer<Node> reader) {
        entry.find(key).ifPresent(node -> at(node, reader));
    }

    private void at(Node node, Consumer<Node> reader) {
        try {
            reader.accept(node);
        } catch (BadInputException refusal) {
            faults.add(refusal.at(node.place()));
        }
    }

    private int lastBirthday(Node node) {
        int age = (int) node.number();
        if (age != node.number() && !warnedOfAges) {
            warnedOfAges = true;
            inputs.warn(node.place() + ": the age " + node.text() + " is taken as " + age
                    + ", the age last birthday, and so is any other that is not whole.");
        }
        return age;
    }

    private static void joins(Node node, GroupDraft draft) {
        draft.firstJoins = (node.isObject() ? node.get("from") : node).integer();
        draft.lastJoins = (node.isObject() ? node.get("to") : node).integer();
        if (draft.lastJoins < draft.firstJoins) {
            throw node.fault("'to' is " + draft.lastJoins + ", before 'from' at " + draft.firstJoins + "; swap them");
        }
    }

    /** Groups that write the same plan get the same one, and so share its schedules and its second round. */
    Plan plan(Node node) {
        return plans.computeIfAbsent(node.toString(), written -> Plan.of(catalog.plan(node, inputs)));
    }

    private Map<Integer, Double> withdrawals(Node node, int joins) {
        Map<Integer, Double> shares = new HashMap<>();
        node.byYear()
                .forEach((year, share) -> at(share, unused -> {
                    checkYear(year);
                    if (year <= joins) {
                        throw new BadInputException("the group takes part only from year " + (joins + 1)
                                + ", so it cannot withdraw in year " + year
                                + "; years are the pool's, not the member's");
                    }
                    shares.put(year, share.number());
                }));
        return Map.copyOf(shares);
    }

    private NavigableMap<Integer, Integer> follows(Node node) {
        NavigableMap<Integer, Integer> path = new TreeMap<>();
        node.byYear()
                .forEach((year, state) -> at(state, unused -> {
                    checkYear(year);
                    path.put(year, states.index(state.text()));
                }));
        return Collections.unmodifiableNavigableMap(path);
    }

    private static void checkYear(int year) {
        if (year < 1 || year > Limits.YEARS) {
            throw new BadInputException(year + " is not a year of the pool; count them from 1, not by the calendar");
        }
    }
}
