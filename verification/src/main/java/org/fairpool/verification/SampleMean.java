package org.fairpool.verification;

/** The mean of a sample, with what is needed to tell a bias from chance. */
final class SampleMean {
    /** A first sample this many standard errors out is tried again, and a second, larger one decides. */
    static final double FIRST_STAGE = 4;

    static final double SECOND_STAGE = 6.5;

    /** The sample may lack up to this many rare values as far out as the furthest seen. */
    private static final double UNSEEN = 10;

    private int count;
    private double mean;
    private double squares;
    private double least = Double.POSITIVE_INFINITY;
    private double most = Double.NEGATIVE_INFINITY;

    void add(double value) {
        double step = value - mean;
        mean += step / ++count;
        squares += step * (value - mean);
        least = value < least ? value : least;
        most = value > most ? value : most;
    }

    double mean() {
        return mean;
    }

    double variance() {
        return squares / Math.max(1, count - 1);
    }

    double reach() {
        return Math.max(most - mean, mean - least);
    }

    /** How far from the truth chance may put the mean, at z standard errors. */
    double margin(double z, double variance, double reach) {
        return count == 0 ? Double.POSITIVE_INFINITY : z * Math.sqrt(variance / count) + UNSEEN * reach / count;
    }
}
