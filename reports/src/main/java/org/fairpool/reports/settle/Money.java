package org.fairpool.reports.settle;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Settled amounts in sentences and statements, of which a large scheme has too many for {@link String#format}. */
final class Money {
    private Money() {}

    /** Such as {@code -1,234.50}, with the amount's own decimals. */
    static String of(BigDecimal amount) {
        StringBuilder text = new StringBuilder(amount.toPlainString());
        int first = amount.signum() < 0 ? 1 : 0;
        for (int at = (amount.scale() > 0 ? text.indexOf(".") : text.length()) - 3; at > first; at -= 3) {
            text.insert(at, ',');
        }
        return text.toString();
    }

    /** Any finite number in the same way. */
    static String of(double number, int decimals) {
        return of(BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP));
    }

    /** An amount with a plus sign before a gain. */
    static String signed(BigDecimal amount) {
        return (amount.signum() > 0 ? "+" : "") + of(amount);
    }
}
