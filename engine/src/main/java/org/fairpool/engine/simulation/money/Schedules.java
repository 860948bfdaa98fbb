package org.fairpool.engine.simulation.money;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fairpool.api.Account;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;
import org.fairpool.api.Schedule;
import org.fairpool.api.SharingRule;
import org.fairpool.api.Survivor;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.pool.Spouse;
import org.fairpool.engine.simulation.lives.RememberingBasis;
import org.fairpool.engine.simulation.roster.InvalidAnswer;
import org.fairpool.engine.simulation.roster.Numbering;
import org.fairpool.engine.simulation.roster.PluginCaller;
import org.fairpool.engine.simulation.roster.Roster;

/** What each group's plan promises it, worked out once for each kind of entrant before any path runs. Immutable. */
public final class Schedules {
    static final int NO_SECOND_RULE = -1;

    /**
     * Those who join alike under one plan.
     *
     * @param secondRule an index in {@link #secondRules}, or {@link #NO_SECOND_RULE}
     */
    record Kind(
            PluginCaller plan,
            Entrant entrant,
            Schedule schedule,
            int slots,
            int joined,
            int ageAtJoining,
            int secondRule) {
        /** Asks the plan about a member's second round, and checks its answer. */
        boolean secondRound(Life atStart, int yearsInPool, double[] losses) {
            Arrays.fill(losses, 0);
            return plan.call(() -> {
                boolean takesPart = schedule.secondRound(atStart, yearsInPool, losses);
                for (double loss : losses) {
                    if (takesPart && !Double.isFinite(loss)) {
                        throw new InvalidAnswer("gave " + atStart + " a second-round loss of " + loss);
                    }
                }
                if (takesPart && secondRule == NO_SECOND_RULE) {
                    throw new InvalidAnswer("declares a second round, but its secondRule() names no rule to share it");
                }
                return takesPart;
            });
        }

        /** Asks the plan what a couple's income is worth in each living end state, and checks its answer. */
        void valueByEndState(Account atStart, double[] values) {
            Arrays.fill(values, 0);
            try {
                if (!schedule.valueByEndState(atStart, values)) {
                    throw new BadInputException(
                            "it cannot take a couple; use the plan 'annuity' for those with a spouse");
                }
                for (double value : values) {
                    if (!Double.isFinite(value)) {
                        throw new InvalidAnswer("valued a couple's income at " + Arrays.toString(values));
                    }
                }
            } catch (Throwable thrown) {
                throw plan.blame(thrown);
            }
        }
    }

    private record Key(Plan plan, Life life, Optional<Spouse> spouse, int joined) {}

    final List<Kind> kinds = new ArrayList<>();

    /** By group, the number of its kind, and the kind. */
    final int[] kindNumber;

    final Kind[] kindOf;

    // By group, as its kind has them: to follow its references each year would miss the cache.
    final Schedule[] scheduleOf;
    final int[] joinedOf;

    private final int slots;
    private final List<SharingRule> secondRules = new ArrayList<>();
    private final Numbering<Object> secondRuleKeys = new Numbering<>();
    private final Map<Plan, Integer> secondRuleOf = new HashMap<>();

    /** Asks the plans. */
    public Schedules(Scenario scenario, Roster roster) {
        Basis basis = new RememberingBasis(roster.population().pricing(), PluginCaller.pricing(roster.population()));
        Map<Key, Integer> numbers = new HashMap<>();
        kindNumber = new int[roster.groups().size()];
        Faults faults = new Faults();
        Set<Plan> refused = new HashSet<>();
        for (int index = 0; index < kindNumber.length && !faults.isFull(); index++) {
            Group group = roster.groups().get(index);
            Key key =
                    new Key(scenario.planOf(group), group.life(), group.terms().spouse(), group.joined());
            // One fault a plan, since it would mostly be told again for each of the plan's groups.
            if (refused.contains(key.plan())) {
                continue;
            }
            try {
                kindNumber[index] = numbers.computeIfAbsent(key, added -> {
                    kinds.add(PluginCaller.during(
                            () -> "for the group '" + group.id() + "'",
                            () -> kind(added, basis, scenario, group.balance())));
                    return kinds.size() - 1;
                });
            } catch (BadInputException refusal) {
                faults.add(refusal);
                refused.add(key.plan());
            }
        }
        faults.throwIfAny();
        kindOf = Arrays.stream(kindNumber).mapToObj(kinds::get).toArray(Kind[]::new);
        scheduleOf = Arrays.stream(kindOf).map(Kind::schedule).toArray(Schedule[]::new);
        joinedOf = Arrays.stream(kindOf).mapToInt(Kind::joined).toArray();
        slots = kinds.stream().mapToInt(Kind::slots).max().orElse(0);
    }

    private Kind kind(Key key, Basis basis, Scenario scenario, double paidIn) {
        Plan plan = key.plan();
        PluginCaller caller = PluginCaller.plan(plan);
        Entrant entrant = scenario.entrant(basis, key.life(), key.spouse(), key.joined());
        Schedule schedule = caller.call(() -> plan.plugin().schedule(plan.arguments(), entrant));
        int secondRule = secondRuleOf.computeIfAbsent(plan, added -> caller.call(() -> number(plan)));
        Kind kind = new Kind(
                caller,
                entrant,
                schedule,
                caller.call(schedule::slots),
                key.joined(),
                key.life().age(),
                secondRule);
        // A plan with a second round and no rule for it would never be asked again.
        Outlook outlook = entrant.outlook();
        int stage = outlook.stage(entrant.life().state(), entrant.life().yearsInState());
        kind.secondRound(outlook.life(0, stage), 1, new double[outlook.death() + 1]);
        if (entrant.isCouple() && outlook.years() > 0) {
            kind.valueByEndState(Survivor.joining(entrant, schedule, paidIn), new double[outlook.death()]);
        }
        return kind;
    }

    private int number(Plan plan) {
        Optional<SharingRule> named = plan.plugin().secondRule(plan.arguments());
        if (named.isEmpty()) {
            return NO_SECOND_RULE;
        }
        SharingRule rule = named.get();
        if (rule.keepsReserve()) {
            throw new BadInputException("its second round cannot be shared by '" + rule.id()
                    + "', since only the pool's own rule may keep a reserve");
        }
        int number =
                secondRules.contains(rule) ? secondRules.indexOf(rule) : secondRuleKeys.of(plan.secondRuleKey(rule));
        if (number == secondRules.size()) {
            secondRules.add(rule);
        }
        return number;
    }

    /** The most numbers that any plan keeps for a member. */
    public int slots() {
        return slots;
    }

    /** The rules of the plans' second rounds. */
    public List<SharingRule> secondRules() {
        return secondRules;
    }
}
