package org.fairpool.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.PlainPool.Event;

class TunedEqualsPlainTest {
    private static final double FLOOR = 0.6;

    /** Some members' events on all paths, and the plain formulas for their figures. */
    private record History(Scenario scenario, List<Event> events, double paidIn) {
        History where(Predicate<Event> test) {
            return new History(scenario, events.stream().filter(test).toList(), paidIn);
        }

        double discount(Event event) {
            return IntStream.rangeClosed(event.group().joined() + 1, event.year())
                    .mapToDouble(year -> 1 / (1 + scenario.interest().in(year)))
                    .reduce(1, (a, b) -> a * b);
        }

        /** A metric, with each path counted by its weight. */
        double metric(Metric metric, double[] weights, double gamma) {
            int last = scenario.population().years();
            double scale = Arrays.stream(weights).sum() * paidIn;
            return switch (metric) {
                case PRESENT_VALUE -> sum(weights, e -> discount(e) * e.income()) / scale;
                case MONEYS_WORTH ->
                    sum(weights, e -> discount(e) * (e.income() + e.paidOut() + (e.year() == last ? e.balance() : 0)))
                            / scale;
                case NEGATIVE_CREDIT ->
                    sum(weights, e -> e.credit() < -1e-9 * e.grown() ? 1 : 0) / sum(weights, e -> 1);
                case INCOME_SD -> {
                    double mean = overSurvivors(weights, r -> r);
                    yield Math.sqrt(overSurvivors(weights, r -> (r - mean) * (r - mean)));
                }
                case SHORTFALL_CHANCE -> overSurvivors(weights, r -> r < 1 - 1e-9 ? 1 : 0);
                case EXPECTED_SHORTFALL -> overSurvivors(weights, r -> Math.max(1 - r, 0));
                case SHARE_FLOORED -> overSurvivors(weights, r -> r < FLOOR ? 1 : 0);
                case CERTAINTY_EQUIVALENT ->
                    gamma == 1
                            ? Math.exp(overSurvivors(weights, r -> Math.log(Math.max(r, FLOOR))))
                            : Math.pow(
                                    overSurvivors(weights, r -> Math.pow(Math.max(r, FLOOR), 1 - gamma)),
                                    1 / (1 - gamma));
            };
        }

        private double overSurvivors(double[] weights, ToDoubleFunction<Double> ofRatio) {
            return sum(weights, e -> e.died() ? 0 : discount(e) * ofRatio.applyAsDouble(e.income() / e.yardstick()))
                    / sum(weights, e -> e.died() ? 0 : discount(e));
        }

        private double sum(double[] weights, ToDoubleFunction<Event> term) {
            double sum = 0;
            for (Event event : events) {
                sum += weights[event.path()] * term.applyAsDouble(event);
            }
            return sum;
        }

        double[] averageByPath(ToDoubleFunction<Event> of) {
            return events.stream()
                    .collect(Collectors.groupingBy(Event::path, Collectors.averagingDouble(of)))
                    .values()
                    .stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
        }
    }

    @Property(tries = 150, seed = "1")
    void everyYearlyFigureIsThatOfThePlainLoop(@ForAll long seed) {
        Scenario scenario = new RandomScenarios(seed).next();
        PoolResult tuned =
                Race.of(scenario).run(RunOptions.defaults().threads(1)).first();
        List<Event> events = PlainPool.run(scenario);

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
            History history = history(scenario, events, group);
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
        checkSpread(year.income(), survivors.averageByPath(Event::income), joined);
        checkSpread(year.balance(), survivors.averageByPath(Event::balance), joined);
        close(year.incomeParts().mortalityCredits(), mean(survivors.averageByPath(Event::credit)));
        close(year.incomeParts().morbidityCredits(), mean(survivors.averageByPath(Event::secondCredit)));
        close(
                year.incomeParts().fixed(),
                mean(survivors.averageByPath(e -> e.income() - e.credit() - e.secondCredit())));
        Map<String, List<Event>> byStatus =
                survivors.events().stream().collect(Collectors.groupingBy(e -> e.state() == 0 ? "well" : "ill"));
        assertThat(year.byState().keySet()).isEqualTo(byStatus.keySet());
        byStatus.forEach((status, events) -> {
            close(year.byState().get(status).alive(), events.size() / (double) paths);
            close(
                    year.byState().get(status).income(),
                    mean(events.stream().mapToDouble(Event::income).toArray()));
        });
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

    @Property(tries = 30, seed = "2")
    void everyMetricAndPairedDifferenceHasTheErrorOfItsInfluenceFunction(@ForAll long seed) {
        Scenario scenario = new RandomScenarios(seed).next();
        Scenario rival = scenario.withRule(StandIns.installedRule("own"));
        double gamma = new double[] {0.5, 1, 2, 3, 4.5}[Math.floorMod(seed, 5)];
        List<PoolResult> race = Race.between(
                        List.of(new Contender("rival", rival), new Contender("own", scenario)),
                        new IncomeRisk(gamma, FLOOR))
                .run()
                .contenders();
        List<Event> own = PlainPool.run(scenario);
        List<Event> other = PlainPool.run(rival);

        double paidIn = scenario.population().groups().stream()
                .mapToDouble(group -> group.count() * group.balance())
                .sum();
        checkMetrics(
                race.get(1).pool(), new History(scenario, own, paidIn), new History(scenario, other, paidIn), gamma);
        GroupResult group = race.get(1).groups().get(race.get(1).groups().size() - 1);
        checkMetrics(group, history(scenario, own, group), history(scenario, other, group), gamma);
        assertThat(race.get(0).pool().differences()).isEmpty();
    }

    private static void checkMetrics(Measures measures, History own, History rival, double gamma) {
        for (Metric metric : Metric.values()) {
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

    private static History history(Scenario scenario, List<Event> events, GroupResult group) {
        double paidIn = scenario.population().groups().stream()
                .filter(each -> each.reportAs().equals(group.id()) && each.joined() == group.joined())
                .mapToDouble(each -> each.count() * each.balance())
                .sum();
        return new History(scenario, events, paidIn)
                .where(e -> e.group().reportAs().equals(group.id()) && e.group().joined() == group.joined());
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
