package org.fairpool.engine.simulation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.pool.Scenario;

/** Small scenarios in which each key is present about half the time. */
final class RandomScenarios {
    private static final List<String> STATES = List.of("well", "ill", "very-ill");

    private final Random random;

    RandomScenarios(long seed) {
        random = new Random(seed);
    }

    Scenario next() {
        int years = 1 + random.nextInt(7);
        Map<String, Object> file = new HashMap<>(Map.of(
                "start",
                2030,
                "years",
                years,
                "paths",
                2 + random.nextInt(5),
                "seed",
                random.nextLong(),
                "interest",
                oneOf(0, 0.03, List.of(0.01, 0.05, 0.02)),
                "model",
                "care",
                "rule",
                oneOf("by-mean", "by-covariance", "by-everything", "own", "to-survivors"),
                "plan",
                plan()));
        maybe(file, "fee", 0.01);
        maybe(file, "returns", Map.of("mean", 0.04, "volatility", 0.15));
        maybe(file, "healthFactors", factors());
        maybe(
                file,
                "shocks",
                List.of(
                        Map.of("from", 1, "to", 2, "mortality", oneOf(0, 0.8, 4)),
                        Map.of("from", 2, "to", 4, "mortality", 1.5)));
        List<Object> members = new ArrayList<>();
        for (int count = 1 + random.nextInt(5); members.size() < count; ) {
            members.add(group("g" + members.size(), members.isEmpty() ? 0 : random.nextInt(years), years));
        }
        file.put("members", members);
        return Scenario.read(Node.of("random", file), StandIns.catalog(), new Inputs());
    }

    private Map<String, Object> group(String id, int joins, int years) {
        Map<String, Object> group = new HashMap<>(Map.of(
                "id", id,
                "age", 60 + random.nextInt(13),
                "balance", 500 + random.nextInt(5000),
                "count", 1 + random.nextInt(6),
                "joins", oneOf(joins, Map.of("from", joins, "to", Math.min(years - 1, joins + 2)))));
        maybe(group, "sex", "female");
        maybe(group, "state", STATES.get(random.nextInt(3)));
        maybe(group, "yearsInState", random.nextInt(4));
        maybe(group, "return", 0.06);
        maybe(group, "plan", plan());
        maybe(group, "mortality", oneOf(0.5, 2));
        maybe(group, "deathBenefitShare", oneOf(0.3, 1));
        maybe(group, "healthFactors", factors());
        maybe(group, "withdrawals", Map.of(String.valueOf(joins + 1), 0.25, String.valueOf(joins + 3), oneOf(0.5, 1)));
        maybe(group, "reportAs", "together");
        if (random.nextInt(4) == 0) {
            group.put("follows", Map.of("2", "very-ill", "4", "well", "5", "ill"));
        }
        return group;
    }

    private Object plan() {
        return oneOf("share", "fixed", "two-rounds", "two-rounds", "other-rounds");
    }

    private Object factors() {
        return oneOf(
                Map.of("well", 0.9, "ill", 1.3),
                List.of(Map.of("well", 1, "ill", 1.1, "very-ill", 2), Map.of("well", 1.2, "ill", 1, "very-ill", 1.5)));
    }

    private Object oneOf(Object... choices) {
        return choices[random.nextInt(choices.length)];
    }

    private void maybe(Map<String, Object> map, String key, Object value) {
        if (random.nextInt(5) < 2) {
            map.put(key, value);
        }
    }
}
