package org.fairpool.verification;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.Outcome;

/** Fairness in a pool with too many outcomes to sum: each member's mean credit against their expected loss. */
final class SampledFairness {
    private static final int MOST_DRAWS = 2000;
    private static final int MEMBER_DRAWS = 512_000;
    private static final int FEWEST_DRAWS = 100;
    private static final int SECOND_SAMPLE = 4;

    private SampledFairness() {}

    static Optional<Counterexample> fault(Trial trial, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = trial.pool().size();
        int draws = Math.min(MOST_DRAWS, MEMBER_DRAWS / size);
        int[] suspects = outliers(trial, sample(trial, random, draws), IntStream.range(0, size), Tally.SUSPECT);
        if (suspects.length == 0) {
            return Optional.empty();
        }
        Tally[] second = sample(trial, random, SECOND_SAMPLE * draws);
        return Arrays.stream(outliers(trial, second, Arrays.stream(suspects), Tally.GUILTY))
                .mapToObj(member -> MoneyChecks.unfair(
                                "mean", member, trial.exposure().expectedLoss(member), second[member].mean())
                        .in(trial.pool()))
                .findFirst();
    }

    private static Tally[] sample(Trial trial, RandomGenerator random, int draws) {
        Outcomes outcomes = new Outcomes(trial.pool());
        Tally[] tallies = Stream.generate(Tally::new).limit(trial.pool().size()).toArray(Tally[]::new);
        Supplier<Boolean> slow = trial.subject().watch().allowance();
        for (int draw = 0; draw < draws && (draw < FEWEST_DRAWS || !slow.get()); draw++) {
            double[] credits = trial.subject()
                    .credits(trial.allocation(), trial.pool(), Outcome.of(trial.exposure(), outcomes.draw(random)));
            for (int member = 0; member < credits.length; member++) {
                tallies[member].add(credits[member]);
            }
        }
        return tallies;
    }

    private static int[] outliers(Trial trial, Tally[] tallies, IntStream members, double z) {
        double reach = Arrays.stream(tallies).mapToDouble(Tally::reach).max().orElseThrow();
        return members.filter(member -> {
                    Tally tally = tallies[member];
                    double bias = Math.abs(tally.mean() - trial.exposure().expectedLoss(member));
                    return bias > tally.margin(z, tally.variance(), reach) + trial.tolerance();
                })
                .toArray();
    }
}
