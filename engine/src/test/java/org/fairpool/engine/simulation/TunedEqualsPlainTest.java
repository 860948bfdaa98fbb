package org.fairpool.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.fairpool.engine.pool.Scenario;

class TunedEqualsPlainTest {

    @Provide
    Arbitrary<Map<String, Object>> scenarios() {
        return RandomScenarios.documents();
    }

    @Property(tries = 150, seed = "1")
    void everyYearlyFigureIsThatOfThePlainLoop(@ForAll("scenarios") Map<String, Object> document) {
        Scenario scenario = RandomScenarios.read(document);
        PoolResult tuned =
                Race.of(scenario).run(RunOptions.defaults().threads(1)).first();
        PlainPool plain = PlainPool.run(scenario);
        List<Event> events = plain.events;
        assertThat(tuned.reserve())
                .hasSize(scenario.rule().keepsReserve() ? scenario.population().years() : 0);
        tuned.reserve()
                .forEach(year -> checkSpread(
                        new Spread(year.mean(), year.low(), year.median(), year.high()),
                        plain.reserves[year.year() - 1],
                        0));

        assertThat(tuned.memberYears()).isEqualTo(events.size());
        assertThat(tuned.maxImbalance()).isLessThan(1e-12);
        assertThat(tuned.negativePayments())
                .isEqualTo(events.stream().filter(e -> e.income() < -1e-9).count());
        assertThat(tuned.negativeEstates())
                .isEqualTo(events.stream().filter(e -> e.paidOut() < -1e-9).count());
        assertThat(tuned.groups().stream().map(group -> group.id() + group.joined()))
                .containsExactlyElementsOf(scenario.population().groups().stream()
                        .map(group -> group.reportAs() + group.joined())
                        .distinct()
                        .toList());
        for (GroupResult group : tuned.groups()) {
            History history = History.of(scenario, events, group);
            close(group.presentValue().mean(), history.metric(Metric.PRESENT_VALUE, ones(scenario), 0));
            close(group.moneysWorth().mean(), history.metric(Metric.MONEYS_WORTH, ones(scenario), 0));
            assertThat(group.years().stream().map(YearResult::year))
                    .containsExactlyElementsOf(IntStream.rangeClosed(
                                    group.joined() + 1, scenario.population().years())
                            .boxed()
                            .toList());
            group.years()
                    .forEach(year ->
                            checkYear(year, history.where(e -> e.year() == year.year() && !e.died()), group.joined()));
        }
    }

    private static void checkYear(YearResult year, History survivors, int joined) {
        int paths = survivors.scenario().paths();
        close(year.alive(), survivors.events().size() / (double) paths);
        if (survivors.events().isEmpty()) {
            assertThat(year.income()).isNull();
            assertThat(year.balance()).isNull();
            return;
        }
        checkSpread(year.income(), survivors.averageByPath(e -> e.income() * e.deflator()), joined);
        checkSpread(year.balance(), survivors.averageByPath(e -> e.balance() * e.deflator()), joined);
        checkMemberIncome(
                year.memberIncome(),
                survivors.events().stream()
                        .filter(e -> e.stake() > 0)
                        .mapToDouble(Event::perUnit)
                        .toArray(),
                joined);
        close(year.incomeParts().mortalityCredits(), mean(survivors.averageByPath(e -> e.credit() * e.deflator())));
        close(
                year.incomeParts().morbidityCredits(),
                mean(survivors.averageByPath(e -> e.secondCredit() * e.deflator())));
        close(
                year.incomeParts().fixed(),
                mean(survivors.averageByPath(e -> (e.income() - e.credit() - e.secondCredit()) * e.deflator())));
        Map<String, List<Event>> byStatus = survivors.events().stream().collect(Collectors.groupingBy(Event::status));
        assertThat(year.byState().keySet()).isEqualTo(byStatus.keySet());
        byStatus.forEach((status, events) -> {
            close(year.byState().get(status).alive(), events.size() / (double) paths);
            close(
                    year.byState().get(status).income(),
                    mean(events.stream()
                            .mapToDouble(e -> e.income() * e.deflator())
                            .toArray()));
        });
    }

    /** Incomes on one path that are closer than 1/256 of its range are given as their mean. */
    private static void checkMemberIncome(Spread spread, double[] values, int joined) {
        if (values.length == 0) {
            assertThat(spread).isNull();
            return;
        }
        close(spread.mean(), mean(values));
        double bin = 1e-12
                + (Arrays.stream(values).max().orElseThrow()
                                - Arrays.stream(values).min().orElseThrow())
                        / 256;
        Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        if (joined == 0) {
            assertThat(new double[] {spread.low(), spread.median(), spread.high()})
                    .containsExactly(
                            new double[] {
                                percentile.evaluate(values, 2.5),
                                percentile.evaluate(values, 50),
                                percentile.evaluate(values, 97.5)
                            },
                            within(bin));
        }
    }

    private static void checkSpread(Spread spread, double[] values, int joined) {
        close(spread.mean(), mean(values));
        if (joined == 0) {
            Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
            close(spread.low(), percentile.evaluate(values, 2.5));
            close(spread.median(), percentile.evaluate(values, 50));
            close(spread.high(), percentile.evaluate(values, 97.5));
        } else {
            assertThat(spread.median()).isNull();
        }
    }

    @Property(tries = 60, seed = "2")
    void everyMetricAndPairedDifferenceHasTheErrorOfItsInfluenceFunction(
            @ForAll("scenarios") Map<String, Object> document, @ForAll @IntRange(max = 4) int taste) {
        Scenario scenario = RandomScenarios.read(document);
        Scenario rival = scenario.withRule(StandIns.installedRule("own"));
        double gamma = new double[] {0.5, 1, 2, 3, 4.5}[taste];
        List<PoolResult> race = Race.between(
                        List.of(new Contender("rival", rival), new Contender("own", scenario)),
                        new IncomeRisk(gamma, History.FLOOR, History.CUT))
                .run()
                .contenders();
        List<Event> own = PlainPool.run(scenario).events;
        List<Event> other = PlainPool.run(rival).events;
        checkMetrics(race.get(1).pool(), History.ofPool(scenario, own), History.ofPool(scenario, other), gamma);
        GroupResult group = race.get(1).groups().get(race.get(1).groups().size() - 1);
        checkMetrics(group, History.of(scenario, own, group), History.of(scenario, other, group), gamma);
        assertThat(race.get(0).pool().differences()).isEmpty();
    }

    private static void checkMetrics(Measures measures, History own, History rival, double gamma) {
        for (Metric metric : Metric.values()) {
            if (metric == Metric.LUCK || (metric == Metric.SUBSIDY && own.isPool())) {
                // Their errors are not the plain delta method's, and are held to the spread over seeds elsewhere.
                double value = own.metric(metric, ones(own.scenario()), gamma);
                assertThat(measures.estimate(metric).mean()).isCloseTo(value, within(1e-9));
                assertThat(measures.differences().get(metric).mean())
                        .isCloseTo(value - rival.metric(metric, ones(own.scenario()), gamma), within(1e-9));
                continue;
            }
            checkEstimate(measures.estimate(metric), own.scenario(), weights -> own.metric(metric, weights, gamma));
            checkEstimate(
                    measures.differences().get(metric),
                    own.scenario(),
                    weights -> own.metric(metric, weights, gamma) - rival.metric(metric, weights, gamma));
        }
    }

    /** The delta method by brute force: how the statistic moves when one path is given a little more weight. */
    private static void checkEstimate(Estimate estimate, Scenario scenario, ToDoubleFunction<double[]> statistic) {
        double value = statistic.applyAsDouble(ones(scenario));
        if (Double.isNaN(value)) {
            assertThat(estimate.mean()).isNaN();
            return;
        }
        close(estimate.mean(), value);
        int paths = scenario.paths();
        double step = 1e-4;
        double squares = 0;
        for (int path = 0; path < paths; path++) {
            double[] more = ones(scenario);
            double[] less = ones(scenario);
            more[path] += step;
            less[path] -= step;
            squares += Math.pow((statistic.applyAsDouble(more) - statistic.applyAsDouble(less)) / (2 * step), 2);
        }
        assertThat(estimate.standardError()).isCloseTo(Math.sqrt(squares * paths / (paths - 1)), within(1e-6));
    }

    private static double[] ones(Scenario scenario) {
        return IntStream.range(0, scenario.paths()).mapToDouble(path -> 1).toArray();
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static void close(double actual, double expected) {
        assertThat(actual).isCloseTo(expected, within(1e-9 * Math.max(1, Math.abs(expected))));
    }
}
