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
        int[] suspects =
                outliers(trial, sample(trial, random, draws), IntStream.range(0, size), SampleMean.FIRST_STAGE);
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
        double reach =
                Arrays.stream(samples).mapToDouble(SampleMean::reach).max().orElseThrow();
        return members.filter(member -> {
                    SampleMean sample = samples[member];
                    double bias = Math.abs(sample.mean() - trial.exposure().expectedLoss(member));
                    return bias > sample.margin(z, sample.variance(), reach) + trial.tolerance();
                })
                .toArray();
    }
}
