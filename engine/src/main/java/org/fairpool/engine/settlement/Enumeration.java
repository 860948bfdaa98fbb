package org.fairpool.engine.settlement;

import java.util.Optional;
import java.util.stream.DoubleStream;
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
    private static final int MOST_OUTCOMES = 1 << 16;
    private static final long MOST_CREDITS = 20_000_000;

    private final Exposure pool;
    private final int[] uncertain;
    /** For each uncertain member, the end states that have a chance. */
    private final int[][] possible;

    private final double[] chances;

    private Enumeration(Exposure pool, int[] uncertain, int outcomes) {
        this.pool = pool;
        this.uncertain = uncertain;
        this.possible = IntStream.of(uncertain)
                .mapToObj(member -> possible(pool, member))
                .toArray(int[][]::new);
        this.chances = IntStream.range(0, outcomes).mapToDouble(this::chance).toArray();
    }

    /** Empty if there are too many outcomes, or the covariance is so large that a chance would be negative. */
    static Optional<Enumeration> of(Exposure pool) {
        IntStream.Builder uncertain = IntStream.builder();
        long outcomes = 1;
        for (int member = 0; member < pool.size(); member++) {
            int fates = possible(pool, member).length;
            outcomes *= fates;
            if (outcomes > MOST_OUTCOMES || outcomes * pool.size() > MOST_CREDITS) {
                return Optional.empty();
            }
            if (fates > 1) {
                uncertain.add(member);
            }
        }
        Enumeration all = new Enumeration(pool, uncertain.build().toArray(), (int) outcomes);
        return DoubleStream.of(all.chances).allMatch(chance -> chance >= 0) ? Optional.of(all) : Optional.empty();
    }

    private static int[] possible(Exposure pool, int member) {
        return IntStream.range(0, pool.states())
                .filter(end -> pool.probability(member, end) > 0)
                .toArray();
    }

    int outcomes() {
        return chances.length;
    }

    /** The end states of the uncertain members, who are the digits of the outcome's number, the lowest first. */
    private int[] fates(int outcome) {
        int[] fates = new int[uncertain.length];
        int rest = outcome;
        for (int i = 0; i < fates.length; i++) {
            fates[i] = possible[i][rest % possible[i].length];
            rest /= possible[i].length;
        }
        return fates;
    }

    private double chance(int outcome) {
        int[] fates = fates(outcome);
        double independent = 1;
        double correction = 1;
        double[] scores = new double[uncertain.length];
        for (int i = 0; i < uncertain.length; i++) {
            double q = pool.deathProbability(uncertain[i]);
            independent *= pool.probability(uncertain[i], fates[i]);
            scores[i] = fates[i] == pool.states() - 1 ? 1 / q : -1 / (1 - q);
            for (int j = 0; j < i; j++) {
                correction += pool.deathRateCovariance(uncertain[i], uncertain[j]) * scores[i] * scores[j];
            }
        }
        return independent * correction;
    }

    CreditMoments moments(CheckedRule rule, SurvivorCurves curves) {
        CreditMoments moments = new CreditMoments(pool, curves);
        double[] credits = new double[pool.size()];
        int[] endStates = IntStream.range(0, pool.size())
                .map(member -> possible(pool, member)[0])
                .toArray();
        for (int number = 0; number < chances.length; number++) {
            if (chances[number] > 0) {
                int[] fates = fates(number);
                for (int i = 0; i < uncertain.length; i++) {
                    endStates[uncertain[i]] = fates[i];
                }
                Outcome outcome = Outcome.of(pool, endStates);
                rule.share(outcome, credits);
                moments.add(chances[number], outcome, credits);
            }
        }
        return moments;
    }
}
