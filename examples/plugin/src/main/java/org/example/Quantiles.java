package org.example;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.fairpool.api.Exposure;

/** The quantile functions of a pool's losses: each a staircase that starts at the member's least possible loss. */
final class Quantiles {
    private record Step(int member, double rise) {}

    /** The steps that members take at one probability level. */
    private record Level(List<Step> steps, double rise) {}

    private final double[] least;
    private final List<Level> levels = new ArrayList<>();
    private final double leastTotal;
    private final double mostTotal;

    Quantiles(Exposure pool) {
        least = new double[pool.size()];
        // A step is keyed by the chance of a loss at its top or above, which falls as the level rises.
        SortedMap<Double, List<Step>> byTail = new TreeMap<>(Comparator.reverseOrder());
        for (int member = 0; member < pool.size(); member++) {
            TreeMap<Double, Double> chances = new TreeMap<>();
            for (int state = 0; state < pool.states(); state++) {
                if (pool.probability(member, state) > 0) {
                    chances.merge(pool.loss(member, state), pool.probability(member, state), Double::sum);
                }
            }
            double tail = 0;
            while (chances.size() > 1) {
                var top = chances.pollLastEntry();
                tail += top.getValue();
                byTail.computeIfAbsent(tail, key -> new ArrayList<>())
                        .add(new Step(member, top.getKey() - chances.lastKey()));
            }
            least[member] = chances.firstKey();
        }
        for (List<Step> steps : byTail.values()) {
            levels.add(new Level(steps, steps.stream().mapToDouble(Step::rise).sum()));
        }
        leastTotal = pool.sum(member -> least[member]);
        mostTotal = leastTotal + levels.stream().mapToDouble(Level::rise).sum();
    }

    /** Whether some level's quantiles sum to this total. */
    boolean span(double total) {
        return total >= leastTotal && total <= mostTotal;
    }

    /** Sets the quantiles that sum to the total. All who step at the last level go the same part of their step. */
    void summingTo(double total, double[] quantiles) {
        System.arraycopy(least, 0, quantiles, 0, least.length);
        double left = total - leastTotal;
        for (Level level : levels) {
            if (left <= 0) {
                break;
            }
            double part = Math.min(1, left / level.rise());
            for (Step step : level.steps()) {
                quantiles[step.member()] += part * step.rise();
            }
            left -= level.rise();
        }
    }
}
