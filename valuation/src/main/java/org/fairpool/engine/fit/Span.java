package org.fairpool.engine.fit;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Names;
import org.jspecify.annotations.Nullable;

/** Ages or calendar years, with both ends included. */
public record Span(int first, int last) {
    private static final Pattern FORM = Pattern.compile("\\s*(\\d{1,4})\\s*(?:[-–:]|\\.\\.)\\s*(\\d{1,4})\\s*");

    /** Refuses a span that runs backwards. */
    public Span {
        if (first > last) {
            throw new BadInputException(first + "-" + last + " runs backwards; give the lower end first");
        }
    }

    /** The span that a text such as {@code 55-89} gives for a key; null if no text was given. */
    public static @Nullable Span parse(String key, @Nullable String text) {
        if (text == null) {
            return null;
        }
        Matcher ends = FORM.matcher(text);
        if (!ends.matches() || Integer.parseInt(ends.group(1)) > Integer.parseInt(ends.group(2))) {
            throw new BadInputException(
                    "`" + key + "`",
                    Names.quote(text) + " is not a range; give the first and the last, as in 55-89 or 1990-2019");
        }
        return new Span(Integer.parseInt(ends.group(1)), Integer.parseInt(ends.group(2)));
    }

    /** How many it holds. */
    public int size() {
        return last - first + 1;
    }

    boolean contains(int value) {
        return value >= first && value <= last;
    }

    @Override
    public String toString() {
        return first + " to " + last;
    }
}
