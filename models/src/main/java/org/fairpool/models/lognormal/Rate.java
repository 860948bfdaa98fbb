package org.fairpool.models.lognormal;

import org.apache.commons.math3.linear.RealVector;

/**
 * The random death rate of one age.
 *
 * @param sd its standard deviation
 * @param loadings on the year's independent normal draws, of length 1, or all 0 for a rate that does not vary; the dot
 *     product of two is a correlation
 */
record Rate(int age, double mean, double sd, RealVector loadings) {
    /** The rate stays below 1 up to this many standard deviations, so that cutting it off there leaves its mean. */
    private static final double CLEARANCE = 5;

    Rate {
        double length = loadings.getNorm();
        sd = length == 0 ? 0 : sd;
        loadings = length == 0 ? loadings : loadings.mapDivide(length);
    }

    /** The rate of an age up to an older one's: log-linear in the mean and the deviation, linear in the loadings. */
    Rate towards(Rate older, int between) {
        double weight = (double) (between - age) / (older.age - age);
        return new Rate(
                between,
                geometric(mean, older.mean, weight),
                geometric(sd, older.sd, weight),
                loadings.combine(1 - weight, weight, older.loadings));
    }

    private static double geometric(double from, double to, double weight) {
        return StrictMath.pow(from, 1 - weight) * StrictMath.pow(to, weight);
    }

    /** The standard deviation of the rate's logarithm. */
    double volatility() {
        return sd == 0 ? 0 : Math.min(wantedVolatility(), mostVolatility());
    }

    /** Whether the rate is so near 1 that it cannot vary as much as its standard deviation asks. */
    boolean isDamped() {
        return sd > 0 && wantedVolatility() > mostVolatility();
    }

    private double wantedVolatility() {
        return Math.sqrt(StrictMath.log1p(sd / mean * (sd / mean)));
    }

    private double mostVolatility() {
        return -StrictMath.log(mean) / CLEARANCE;
    }
}
