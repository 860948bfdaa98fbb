package org.fairpool.rules.conditional;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Optional;
import org.fairpool.api.Exposure;

/** The grid on which losses on death are counted. Every choice here is by ratios, so the currency does not matter. */
final class Units {
    /** A common divisor is used if the largest amount is at most this many of it. */
    private static final int MOST_DIVISIONS = 1000;

    private static final int UNITS_IN_MEAN = 20;

    /** The most units in the root of the sum of squared amounts, which bounds the transform's length by 2²⁴. */
    private static final double MOST_SPREAD = 2e6;

    private static final double ROUNDING = 1e-11;

    private Units() {}

    /** The default unit for a pool in which something is at risk on death. */
    static double choose(Exposure pool) {
        double largest = 0;
        double sum = 0;
        int atRisk = 0;
        for (int member = 0, distinct = pool.distinct(); member < distinct; member++) {
            double amount = pool.lossOnDeath(member);
            if (amount > 0) {
                largest = Math.max(largest, amount);
                sum += pool.count(member) * amount;
                atRisk += pool.count(member);
            }
        }
        int divisions = divisions(pool, largest);
        double unit = divisions <= MOST_DIVISIONS ? largest / divisions : sum / atRisk / UNITS_IN_MEAN;
        return Math.max(unit, finest(pool, largest));
    }

    /** Why a unit that the user gave is too fine for the pool, if it is. */
    static Optional<String> objection(Exposure pool, double unit) {
        double finest = finest(pool, unit);
        if (unit >= finest) {
            return Optional.empty();
        }
        BigDecimal least = new BigDecimal(finest, new MathContext(1, RoundingMode.UP));
        return Optional.of("a unit of " + plain(BigDecimal.valueOf(unit))
                + " makes too fine a grid for these amounts; give a 'unit' of " + plain(least)
                + " or more, or leave it out");
    }

    /** Whether a number of units is whole but for rounding. */
    static boolean isWhole(double units) {
        return Math.abs(units - Math.rint(units)) <= ROUNDING * units;
    }

    /** The fewest equal parts of the largest amount that measure every amount, or more than are allowed. */
    private static int divisions(Exposure pool, double largest) {
        int divisions = 1;
        for (int member = 0; member < pool.distinct() && divisions <= MOST_DIVISIONS; member++) {
            double ratio = pool.lossOnDeath(member) / largest;
            int step = divisions;
            while (divisions <= MOST_DIVISIONS && !isWhole(ratio * divisions)) {
                divisions += step;
            }
        }
        return divisions;
    }

    /** The finest unit that can be afforded. Amounts are squared as multiples of the scale, against overflow. */
    private static double finest(Exposure pool, double scale) {
        double squares = pool.sum(member -> {
            double ratio = pool.lossOnDeath(member) / scale;
            return ratio * ratio;
        });
        return Math.min(Math.sqrt(squares) / MOST_SPREAD * scale, Double.MAX_VALUE);
    }

    private static String plain(BigDecimal amount) {
        return amount.stripTrailingZeros().toPlainString();
    }
}
