package org.fairpool.engine.simulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.Account;
import org.fairpool.api.Basis;
import org.fairpool.api.Entrant;
import org.fairpool.api.Exposure;
import org.fairpool.api.Life;
import org.fairpool.api.Loss;
import org.fairpool.api.Member;
import org.fairpool.api.Outcome;
import org.fairpool.api.Schedule;
import org.fairpool.api.SharingRule;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Plan;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.pool.Shock;
import org.fairpool.engine.simulation.RandomStream.Purpose;

/**
 * The reference for the tuned engine: an object for each member, and each step of the year as the manual states it. It
 * shares only the random keys with the engine.
 */
final class PlainPool {
    /** All that happened to one member in one year. The yardstick is their group's first payment. */
    record Event(
            int path,
            int year,
            Group group,
            int state,
            boolean died,
            double grown,
            double credit,
            double secondCredit,
            double income,
            double paidOut,
            double balance,
            double yardstick) {}

    private final class Person implements Account {
        final Group group;
        final long key;
        final Plan plan;
        final Schedule schedule;
        final double[] slots = new double[2];
        Life life;
        double balance;
        double stake;
        double lastPayment;
        double yardstick;
        double[] chances;
        int end;
        double secondCredit;

        Person(Group group, int index) {
            this.group = group;
            this.key = RandomStream.child(RandomStream.child(RandomStream.keyOf(group.id()), group.joined()), index);
            this.plan = group.terms().plan().orElse(scenario.plan());
            this.life = group.life();
            this.schedule = plan.plugin()
                    .schedule(
                            plan.arguments(),
                            Entrant.of(basis, life, t -> scenario.interest().in(group.joined() + t)));
            this.balance = group.balance();
            this.stake = balance;
        }

        Life modelled() {
            return life.inState(life.state(), Math.min(life.yearsInState(), basis.memory(life.state())));
        }

        @Override
        public int age() {
            return life.age();
        }

        @Override
        public int state() {
            return life.state();
        }

        @Override
        public int yearsInState() {
            return life.yearsInState();
        }

        @Override
        public int yearsInPool() {
            return life.age() - group.life().age();
        }

        @Override
        public double balance() {
            return balance;
        }

        @Override
        public double stake() {
            return stake;
        }

        @Override
        public double lastPayment() {
            return lastPayment;
        }

        @Override
        public double recall(int slot) {
            return slots[slot];
        }

        @Override
        public void remember(int slot, double value) {
            slots[slot] = value;
        }
    }

    private final Scenario scenario;
    private final Basis basis;
    private final int death;
    private final List<Event> events = new ArrayList<>();

    private PlainPool(Scenario scenario) {
        this.scenario = scenario;
        this.basis = scenario.population().basis();
        this.death = basis.states().size() - 1;
    }

    static List<Event> run(Scenario scenario) {
        PlainPool pool = new PlainPool(scenario);
        IntStream.range(0, scenario.paths()).forEach(pool::path);
        return pool.events;
    }

    private void path(int path) {
        RandomStream systematic = new RandomStream(Purpose.SYSTEMATIC.key(scenario.seed(), path));
        Supplier<YearRates> future =
                basis.path(SimulatedPath.of(path, scenario.population().start(), systematic));
        RandomStream market = new RandomStream(Purpose.RETURNS.key(scenario.seed(), path));
        List<Group> groups = scenario.population().groups();
        List<String> lines =
                groups.stream().map(group -> group.reportAs() + group.joined()).toList();
        List<Person> pool = new ArrayList<>();
        for (int year = 1; year <= scenario.population().years(); year++) {
            int time = year - 1;
            groups.stream()
                    .filter(group -> group.joined() == time)
                    .sorted(Comparator.comparingInt(group -> lines.indexOf(group.reportAs() + time)))
                    .forEach(group -> IntStream.range(0, group.count()).forEach(index -> pool.add(join(group, index))));
            year(path, year, pool, future.get(), scenario.returns().draw(path, year, market));
            pool.removeIf(person -> person.end == death);
        }
    }

    private Person join(Group group, int index) {
        Person trial = new Person(group, index);
        Person person = new Person(group, index);
        if (trial.life.age() < basis.closingAge()) {
            trial.chances = chances(trial, basis::bestEstimate);
            grow(trial, scenario.returns().expected(group.joined() + 1));
            double[] first = losses(trial, group.joined() + 1);
            double[] second = secondLosses(trial);
            for (double[] losses : second == null ? List.of(first) : List.of(first, second)) {
                trial.balance += dot(losses, trial.chances) - losses[trial.state()];
            }
            trial.life = trial.life.after(1);
            person.yardstick = Math.min(trial.balance, trial.schedule.payment(trial));
        }
        return person;
    }

    private void year(int path, int year, List<Person> pool, YearRates rates, double marketReturn) {
        for (Person person : pool) {
            grow(person, marketReturn);
            person.chances = chances(person, rates);
            person.end = fate(person, path, year, chances(person, rates::actual));
            person.secondCredit = 0;
        }
        double[] grown = pool.stream().mapToDouble(Person::balance).toArray();
        double[] credits = share(scenario.rule(), pool, person -> losses(person, year), rates);
        double[] after = new double[pool.size()];
        Arrays.setAll(after, i -> grown[i] - losses(pool.get(i), year)[pool.get(i).end] + credits[i]);
        Map<String, List<Person>> rounds = pool.stream()
                .filter(person -> secondLosses(person) != null)
                .collect(Collectors.groupingBy(person -> secondRule(person).id()));
        for (List<Person> round : rounds.values()) {
            double[] second = share(secondRule(round.get(0)), round, this::secondLosses, rates);
            for (int i = 0; i < second.length; i++) {
                Person person = round.get(i);
                person.secondCredit = second[i];
                after[pool.indexOf(person)] += second[i] - secondLosses(person)[person.end];
            }
        }
        for (int i = 0; i < after.length; i++) {
            Person person = pool.get(i);
            person.balance = after[i];
            double income = 0;
            double share = 1;
            if (person.end != death) {
                Life older = person.life.after(1);
                person.life = person.end == older.state() ? older : older.inState(person.end, 0);
                income = Math.min(person.balance, person.schedule.payment(person));
                share = person.group.terms().withdrawals().getOrDefault(year, 0.0);
            }
            double left = person.balance - income;
            person.lastPayment = income;
            person.balance = left * (1 - share);
            person.stake *= 1 - share;
            events.add(new Event(
                    path,
                    year,
                    person.group,
                    person.end,
                    person.end == death,
                    grown[i],
                    credits[i],
                    person.secondCredit,
                    income,
                    left * share,
                    person.balance,
                    person.yardstick));
        }
    }

    private void grow(Person person, double marketReturn) {
        person.balance *=
                (1 - scenario.fee()) * (1 + person.group.terms().fixedReturn().orElse(marketReturn));
    }

    private double[] chances(Person person, YearRates rates) {
        double[] row = new double[death + 1];
        if (person.life.age() == basis.closingAge()) {
            row[death] = 1;
        } else {
            rates.expected(person.modelled(), row);
        }
        return row;
    }

    private int fate(Person person, int path, int year, double[] actual) {
        if (person.life.age() == basis.closingAge()) {
            return death;
        }
        if (person.group.terms().follows().isPresent()) {
            Map.Entry<Integer, Integer> entry =
                    person.group.terms().follows().get().floorEntry(year);
            return entry == null ? person.group.life().state() : entry.getValue();
        }
        double factor = person.group.terms().mortality();
        for (Shock shock : scenario.population().shocks()) {
            factor *= year >= shock.from() && year <= shock.to() ? shock.mortality() : 1;
        }
        double q = actual[death] == 1 ? 1 : Math.min(1, factor * actual[death]);
        long bits = RandomStream.mix(person.key + RandomStream.child(Purpose.HEALTH.key(scenario.seed(), path), year));
        double draw = (bits >>> 11) * 0x1p-53 - q;
        int end = death;
        int[] order = IntStream.concat(IntStream.of(person.state()), IntStream.range(0, death))
                .distinct()
                .toArray();
        for (int i = 0; draw >= 0; i++) {
            end = order[i];
            draw -= actual[end] * (1 - q) / (1 - actual[death]);
        }
        return end;
    }

    private double[] losses(Person person, int year) {
        double[] losses = new double[death + 1];
        losses[death] = person.balance * (1 - person.group.terms().deathBenefitShare());
        List<List<Double>> byYear = person.group.terms().healthFactors();
        if (!byYear.isEmpty() && person.chances[death] < 1) {
            double[] factors = byYear.get(Math.min(year - 1, byYear.size() - 1)).stream()
                    .mapToDouble(Double::doubleValue)
                    .toArray();
            double rescale = Arrays.stream(person.chances, 0, death).sum() / dot(factors, person.chances);
            for (int state = 0; state < death; state++) {
                losses[state] = person.balance * (1 - factors[state] * rescale);
            }
        }
        return losses;
    }

    private double[] secondLosses(Person person) {
        double[] losses = new double[death + 1];
        return person.schedule.secondRound(person.modelled(), person.yearsInPool() + 1, losses)
                ? Arrays.stream(losses).map(loss -> loss * person.stake).toArray()
                : null;
    }

    private static SharingRule secondRule(Person person) {
        return person.plan.plugin().secondRule(person.plan.arguments()).orElseThrow();
    }

    private double[] share(SharingRule rule, List<Person> people, Function<Person, double[]> losses, YearRates rates) {
        List<Member> members = new ArrayList<>();
        double[][] covariance = new double[people.size()][];
        for (Person person : people) {
            covariance[members.size()] = people.stream()
                    .mapToDouble(other -> Math.max(person.age(), other.age()) == basis.closingAge()
                            ? 0
                            : rates.deathCovariance()
                                    .map(function -> function.applyAsDouble(person.modelled(), other.modelled()))
                                    .orElse(0.0))
                    .toArray();
            members.add(Member.of(person.balance, Loss.byState(losses.apply(person), person.chances))
                    .inClass(members.size())
                    .with(person.life.sex())
                    .with("age", person.age())
                    .with("state", person.state())
                    .with("yearsInPool", person.yearsInPool()));
        }
        Exposure exposure = Exposure.of(members, covariance);
        double[] credits = new double[people.size()];
        rule.prepare(exposure)
                .share(
                        Outcome.of(
                                exposure,
                                people.stream().mapToInt(person -> person.end).toArray()),
                        credits);
        return credits;
    }

    private static double dot(double[] values, double[] chances) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> values[i] * chances[i])
                .sum();
    }
}
