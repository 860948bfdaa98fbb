package org.fairpool.verification;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;

/** Rules with a reserve, right and wrong. Each is the proportional rule, less what it puts by. */
final class ReserveRules {
    private ReserveRules() {}

    /** Puts an amount into the reserve, at the same cost to each member. */
    private record Saving(ToDoubleBiFunction<Exposure, Outcome> amount, Set<Invariant> claims) implements SharingRule {
        @Override
        public String id() {
            return "saving";
        }

        @Override
        public boolean keepsReserve() {
            return true;
        }

        @Override
        public Optional<String> objection(Exposure pool) {
            return pool.size() <= 6 ? Optional.empty() : Optional.of("too large");
        }

        @Override
        public Allocation prepare(Exposure exposure) {
            return Stubs.tampered((pool, outcome, credits) -> IntStream.range(0, pool.size())
                            .forEach(i -> credits[i] -= amount.applyAsDouble(pool, outcome) / pool.size()))
                    .prepare(exposure);
        }
    }

    private static double halfTheSurprise(Exposure pool, Outcome outcome) {
        return (outcome.total() - pool.expectedTotal()) / 2;
    }

    static List<Specimen> correct() {
        return List.of(
                Specimen.correctRule(
                        "a buffer",
                        () -> new Saving(
                                (pool, outcome) -> Math.max(-pool.reserve(), halfTheSurprise(pool, outcome)),
                                Set.of(Invariant.SOLVENT, Invariant.SCALE_FREE, Invariant.SYMMETRIC))),
                Specimen.correctRule(
                        "a buffer that takes the root of its reserve",
                        () -> new Saving(
                                (pool, outcome) -> Math.max(
                                        -Math.pow(Math.sqrt(pool.reserve()), 2), halfTheSurprise(pool, outcome)),
                                Set.of(Invariant.SOLVENT))),
                Specimen.correctRule(
                        "a sponsor's account",
                        () -> new Saving(
                                ReserveRules::halfTheSurprise, Set.of(Invariant.FAIR, Invariant.FAIR_SYSTEMATIC))));
    }

    private static Specimen insolvent(String name, String words, ToDoubleBiFunction<Exposure, Outcome> amount) {
        return Specimen.rule(name, Invariant.SOLVENT, words, () -> new Saving(amount, Set.of(Invariant.SOLVENT)));
    }

    static List<Specimen> faulty() {
        return List.of(
                insolvent("a buffer with no floor", "below 0 in year 1", ReserveRules::halfTheSurprise),
                insolvent(
                        "last year's saving paid out as if it had earned what was expected",
                        "below 0 in year 2",
                        (pool, outcome) -> pool.year() == 1
                                ? 0.01 * pool.sum(pool::balance)
                                : -pool.reserve() / (1 + pool.poolReturn()) * (1 + pool.expectedReturn())),
                insolvent(
                        "a bonus every third year, which bad years do not cover",
                        "below 0 in year 3",
                        (pool, outcome) -> pool.sum(pool::balance)
                                * (pool.year() % 3 == 0 ? -0.001 : Math.max(0, pool.poolReturn()) / 10)),
                insolvent(
                        "most of a grown reserve, grown again every 25th year",
                        "below 0 in year 25",
                        (pool, outcome) ->
                                pool.year() % 25 == 0 ? -0.95 * pool.reserve() * (1 + pool.expectedReturn()) : 0),
                insolvent(
                        "a bonus in the tenth year",
                        "below 0 in year 10",
                        (pool, outcome) -> pool.year() == 10 ? -pool.sum(pool::balance) / 100 : 0),
                insolvent(
                        "a bonus from a reserve that the same year's shortfall has used",
                        "below 0 in year 73",
                        (pool, outcome) -> Math.max(-pool.reserve(), halfTheSurprise(pool, outcome))
                                - (pool.year() == 73 ? pool.reserve() / 2 : 0)),
                Specimen.rule(
                        "a leak once the reserve is large",
                        Invariant.SELF_SUSTAINING,
                        ", reserve ",
                        () -> new Saving(
                                (pool, outcome) ->
                                        pool.reserve() > 0.3 * pool.sum(pool::balance) ? -pool.reserve() / 10 : 0,
                                Set.of(Invariant.SELF_SUSTAINING))),
                Specimen.rule(
                        "a sponsor's account that takes the root of its reserve",
                        Invariant.SOUND,
                        ", reserve -",
                        () -> new Saving(
                                (pool, outcome) -> halfTheSurprise(pool, outcome) + Math.sqrt(pool.reserve()),
                                Set.of())));
    }
}
