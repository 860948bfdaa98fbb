package org.fairpool.engine.input;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.JsonNodeFactory;

/** What a word in a file can stand for. A word keeps its text until someone asks for it as a number or a flag. */
final class Scalars {
    private static final int LONGEST_NUMBER = 400;
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d+(_\\d{3})*(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d{1,4})?");
    private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?\\.?(nan|inf|infinity)");
    private static final Pattern PUNCTUATED = Pattern.compile("\\p{Sc}?[-+]?\\d[\\d,.'\\h]*\\p{Sc}?");

    private Scalars() {}

    static Optional<BigDecimal> decimal(String text) {
        String word = text.strip();
        return word.length() <= LONGEST_NUMBER && NUMBER.matcher(word).matches()
                ? Optional.of(new BigDecimal(word.replace("_", "")))
                : Optional.empty();
    }

    /** Whether the word was surely meant as a number, though it may not be a good one. */
    static boolean meantAsNumber(String text) {
        return decimal(text).isPresent()
                || NOT_FINITE.matcher(text).matches()
                || percentage(text).isPresent();
    }

    static String whyNotNumber(String text) {
        String word = Names.quote(text);
        if (decimal(text).isPresent() || NOT_FINITE.matcher(text).matches()) {
            return word + " is not a finite number; give one";
        }
        if (PUNCTUATED.matcher(text).matches()) {
            return word + " is not a number as written here; use digits and a decimal point only, as in 1250000.5";
        }
        return word + " is not a number; "
                + percentage(text)
                        .map(share -> "write " + share.toPlainString())
                        .orElse("give one, in digits");
    }

    private static Optional<BigDecimal> percentage(String text) {
        return text.endsWith("%")
                ? decimal(text.substring(0, text.length() - 1)).map(number -> number.movePointLeft(2))
                : Optional.empty();
    }

    static Optional<Boolean> flag(String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> Optional.of(true);
            case "false", "no", "off" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    static boolean isNull(String text) {
        return text.isEmpty() || text.equals("~") || text.equals("null") || text.equals("Null") || text.equals("NULL");
    }

    /** A number as people write it: 3 and 0.0001, not 3.0 and 1.0E-4. */
    static String show(double number) {
        if (!Double.isFinite(number) || (number != 0 && (Math.abs(number) < 1e-9 || Math.abs(number) >= 1e15))) {
            return Double.toString(number);
        }
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** An unquoted word as JSON: a flag or a number only if JSON would write it just so. */
    static JsonNode json(String text) {
        JsonNodeFactory json = JsonNodeFactory.instance;
        if (text.equals("true") || text.equals("false")) {
            return json.booleanNode(text.equals("true"));
        }
        if (text.length() > LONGEST_NUMBER
                || !JSON_NUMBER.matcher(text).matches()
                || !Double.isFinite(Double.parseDouble(text))) {
            return json.stringNode(text);
        }
        if (text.matches("-?\\d+")) {
            BigDecimal whole = new BigDecimal(text);
            int bits = whole.toBigInteger().bitLength();
            if (bits < Long.SIZE) {
                return bits < Integer.SIZE ? json.numberNode(whole.intValue()) : json.numberNode(whole.longValue());
            }
        }
        return json.numberNode(Double.parseDouble(text));
    }
}
