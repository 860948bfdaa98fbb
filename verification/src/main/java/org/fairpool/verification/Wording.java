package org.fairpool.verification;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers and members as the kit's messages write them. */
final class Wording {
    private Wording() {}

    /** Eleven digits: enough to show a difference of 10⁻⁹, and too few to show rounding. */
    static String number(double value) {
        return number(value, 11);
    }

    static String number(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded =
                new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) < 1 ? rounded.toString() : rounded.toPlainString();
    }

    static double rounded(double value, int digits) {
        return Double.parseDouble(number(value, digits));
    }

    static String percent(double share) {
        return number(100 * share, 3) + "%";
    }

    static String member(int index) {
        return "member " + (index + 1);
    }

    static String count(int count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
