package org.fairpool.cli.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.fairpool.api.Invariant;
import org.fairpool.api.SharingRule;
import org.fairpool.cli.Cli;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.plugin.Installed;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.Race;
import org.fairpool.engine.simulation.RunOptions;
import tools.jackson.databind.json.JsonMapper;

/** Random scenarios that mix the features, each raced under every built-in rule. */
class CrossedFeaturesTest {
    private static final double INTEREST = 0.03;
    private static final int YEARS = 6;

    /** Thousands of figures are compared, so noise may reach this many standard errors. */
    private static final double NOISE = 5;

    private static final String TREND = "{id: lee-carter, file: made-up-lee-carter.csv}";
    private static final String CARE = "model: {id: care-table, file: care-illustrative.csv}";
    private static final String FACTORS = "healthFactors: {active: 1, dependent: 1.2}";

    /** A model with a plan that suits it, and the members who may have a spouse under them. */
    private record Design(String keys, Predicate<Members> couples) {}

    private static final List<Design> DESIGNS = List.of(
            new Design("model: " + TREND + ", plan: {id: annuity, reprice: true}", own -> true),
            new Design(
                    "model: {id: life-table, file: gompertz-by-sex.csv}, pricing: {id: life-table, file: gompertz-by-sex.csv, sex: female}, plan: annuity",
                    own -> true),
            // To price a refund for a couple with 24 states would take most of this test's time.
            new Design(
                    "model: sherris-wei, healthFactors: {H: 1, M: 1.1, D: 1.2, MD: 1.3}, plan: annuity",
                    own -> !own.keys().matches(".*(moneyBack|deathBenefit):.*")),
            new Design(
                    CARE + ", " + FACTORS + ", plan: {id: level, multiples: {active: 1, dependent: 2}}", own -> false),
            new Design(CARE + ", plan: {id: life-care, uplift: 2}", own -> false),
            new Design(CARE + ", " + FACTORS + ", plan: smoothed", own -> false));

    /** A group's keys, and those of a spouse where the design takes one. */
    record Members(String keys, String spouse) {}

    @Provide
    Arbitrary<List<Members>> members() {
        Arbitrary<String> keys = Combinators.combine(
                        Arbitraries.integers().between(72, 90),
                        Arbitraries.integers().between(1, 9),
                        Arbitraries.integers().between(2, 8),
                        Arbitraries.of("", ", sex: female", ", joins: 2", ", withdrawals: {3: 0.5}"),
                        Arbitraries.of("", ", moneyBack: true", ", deathBenefit: 500", ", deathBenefitShare: 0.2"))
                .as("age: %d, balance: %d000, count: %d%s%s"::formatted);
        return Combinators.combine(keys, Arbitraries.of("", ", spouse: {age: 84, sex: female, share: 0.6}"))
                .as(Members::new)
                .list()
                .ofMinSize(2)
                .ofMaxSize(3);
    }

    @Property(tries = 2, seed = "1", edgeCases = EdgeCasesMode.NONE)
    void moneyIsConservedFairRulesAreFairAndCountsHaveTheLawOfMembers(
            @ForAll("members") List<Members> members, @ForAll boolean inflation) {
        for (Design design : DESIGNS) {
            String groups = IntStream.range(0, members.size())
                    .mapToObj(index ->
                            "{id: g" + index + ", " + members.get(index).keys()
                                    + (design.couples().test(members.get(index))
                                            ? members.get(index).spouse()
                                            : "") + "}")
                    .collect(Collectors.joining(", "));
            String keys =
                    "start: 2030, years: %d, paths: 101, interest: %s, reserve: 900, inflation: %s, rule: buffer, %s, members: [%s]"
                            .formatted(YEARS, INTEREST, inflation ? 0.02 : 0, design.keys(), groups);
            Race counted = race(keys + ", method: counts");
            List<PoolResult> byCounts =
                    counted.run(RunOptions.defaults().threads(1)).contenders();
            List<PoolResult> byMembers = race(keys).run().contenders();
            assertThat(json(counted.run(RunOptions.defaults().threads(3)).contenders()))
                    .isEqualTo(json(byCounts));
            for (int index = 0; index < byCounts.size(); index++) {
                checkLaw(byCounts.get(index), byMembers.get(index), keys);
                checkMoney(byCounts.get(index), inflation ? 0.02 : 0, keys);
                checkMoney(byMembers.get(index), inflation ? 0.02 : 0, keys);
            }
        }
    }

    private static String json(Object value) {
        return JsonMapper.shared().writeValueAsString(value);
    }

    private static Race race(String keys) {
        Catalog catalog = Catalog.builtIn();
        Scenario scenario = Scenario.read(
                Node.parse("pool.yaml", "{" + keys + "}", Cli.file("examples/data")), catalog, new Inputs());
        return Race.between(
                scenario,
                catalog.plugins().stream()
                        .map(Installed::plugin)
                        .filter(SharingRule.class::isInstance)
                        .map(rule -> rule.parameters().stream()
                                        .anyMatch(parameter -> parameter.name().equals("weight"))
                                ? "{id: " + rule.id() + ", weight: lossOnDeath * q}"
                                : rule.id())
                        .map(rule -> catalog.rule(Node.argument("rule", rule), new Inputs())
                                .value())
                        .toList());
    }

    private static void checkLaw(PoolResult counts, PoolResult members, String keys) {
        for (int group = 0; group < counts.groups().size(); group++) {
            for (Metric metric : List.of(
                    Metric.PRESENT_VALUE,
                    Metric.TO_ESTATES,
                    Metric.SUBSIDY,
                    Metric.LUCK,
                    Metric.CUT_CHANCE,
                    Metric.STABLE_SHARE)) {
                Estimate one = counts.groups().get(group).estimate(metric);
                Estimate other = members.groups().get(group).estimate(metric);
                assertThat(one.mean())
                        .as("%s under %s in %s", metric, counts.rule(), keys)
                        .isCloseTo(
                                other.mean(),
                                within(NOISE * Math.hypot(one.standardError(), other.standardError()) + 1e-9));
            }
        }
    }

    private static void checkMoney(PoolResult result, double inflation, String keys) {
        double paidIn = result.groups().stream()
                .mapToDouble(group -> group.paidIn() / Math.pow(1 + INTEREST, group.joined()))
                .sum();
        double fromReserve = result.reserve().isEmpty()
                ? 0
                : 900 - result.reserve().get(YEARS - 1).mean() * Math.pow((1 + inflation) / (1 + INTEREST), YEARS);
        assertThat(result.pool().moneysWorth().mean())
                .as("%s in %s", result.rule(), keys)
                .isCloseTo(1 + fromReserve / paidIn, within(1e-9));
        assertThat(result.brokeItsClaim()).isFalse();
        SharingRule rule = (SharingRule) Catalog.builtIn().get(result.rule()).plugin();
        if (rule.claims().contains(Invariant.FAIR_SYSTEMATIC) && !keys.contains("pricing")) {
            result.groups()
                    .forEach(group -> assertThat(group.moneysWorth().mean())
                            .as("%s in %s", result.rule(), keys)
                            .isCloseTo(1, within(NOISE * group.moneysWorth().standardError() + 1e-9)));
        }
    }
}
