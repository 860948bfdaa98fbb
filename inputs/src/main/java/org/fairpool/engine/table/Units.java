package org.fairpool.engine.table;

import java.util.List;
import java.util.regex.Pattern;

/** The units that a header, or a row of units under it, may name. */
public final class Units {
    /** Currency signs and the codes of the main currencies, in lower case. */
    static final String CURRENCY = "(?:(?:us|au|ca|nz|hk|[acrs])?\\p{Sc}|eur|euros?|usd|gbp|chf|aud|cad|nzd|jpy|cny|rmb"
            + "|hkd|sgd|inr|zar|brl|sek|nok|dkk|pln|czk|kr\\.?|dollars|pounds)";

    private static final int LONGEST_HEADER = 200;

    /** A header that is only a number, of which a file of simulated paths may have tens of thousands. */
    private static final Pattern BARE = Pattern.compile("X?[\\d.]+");

    private record Scale(Pattern pattern, int power) {
        Scale(String regex, int power) {
            this(Pattern.compile("(?<![\\p{L}\\d])(?:in )?(?:" + regex + ")(?![\\p{L}\\d])|" + sign(power)), power);
        }

        private static String sign(int power) {
            return switch (power) {
                case -2 -> "%";
                case -3 -> "‰|^1[, ]?000 ?[*×·]? ?(?=[qm](?:x|\\b))";
                default -> "(?!)";
            };
        }
    }

    private static final List<Scale> SCALES = List.of(
            new Scale("per 100[,. ]?000|per 100k", -5),
            new Scale("per 10[,. ]?000|bps|basis points", -4),
            new Scale(
                    "per ?mille?|pro ?mille|per ?1[,. ]?000|per thousand|[x×*] ?1[,. ]?000(?<=^[qm](?:x|\\(x\\))?[ (]{1,2}[x×*] ?1[,. ]?000)",
                    -3),
            new Scale("per ?cent|percentage|pct|per 100", -2),
            new Scale("millions?|" + CURRENCY + " ?(?:m|mn|mio)|m" + CURRENCY, 6),
            new Scale(
                    "thousands?|" + CURRENCY + " ?(?:k|['’]?000s?)|k" + CURRENCY + "|['’]000s?|(?<=\\()(?:000s?|k)",
                    3));

    /** Units that Fairpool does not convert stay in the header, so that the column is not taken for another. */
    private static final Pattern REMARK = Pattern.compile(
            "(?<=\\S) ?[(\\[](?![^)\\]]*(?:month|week|day|cents|pence|billion|bn|\\bm[mn]?\\b(?!/)|mio|lakh|crore|log|per |000))[^()\\[\\]]*[)\\]]");

    private static final Pattern PLAIN = Pattern.compile("(?<=\\S) (?:in )?(?:" + CURRENCY + "|years)$|\\p{Sc}");
    private static final Pattern UNIT_CELL =
            Pattern.compile("[(\\[]?(?:" + CURRENCY + "|years?|yrs|y/n|yes/no|m/f|[-–—])?[)\\]]?");

    private Units() {}

    /** The power of ten by which the numbers under a header are multiplied: −2 for per cent, 3 for thousands. */
    public static int power(String header) {
        if (BARE.matcher(header).matches()) {
            return 0;
        }
        String text = words(header);
        return SCALES.stream()
                .filter(scale -> scale.pattern().matcher(text).find())
                .mapToInt(Scale::power)
                .findFirst()
                .orElse(0);
    }

    /** A header without its unit, or any remark in brackets. */
    static String strip(String header) {
        return BARE.matcher(header).matches()
                ? header
                : PLAIN.matcher(REMARK.matcher(unscaled(header)).replaceAll("").strip())
                        .replaceAll("");
    }

    /** Whether a cell holds a unit and nothing else. */
    static boolean isUnit(String cell) {
        return UNIT_CELL.matcher(unscaled(cell).strip()).matches();
    }

    private static String unscaled(String header) {
        String text = words(header);
        for (Scale scale : SCALES) {
            text = scale.pattern().matcher(text).replaceAll("");
        }
        return text;
    }

    private static String words(String header) {
        return Headers.fold(header.substring(0, Math.min(header.length(), LONGEST_HEADER)))
                .replaceAll("[_\\s]+", " ");
    }
}
