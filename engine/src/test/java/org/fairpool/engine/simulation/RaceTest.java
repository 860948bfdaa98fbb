package org.fairpool.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.engine.simulation.StandIns.installedRule;
import static org.fairpool.engine.simulation.StandIns.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.pool.Scenario;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.json.JsonMapper;

class RaceTest {
    private static final String LOPSIDED = """
            start: 2030
            years: 8
            interest: 0.03
            model: care
            rule: by-covariance
            plan: two-rounds
            healthFactors: {well: 1, ill: 1.1}
            members:
              - {id: rich, age: 60, balance: 1000000, deathBenefitShare: 0.3}
              - {id: some, age: 66, balance: 50000, count: 9, state: ill, withdrawals: {3: 0.5}}
              - {id: many, age: 62, balance: 1000, count: 20, joins: 2, sex: female}
            """;

    private static String json(Object value) {
        return JsonMapper.shared().writeValueAsString(value);
    }

    private static PoolResult simulate(String yaml) {
        return Race.of(scenario(yaml)).run().first();
    }

    private static String flat(String keys, String group) {
        return "years: 1\ninterest: 0\nmodel: flat\nrule: own\nplan: {id: share, share: 1}\n" + keys
                + "\nmembers: [{id: a, age: 60, balance: 1, " + group + "}]";
    }

    @Test
    void aFairRuleReturnsEveryGroupItsMoneyOnAnyNumberOfThreads() {
        Race race = Race.of(scenario(LOPSIDED + "paths: 2050"));
        List<Integer> progress = new ArrayList<>();
        RaceResult one = race.run(RunOptions.defaults().threads(1));
        RaceResult three = race.run(RunOptions.defaults().threads(3).progress(progress::add));

        assertThat(json(three.first())).isEqualTo(json(one.first()));
        assertThat(progress).hasSize(21).isSorted().startsWith(100).endsWith(2050);
        assertThat(one.first().maxImbalance()).isLessThan(1e-12);
        for (GroupResult group : one.first().groups()) {
            assertThat(group.moneysWorth().mean())
                    .isCloseTo(1, within(4 * group.moneysWorth().standardError()));
        }
    }

    @Test
    void aContenderHasTheSameFiguresAloneAndInCompany() {
        Scenario scenario = scenario(LOPSIDED + "paths: 150");
        PoolResult raced = Race.between(scenario, List.of(installedRule("own"), scenario.rule()))
                .run()
                .contenders()
                .get(1);
        PoolResult alone = Race.of(scenario).run().first();

        for (GroupResult group : alone.groups()) {
            assertThat(raced.group(group.id()).years()).isEqualTo(group.years());
            assertThat(raced.group(group.id()).presentValue()).isEqualTo(group.presentValue());
        }
    }

    @Test
    void aPathIsTheSameInARunOfAnyLengthAndSeedsShareNone() {
        assertThat(pathValues(1, 10)).isEqualTo(pathValues(1, 100).subList(0, 10));
        assertThat(pathValues(1, 100)).doesNotHaveDuplicates().doesNotContainAnyElementsOf(pathValues(2, 100));
    }

    private static List<Double> pathValues(long seed, int paths) {
        List<Double> values = new ArrayList<>();
        Race.of(scenario(LOPSIDED + "paths: " + paths + "\nseed: " + seed))
                .run(RunOptions.defaults()
                        .eachPath(path ->
                                values.add(path.groups().get(1).metrics().get(Metric.PRESENT_VALUE))));
        return values;
    }

    @Test
    void anotherGroupLeavesAGroupsLivesAlone() {
        String more = LOPSIDED.replace("members:\n", "members:\n  - {id: new, age: 61, balance: 5, count: 7}\n");
        assertThat(simulate(more + "paths: 20").group("many").years().stream().map(YearResult::alive))
                .isEqualTo(simulate(LOPSIDED + "paths: 20").group("many").years().stream()
                        .map(YearResult::alive)
                        .toList());
    }

    @Test
    void deathsAreBinomialAtTheShockedRate() {
        Estimate survivors = simulate(
                        flat("paths: 3000\nshocks: [{from: 1, to: 1, mortality: 2}]", "count: 50, mortality: 1.5"))
                .group("a")
                .presentValue();
        double error = Math.sqrt(0.3 * 0.7 / 50 / 3000);

        assertThat(survivors.mean()).isCloseTo(0.7, within(4 * error));
        assertThat(survivors.standardError()).isCloseTo(error, within(4 * error / Math.sqrt(2 * 3000)));
    }

    @Test
    void aShockLeavesCertainDeathAlone() {
        String pool = flat("paths: 5", "count: 9, mortality: 0.1").replace("model: flat", "model: {id: flat, q: 1}");
        assertThat(simulate(pool).group("a").years().get(0).alive()).isZero();
    }

    @Test
    void returnsAreLognormalWithTheStatedMeanAndDeviation() {
        GroupResult group = simulate(flat("paths: 20000\nreturns: {mean: 0.05, volatility: 0.2}", "follows: {}"))
                .group("a");
        Spread income = group.years().get(0).income();
        double sigma = Math.sqrt(Math.log(1 + 0.04 / 1.05 / 1.05));
        double median = 1.05 * Math.exp(-sigma * sigma / 2);

        // Each margin is four standard errors of the statistic at 20,000 paths.
        assertThat(income.mean()).isCloseTo(1.05, within(0.0057));
        assertThat(group.presentValue().standardError() * Math.sqrt(20000)).isCloseTo(0.2, within(0.0046));
        assertThat(income.median()).isCloseTo(median, within(0.0069));
        assertThat(income.low()).isCloseTo(median * Math.exp(-1.96 * sigma), within(0.011));
        assertThat(income.high()).isCloseTo(median * Math.exp(1.96 * sigma), within(0.022));
    }

    @Test
    void onePathHasNoStandardErrorAndNoMoneyHasNoValue() {
        assertThat(simulate(flat("paths: 1", "count: 5"))
                        .group("a")
                        .presentValue()
                        .standardError())
                .isNaN();
        PoolResult empty = simulate(flat("paths: 3", "count: 5").replace("balance: 1", "balance: 0"));
        assertThat(empty.group("a").moneysWorth().mean()).isNaN();
        assertThat(empty.maxImbalance()).isZero();
    }

    @Test
    void precisionStopsAtTheFirstBlockThatHasIt() {
        RunOptions options = RunOptions.defaults().precision(0.0016);
        RaceResult result =
                Race.of(scenario(flat("paths: 100000", "count: 100"))).run(options);
        String enough = flat("paths: " + result.paths(), "count: 100");
        String fewer = flat("paths: " + (result.paths() - 100), "count: 100");

        assertThat(result.warnings()).isEmpty();
        assertThat(result.first().group("a").presentValue().standardError()).isLessThanOrEqualTo(0.0016);
        assertThat(json(result.first())).isEqualTo(json(simulate(enough)));
        assertThat(Race.of(scenario(fewer)).run(options).warnings())
                .singleElement()
                .asString()
                .contains("not reached");
    }

    @Test
    void precisionInARaceIsThatOfTheDifferenceAndAHopelessOneGivesUp() {
        Scenario scenario = scenario(flat("paths: 10000000", "count: 100"));
        RunOptions options = RunOptions.defaults().precision(1e-9);

        assertThat(Race.between(scenario, List.of(scenario.rule(), scenario.rule()))
                        .run(options)
                        .paths())
                .isEqualTo(100);
        RaceResult hopeless = Race.of(scenario).run(options);
        assertThat(hopeless.paths()).isEqualTo(200);
        assertThat(hopeless.warnings()).singleElement().asString().contains("1.0E-9", "200 paths", "would take about");
        assertThatThrownBy(() -> options.precision(0)).isInstanceOf(BadInputException.class);
    }

    @Test
    void rankingCallsWhatIsWithinTheNoiseATie() {
        Scenario scenario = scenario(flat("paths: 200", "count: 40"));
        RaceResult race = Race.between(
                        scenario,
                        Stream.of("own", "by-mean", "by-covariance", "to-survivors")
                                .map(StandIns::installedRule)
                                .toList())
                .run();

        // Equal members make the two linear rules one, and survivors gain most where estates get nothing.
        List<Standing> byValue = race.ranking(Metric.PRESENT_VALUE);
        assertThat(byValue).extracting(Standing::rank).containsExactly(1, 2, 2, 4);
        assertThat(byValue).extracting(Standing::tied).containsExactly(false, true, true, false);
        assertThat(byValue)
                .extracting(Standing::label)
                .startsWith("to-survivors")
                .endsWith("own");
        assertThat(race.ranking(Metric.INCOME_SD))
                .extracting(Standing::label)
                .startsWith("own")
                .endsWith("to-survivors");
        assertThat(race.ranking(Metric.MONEYS_WORTH)).extracting(Standing::rank).containsOnly(1);
    }

    @Test
    void anInterruptStopsTheRun() {
        Race race = Race.of(scenario(flat("paths: 1000", "count: 5")));
        for (int threads : new int[] {1, 2}) {
            RunOptions options = RunOptions.defaults()
                    .threads(threads)
                    .progress(paths -> Thread.currentThread().interrupt());
            assertThatThrownBy(() -> race.run(options)).isInstanceOf(CancellationException.class);
            assertThat(Thread.interrupted()).isTrue();
        }
    }

    @Test
    void contendersMustShareTheirPaths() {
        List<Contender> unlike = List.of(
                new Contender("a", scenario(flat("seed: 1", "count: 5"))),
                new Contender("b", scenario(flat("seed: 2", "count: 5"))));
        assertThatThrownBy(() -> Race.between(unlike, IncomeRisk.USUAL)).hasMessageContaining("'b' must have");
    }
}
