package org.fairpool.engine.settlement;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * Credits rounded by largest remainders: all are rounded down, and the last digits that the total then lacks go to
 * those who lost most by it, the earlier row first in a tie. A credit of exactly 0 stays 0.
 */
final class RoundedCredits {
    private static final double NO_CLAIM = -2;

    private final int decimals;
    // A credit is held in two parts, since with many decimals it has more digits than a double or a long.
    private final double[] wholes;
    private final long[] lastDigits;

    /** The total has the decimals that are wanted, and is the credits' sum but for rounding. */
    RoundedCredits(double[] credits, BigDecimal total) {
        this(credits, total, member -> 0);
    }

    /** As if each amount were larger by a nudge, of less than one last digit, when choosing which to round up. */
    RoundedCredits(double[] credits, BigDecimal total, IntToDoubleFunction nudge) {
        this.decimals = total.scale();
        this.wholes = new double[credits.length];
        this.lastDigits = new long[credits.length];
        double perWhole = BigDecimal.TEN.pow(decimals).doubleValue();
        double[] remainders = new double[credits.length];
        BigDecimal lacking = total;
        boolean allZero = Arrays.stream(credits).allMatch(credit -> credit == 0);
        for (int member = 0; member < credits.length; member++) {
            wholes[member] = Math.floor(credits[member]);
            double fraction = (credits[member] - wholes[member]) * perWhole;
            lastDigits[member] = (long) fraction;
            remainders[member] = credits[member] == 0 && !allZero
                    ? NO_CLAIM
                    : fraction - lastDigits[member] + nudge.applyAsDouble(member) * perWhole;
            lacking = lacking.subtract(get(member));
        }
        handOut(lacking, remainders);
    }

    /** Beyond a double's precision, more digits may be lacking than there are members, or fewer than none. */
    private void handOut(BigDecimal lacking, double[] remainders) {
        double[] claims = Arrays.stream(remainders)
                .filter(each -> each != NO_CLAIM)
                .sorted()
                .toArray();
        BigDecimal[] split = lacking.movePointRight(decimals).divideAndRemainder(BigDecimal.valueOf(claims.length));
        long each = split[0].longValueExact() + Math.floorDiv(split[1].intValue(), claims.length);
        int extra = Math.floorMod(split[1].intValue(), claims.length);
        double least = extra == 0 ? Double.POSITIVE_INFINITY : claims[claims.length - extra];
        long ties = extra - Arrays.stream(claims).filter(claim -> claim > least).count();
        for (int member = 0; member < remainders.length; member++) {
            if (remainders[member] != NO_CLAIM) {
                boolean up = remainders[member] > least || (remainders[member] == least && ties-- > 0);
                lastDigits[member] += each + (up ? 1 : 0);
            }
        }
    }

    BigDecimal get(int member) {
        double whole = wholes[member];
        return (Math.abs(whole) < Long.MAX_VALUE ? BigDecimal.valueOf((long) whole) : new BigDecimal(whole))
                .add(BigDecimal.valueOf(lastDigits[member], decimals));
    }
}
