package org.fairpool.engine.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairpool.engine.table.ReadOptions.DateOrder;
import org.jspecify.annotations.Nullable;

/** Dates as people and spreadsheets write them. The year has four digits, and a time of day is passed over. */
final class Dates {
    private static final String TIME = "(?:[t ]\\d\\d?:\\d\\d[\\d:.]*(?: ?[ap]m)? ?(?:z|utc|[-+][\\d:]+)?)?";
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.](\\d\\d?)[-/.](\\d\\d?)" + TIME);
    private static final Pattern COMPACT = Pattern.compile("((?:18|19|20)\\d\\d)(\\d\\d)(\\d\\d)");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.]) ?(\\d\\d?)\\2 ?(\\d{4})" + TIME);
    private static final Pattern DAY_NAME =
            Pattern.compile("(\\d\\d?)(?:st|nd|rd|th|\\.)?[- /]?([a-z]{3,9})\\.?,?[- /]?(\\d{4})" + TIME);
    private static final Pattern NAME_DAY =
            Pattern.compile("([a-z]{3,9})\\.? (\\d\\d?)(?:st|nd|rd|th)?,? (\\d{4})" + TIME);

    private Dates() {}

    /** Whether the text is a date in either order. */
    static boolean isDate(String text) {
        return parse(text, DateOrder.DAY_FIRST) != null || parse(text, DateOrder.MONTH_FIRST) != null;
    }

    /** The only order in which the text is a date, if there is just one. Only day-first countries write 01.02.1960. */
    static @Nullable DateOrder evidence(String text) {
        boolean day = parse(text, DateOrder.DAY_FIRST) != null;
        boolean month = parse(text, DateOrder.MONTH_FIRST) != null;
        if (day && month) {
            Matcher date = YEAR_LAST.matcher(text);
            return date.matches() && date.group(2).equals(".") ? DateOrder.DAY_FIRST : null;
        }
        return day ? DateOrder.DAY_FIRST : month ? DateOrder.MONTH_FIRST : null;
    }

    /** The date, or null if the text is none. */
    static @Nullable LocalDate parse(String cell, DateOrder order) {
        String text = Headers.fold(cell);
        Matcher date = YEAR_FIRST.matcher(text);
        if (date.matches() || date.usePattern(COMPACT).matches()) {
            return of(date.group(1), Integer.parseInt(date.group(2)), date.group(3));
        }
        if (date.usePattern(YEAR_LAST).matches()) {
            boolean dayFirst = order == DateOrder.DAY_FIRST;
            return of(date.group(4), Integer.parseInt(date.group(dayFirst ? 3 : 1)), date.group(dayFirst ? 1 : 3));
        }
        if (date.usePattern(DAY_NAME).matches()) {
            return of(date.group(3), month(date.group(2)), date.group(1));
        }
        return date.usePattern(NAME_DAY).matches() ? of(date.group(3), month(date.group(1)), date.group(2)) : null;
    }

    private static int month(String name) {
        return Arrays.stream(Month.values())
                .filter(month -> month.name().startsWith(name.toUpperCase(Locale.ROOT)))
                .mapToInt(Month::getValue)
                .findFirst()
                .orElse(0);
    }

    private static @Nullable LocalDate of(String year, int month, String day) {
        try {
            return LocalDate.of(Integer.parseInt(year), month, Integer.parseInt(day));
        } catch (DateTimeException e) {
            return null;
        }
    }
}
