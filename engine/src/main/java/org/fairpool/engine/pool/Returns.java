package org.fairpool.engine.pool;

import java.util.random.RandomGenerator;

/** What the pool's investments earn. All members share it, but for groups with a fixed return of their own. */
public interface Returns {
    /** The mean return of a year, from 1. */
    double expected(int year);

    /** The return of a year, from 1, on a path, from 0. A path's years are asked in order, with its own generator. */
    double draw(int path, int year, RandomGenerator random);

    /** The valuation rate itself, with no risk. */
    static Returns of(Interest interest) {
        return new Returns() {
            @Override
            public double expected(int year) {
                return interest.in(year);
            }

            @Override
            public double draw(int path, int year, RandomGenerator random) {
                return interest.in(year);
            }
        };
    }

    /** Independent years in which 1 + return is lognormal, and the return has the year's mean and this deviation. */
    static Returns lognormal(Interest means, double volatility) {
        return new Returns() {
            @Override
            public double expected(int year) {
                return means.in(year);
            }

            @Override
            public double draw(int path, int year, RandomGenerator random) {
                double mean = means.in(year);
                double relative = volatility / (1 + mean);
                double sigma = Math.sqrt(StrictMath.log1p(relative * relative));
                return mean + (1 + mean) * StrictMath.expm1(sigma * (random.nextGaussian() - sigma / 2));
            }
        };
    }
}
