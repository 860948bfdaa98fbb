package org.fairpool.engine.insurance;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.Basis;

/** Folds the living nodes of a chain, which tell sub-levels and years in a state apart, back into statuses. */
final class Statuses {
    private final Chain chain;
    private final Map<String, List<Integer>> nodes;

    Statuses(Basis basis, Chain chain) {
        this.chain = chain;
        this.nodes = IntStream.range(0, chain.claim())
                .boxed()
                .collect(Collectors.groupingBy(
                        node -> basis.status(chain.state(node)), LinkedHashMap::new, Collectors.toList()));
    }

    /** Each status's share of the living nodes' weight; empty if they have none. */
    Map<String, Double> shares(double[] weights) {
        double total = living(weights);
        Map<String, Double> shares = new LinkedHashMap<>();
        if (total > 0) {
            nodes.forEach((status, own) -> shares.put(status, sum(own, node -> weights[node]) / total));
        }
        return Collections.unmodifiableMap(shares);
    }

    /** The sum of the living nodes' weights. */
    double living(double[] weights) {
        return IntStream.range(0, chain.claim())
                .mapToDouble(node -> weights[node])
                .sum();
    }

    /** The average of an amount over those in each status at a time; where there are none, that of its first node. */
    Map<String, Double> averages(int t, IntToDoubleFunction amount) {
        double[] occupancy = chain.occupancy(t);
        Map<String, Double> averages = new LinkedHashMap<>();
        nodes.forEach((status, own) -> {
            double[] weights = own.stream().mapToDouble(node -> occupancy[node]).toArray();
            if (sum(own, node -> occupancy[node]) == 0) {
                int first = own.stream()
                        .filter(node -> chain.covers(t, node))
                        .findFirst()
                        .orElseThrow();
                weights[own.indexOf(first)] = 1;
            }
            averages.put(
                    status,
                    Moments.mixture(weights, at -> amount.applyAsDouble(own.get(at)), at -> 0)
                            .mean());
        });
        return Collections.unmodifiableMap(averages);
    }

    private static double sum(List<Integer> nodes, IntToDoubleFunction amount) {
        return nodes.stream().mapToDouble(amount::applyAsDouble).sum();
    }
}
