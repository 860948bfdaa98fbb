package org.fairpool.verification;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;

/**
 * A rule's credits in the outcomes of one pool. An author's own invariant is given every outcome of positive
 * probability, numbered from 0, so sums over them are exact.
 */
public final class Trial {
    /** Exact checks allow this share of the pool's money. */
    static final double TOLERANCE = 1e-9;

    /** What adding up credits may lose, as a share of their size. It matters when they dwarf the pool's money. */
    private static final double ROUNDING = 1e-14;

    private static final int SMALL = 10;

    private final ConfiguredRule configured;
    private final Pool pool;
    private final Exposure exposure;
    private final Allocation allocation;
    private final List<int[]> endStates;
    private final List<Outcome> outcomes;
    private final double[] probabilities;
    private final List<double[]> credits;
    private final double tolerance;

    private Trial(
            ConfiguredRule configured, Pool pool, Exposure exposure, List<int[]> endStates, double[] probabilities) {
        this.configured = configured;
        this.pool = pool;
        this.exposure = exposure;
        this.endStates = endStates;
        this.probabilities = probabilities;
        this.tolerance = TOLERANCE * pool.stakes();
        this.outcomes =
                endStates.stream().map(states -> Outcome.of(exposure, states)).toList();
        Allocation prepared = configured.prepare(exposure);
        this.allocation = prepared;
        this.credits = outcomes.stream()
                .map(outcome -> configured.credits(prepared, pool, outcome))
                .toList();
    }

    /** The trial on every outcome, or on a sample if there are too many; empty if the rule objects to the pool. */
    static Optional<Trial> of(ConfiguredRule configured, Pool pool, long seed, Consumer<String> objections) {
        return of(configured, pool, objections, exposure -> {
            Outcomes possible = new Outcomes(pool);
            if (!pool.enumerable()) {
                return new Trial(
                        configured, pool, exposure, possible.sample(new SplittableRandom(seed)), new double[0]);
            }
            List<int[]> all = possible.all();
            return new Trial(
                    configured,
                    pool,
                    exposure,
                    all,
                    all.stream().mapToDouble(possible::probability).toArray());
        });
    }

    /** The trial on one outcome, drawn by its chance. */
    static Optional<Trial> ofOne(ConfiguredRule configured, Pool pool, RandomGenerator random) {
        return of(
                configured,
                pool,
                objection -> {},
                exposure ->
                        new Trial(configured, pool, exposure, List.of(new Outcomes(pool).draw(random)), new double[0]));
    }

    private static Optional<Trial> of(
            ConfiguredRule configured, Pool pool, Consumer<String> objections, Function<Exposure, Trial> trial) {
        String advice = pool.size() > SMALL ? "; a rule that is meant for smaller pools says so in objection()" : "";
        configured
                .caller()
                .trying(fault -> fault.saying(fault.fault() + advice).in(pool).under(configured.arguments()));
        Exposure exposure = pool.exposure();
        try {
            Optional<String> objection = configured.objection(exposure);
            objection.ifPresent(objections);
            return objection.isPresent() ? Optional.empty() : Optional.of(trial.apply(exposure));
        } catch (SoundnessFault e) {
            throw e.counterexample().pool().isPresent() ? e : e.in(pool);
        }
    }

    /** The same outcomes in a pool like this one, whose member i is this pool's member {@code order[i]}. */
    Optional<Trial> again(Pool other, int[] order) {
        List<int[]> moved = endStates.stream()
                .map(states -> Arrays.stream(order).map(from -> states[from]).toArray())
                .toList();
        return of(configured, other, objection -> {}, seen -> new Trial(configured, other, seen, moved, probabilities));
    }

    /** The pool. */
    public Pool pool() {
        return pool;
    }

    /** The pool as the rule saw it. */
    public Exposure exposure() {
        return exposure;
    }

    /** The number of outcomes. */
    public int outcomes() {
        return endStates.size();
    }

    /** An outcome, as the rule saw it. */
    public Outcome outcome(int outcome) {
        return outcomes.get(outcome);
    }

    /** The chance of an outcome. */
    public double probability(int outcome) {
        return probabilities[outcome];
    }

    /** What the rule gave a member in an outcome. */
    public double credit(int outcome, int member) {
        return credits.get(outcome)[member];
    }

    /** A member's credit, averaged over all outcomes. */
    public double expectedCredit(int member) {
        double sum = 0;
        for (int outcome = 0; outcome < outcomes(); outcome++) {
            sum += probability(outcome) * credit(outcome, member);
        }
        return sum;
    }

    /** The difference in amounts that is put down to rounding: 10⁻⁹ of the pool's money. */
    public double tolerance() {
        return tolerance;
    }

    /** The reserve, with what the rule did not hand out in an outcome. */
    double reserveAfter(int outcome) {
        return exposure.reserve()
                + outcome(outcome).total()
                - Arrays.stream(credits(outcome)).sum();
    }

    Evidence evidence() {
        return probabilities.length > 0 ? Evidence.ENUMERATION : Evidence.SAMPLING;
    }

    boolean differ(double first, double second) {
        return Math.abs(first - second) > tolerance;
    }

    /** What rounding may add to the tolerance in a sum of an outcome's credits. */
    double rounding(int outcome) {
        return ROUNDING * Arrays.stream(credits(outcome)).map(Math::abs).sum();
    }

    /** Whether a credit is beyond both a tolerance and the same share of the largest credit that was due beside it. */
    static boolean apart(double due, double got, double tolerance, double[] beside, double scale) {
        double gap = Math.abs(due - got);
        return !(gap <= tolerance)
                && Arrays.stream(beside).noneMatch(credit -> gap <= TOLERANCE * scale * Math.abs(credit));
    }

    ConfiguredRule configured() {
        return configured;
    }

    Allocation allocation() {
        return allocation;
    }

    int[] endStates(int outcome) {
        return endStates.get(outcome);
    }

    double[] credits(int outcome) {
        return credits.get(outcome);
    }

    Optional<Counterexample> fault(int outcome, String fault, double due, double got) {
        return Optional.of(Counterexample.of(fault, due, got).in(pool, endStates(outcome)));
    }
}
