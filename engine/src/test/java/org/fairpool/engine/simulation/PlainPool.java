package org.fairpool.engine.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.Basis;
import org.fairpool.api.Exposure;
import org.fairpool.api.Life;
import org.fairpool.api.Loss;
import org.fairpool.api.Member;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.Survivor;
import org.fairpool.api.YearRates;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.random.RandomStream;

/**
 * The reference for the tuned engine: a {@link Survivor} for each member, and each step of the year as the manual states
 * it. It shares only the random keys with the engine.
 */
final class PlainPool {
    final List<Event> events = new ArrayList<>();

    /** By year and path. */
    final double[][] reserves;

    /** What a round gave those in it. */
    private record Shares(Map<PlainPerson, Double> credits, Map<PlainPerson, Double> subsidies, double kept) {}

    private final Scenario scenario;
    private final Basis pricing;
    private double reserve;

    private PlainPool(Scenario scenario) {
        this.scenario = scenario;
        this.pricing = scenario.population().pricing();
        this.reserves = new double[scenario.population().years()][scenario.paths()];
    }

    static PlainPool run(Scenario scenario) {
        PlainPool pool = new PlainPool(scenario);
        IntStream.range(0, scenario.paths()).forEach(pool::path);
        return pool;
    }

    private Supplier<YearRates> future(Basis basis, int path) {
        RandomStream random = new RandomStream(RandomStream.Purpose.SYSTEMATIC.key(scenario.seed(), path));
        return basis.path(SimulatedPath.of(path, scenario.population().start(), random));
    }

    private double prices(int time) {
        return IntStream.rangeClosed(1, time)
                .mapToDouble(year -> 1
                        + scenario.inflation()
                                .map(rates -> rates.expected(year))
                                .orElse(0.0))
                .reduce(1, (a, b) -> a * b);
    }

    private void path(int path) {
        Supplier<YearRates> actual = future(scenario.population().basis(), path);
        Supplier<YearRates> expected = future(pricing, path);
        RandomStream market = new RandomStream(RandomStream.Purpose.RETURNS.key(scenario.seed(), path));
        List<Group> groups = scenario.population().groups();
        List<String> lines =
                groups.stream().map(group -> group.reportAs() + group.joined()).toList();
        List<PlainPerson> pool = new ArrayList<>();
        reserve = scenario.rule().keepsReserve() ? scenario.reserve() : 0;
        for (int year = 1; year <= scenario.population().years(); year++) {
            int time = year - 1;
            groups.stream()
                    .filter(group -> group.joined() == time)
                    .sorted(Comparator.comparingInt(group -> lines.indexOf(group.reportAs() + time)))
                    .forEach(group -> IntStream.range(0, group.count())
                            .forEach(index -> pool.add(new PlainPerson(scenario, group, index))));
            year(
                    path,
                    year,
                    pool,
                    expected.get(),
                    actual.get(),
                    scenario.returns().draw(path, year, market));
            reserves[time][path] = reserve / prices(year);
            pool.removeIf(PlainPerson::died);
        }
    }

    private void year(int path, int year, List<PlainPerson> pool, YearRates expected, YearRates actual, double earned) {
        for (PlainPerson person : pool) {
            person.begin(year, earned, expected);
            person.draw(path, year, actual);
        }
        reserve *= 1 + earned;
        UnaryOperator<Exposure> inYear =
                exposure -> exposure.inYear(year, earned, scenario.returns().expected(year));
        Shares first = share(
                scenario.rule(),
                pool,
                person -> person.year.loss(),
                expected,
                earned,
                exposure -> inYear.apply(exposure).withReserve(reserve));
        reserve += scenario.rule().keepsReserve() ? first.kept() : 0;
        Map<PlainPerson, Double> second = new HashMap<>();
        pool.stream()
                .filter(person -> person.year.secondRound().isPresent())
                .collect(Collectors.groupingBy(person -> secondRule(person).id()))
                .values()
                .forEach(round -> {
                    Shares shares = share(
                            secondRule(round.get(0)),
                            round,
                            person -> person.year.secondRound().orElseThrow(),
                            expected,
                            earned,
                            inYear);
                    second.putAll(shares.credits());
                    shares.subsidies()
                            .forEach((person, amount) -> first.subsidies().merge(person, amount, Double::sum));
                });
        for (PlainPerson person : pool) {
            Survivor before = person.account;
            double grown = person.grown(earned);
            double credit = first.credits().get(person);
            double secondCredit = second.getOrDefault(person, 0.0);
            double left = person.year.balance(person.end, credit + secondCredit);
            boolean died = person.died();
            if (!died) {
                Survivor paid = person.year.survive(person.end, left);
                left = paid.balance();
                person.account =
                        paid.withdrawing(person.group.terms().withdrawals().getOrDefault(year, 0.0));
            }
            double kept = died ? 0 : person.account.balance();
            double share = died ? 0 : person.entrant.outlook().share(person.end);
            events.add(new Event(
                    path,
                    year,
                    person,
                    person.group,
                    person.end,
                    person.entrant.basis().status(person.end),
                    died,
                    person.end == before.state(),
                    grown,
                    credit,
                    secondCredit,
                    first.subsidies().get(person),
                    died ? 0 : person.account.lastPayment(),
                    left - kept,
                    kept,
                    before.stake(),
                    prices(person.group.joined()) / prices(year),
                    share,
                    person.firstPayment,
                    share * person.yardstick(),
                    person.fairFactor()));
        }
    }

    private SharingRule secondRule(PlainPerson person) {
        Plan plan = scenario.planOf(person.group);
        return plan.plugin().secondRule(plan.arguments()).orElseThrow();
    }

    private Shares share(
            SharingRule rule,
            List<PlainPerson> people,
            Function<PlainPerson, Loss> lossOf,
            YearRates rates,
            double earned,
            UnaryOperator<Exposure> inYear) {
        List<Member> members = new ArrayList<>();
        double[][] covariance = new double[people.size()][];
        for (PlainPerson person : people) {
            covariance[members.size()] = people.stream()
                    .mapToDouble(other -> covariance(person, other, rates))
                    .toArray();
            Life payee = person.lives(pricing).stream()
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow();
            members.add(Member.of(person.grown(earned), lossOf.apply(person))
                    .inClass(members.size())
                    .with(payee.sex())
                    .with("age", payee.age())
                    .with("state", payee.state())
                    .with("yearsInPool", person.account.yearsInPool()));
        }
        Exposure exposure = inYear.apply(Exposure.of(members, covariance));
        Outcome outcome = Outcome.of(
                exposure,
                people.stream()
                        .mapToInt(person -> person.died() ? exposure.states() - 1 : person.end)
                        .toArray());
        double[] credits = new double[people.size()];
        rule.prepare(exposure).share(outcome, credits);
        double[] means = people.stream()
                .mapToDouble(person -> {
                    double[] amounts = IntStream.range(0, person.actual.length)
                            .mapToDouble(lossOf.apply(person)::amount)
                            .toArray();
                    return Loss.byState(amounts, person.actual).mean();
                })
                .toArray();
        double weights = Arrays.stream(means).map(Math::abs).sum();
        double surprise = outcome.total() - Arrays.stream(means).sum();
        Shares shares = new Shares(
                new HashMap<>(),
                new HashMap<>(),
                outcome.total() - Arrays.stream(credits).sum());
        for (int i = 0; i < credits.length; i++) {
            shares.credits().put(people.get(i), credits[i]);
            shares.subsidies()
                    .put(
                            people.get(i),
                            credits[i]
                                    - (weights == 0
                                            ? outcome.loss(i)
                                            : means[i] + Math.abs(means[i]) / weights * surprise));
        }
        return shares;
    }

    /** To first order: a couple's death rate moves with each life's, times the other's. */
    private double covariance(PlainPerson one, PlainPerson other, YearRates rates) {
        List<Life> first = one.lives(pricing);
        List<Life> second = other.lives(pricing);
        double sum = 0;
        for (int i = 0; i < first.size(); i++) {
            for (int j = 0; j < second.size(); j++) {
                if (PlainPerson.isAtRisk(first.get(i))
                        && PlainPerson.isAtRisk(second.get(j))
                        && rates.deathCovariance().isPresent()) {
                    sum += slope(one, first, i, rates)
                            * slope(other, second, j, rates)
                            * rates.deathCovariance().get().applyAsDouble(first.get(i), second.get(j));
                }
            }
        }
        return sum;
    }

    private static double slope(PlainPerson person, List<Life> lives, int which, YearRates rates) {
        double[] ofOther = lives.size() == 1 ? new double[] {1} : person.chances(lives.get(1 - which), rates, 1);
        return ofOther[ofOther.length - 1];
    }
}
