package org.fairpool.engine.simulation.random;

/** Binomial draws that are exact in law for any count, and the same on every machine. */
public final class Binomial {
    /** Below this mean, inversion is the quicker, and the rejection method does not hold. */
    private static final double SMALL_MEAN = 10;

    /** Math.log may differ between machines in its last bit, so a test this close is made again with StrictMath. */
    private static final double CLOSE = 1e-5;

    /** This near the mode, the ratio of two masses is quickest as a product. */
    private static final int NEAR_MODE = 15;

    private static final double[] SMALL_REMAINDERS = smallRemainders();

    private Binomial() {}

    /** The number of successes in so many independent trials. */
    public static int draw(int trials, double chance, RandomStream random) {
        if (trials == 0 || chance <= 0) {
            return 0;
        }
        if (chance >= 1) {
            return trials;
        }
        double p = chance > 0.5 ? 1 - chance : chance;
        int rarer = trials * p < SMALL_MEAN ? byInversion(trials, p, random) : byRejection(trials, p, random);
        return chance > 0.5 ? trials - rarer : rarer;
    }

    private static int byInversion(int trials, double p, RandomStream random) {
        double odds = p / (1 - p);
        double none = noSuccess(trials, p);
        while (true) {
            double left = random.nextDouble();
            double mass = none;
            // The masses may sum to a little under 1, and a draw beyond them is made again.
            for (int successes = 0; mass > 0; successes++) {
                if (left < mass) {
                    return successes;
                }
                left -= mass;
                mass *= odds * (trials - successes) / (successes + 1);
            }
        }
    }

    /** (1 − p)ⁿ by squaring. The chance of some success is carried, since 1 − p would lose a tiny p's digits. */
    private static double noSuccess(int trials, double p) {
        double none = 1;
        double some = p;
        for (int rest = trials; rest > 0; rest >>= 1) {
            none *= (rest & 1) == 1 ? 1 - some : 1;
            some *= 2 - some;
        }
        return none;
    }

    /** Transformed rejection with a squeeze: algorithm BTRS of Hörmann (1993). */
    private static int byRejection(int trials, double p, RandomStream random) {
        double deviation = Math.sqrt(trials * p * (1 - p));
        double b = 1.15 + 2.53 * deviation;
        double a = -0.0873 + 0.0248 * b + 0.01 * p;
        while (true) {
            double u = random.nextDouble() - 0.5;
            double v = random.nextDouble();
            double edge = 0.5 - Math.abs(u);
            double drawn = (2 * a / edge + b) * u + trials * p + 0.5;
            if (!(drawn >= 0 && drawn < trials + 1.0)) {
                continue;
            }
            int successes = (int) drawn;
            if (edge >= 0.07 && v * b <= 0.92 * b - 4.2) {
                return successes;
            }
            double height = v * (2.83 + 5.1 / b) * deviation / (a / (edge * edge) + b);
            if (isUnder(trials, p, successes, height)) {
                return successes;
            }
        }
    }

    /** Whether a height is at most the mass at k over that at the mode. The shortcuts are those of Hörmann's BTRD. */
    private static boolean isUnder(int n, double p, int k, double height) {
        int mode = (int) ((n + 1.0) * p);
        double gap = Math.abs(k - mode);
        if (gap <= NEAR_MODE) {
            double rising = 1;
            double falling = 1;
            for (int step = Math.min(k, mode) + 1; step <= Math.max(k, mode); step++) {
                rising *= p * (n - step + 1);
                falling *= (1 - p) * step;
            }
            return k > mode ? height * falling <= rising : height * rising <= falling;
        }
        double variance = n * p * (1 - p);
        if (gap < variance / 2 - 1) {
            double inverse = 1 / variance;
            double bound = gap * inverse * (((gap / 3 + 0.625) * gap + 1.0 / 6) * inverse + 0.5);
            double room = -gap * gap * inverse / 2 - Math.log(height);
            if (Math.abs(room) > bound + CLOSE) {
                return room > 0;
            }
        }
        double room = room(n, p, k, height, false);
        return (Math.abs(room) < CLOSE ? room(n, p, k, height, true) : room) >= 0;
    }

    /** The logarithm of the mass at k, over that at the mode, over a height. */
    private static double room(double n, double p, int k, double height, boolean strict) {
        double odds = p / (1 - p);
        int mode = (int) ((n + 1) * p);
        return (mode + 0.5) * log((mode + 1) / (odds * (n - mode + 1)), strict)
                + (n + 1) * log((n - mode + 1) / (n - k + 1), strict)
                + (k + 0.5) * log(odds * (n - k + 1) / (k + 1), strict)
                + remainder(mode)
                + remainder(n - mode)
                - remainder(k)
                - remainder(n - k)
                - log(height, strict);
    }

    private static double log(double value, boolean strict) {
        return strict ? StrictMath.log(value) : Math.log(value);
    }

    /** ln k! less Stirling's approximation. */
    private static double remainder(double k) {
        if (k < SMALL_REMAINDERS.length) {
            return SMALL_REMAINDERS[(int) k];
        }
        double inverse = 1 / (k + 1);
        return (1.0 / 12 - (1.0 / 360 - inverse * inverse / 1260) * inverse * inverse) * inverse;
    }

    private static double[] smallRemainders() {
        double[] remainders = new double[32];
        double logFactorial = 0;
        for (int k = 0; k < remainders.length; k++) {
            logFactorial += StrictMath.log(Math.max(1, k));
            remainders[k] =
                    logFactorial - StrictMath.log(2 * Math.PI) / 2 - (k + 0.5) * StrictMath.log(k + 1.0) + k + 1;
        }
        return remainders;
    }
}
