package org.fairpool.verification;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;

/** A rule that takes counts must give each member the credit that they get when all are listed one by one. */
final class CountChecks {
    private static final int[][] COUNTS = {{2, 1, 3, 2}, {1, 40, 7, 1}};

    /** These show a threshold or a correction that goes by the pool's size. Listing so many is slow, so it is rare. */
    private static final int[] LARGE_COUNTS = {1200, 800, 1, 60};

    private static final int TURNS_TO_LARGE = 7;

    private static final int[] DRAWN_COUNTS = {1, 1, 1, 2, 5, 12, 30, 90};

    private CountChecks() {}

    /** Counts for a pool of up to four. */
    static int[] inTurn(int turn) {
        return (turn + 1) % TURNS_TO_LARGE == 0 ? LARGE_COUNTS : COUNTS[turn % COUNTS.length];
    }

    /** Uneven counts, so that a mean or a rank over the distinct members is far from that over everyone. */
    static int[] drawn(RandomGenerator random) {
        return random.ints(RandomPools.MOST_MEMBERS, 0, DRAWN_COUNTS.length)
                .map(index -> DRAWN_COUNTS[index])
                .toArray();
    }

    /** Compares the two in each outcome of a small pool, whose members then stand for the first of these numbers. */
    static Optional<Counterexample> fault(ConfiguredRule rule, Pool pool, int[] numbers) {
        int[] counts = Arrays.copyOf(numbers, pool.size());
        int[] standIn = IntStream.concat(
                        IntStream.range(0, pool.size()),
                        IntStream.range(0, pool.size())
                                .flatMap(member ->
                                        IntStream.range(1, counts[member]).map(twin -> member)))
                .toArray();
        Pool everyone = pool.select(standIn);
        rule.caller().trying(fault -> fault.in(everyone).under(rule.arguments()));
        Exposure listed = everyone.exposure();
        Exposure counted = pool.exposure().counted(counts);
        String when = " when the first " + pool.size() + " members stand for " + Arrays.toString(counts)
                + ", though takesCounts() is true";
        try {
            if (rule.objection(listed).isPresent() || rule.objection(counted).isPresent()) {
                return Optional.empty();
            }
            List<int[]> outcomes = new Outcomes(pool).all();
            List<int[]> expanded = outcomes.stream()
                    .map(states ->
                            Arrays.stream(standIn).map(member -> states[member]).toArray())
                    .toList();
            Allocation oneByOne = rule.prepare(listed);
            List<double[]> due = expanded.stream()
                    .map(states -> rule.credits(oneByOne, everyone, Outcome.of(listed, states)))
                    .toList();
            Allocation byCounts = rule.prepare(counted);
            double tolerance = Trial.TOLERANCE * everyone.stakes();
            for (int outcome = 0; outcome < outcomes.size(); outcome++) {
                double[] got =
                        rule.share(byCounts, Outcome.of(counted, outcomes.get(outcome)), new double[pool.size()]);
                for (int member = 0; member < standIn.length; member++) {
                    if (Trial.apart(due.get(outcome)[member], got[standIn[member]], tolerance, due.get(outcome), 1)) {
                        return Optional.of(Counterexample.of(
                                        "the credit of " + Wording.member(member) + " changes" + when,
                                        due.get(outcome)[member],
                                        got[standIn[member]])
                                .in(everyone, expanded.get(outcome)));
                    }
                }
            }
            return Optional.empty();
        } catch (SoundnessFault e) {
            return Optional.of(Counterexample.of(e.getMessage() + when).in(everyone));
        }
    }
}
