package org.fairpool.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.fairpool.api.Exposure;
import org.fairpool.api.Member;

/**
 * A pool on which a rule is judged. Random death rates are a few equally likely scenarios, so that an expectation is
 * still a finite sum.
 *
 * @param members one or more
 * @param year the reserve, the pool's year and its returns
 */
public record Pool(List<Person> members, PoolYear year) {
    /** The smallest amount in the pools on which the invariants that need a grid are judged. */
    static final double UNIT = 1000;

    private static final int MOST_UNITS = 12;
    private static final int MOST_ENUMERATED = 1024;

    /** Copies the list. */
    public Pool {
        members = List.copyOf(members);
    }

    /** A pool in a plain first year. */
    public Pool(List<Person> members) {
        this(members, PoolYear.PLAIN);
    }

    static Pool of(Person... members) {
        return new Pool(List.of(members));
    }

    /** The number of members. */
    public int size() {
        return members.size();
    }

    /** The end state of those who die. Living states come before it. */
    public int death() {
        return members.stream().mapToInt(Person::livingStates).max().orElse(1);
    }

    /** Whether only death releases money, so that a register can hold the pool. */
    public boolean deathOnly() {
        return members.stream().allMatch(one -> one.survivals().size() == 1);
    }

    /** Whether any death rate is random. */
    public boolean randomRates() {
        return scenarios() > 1;
    }

    /** Each member's row in {@link #covariance()}. Members whose rates move as one share a row. */
    public int[] classes() {
        List<List<Double>> kinds = kinds();
        return members.stream().mapToInt(one -> kinds.indexOf(one.swings())).toArray();
    }

    /** The covariance of death rates, by class. */
    public double[][] covariance() {
        List<List<Double>> kinds = kinds();
        return kinds.stream()
                .map(row -> kinds.stream()
                        .mapToDouble(column -> IntStream.range(0, Math.min(row.size(), column.size()))
                                .mapToDouble(factor -> row.get(factor) * column.get(factor))
                                .sum())
                        .toArray())
                .toArray(double[][]::new);
    }

    private List<List<Double>> kinds() {
        return members.stream().map(Person::swings).distinct().toList();
    }

    /** The pool as a rule sees it. */
    public Exposure exposure() {
        int[] classes = classes();
        int living = death();
        IdentityHashMap<Person, Member> made = new IdentityHashMap<>();
        List<Member> seen = new ArrayList<>();
        for (Person person : members) {
            seen.add(made.computeIfAbsent(person, first -> first.member(living).inClass(classes[seen.size()])));
        }
        Exposure plain = randomRates() ? Exposure.of(seen, covariance()) : Exposure.of(seen);
        Exposure dated = year.withReserve(0).equals(PoolYear.PLAIN)
                ? plain
                : plain.inYear(year.number(), year.poolReturn(), year.expectedReturn());
        return year.reserve() == 0 ? dated : dated.withReserve(year.reserve());
    }

    int scenarios() {
        return 1 << members.stream().mapToInt(one -> one.swings().size()).max().orElse(0);
    }

    double money() {
        return members.stream().mapToDouble(Person::balance).sum();
    }

    /** The money and the reserve. A plan's second round may put more at stake than a member's balance. */
    double stakes() {
        double sum = Math.abs(year.reserve());
        for (Person person : members) {
            double most = person.balance();
            for (Person.Survival state : person.survivals()) {
                most = Math.max(most, state.share() * Math.abs(state.loss()));
            }
            sum += Math.max(most, Math.abs(person.lossOnDeath()));
        }
        return sum;
    }

    /** Whether only death releases money, in a few whole units each. */
    boolean onGrid() {
        return deathOnly()
                && members.stream()
                        .allMatch(one -> one.lossOnDeath() % UNIT == 0 && one.lossOnDeath() <= MOST_UNITS * UNIT);
    }

    /** A large pool repeats a few members, and each of those is changed once. */
    Pool map(UnaryOperator<Person> change) {
        IdentityHashMap<Person, Person> changed = new IdentityHashMap<>();
        return with(members.stream()
                .map(one -> changed.computeIfAbsent(one, change))
                .toList());
    }

    Pool select(int... chosen) {
        return with(Arrays.stream(chosen).mapToObj(members::get).toList());
    }

    Pool with(List<Person> others) {
        return new Pool(others, year);
    }

    Pool in(PoolYear other) {
        return new Pool(members, other);
    }

    /** This pool with a reserve of about this share of its money. */
    Pool withReserveShare(double share) {
        return in(year.withReserve(Wording.rounded(share * (money() == 0 ? UNIT : money()), 3)));
    }

    Pool scaled(double factor) {
        return map(person -> person.scaled(factor)).in(year.withReserve(factor * year.reserve()));
    }

    /** The number of outcomes that have a chance. */
    double outcomes() {
        return members.stream().mapToDouble(Person::fates).reduce(1, (a, b) -> a * b);
    }

    /** Whether the outcomes are few enough to sum. */
    boolean enumerable() {
        return outcomes() <= MOST_ENUMERATED;
    }

    String fate(int endState) {
        if (endState == death()) {
            return "dies";
        }
        return deathOnly() ? "survives" : "survives in state " + endState;
    }
}
