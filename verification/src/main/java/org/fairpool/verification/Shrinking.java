package org.fairpool.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import net.jqwik.api.Shrinkable;

/** Makes a failing pool smaller and plainer while it still fails. */
final class Shrinking {
    private static final int MOST_STEPS = 200;
    private static final int FEW = 10;

    private final Function<Pool, Optional<Counterexample>> check;
    private Pool pool;
    private Counterexample fault;

    private Shrinking(Pool pool, Counterexample fault, Function<Pool, Optional<Counterexample>> check) {
        this.pool = pool;
        this.fault = fault;
        this.check = check;
    }

    /** Follows jqwik's shrinking of a generated pool, then drops members, which is all that a fixed pool allows. */
    static Counterexample smallest(
            Shrinkable<Pool> start, Counterexample fault, Function<Pool, Optional<Counterexample>> check) {
        Shrinking shrinking = new Shrinking(start.value(), fault, check);
        Optional<Shrinkable<Pool>> current = Optional.of(start);
        for (int step = 0; step < MOST_STEPS && current.isPresent(); step++) {
            current = current.get()
                    .shrink()
                    .filter(smaller -> shrinking.stillFails(smaller.value()))
                    .findFirst();
        }
        shrinking.shorten();
        shrinking.thin();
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

    /** Bisects for the size at which the fault begins. */
    private void shorten() {
        int passes = 0;
        while (pool.size() - passes > 1) {
            int middle = (passes + pool.size()) / 2;
            if (!stillFails(new Pool(pool.members().subList(0, middle)))) {
                passes = middle;
            }
        }
    }

    private void thin() {
        for (int member = pool.size() - 1; member >= 0 && pool.size() > 1 && pool.size() <= FEW; member--) {
            List<Person> rest = new ArrayList<>(pool.members());
            rest.remove(member);
            stillFails(new Pool(rest));
        }
    }
}
