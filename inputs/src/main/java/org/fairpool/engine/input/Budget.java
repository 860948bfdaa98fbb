package org.fairpool.engine.input;

import java.util.HashMap;
import java.util.Map;
import org.fairpool.api.BadInputException;

/** Holds one document, as it is read, to the limits on nesting and on the number of values. */
final class Budget {
    private final Map<String, String> keys = new HashMap<>();
    private int values;

    /** Counts a value at a depth. */
    void spend(Place place, int depth) {
        if (depth > Limits.NESTING) {
            throw refusal(
                    place,
                    "values are nested more than " + Limits.NESTING + " deep, which is the limit; "
                            + "look for brackets that are not closed");
        }
        if (++values > Limits.VALUES) {
            throw refusal(
                    place,
                    "there are more than " + Limits.VALUES + " values, counting what aliases stand for, "
                            + "which is the limit; put long lists of members in a table, as {file: members.csv}");
        }
    }

    /** A key that is new to its object, as the one copy that all objects share. */
    String key(String key, Map<String, Node> entries, Place place) {
        Node earlier = entries.get(key);
        if (earlier != null) {
            int line = earlier.place.line();
            throw new BadInputException(
                    place.toString(),
                    Names.quote(key) + " is given twice" + (line > 0 ? ", first on line " + line : "") + "; keep one");
        }
        return keys.computeIfAbsent(key, same -> same);
    }

    private static BadInputException refusal(Place place, String cause) {
        return new BadInputException(
                Place.root(place.source(), place.folder()).onLine(place.line()).toString(), cause);
    }
}
