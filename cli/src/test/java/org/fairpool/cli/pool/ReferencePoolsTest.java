package org.fairpool.cli.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.common.math.Stats;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.IntStream;
import org.fairpool.cli.Cli;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.Measures;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.Race;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pools on the made-up Gompertz tables, whose figures were worked out independently or are known exactly. */
class ReferencePoolsTest {
    private static final List<Metric> METRICS = List.of(
            Metric.STARTING_INCOME, Metric.EQUIVALENT_ANNUITY, Metric.LUCK, Metric.CUT_CHANCE, Metric.STABLE_SHARE);
    private static final String TABLE = "model: {id: life-table, file: gompertz.csv}, ";
    private static final String BY_SEX =
            "interest: 0.03, plan: annuity, method: counts, model: {id: life-table, file: gompertz-by-sex.csv}, ";

    private static Scenario scenario(String keys) {
        return Scenario.read(
                Node.parse("pool.yaml", "{" + keys + "}", Cli.file("examples/data")), Catalog.builtIn(), new Inputs());
    }

    private static PoolResult run(Scenario scenario) {
        return Race.between(scenario, List.of(scenario.rule())).run().first();
    }

    private static List<String[]> reference(String name) throws IOException {
        return Files.readAllLines(Cli.file("reference/" + name)).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
    }

    private static Scenario identical(Object members, Object years, Object hurdle, int paths, int seed) {
        return scenario(TABLE
                + "years: %s, paths: %s, seed: %s, interest: 0.03, method: counts, rule: alive-only, plan: {id: annuity, hurdle: %s},"
                        .formatted(years, paths, seed, hurdle)
                + " members: [{id: all, age: 65, balance: 100000, count: " + members + "}]");
    }

    @Test
    void identicalMembersHaveTheirExactMetrics() throws IOException {
        for (String[] row : reference("identical-members.csv")) {
            Measures pool = run(identical(row[0], row[1], row[2], 5000, 1)).pool();
            for (Metric metric : METRICS) {
                Estimate found = pool.estimate(metric);
                assertThat(found.mean())
                        .as("%s of %s", metric, List.of(row))
                        .isCloseTo(
                                Double.parseDouble(row[3 + METRICS.indexOf(metric)]),
                                within(4 * found.standardError() + 1e-9));
            }
        }
    }

    @Test
    void standardErrorsAreTheSpreadOverSeeds() {
        List<Measures> runs = IntStream.rangeClosed(1, 100)
                .mapToObj(seed -> run(identical(100, 50, 0.03, 200, seed)).pool())
                .toList();
        for (Metric metric : METRICS.subList(1, 5)) {
            Stats means = Stats.of(
                    runs.stream().mapToDouble(run -> run.estimate(metric).mean()));
            double error = Stats.of(runs.stream()
                            .mapToDouble(run -> run.estimate(metric).standardError()))
                    .mean();
            assertThat(error / means.sampleStandardDeviation()).as("%s", metric).isBetween(0.8, 1.25);
        }
    }

    @Test
    void aSubsidyIsWhatMoneysWorthShowsWithLessNoise() {
        String pool = TABLE
                + "years: 30, paths: 3000, interest: 0.03, plan: annuity, method: counts, members: [{id: young, age: 60, balance: 1, count: 10},"
                + " {id: old, age: 90, balance: 1, count: 10}], rule: ";
        PoolResult unfair = run(scenario(pool + "uniform"));
        for (GroupResult group : unfair.groups()) {
            assertThat(group.estimate(Metric.SUBSIDY).mean())
                    .isCloseTo(
                            group.moneysWorth().mean() - 1,
                            within(4 * group.moneysWorth().standardError()));
        }
        Estimate some = run(scenario(pool + "alive-only")).pool().estimate(Metric.SUBSIDY);
        Estimate none = run(scenario(pool + "equitable")).pool().estimate(Metric.SUBSIDY);
        assertThat(some.mean()).isGreaterThan(8 * some.standardError());
        assertThat(none.mean()).isLessThan(3 * none.standardError());
    }

    @Test
    void aBufferHasTheReferenceReserveAndLosesNoMoney() throws IOException {
        int paths = 4000;
        PoolResult result = run(scenario(TABLE + "years: 20, paths: " + paths
                + ", interest: 0.03, rule: {id: buffer, share: 0.5, cap: 0.02}, plan: annuity,"
                + " members: [{id: all, age: 70, balance: 100000, count: 200}]"));
        for (String[] row : reference("buffered-pool.csv")) {
            assertThat(result.reserve().get(Integer.parseInt(row[0]) - 1).mean())
                    .isCloseTo(Double.parseDouble(row[1]), within(4 * Double.parseDouble(row[2]) / Math.sqrt(paths)));
        }
        assertThat(result.pool().moneysWorth().mean() + result.reserve().get(19).mean() / Math.pow(1.03, 20) / 2e7)
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void couplesAndMoneyBackArePaidTheirQuotesForLife() throws IOException {
        PoolResult result = run(scenario(BY_SEX
                + "years: 55, paths: 10, rule: alive-only, members: [{id: single, age: 65, balance: 1, count: 5000000},"
                + " {id: couple, age: 65, balance: 1, count: 5000000, spouse: {age: 62, sex: female, share: 0.6}},"
                + " {id: back, age: 65, balance: 1, count: 5000000, moneyBack: true}]"));
        for (int index = 0; index < 3; index++) {
            double quote = Double.parseDouble(reference("quotes.csv").get(index)[1]);
            GroupResult group = result.groups().get(index);
            group.years()
                    .subList(0, 25)
                    .forEach(year -> year.byState()
                            .forEach((state, in) -> assertThat(in.income() / quote)
                                    .isCloseTo(state.equals("spouse") ? 0.6 : 1, within(0.003))));
            assertThat(group.moneysWorth().mean())
                    .isCloseTo(1, within(4 * group.moneysWorth().standardError()));
        }
        assertThat(result.group("couple").years().get(9).byState()).containsOnlyKeys("both", "member", "spouse");
    }

    @Test
    void unisexPricingMovesMoneyFromMenToWomen() throws IOException {
        PoolResult result = run(
                scenario(
                        BY_SEX
                                + "years: 50, paths: 20, rule: gsa, pricing: {id: life-table, file: gompertz-by-sex.csv, sex: female},"
                                + " members: [{id: men, age: 65, balance: 1, count: 2000000}, {id: women, sex: female, age: 65, balance: 1, count: 2000000}]"));
        for (int index = 0; index < 2; index++) {
            Estimate worth = result.groups().get(index).moneysWorth();
            assertThat(worth.mean())
                    .isCloseTo(
                            Double.parseDouble(reference("quotes.csv").get(3 + index)[1]),
                            within(4 * worth.standardError()));
        }
    }

    @Test
    void anIndexedAnnuityIsTheSameInRealTermsUnderAnyInflation() {
        String pool = TABLE
                + "years: 25, paths: 20, rule: proportional, plan: {id: annuity, indexed: true}, members: [{id: a, age: 70, balance: 5, count: 30},"
                + " {id: b, age: 65, balance: 9, count: 9, spouse: {age: 60, sex: female, share: 0.5}}], ";
        PoolResult steady = run(scenario(pool + "interest: 0.03, inflation: 0"));
        PoolResult rising = run(scenario(pool + "interest: 0.0815, inflation: 0.05"));
        for (Metric metric : Metric.values()) {
            assertThat(rising.pool().estimate(metric).mean())
                    .as("%s", metric)
                    .isCloseTo(steady.pool().estimate(metric).mean(), within(1e-9));
        }
        assertThat(rising.group("b").years().get(19).memberIncome().median())
                .isCloseTo(steady.group("b").years().get(19).memberIncome().median(), within(1e-9));
    }

    @Test
    void lateJoinersLeaveThePoolsMoneysWorthAtOne() {
        assertThat(run(scenario(TABLE
                                + "years: 60, paths: 20, interest: 0.04, rule: uniform, plan: annuity, members: [{id: early, age: 60, balance: 1, count: 100},"
                                + " {id: late, age: 65, balance: 1, count: 100, joins: 20}]"))
                        .pool()
                        .moneysWorth()
                        .mean())
                .isCloseTo(1, within(1e-12));
    }

    /** In year 8, both are alive on over half the paths that have a survivor, and have then never had a credit. */
    @Test
    void theMedianOfTwoMembersIsAnIncomeThatIsPaid() {
        assertThat(run(scenario(
                                TABLE
                                        + "years: 12, paths: 20000, interest: 0.03, rule: proportional, plan: annuity, members: [{id: a, age: 75, balance: 100000, count: 2}]"))
                        .group("a")
                        .years()
                        .get(7)
                        .income()
                        .median())
                .isCloseTo(7338, within(0.5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"uplift: 2", "uplift: 2.0000000000001"})
    void plansThatNameTheSameSecondRuleShareWithEachOther(String uplift) {
        String pool =
                "years: 15, paths: 5, interest: 0, model: {id: care-table, file: care-illustrative.csv}, rule: proportional,"
                        + " plan: {id: life-care, uplift: 2, morbidityRule: conditional-mean}, members: [{id: many, age: 75, balance: 100000, count: 50}, {id: few, age: 75, balance: 100000%s}]";
        assertThat(run(scenario(pool.formatted(
                                ", plan: {id: life-care, morbidityRule: conditional-mean, " + uplift + "}")))
                        .group("few")
                        .presentValue()
                        .mean())
                .isCloseTo(
                        run(scenario(pool.formatted("")))
                                .group("few")
                                .presentValue()
                                .mean(),
                        within(1e-9));
    }
}
