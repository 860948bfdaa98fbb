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
 */
public record Pool(List<Person> members) {
    /** The smallest amount in the pools on which the invariants that need a grid are judged. */
    static final double UNIT = 1000;

    private static final int MOST_UNITS = 12;

    /** Copies the list. */
    public Pool {
        members = List.copyOf(members);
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
        return members.stream().mapToInt(one -> one.survivals().size()).max().orElse(1);
    }

    /** Whether only death releases money, so that a register can hold the pool. */
    public boolean deathOnly() {
        return death() == 1;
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
        IdentityHashMap<Person, Member> made = new IdentityHashMap<>();
        List<Member> seen = new ArrayList<>();
        for (Person person : members) {
            seen.add(made.computeIfAbsent(person, first -> first.member().inClass(classes[seen.size()])));
        }
        return randomRates() ? Exposure.of(seen, covariance()) : Exposure.of(seen);
    }

    int scenarios() {
        return 1 << members.stream().mapToInt(one -> one.swings().size()).max().orElse(0);
    }

    double money() {
        return members.stream().mapToDouble(Person::balance).sum();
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
        return new Pool(members.stream()
                .map(one -> changed.computeIfAbsent(one, change))
                .toList());
    }

    Pool select(int... chosen) {
        return new Pool(Arrays.stream(chosen).mapToObj(members::get).toList());
    }

    String fate(int endState) {
        if (endState == death()) {
            return "dies";
        }
        return deathOnly() ? "survives" : "survives in state " + endState;
    }
}
