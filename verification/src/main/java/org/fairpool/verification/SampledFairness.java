package org.fairpool.verification;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.DoubleConsumer;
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

    /** A bias this many standard errors beyond the threshold is seen 39 times in 40. */
    private static final double POWER = 2;

    private SampledFairness() {}

    /** Tells the listener the bias that the test would show in any member, as a share of their expected loss. */
    static Optional<Counterexample> fault(Trial trial, long seed, DoubleConsumer detectable) {
        SplittableRandom random = new SplittableRandom(seed);
        int size = trial.pool().size();
        int draws = Math.min(MOST_DRAWS, MEMBER_DRAWS / size);
        SampleMean[] first = sample(trial, random, draws);
        double reach = reach(first);
        IntStream.range(0, size)
                .filter(member -> trial.exposure().expectedLoss(member) > 0)
                .mapToDouble(
                        member -> first[member].margin(SampleMean.FIRST_STAGE + POWER, first[member].variance(), reach)
                                / trial.exposure().expectedLoss(member))
                .max()
                .ifPresent(detectable);
        int[] suspects = outliers(trial, first, IntStream.range(0, size), SampleMean.FIRST_STAGE);
        if (suspects.length == 0) {
            return Optional.empty();
        }
        SampleMean[] second = sample(trial, random, SECOND_SAMPLE * draws);
        return Arrays.stream(outliers(trial, second, Arrays.stream(suspects), SampleMean.SECOND_STAGE))
                .mapToObj(member -> MoneyChecks.unfair(
                                "mean", member, trial.exposure().expectedLoss(member), second[member].mean())
                        .in(trial.pool()))
                .findFirst();
    }

    private static SampleMean[] sample(Trial trial, RandomGenerator random, int draws) {
        Outcomes outcomes = new Outcomes(trial.pool());
        SampleMean[] samples =
                Stream.generate(SampleMean::new).limit(trial.pool().size()).toArray(SampleMean[]::new);
        Supplier<Boolean> slow = trial.configured().caller().allowance();
        for (int draw = 0; draw < draws && (draw < FEWEST_DRAWS || !slow.get()); draw++) {
            double[] credits = trial.configured()
                    .credits(trial.allocation(), trial.pool(), Outcome.of(trial.exposure(), outcomes.draw(random)));
            for (int member = 0; member < credits.length; member++) {
                samples[member].add(credits[member]);
            }
        }
        return samples;
    }

    private static int[] outliers(Trial trial, SampleMean[] samples, IntStream members, double z) {
        double reach = reach(samples);
        return members.filter(member -> {
                    SampleMean sample = samples[member];
                    double bias = Math.abs(sample.mean() - trial.exposure().expectedLoss(member));
                    return bias > sample.margin(z, sample.variance(), reach) + trial.tolerance();
                })
                .toArray();
    }

    private static double reach(SampleMean[] samples) {
        return Arrays.stream(samples).mapToDouble(SampleMean::reach).max().orElseThrow();
    }
}
