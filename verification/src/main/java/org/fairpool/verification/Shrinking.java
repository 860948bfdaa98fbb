package org.fairpool.verification;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import net.jqwik.api.Shrinkable;

/** Makes a failing case smaller and plainer while it still fails. */
final class Shrinking {
    private static final int MOST_TRIES = 2000;
    private static final int FEW = 10;
    private static final Person USUAL = Person.of(0, 0);

    /** Parts of a large pool that are left out in vain before the pool is taken to need its size. */
    private static final int MOST_MISSES = 30;

    private final Function<Pool, Optional<Counterexample>> check;
    private Pool pool;
    private Counterexample fault;

    private Shrinking(Pool pool, Counterexample fault, Function<Pool, Optional<Counterexample>> check) {
        this.pool = pool;
        this.fault = fault;
        this.check = check;
    }

    /** Follows jqwik's shrinking of a generated value, for at most so many tries. */
    static <T> Counterexample follow(
            Shrinkable<T> start, Counterexample fault, int mostTries, Function<T, Optional<Counterexample>> check) {
        Counterexample plainest = fault;
        Set<T> tried = new HashSet<>(List.of(start.value()));
        Iterator<Shrinkable<T>> candidates = start.shrink().iterator();
        for (int tries = 0, steps = 0; tries < mostTries && steps < MOST_TRIES && candidates.hasNext(); steps++) {
            Shrinkable<T> candidate = candidates.next();
            T value = candidate.value();
            if (tried.add(value)) {
                tries++;
                Optional<Counterexample> found = check.apply(value);
                if (found.isPresent()) {
                    plainest = found.get();
                    candidates = candidate.shrink().iterator();
                }
            }
        }
        return plainest;
    }

    /** Follows jqwik's shrinking of a pool, then drops members and facts, which is all that a fixed pool allows. */
    static Counterexample smallest(
            Shrinkable<Pool> start, Counterexample fault, Function<Pool, Optional<Counterexample>> check) {
        Shrinking shrinking = new Shrinking(start.value(), fault, check);
        follow(start, fault, MOST_TRIES, smaller -> Optional.of(fault).filter(same -> shrinking.stillFails(smaller)));
        shrinking.shorten();
        shrinking.halve();
        shrinking.thin();
        shrinking.simplify();
        return shrinking.fault;
    }

    private boolean stillFails(Pool candidate) {
        Optional<Counterexample> found = candidate.equals(pool) ? Optional.empty() : check.apply(candidate);
        if (found.isPresent()) {
            pool = candidate;
            fault = found.get();
        }
        return found.isPresent();
    }

    private boolean stillFails(int member, UnaryOperator<Person> change) {
        List<Person> members = new ArrayList<>(pool.members());
        members.set(member, change.apply(members.get(member)));
        return stillFails(pool.with(members));
    }

    /** Bisects for the size at which the fault begins. */
    private void shorten() {
        int passes = 0;
        while (pool.size() - passes > 1) {
            int middle = (passes + pool.size()) / 2;
            if (!stillFails(pool.with(pool.members().subList(0, middle)))) {
                passes = middle;
            }
        }
    }

    /** Leaves out ever shorter runs of members, to find the few who matter among many. */
    private void halve() {
        int misses = 0;
        for (int run = pool.size() / 2; run > 0 && pool.size() > FEW; run /= 2) {
            int from = 0;
            while (from + run < pool.size() && misses < MOST_MISSES) {
                if (!stillFails(without(from, run))) {
                    from += run;
                    misses++;
                }
            }
        }
    }

    private void thin() {
        for (int member = pool.size() - 1; member >= 0 && pool.size() > 1 && pool.size() <= FEW; member--) {
            stillFails(without(member, 1));
        }
    }

    private Pool without(int from, int count) {
        List<Person> rest = new ArrayList<>(pool.members());
        rest.subList(from, from + count).clear();
        return pool.with(rest);
    }

    /** Makes plain whatever does not matter, so that what is left to read is the cause. */
    private void simplify() {
        stillFails(pool.in(pool.year().withReserve(0)));
        stillFails(pool.in(PoolYear.PLAIN.withReserve(pool.year().reserve())));
        for (int member = 0; member < pool.size() && pool.size() <= FEW; member++) {
            stillFails(member, Person::deathOnly);
            stillFails(member, person -> person.withRate(person.q()));
            for (String fact : USUAL.facts().keySet()) {
                approachUsual(member, fact);
            }
        }
    }

    /** Gives a fact its usual value, or else bisects for the value at which the fault begins. */
    private void approachUsual(int member, String fact) {
        int fails = pool.members().get(member).fact(fact);
        int passes = USUAL.fact(fact);
        for (int next = passes; next != fails; next = Math.abs(fails - passes) > 1 ? (passes + fails) / 2 : fails) {
            double value = next;
            if (stillFails(member, person -> person.knowing(Map.of(fact, value)))) {
                fails = next;
            } else {
                passes = next;
            }
        }
    }
}
