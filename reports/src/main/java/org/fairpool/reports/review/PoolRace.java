package org.fairpool.reports.review;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.fairpool.api.BadInputException;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.Contender;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.engine.simulation.IncomeRisk;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.Race;
import org.fairpool.engine.simulation.RaceResult;

/**
 * The race on one standard pool.
 *
 * @param result that of the rules that could serve the pool, with the reviewed one first if it could
 * @param refusals why each of the others could not, by label
 */
record PoolRace(StandardPool pool, Race race, RaceResult result, Map<String, String> refusals) {
    /** What rules are compared by. */
    static final List<Metric> MEASURES = List.of(Metric.EQUIVALENT_ANNUITY, Metric.LUCK, Metric.SUBSIDY);

    /** Paired differences are so exact that most are beyond noise. One under this share is too small to matter. */
    private static final double SLIGHT = 0.0005;

    /** A review makes hundreds of comparisons, and at two standard errors a fair rule would often seem to subsidise. */
    private static final double NOISE = 4;

    private static final int TRIAL_PATHS = 2;

    /** Races the rules, by label. Most that cannot serve the pool show it within a few paths, so those come first. */
    static PoolRace run(StandardPool pool, IntFunction<Scenario> withPaths, int paths, Map<String, SharingRule> rules) {
        Map<String, String> refusals = new LinkedHashMap<>();
        Map<String, SharingRule> able = new LinkedHashMap<>(rules);
        leaveOutRefusers(withPaths.apply(Math.min(paths, TRIAL_PATHS)), able, refusals);
        Scenario scenario = withPaths.apply(paths);
        try {
            Race race = race(scenario, able);
            return new PoolRace(pool, race, race.run(), refusals);
        } catch (BadInputException late) {
            leaveOutRefusers(scenario, able, refusals);
            Race race = race(scenario, able);
            return new PoolRace(pool, race, race.run(), refusals);
        }
    }

    private static void leaveOutRefusers(
            Scenario scenario, Map<String, SharingRule> able, Map<String, String> refusals) {
        able.forEach((label, rule) -> {
            try {
                Race.of(scenario.withRule(rule)).run();
            } catch (BadInputException e) {
                refusals.put(label, e.faults().get(0));
            }
        });
        able.keySet().removeAll(refusals.keySet());
    }

    private static Race race(Scenario scenario, Map<String, SharingRule> rules) {
        return Race.between(
                rules.entrySet().stream()
                        .map(rule -> new Contender(rule.getKey(), scenario.withRule(rule.getValue())))
                        .toList(),
                IncomeRisk.USUAL);
    }

    Optional<PoolResult> of(String label) {
        return result.contenders().stream()
                .filter(one -> one.label().equals(label))
                .findFirst();
    }

    /** Whether one rule is clearly better than another by a measure. Both were in the race. */
    boolean better(String one, String other, Metric metric) {
        return sign(advantage(one, other, metric)) > 0;
    }

    /** Whether it may be worse. To say that a rule is never worse takes less doubt than to say that it is better. */
    boolean maybeWorse(String one, String other, Metric metric) {
        Estimate advantage = advantage(one, other, metric);
        return !(advantage.mean() >= -Math.max(SLIGHT, 2 * advantage.standardError()));
    }

    private Estimate advantage(String one, String other, Metric metric) {
        if (one.equals(other)) {
            return new Estimate(0, 0);
        }
        List<String> labels =
                result.contenders().stream().map(PoolResult::label).toList();
        Estimate difference = result.difference(labels.indexOf(one), labels.indexOf(other), metric);
        return metric.higherIsBetter() ? difference : new Estimate(-difference.mean(), difference.standardError());
    }

    /** One more than the number of rules that are better by a measure. */
    int place(String label, Metric metric) {
        return 1
                + (int) result.contenders().stream()
                        .filter(other -> better(other.label(), label, metric))
                        .count();
    }

    /** The sign of an estimate, or 0 if it is slight or within the noise. */
    static int sign(Estimate estimate) {
        return Math.abs(estimate.mean()) > Math.max(SLIGHT, NOISE * estimate.standardError())
                ? (int) Math.signum(estimate.mean())
                : 0;
    }
}
