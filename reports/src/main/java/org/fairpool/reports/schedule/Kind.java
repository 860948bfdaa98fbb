package org.fairpool.reports.schedule;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Life;
import org.fairpool.engine.plugin.PluginException;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.GroupTerms;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.pool.Spouse;
import org.fairpool.engine.projection.EndlessPool;
import org.fairpool.engine.projection.EndlessPool.Price;
import org.fairpool.engine.projection.EndlessPool.Year;

/**
 * A kind of entrant with its schedule, as the JSON gives it. The three prices are NaN if the plan promises no payoff.
 *
 * @param id that of its first group
 * @param years those of one who stays in the joining state
 * @param courses those of the members whom the user asked to follow through a change of state
 */
record Kind(
        String id,
        String plan,
        int joined,
        int age,
        String sex,
        String state,
        double premiumPerUnitPayoff,
        double annuityPremium,
        double paidToEstates,
        List<Buyer> groups,
        List<Year> years,
        List<Onset> onsets,
        List<Course> courses) {

    /** A group, and the base payoff that its balance buys. */
    record Buyer(String id, double balance, double payoff) {}

    /** A first change of state. The arrays run from its year to the closing age, for one who then stays. */
    record Onset(int year, String state, double uplift, List<Double> fixedWithdrawals, List<Double> accounts) {}

    /** Every year of one who changes state once. */
    record Course(int onset, String state, List<Year> years) {}

    private record Key(
            Plan plan, Life life, int joined, Optional<Spouse> spouse, boolean moneyBack, double deathBenefit) {
        static Key of(Scenario scenario, Group group) {
            GroupTerms terms = group.terms();
            double perUnit = terms.deathBenefit() / Math.max(group.balance(), Double.MIN_NORMAL);
            return new Key(
                    scenario.planOf(group), group.life(), group.joined(), terms.spouse(), terms.moneyBack(), perUnit);
        }
    }

    /** The kinds among some groups, with a course for each of some years of onset. */
    static List<Kind> among(Scenario scenario, List<Group> groups, List<Integer> followed) {
        Map<Key, List<Group>> alike = new LinkedHashMap<>();
        for (Group group : groups) {
            alike.computeIfAbsent(Key.of(scenario, group), key -> new ArrayList<>())
                    .add(group);
        }
        List<Kind> kinds = new ArrayList<>();
        alike.forEach((key, members) -> {
            String where = "for the group '" + members.get(0).id() + "'";
            try {
                kinds.add(
                        PluginException.guard(key.plan().plugin().id(), where, () -> of(scenario, members, followed)));
            } catch (BadInputException refusal) {
                throw refusal.at(key.plan().place() + ", " + where);
            }
        });
        return kinds;
    }

    private static Kind of(Scenario scenario, List<Group> groups, List<Integer> followed) {
        Group first = groups.get(0);
        EndlessPool pool = EndlessPool.of(scenario, first);
        List<String> states = pool.entrant().basis().states();
        List<Onset> onsets = new ArrayList<>();
        List<Course> courses = new ArrayList<>();
        for (Year move : pool.onsets()) {
            List<Year> years = pool.moving(move.year(), states.indexOf(move.state()));
            List<Year> after = years.subList(move.year() - 1, years.size());
            onsets.add(new Onset(
                    move.year(),
                    move.state(),
                    move.uplift(),
                    each(after, Year::fixedWithdrawal),
                    each(after, Year::account)));
            if (followed.contains(move.year())) {
                courses.add(new Course(move.year(), move.state(), years));
            }
        }
        Optional<Price> price = pool.price();
        double premium = price.map(Price::premium).orElse(Double.NaN);
        return new Kind(
                first.id(),
                scenario.planOf(first).plugin().id(),
                first.joined(),
                first.life().age(),
                first.life().sex().id(),
                states.get(pool.entrant().life().state()),
                premium,
                price.map(Price::annuity).orElse(Double.NaN),
                price.map(Price::estates).orElse(Double.NaN),
                groups.stream()
                        .map(group -> new Buyer(
                                group.id(), group.balance(), premium > 0 ? group.balance() / premium : Double.NaN))
                        .toList(),
                pool.staying(),
                onsets,
                courses);
    }

    private static List<Double> each(List<Year> years, ToDoubleFunction<Year> value) {
        return years.stream().map(value::applyAsDouble).toList();
    }
}
