package org.fairpool.reports.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** How people are shown a finite number. JSON and CSV always carry every digit. */
@FunctionalInterface
public interface Display {
    /** Such as {@code 1,234}. */
    Display WHOLE = decimals(0);

    /** Such as {@code 1,234.50}. */
    Display MONEY = decimals(2);

    /** The fewest digits that identify the number, with no separators: for years, ages and values as they were read. */
    Display EXACT = value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();

    String of(double value);

    /** A fixed number of decimals, with separators between thousands. What rounds to zero has no sign. */
    static Display decimals(int decimals) {
        String pattern = "%,." + decimals + "f";
        return value -> {
            String text = String.format(Locale.ROOT, pattern, value);
            return text.startsWith("-") && text.chars().noneMatch(c -> c >= '1' && c <= '9') ? text.substring(1) : text;
        };
    }

    /** A fraction in per cent: 0.125 with one decimal is {@code 12.5%}. */
    static Display percent(int decimals) {
        Display number = decimals(decimals);
        return value -> number.of(100 * value) + "%";
    }

    /** The same with a plus sign before a gain, for differences. What rounds to zero has no sign. */
    default Display signed() {
        return value -> {
            String text = of(value);
            return value > 0 && text.chars().anyMatch(c -> c >= '1' && c <= '9') ? "+" + text : text;
        };
    }

    /** So many significant digits, with an exponent for the very small and the very large. */
    static Display significant(int digits) {
        return value -> {
            double size = Math.abs(value);
            if (size == 0) {
                return "0";
            }
            if (size < 1e-4 || size >= 1e12) {
                return String.format(Locale.ROOT, "%." + (digits - 1) + "e", value);
            }
            BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits));
            return decimals(Math.max(0, digits - rounded.precision() + rounded.scale()))
                    .of(value);
        };
    }
}
