package org.fairpool.engine.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.pool.Interest;
import org.fairpool.engine.pool.Method;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.pool.Population;
import org.fairpool.engine.pool.Returns;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.money.FirstPayments;
import org.fairpool.engine.simulation.money.Ledger;
import org.fairpool.engine.simulation.money.Schedules;
import org.fairpool.engine.simulation.records.IncomeScale;
import org.fairpool.engine.simulation.records.LuckCells;
import org.fairpool.engine.simulation.records.Yardsticks;
import org.fairpool.engine.simulation.roster.Roster;
import org.jspecify.annotations.Nullable;

/** Checks that some contenders can race, and makes each ready. What they have in common is made once. */
final class Entries {
    private record PlanTerms(Roster roster, Plan plan, Interest interest, Optional<Returns> inflation) {}

    private final List<Contender> contenders;
    private final List<Roster> rosters = new ArrayList<>();

    Entries(List<Contender> contenders, int mostWithYears) {
        if (contenders.isEmpty()) {
            throw new IllegalArgumentException("a race needs a contender");
        }
        this.contenders = contenders;
        Scenario first = contenders.get(0).scenario();
        IdentityHashMap<Population, Roster> shared = new IdentityHashMap<>();
        for (Contender contender : contenders) {
            Scenario scenario = contender.scenario();
            Roster roster = shared.computeIfAbsent(
                    scenario.population(), population -> new Roster(population, scenario.method(), mostWithYears));
            rosters.add(roster);
            if (scenario.seed() != first.seed()
                    || scenario.paths() != first.paths()
                    || scenario.method() != first.method()
                    || roster.years() != rosters.get(0).years()
                    || !roster.lines().equals(rosters.get(0).lines())) {
                throw new IllegalArgumentException("'" + contender.label()
                        + "' must have the first contender's seed, paths, method, years and groups");
            }
        }
        if (first.reserve() > 0 && contenders.stream().map(Contender::scenario).noneMatch(Ledger::keepsReserve)) {
            throw first.document()
                    .get("reserve")
                    .fault(
                            "no rule here keeps a reserve, so this money would reach nobody; leave it out, or use a rule such as 'buffer'");
        }
    }

    /** By contender. */
    List<Roster> rosters() {
        return rosters;
    }

    /** Asks the plans. Without a risk it is for a lone simulation. */
    List<Entry> make(@Nullable IncomeRisk risk) {
        Scenario first = contenders.get(0).scenario();
        Map<PlanTerms, Schedules> schedules = new HashMap<>();
        Map<PlanTerms, LuckCells> luckCells = new HashMap<>();
        Map<Roster, Yardsticks> yardsticks = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        for (Contender contender : contenders) {
            Scenario scenario = contender.scenario();
            Roster roster = rosters.get(entries.size());
            PlanTerms terms = new PlanTerms(roster, scenario.plan(), scenario.interest(), scenario.inflation());
            Schedules own = schedules.computeIfAbsent(terms, added -> new Schedules(scenario, roster));
            Yardsticks ofFirst = yardsticks.get(rosters.get(0));
            IncomeScale scale = risk == null
                    ? null
                    : new IncomeScale(
                            FirstPayments.of(scenario, roster, own),
                            yardsticks.computeIfAbsent(roster, added -> new Yardsticks(roster, first, ofFirst)),
                            luckCells.computeIfAbsent(terms, added -> new LuckCells(roster, scenario)),
                            risk::utility,
                            risk.incomeFloor(),
                            risk.cut());
            entries.add(new Entry(contender.label(), scenario, roster, own, scale));
        }
        if (first.method() == Method.COUNTS) {
            withoutCounts(entries).ifPresent(rule -> {
                throw first.document()
                        .get("method")
                        .fault("the rule '" + rule.id() + "' does not take counts; use 'method: members',"
                                + " or have the rule opt in: takes_counts in Python or R (docs/languages.md),"
                                + " takesCounts() in Java (docs/plugins.md)");
            });
        }
        return List.copyOf(entries);
    }

    /** The first rule that cannot share among counts. */
    static Optional<SharingRule> withoutCounts(List<Entry> entries) {
        return entries.stream()
                .flatMap(Entry::rules)
                .filter(rule -> !rule.takesCounts())
                .findFirst();
    }
}
