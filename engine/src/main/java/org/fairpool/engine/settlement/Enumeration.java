package org.fairpool.engine.settlement;

import java.util.Optional;
import java.util.stream.IntStream;
import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;

/**
 * Every outcome of a small pool, with its chance.
 *
 * <p>A covariance does not fix the distribution of death rates. The chances here are Bahadur's (1961) expansion to the
 * second order, which gives every death its mean and every pair of deaths its covariance, and adds nothing else.
 */
final class Enumeration {
    private static final int MOST_UNCERTAIN = 16;
    private static final long MOST_CREDITS = 20_000_000;

    private final Exposure pool;
    private final int[] uncertain;
    private final double[] chances;

    private Enumeration(Exposure pool, int[] uncertain) {
        this.pool = pool;
        this.uncertain = uncertain;
        this.chances = IntStream.range(0, 1 << uncertain.length)
                .mapToDouble(this::chance)
                .toArray();
    }

    /** Empty if there are too many outcomes, or the covariance is so large that a chance would be negative. */
    static Optional<Enumeration> of(Exposure pool) {
        int[] uncertain = IntStream.range(0, pool.size())
                .filter(member -> pool.deathProbability(member) > 0 && pool.deathProbability(member) < 1)
                .toArray();
        if (uncertain.length > MOST_UNCERTAIN || (long) pool.size() << uncertain.length > MOST_CREDITS) {
            return Optional.empty();
        }
        Enumeration all = new Enumeration(pool, uncertain);
        return IntStream.range(0, all.outcomes()).allMatch(deaths -> all.chances[deaths] >= 0)
                ? Optional.of(all)
                : Optional.empty();
    }

    int outcomes() {
        return chances.length;
    }

    /** Bit i says whether the i-th uncertain member dies. */
    private double chance(int deaths) {
        double independent = 1;
        double correction = 1;
        double[] scores = new double[uncertain.length];
        for (int i = 0; i < uncertain.length; i++) {
            double q = pool.deathProbability(uncertain[i]);
            boolean dies = (deaths >> i & 1) == 1;
            independent *= dies ? q : 1 - q;
            scores[i] = dies ? 1 / q : -1 / (1 - q);
            for (int j = 0; j < i; j++) {
                correction += pool.deathRateCovariance(uncertain[i], uncertain[j]) * scores[i] * scores[j];
            }
        }
        return independent * correction;
    }

    CreditMoments moments(CheckedRule rule) {
        CreditMoments moments = new CreditMoments(pool);
        double[] credits = new double[pool.size()];
        int[] endStates = IntStream.range(0, pool.size())
                .map(member -> (int) pool.deathProbability(member))
                .toArray();
        for (int deaths = 0; deaths < chances.length; deaths++) {
            if (chances[deaths] > 0) {
                for (int i = 0; i < uncertain.length; i++) {
                    endStates[uncertain[i]] = deaths >> i & 1;
                }
                Outcome outcome = Outcome.of(pool, endStates);
                rule.share(outcome, credits);
                moments.add(chances[deaths], outcome, credits);
            }
        }
        return moments;
    }
}
