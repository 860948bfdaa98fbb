package org.fairpool.engine.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Schedule;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Interest;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.pool.Scenario;

/** What each group's plan promises it, worked out once for each kind of entrant before any path runs. Immutable. */
final class Contracts {
    static final int NO_SECOND_RULE = -1;

    /**
     * Those who join alike under one plan.
     *
     * @param firstChances the best estimate of their first year
     * @param secondRule an index in {@link #secondRules}, or {@link #NO_SECOND_RULE}
     */
    record Kind(Culprit plan, Schedule schedule, int slots, int joined, List<Double> firstChances, int secondRule) {
        /** Asks the plan about a member's second round, and checks its answer. */
        boolean secondRound(Life atStart, int yearsInPool, double[] losses) {
            Arrays.fill(losses, 0);
            return plan.call(() -> {
                boolean takesPart = schedule.secondRound(atStart, yearsInPool, losses);
                for (double loss : losses) {
                    if (takesPart && !Double.isFinite(loss)) {
                        throw new Nonsense("gave " + atStart + " a second-round loss of " + loss);
                    }
                }
                if (takesPart && secondRule == NO_SECOND_RULE) {
                    throw new Nonsense("declares a second round, but its secondRule() names no rule to share it");
                }
                return takesPart;
            });
        }
    }

    private record Key(Plan plan, Life life, int joined) {}

    final List<Kind> kinds = new ArrayList<>();
    final int[] kindOf;
    // By group, as its kind has them.
    final Schedule[] scheduleOf;
    final int[] slotsOf;

    final List<SharingRule> secondRules = new ArrayList<>();
    /** The most numbers that any plan keeps for a member. */
    final int slots;

    private final Map<Plan, Integer> secondRuleOf = new HashMap<>();

    Contracts(Scenario scenario, Roster roster) {
        Basis basis = new RememberingBasis(roster.population.basis(), Culprit.model(roster.population));
        Map<Key, Integer> numbers = new HashMap<>();
        kindOf = new int[roster.groups.size()];
        Faults faults = new Faults();
        Set<Plan> refused = new HashSet<>();
        for (int index = 0; index < kindOf.length && !faults.isFull(); index++) {
            Group group = roster.groups.get(index);
            Key key = new Key(scenario.planOf(group), group.life(), group.joined());
            // One fault a plan, since it would mostly be told again for each of the plan's groups.
            if (refused.contains(key.plan())) {
                continue;
            }
            try {
                kindOf[index] = numbers.computeIfAbsent(key, added -> {
                    kinds.add(Culprit.during(
                            () -> "for the group '" + group.id() + "'", () -> kind(added, basis, scenario.interest())));
                    return kinds.size() - 1;
                });
            } catch (BadInputException refusal) {
                faults.add(refusal);
                refused.add(key.plan());
            }
        }
        faults.throwIfAny();
        scheduleOf = Arrays.stream(kindOf)
                .mapToObj(kind -> kinds.get(kind).schedule())
                .toArray(Schedule[]::new);
        slotsOf = Arrays.stream(kindOf).map(kind -> kinds.get(kind).slots()).toArray();
        slots = kinds.stream().mapToInt(Kind::slots).max().orElse(0);
    }

    private Kind kind(Key key, Basis basis, Interest interest) {
        Plan plan = key.plan();
        Culprit culprit = Culprit.plan(plan);
        Entrant entrant = Entrant.of(basis, key.life(), interest.from(key.joined())::in);
        Schedule schedule = culprit.call(() -> plan.plugin().schedule(plan.arguments(), entrant));
        int stage = entrant.outlook().stage(key.life().state(), key.life().yearsInState());
        List<Double> chances = new ArrayList<>();
        for (int state = 0; state <= entrant.outlook().death(); state++) {
            chances.add(entrant.outlook().probability(0, stage, state));
        }
        int secondRule = secondRuleOf.computeIfAbsent(
                plan, added -> number(culprit.call(() -> plan.plugin().secondRule(plan.arguments()))));
        Kind kind = new Kind(culprit, schedule, culprit.call(schedule::slots), key.joined(), chances, secondRule);
        // A plan with a second round and no rule for it would never be asked again.
        kind.secondRound(entrant.outlook().life(0, stage), 1, new double[chances.size()]);
        return kind;
    }

    private int number(Optional<SharingRule> named) {
        if (named.isEmpty()) {
            return NO_SECOND_RULE;
        }
        SharingRule rule = named.get();
        for (int index = 0; index < secondRules.size(); index++) {
            SharingRule other = secondRules.get(index);
            if (other.equals(rule)
                    || (other.id().equals(rule.id()) && rule.parameters().isEmpty())) {
                return index;
            }
        }
        secondRules.add(rule);
        return secondRules.size() - 1;
    }
}
