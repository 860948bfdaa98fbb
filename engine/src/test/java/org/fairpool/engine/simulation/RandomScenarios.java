package org.fairpool.engine.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.pool.Scenario;

/** Small scenarios in which each key is present about half the time. They shrink towards none. */
final class RandomScenarios {
    private static final List<Object> FACTORS = List.of(
            Map.of("well", 0.9, "ill", 1.3),
            List.of(Map.of("well", 1, "ill", 1.1, "very-ill", 2), Map.of("well", 1.2, "ill", 1, "very-ill", 1.5)));

    private RandomScenarios() {}

    static Scenario read(Map<String, Object> document) {
        return Scenario.read(Node.of("random", document), StandIns.catalog(), new Inputs());
    }

    static Arbitrary<Map<String, Object>> documents() {
        return Combinators.combine(
                        Arbitraries.of("care", "forgetful", "select"),
                        Arbitraries.integers().between(1, 7))
                .flatAs(RandomScenarios::documents);
    }

    private static Arbitrary<Map<String, Object>> documents(String model, int years) {
        boolean health = !model.equals("select");
        Arbitrary<List<Map<String, Object>>> members =
                group(model, years).list().ofMinSize(1).ofMaxSize(5).map(RandomScenarios::named);
        return all(
                Arbitraries.just(Map.of("start", 2030, "years", years, "model", model)),
                key("paths", Arbitraries.integers().between(2, 6)),
                key("seed", Arbitraries.longs()),
                key("interest", Arbitraries.of(0, 0.03, List.of(0.01, 0.05, 0.02))),
                Arbitraries.oneOf(
                        key(
                                "rule",
                                Arbitraries.of(
                                        "own", "by-mean", "by-covariance", "by-everything", "to-survivors", "saving")),
                        key("rule", Arbitraries.of("by-everything")),
                        Arbitraries.just(Map.of("rule", "saving", "reserve", 700))),
                key("plan", plans()),
                maybe("fee", 0.01),
                maybe("inflation", 0.02, List.of(0.05, -0.01)),
                maybe("returns", Map.of("mean", 0.04, "volatility", 0.15)),
                health ? maybe("pricing", "hopeful", "forgetful") : none(),
                health ? maybe("healthFactors", FACTORS.toArray()) : none(),
                Arbitraries.oneOf(
                        none(),
                        key(
                                "shocks",
                                Arbitraries.of(0, 0.8, 4)
                                        .map(factor -> List.of(
                                                Map.of("from", 1, "to", 2, "mortality", factor),
                                                Map.of("from", 2, "to", 4, "mortality", 1.5))))),
                key("members", members));
    }

    /** Gives each group a name, and has the first join at once. */
    private static List<Map<String, Object>> named(List<Map<String, Object>> groups) {
        List<Map<String, Object>> named = new ArrayList<>();
        for (Map<String, Object> group : groups) {
            Map<String, Object> copy = new TreeMap<>(group);
            copy.put("id", "g" + named.size());
            if (named.isEmpty()) {
                copy.remove("joins");
            }
            named.add(copy);
        }
        return named;
    }

    private static Arbitrary<Map<String, Object>> group(String model, int years) {
        boolean health = !model.equals("select");
        Arbitrary<Map<String, Object>> single = all(
                Arbitraries.oneOf(none(), key("plan", plans())),
                Arbitraries.oneOf(
                        none(),
                        maybe("follows", health ? Map.of("2", "very-ill", "4", "well", "5", "ill") : Map.of())));
        Arbitrary<Map<String, Object>> couple = all(
                Arbitraries.just(Map.of("plan", "joint")),
                key(
                        "spouse",
                        all(
                                key("age", ages()),
                                key("sex", Arbitraries.of("female", "male")),
                                key("share", Arbitraries.of(0.6, 1)),
                                health ? maybe("state", "ill") : none())));
        return Arbitraries.integers()
                .between(0, years - 1)
                .flatMap(joins -> all(
                        key("age", ages()),
                        key("balance", Arbitraries.integers().between(500, 5500)),
                        key("count", Arbitraries.integers().between(1, 6)),
                        key(
                                "joins",
                                Arbitraries.of(joins, Map.of("from", joins, "to", Math.min(years - 1, joins + 2)))),
                        maybe("sex", "female"),
                        health ? maybe("state", "ill", "very-ill") : none(),
                        maybe("yearsInState", 1, 2, 3),
                        maybe("return", 0.06),
                        maybe("mortality", 0.5, 2),
                        maybe("deathBenefitShare", 0.3, 1),
                        Arbitraries.oneOf(none(), all(maybe("deathBenefit", 400, 9000), maybe("moneyBack", true))),
                        health ? maybe("healthFactors", FACTORS.toArray()) : none(),
                        maybe(
                                "withdrawals",
                                Map.of("" + (joins + 1), 0.25, "" + (joins + 3), 0.5),
                                Map.of("" + (joins + 2), 1)),
                        maybe("reportAs", "together"),
                        model.equals("care") ? single : Arbitraries.oneOf(single, couple)));
    }

    private static Arbitrary<Integer> ages() {
        return Arbitraries.integers().between(60, StandIns.CLOSING_AGE);
    }

    private static Arbitrary<String> plans() {
        return Arbitraries.of("share", "fixed", "joint", "two-rounds", "other-rounds");
    }

    private static Arbitrary<Map<String, Object>> none() {
        return Arbitraries.just(Map.of());
    }

    private static Arbitrary<Map<String, Object>> key(String key, Arbitrary<?> values) {
        return values.map(value -> Map.of(key, value));
    }

    private static Arbitrary<Map<String, Object>> maybe(String key, Object... values) {
        return Arbitraries.oneOf(none(), key(key, Arbitraries.of(values)));
    }

    @SafeVarargs
    private static Arbitrary<Map<String, Object>> all(Arbitrary<Map<String, Object>>... parts) {
        return Combinators.combine(List.of(parts)).as(maps -> {
            Map<String, Object> merged = new TreeMap<>();
            maps.forEach(merged::putAll);
            return merged;
        });
    }
}
