package org.fairpool.engine.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.GroupTerms;
import org.fairpool.engine.pool.Scenario;

/** Some groups' events on all paths, and the manual's formulas for their figures. */
record History(Scenario scenario, List<Group> groups, List<Event> events, boolean isPool) {
    static final double FLOOR = 0.6;
    static final double CUT = 0.15;

    static History ofPool(Scenario scenario, List<Event> events) {
        return new History(scenario, scenario.population().groups(), events, true);
    }

    static History of(Scenario scenario, List<Event> events, GroupResult group) {
        return ofPool(scenario, events).line(group.id(), group.joined());
    }

    private History line(String id, int joined) {
        List<Group> own = groups.stream()
                .filter(each -> each.reportAs().equals(id) && each.joined() == joined)
                .toList();
        return new History(scenario, own, events, false).where(e -> own.contains(e.group()));
    }

    History where(Predicate<Event> test) {
        return new History(scenario, groups, events.stream().filter(test).toList(), isPool);
    }

    private double discount(int from, int to) {
        return IntStream.rangeClosed(from + 1, to)
                .mapToDouble(year -> 1 / (1 + scenario.interest().in(year)))
                .reduce(1, (a, b) -> a * b);
    }

    /** The real discount to joining. The scenarios' inflation is certain. */
    private double weight(Event e) {
        return discount(e.group().joined(), e.year()) / e.deflator();
    }

    private double paidIn() {
        return groups.stream()
                .mapToDouble(group -> group.count() * group.balance())
                .sum();
    }

    private double perUnitPaidIn(double[] weights, ToDoubleFunction<Event> amount) {
        int time = isPool ? 0 : groups.get(0).joined();
        double paid = groups.stream()
                .mapToDouble(group -> group.count() * group.balance() * discount(time, group.joined()))
                .sum();
        return sum(weights, e -> discount(time, e.year()) * amount.applyAsDouble(e))
                / Arrays.stream(weights).sum()
                / paid;
    }

    /** A metric, with each path counted by its weight. */
    double metric(Metric metric, double[] weights, double gamma) {
        int last = scenario.population().years();
        History withR = where(e -> !e.died() && e.firstPayment() > 0);
        History withX = where(e -> !e.died() && e.stake() > 0 && e.yardstick() > 0);
        History entrants = where(e -> e.year() == e.group().joined() + 1 && !Double.isNaN(e.firstPayment()));
        DoubleUnaryOperator utility =
                x -> gamma == 1 ? Math.log(Math.max(x, FLOOR)) : Math.pow(Math.max(x, FLOOR), 1 - gamma);
        DoubleUnaryOperator sure = u -> gamma == 1 ? Math.exp(u) : Math.pow(u, 1 / (1 - gamma));
        return switch (metric) {
            case PRESENT_VALUE -> perUnitPaidIn(weights, Event::income);
            case MONEYS_WORTH ->
                perUnitPaidIn(weights, e -> e.income() + e.paidOut() + (e.year() == last ? e.balance() : 0));
            case TO_ESTATES -> perUnitPaidIn(weights, e -> e.died() ? e.paidOut() : 0);
            case SUBSIDY ->
                !isPool
                        ? perUnitPaidIn(weights, Event::subsidy)
                        : groups.stream()
                                        .map(group -> line(group.reportAs(), group.joined()))
                                        .distinct()
                                        .mapToDouble(
                                                line -> line.paidIn() * Math.abs(line.metric(metric, weights, gamma)))
                                        .sum()
                                / paidIn();
            case NEGATIVE_CREDIT -> share(weights, e -> e.credit() < -1e-9 * e.grown());
            case INCOME_SD -> {
                double mean = withR.mean(weights, Event::r);
                yield Math.sqrt(withR.mean(weights, e -> Math.pow(e.r() - mean, 2)));
            }
            case SHORTFALL_CHANCE -> withR.mean(weights, e -> e.r() < 1 - 1e-9 ? 1 : 0);
            case EXPECTED_SHORTFALL -> withR.mean(weights, e -> Math.max(1 - e.r(), 0));
            case SHARE_FLOORED -> withR.mean(weights, e -> e.r() < FLOOR ? 1 : 0);
            case CERTAINTY_EQUIVALENT -> sure.applyAsDouble(withR.mean(weights, e -> utility.applyAsDouble(e.r())));
            case STARTING_INCOME ->
                entrants.sum(weights, e -> e.firstPayment() / e.group().balance()) / entrants.sum(weights, e -> 1);
            case EQUIVALENT_ANNUITY ->
                sure.applyAsDouble(withX.lifetime(weights, utility) / withX.lifetime(weights, x -> 1));
            case LUCK -> withX.luck(weights);
            case CUT_CHANCE -> cutChance(weights);
            case STABLE_SHARE -> {
                Set<Object> cut = where(e -> !e.died()
                                && e.stake() > 0
                                && e.perUnit()
                                        < (1 - CUT - 1e-9)
                                                * e.share()
                                                * e.firstPayment()
                                                / e.group().balance())
                        .events
                        .stream()
                        .map(Event::member)
                        .collect(Collectors.toSet());
                yield entrants.share(weights, e -> !cut.contains(e.member()));
            }
        };
    }

    private double lifetime(double[] weights, DoubleUnaryOperator ofX) {
        return sum(weights, e -> {
            boolean buys = e.year() == scenario.population().years() && e.factor() > 0;
            double x = (e.balance() + e.paidOut()) * e.deflator() / e.stake() / (e.factor() * e.yardstick());
            return weight(e) * (ofX.applyAsDouble(e.x()) + (buys ? e.factor() * ofX.applyAsDouble(x) : 0));
        });
    }

    private double luck(double[] weights) {
        Function<Event, List<Object>> cell = e -> {
            Group group = e.group();
            GroupTerms terms = group.terms();
            return List.of(
                    group.reportAs(),
                    group.joined(),
                    group.life(),
                    scenario.planOf(group).written(),
                    terms.fixedReturn(),
                    terms.deathBenefitShare(),
                    terms.healthFactors(),
                    terms.withdrawals(),
                    terms.follows(),
                    terms.spouse(),
                    terms.moneyBack(),
                    terms.deathBenefit() / group.balance(),
                    e.year(),
                    e.state());
        };
        Map<List<Object>, Double> means =
                events.stream().collect(Collectors.groupingBy(cell, Collectors.averagingDouble(Event::x)));
        return Math.sqrt(mean(weights, e -> Math.pow(e.x() - means.get(cell.apply(e)), 2)))
                / Math.abs(mean(weights, Event::x));
    }

    private double cutChance(double[] weights) {
        Map<List<Object>, Event> byYear =
                events.stream().collect(Collectors.toMap(e -> List.of(e.member(), e.year()), e -> e));
        return where(e -> e.stayed() && e.stake() > 0 && e.year() > e.group().joined() + 1)
                .share(weights, e -> {
                    double before =
                            byYear.get(List.of(e.member(), e.year() - 1)).perUnit();
                    return e.perUnit() < (1 - CUT) * before - 1e-9 * Math.abs(before);
                });
    }

    private double share(double[] weights, Predicate<Event> test) {
        return sum(weights, e -> test.test(e) ? 1 : 0) / sum(weights, e -> 1);
    }

    private double mean(double[] weights, ToDoubleFunction<Event> term) {
        return sum(weights, e -> weight(e) * term.applyAsDouble(e)) / sum(weights, this::weight);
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
