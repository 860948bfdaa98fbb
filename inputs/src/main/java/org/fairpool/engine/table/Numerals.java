package org.fairpool.engine.table;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairpool.engine.table.ReadOptions.DecimalMark;
import org.jspecify.annotations.Nullable;

/** Numbers as people and spreadsheets write them. */
final class Numerals {
    private static final int LONGEST = 400;
    private static final Pattern DRESSED = Pattern.compile("(?<open>\\()?(?<sign>[-+])? ?(?:" + Units.CURRENCY
            + " ?)?(?<inner>-)?(?<digits>[\\d.,](?:[\\d.,' ]*[\\d.,])?)(?:e(?<exponent>[-+]?\\d{1,3}))?"
            + " ?(?:(?<share>[%‰])|" + Units.CURRENCY + "|years?|yrs)?(?<trailing>-)?(?<close>\\))?");
    /** How Excel's accounting format writes 0. */
    private static final Pattern NO_MONEY = Pattern.compile(Units.CURRENCY + " *-|- *" + Units.CURRENCY);

    private static final Pattern WITH_POINT = digits("\\.", ",");
    private static final Pattern WITH_COMMA = digits(",", "\\.");

    private Numerals() {}

    /** Thousands come in threes, or in India's twos before the last three. */
    private static Pattern digits(String mark, String group) {
        return Pattern.compile("(?:\\d+|[1-9]\\d{0,2}([" + group + "' ])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?(?:" + group
                + "\\d\\d)+" + group + "\\d{3})(?:" + mark + "\\d*)?|" + mark + "\\d+");
    }

    /** Whether the text is a number under either decimal mark. */
    static boolean isNumber(String text) {
        return !Double.isNaN(parse(text, DecimalMark.POINT, 0)) || !Double.isNaN(parse(text, DecimalMark.COMMA, 0));
    }

    /** The only decimal mark under which the text is a number, if there is just one. */
    static @Nullable DecimalMark evidence(String text) {
        if (text.indexOf('.') < 0 && text.indexOf(',') < 0) {
            return null;
        }
        if (isPlain(text, '.') && (text.startsWith("0") || text.length() - text.indexOf('.') != 4)) {
            return DecimalMark.POINT;
        }
        boolean point = !Double.isNaN(parse(text, DecimalMark.POINT, 0));
        boolean comma = !Double.isNaN(parse(text, DecimalMark.COMMA, 0));
        return point == comma ? null : point ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /**
     * The number, or NaN if the text is none.
     *
     * @param power the power of ten that the header's unit gives; a per-cent sign in the cell takes its place
     */
    static double parse(String text, DecimalMark mark, int power) {
        char point = mark == DecimalMark.POINT ? '.' : ',';
        if (text.length() > LONGEST) {
            return Double.NaN;
        }
        if (isPlain(text, point)) {
            return finite(text.replace(',', '.'), power);
        }
        String folded = Headers.fold(text).replace('−', '-').replace('–', '-').replace('’', '\'');
        Matcher parts = DRESSED.matcher(folded);
        if (!parts.matches()) {
            return NO_MONEY.matcher(folded).matches() ? 0 : Double.NaN;
        }
        if ((parts.group("open") == null) != (parts.group("close") == null)) {
            return Double.NaN;
        }
        int minuses = count(parts.group("open"))
                + count(parts.group("inner"))
                + count(parts.group("trailing"))
                + ("-".equals(parts.group("sign")) ? 1 : 0);
        String digits = parts.group("digits");
        if (minuses > 1
                || !(point == '.' ? WITH_POINT : WITH_COMMA).matcher(digits).matches()) {
            return Double.NaN;
        }
        StringBuilder plain = new StringBuilder(minuses == 1 ? "-" : "");
        for (int i = 0; i < digits.length(); i++) {
            char c = digits.charAt(i);
            if (c == point || isDigit(c)) {
                plain.append(c == point ? '.' : c);
            }
        }
        String share = parts.group("share");
        String exponent = parts.group("exponent");
        return finite(
                plain.toString(),
                (share == null ? power : share.equals("%") ? -2 : -3)
                        + (exponent == null ? 0 : Integer.parseInt(exponent)));
    }

    private static int count(@Nullable String group) {
        return group == null ? 0 : 1;
    }

    /** The unit moves the decimal point, so 0.07% is the same double as 0.0007. */
    private static double finite(String plain, int power) {
        double value = Double.parseDouble(power == 0 ? plain : plain + "e" + power);
        return Double.isFinite(value) ? value + 0.0 : Double.NaN;
    }

    private static boolean isPlain(String text, char point) {
        int digits = 0;
        int points = 0;
        for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (isDigit(c)) {
                digits++;
            } else if (c != point || ++points > 1) {
                return false;
            }
        }
        return digits > 0;
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
