package org.fairpool.engine.fit;

import java.util.Arrays;

/**
 * The likelihood of one pair of visits under a continuous-time chain, with its exact gradient. Not thread-safe.
 *
 * <p>By uniformisation, exp(Qt) = Σ wₙAⁿ, where A = I + Q/μ, μ is the greatest rate of leaving a state and w is the
 * Poisson law of mean μt. No term is negative. The sum is run forwards from the first state and backwards from the
 * second, and the two together give the derivative in every intensity at once.
 */
final class Passage {
    /** The greatest μt, short of where exp(−μt) underflows. */
    private static final double MOST_JUMPS = 600;

    private static final int MOST_TERMS = 1000;
    private static final double NEGLIGIBLE = 1e-18;

    private final Moves moves;
    private final int states;
    private final boolean exactDeath;
    private final double[] weights = new double[MOST_TERMS];
    private final double[][] forwards;
    private final double[] leaving;
    private final double[] end;
    private final double[] backwards;
    private final double[] change;

    Passage(Moves moves, boolean exactDeath) {
        this.moves = moves;
        this.states = moves.states().size();
        this.exactDeath = exactDeath;
        this.forwards = new double[MOST_TERMS][states];
        this.leaving = new double[states];
        this.end = new double[states];
        this.backwards = new double[states];
        this.change = new double[states];
    }

    /**
     * The log-likelihood of a gap that starts and ends in some states; −∞ if the intensities are too high to compute.
     *
     * @param score gets the derivative in the logarithm of each intensity
     */
    double logLikelihood(int from, int to, double years, double[] intensities, double[] score) {
        Arrays.fill(leaving, 0);
        Arrays.fill(end, 0);
        Arrays.fill(score, 0);
        boolean dies = exactDeath && to == states - 1;
        end[to] = dies ? 0 : 1;
        double mu = 0;
        for (int move = 0; move < intensities.length; move++) {
            leaving[moves.from(move)] += intensities[move];
            mu = Math.max(mu, leaving[moves.from(move)]);
            if (dies && moves.to(move) == to) {
                // An exact death is from whichever state was held just before.
                end[moves.from(move)] = intensities[move];
            }
        }
        if (!(mu > 0 && mu * years <= MOST_JUMPS)) {
            return Double.NEGATIVE_INFINITY;
        }
        int last = runForwards(from, mu, years, intensities);
        Arrays.fill(backwards, 0);
        for (int n = last; n >= 0; n--) {
            Arrays.fill(change, 0);
            for (int move = 0; move < intensities.length; move++) {
                int start = moves.from(move);
                double gain = intensities[move] / mu * (backwards[moves.to(move)] - backwards[start]);
                change[start] += gain;
                score[move] += forwards[n][start] * gain;
                if (dies && moves.to(move) == to) {
                    score[move] += weights[n] * forwards[n][start] * intensities[move];
                }
            }
            for (int state = 0; state < states; state++) {
                backwards[state] += change[state] + weights[n] * end[state];
            }
        }
        for (int move = 0; move < score.length; move++) {
            score[move] /= backwards[from];
        }
        return StrictMath.log(backwards[from]);
    }

    /** Fills in the weights and the chances after each number of jumps, and returns the last that matters. */
    private int runForwards(int from, double mu, double years, double[] intensities) {
        double jumps = mu * years;
        weights[0] = StrictMath.exp(-jumps);
        Arrays.fill(forwards[0], 0);
        forwards[0][from] = 1;
        int n = 0;
        while (n + 1 < MOST_TERMS && (n < states || n < jumps || weights[n] > NEGLIGIBLE)) {
            double[] before = forwards[n];
            double[] after = forwards[++n];
            weights[n] = weights[n - 1] * jumps / n;
            System.arraycopy(before, 0, after, 0, states);
            for (int move = 0; move < intensities.length; move++) {
                double flow = before[moves.from(move)] * intensities[move] / mu;
                after[moves.from(move)] -= flow;
                after[moves.to(move)] += flow;
            }
        }
        return n;
    }
}
