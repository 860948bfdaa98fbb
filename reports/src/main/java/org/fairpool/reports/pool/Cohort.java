package org.fairpool.reports.pool;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.PoolResult;

/**
 * Some of a pool's groups, taken together: those of one name, or those who join at one time.
 *
 * @param name such as {@code group 60-high}
 * @param groups their positions
 */
record Cohort(String name, List<Integer> groups) {
    /** The groups of each name, whenever they join. */
    static List<Cohort> byName(Run run) {
        List<Cohort> cohorts = new ArrayList<>();
        parted(run, GroupResult::id).forEach((id, groups) -> cohorts.add(new Cohort("group " + id, groups)));
        return cohorts;
    }

    /** Those who join at each time, rising. */
    static Map<Integer, Cohort> byGeneration(Run run) {
        Map<Integer, Cohort> cohorts = new TreeMap<>();
        parted(run, GroupResult::joined)
                .forEach((time, groups) ->
                        cohorts.put(time, new Cohort("the generation that joins at time " + time, groups)));
        return cohorts;
    }

    /** Followed members are left out, since they are kept alive, and so are those who pay nothing in. */
    private static <K> Map<K, List<Integer>> parted(Run run, Function<GroupResult, K> key) {
        List<GroupResult> groups = run.result().first().groups();
        Set<String> followed = run.followed();
        return IntStream.range(0, groups.size())
                .boxed()
                .filter(index -> groups.get(index).paidIn() > 0
                        && !followed.contains(groups.get(index).id()))
                .collect(Collectors.groupingBy(
                        index -> key.apply(groups.get(index)), LinkedHashMap::new, Collectors.toList()));
    }

    /**
     * A figure of its groups, weighted by what they paid in, among those that have one. Their errors are added, which
     * can only overstate the whole's.
     */
    Estimate mean(PoolResult contender, Function<GroupResult, Estimate> figure) {
        return mean(contender, figure, Double::sum);
    }

    /** The same for a figure whose noise is mostly each group's own deaths, so that its errors are nearly independent. */
    Estimate meanOfIndependent(PoolResult contender, Function<GroupResult, Estimate> figure) {
        return mean(contender, figure, StrictMath::hypot);
    }

    private Estimate mean(
            PoolResult contender, Function<GroupResult, Estimate> figure, DoubleBinaryOperator joinErrors) {
        double paidIn = 0;
        double mean = 0;
        double error = 0;
        for (int index : groups) {
            GroupResult group = contender.groups().get(index);
            Estimate estimate = figure.apply(group);
            if (Estimates.exists(estimate)) {
                paidIn += group.paidIn();
                mean += group.paidIn() * estimate.mean();
                error = joinErrors.applyAsDouble(error, group.paidIn() * estimate.standardError());
            }
        }
        return new Estimate(mean / paidIn, error / paidIn);
    }
}
