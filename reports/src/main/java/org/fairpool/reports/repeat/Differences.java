package org.fairpool.reports.repeat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Compares every figure of a recorded JSON document with the one in the same place in another, which may hold more.
 * Both are read as streams, since a result can be larger than the heap.
 */
final class Differences {
    static final JsonMapper JSON = JsonMapper.shared();

    private static final int MOST_NAMED = 1000;
    private static final Set<String> NOT_FIGURES = Set.of("seconds", "threads", "notes", "warnings", "file");

    private final double tolerance;
    private final Function<String, Optional<String>> correction;
    private final List<Difference> named = new ArrayList<>();
    private final Map<String, Long> corrected = new LinkedHashMap<>();
    private long compared;
    private long differing;

    /** A figure's place, such as {@code groups[0].moneysWorth.mean}, and its two values. The second is null if it has gone. */
    record Difference(
            String figure, String recorded, @Nullable String repeated) {}

    /**
     * Starts a comparison.
     *
     * @param tolerance relative or absolute
     * @param correction the correction, if any, that accounts for a change at a place
     */
    Differences(double tolerance, Function<String, Optional<String>> correction) {
        this.tolerance = tolerance;
        this.correction = correction;
    }

    /** Compares two documents, and closes them. */
    void compare(JsonParser recorded, JsonParser repeated) {
        try (recorded;
                repeated) {
            recorded.nextToken();
            repeated.nextToken();
            value("", recorded, repeated);
        }
    }

    long compared() {
        return compared;
    }

    long differing() {
        return differing;
    }

    /** The first of those that differ. */
    List<Difference> named() {
        return named;
    }

    /** How many figures each correction changed. */
    Map<String, Long> corrected() {
        return corrected;
    }

    /** Each parser starts at a value's first token, and ends at its last. A value that is not there has no parser. */
    private void value(String place, JsonParser was, @Nullable JsonParser is) {
        JsonToken token = was.currentToken();
        JsonParser alike = is != null && is.currentToken() == token ? is : null;
        if (token == JsonToken.START_OBJECT) {
            object(place, was, alike);
        } else if (token == JsonToken.START_ARRAY) {
            array(place, was, alike);
        } else if (token != null) {
            figure(place, was, is);
        }
        if (is != null) {
            is.skipChildren();
        }
    }

    private void object(String place, JsonParser was, @Nullable JsonParser is) {
        Map<String, JsonNode> passed = new HashMap<>();
        boolean more = is != null;
        for (String name = was.nextName(); name != null; name = was.nextName()) {
            was.nextToken();
            if (NOT_FIGURES.contains(name)) {
                was.skipChildren();
                continue;
            }
            JsonNode early = passed.remove(name);
            JsonParser found = null;
            if (early != null) {
                found = JSON.treeAsTokens(early);
                found.nextToken();
            } else if (is != null && more) {
                more = seek(is, name, passed);
                found = more ? is : null;
            }
            value(place.isEmpty() ? name : place + "." + name, was, found);
        }
        while (is != null && more && is.nextName() != null) {
            is.nextToken();
            is.skipChildren();
        }
    }

    /** Moves to the value of a key, and keeps what it passes. Returns false at the object's end. */
    private static boolean seek(JsonParser is, String wanted, Map<String, JsonNode> passed) {
        for (String name = is.nextName(); name != null; name = is.nextName()) {
            is.nextToken();
            if (name.equals(wanted)) {
                return true;
            }
            passed.put(name, is.readValueAsTree());
        }
        return false;
    }

    private void array(String place, JsonParser was, @Nullable JsonParser is) {
        JsonParser left = is;
        int recorded = 0;
        for (; was.nextToken() != JsonToken.END_ARRAY; recorded++) {
            left = left == null || left.nextToken() == JsonToken.END_ARRAY ? null : left;
            value(place + "[" + recorded + "]", was, left);
        }
        int repeated = recorded;
        for (; left != null && left.nextToken() != JsonToken.END_ARRAY; repeated++) {
            left.skipChildren();
        }
        if (repeated > recorded) {
            compared++;
            differs(place, recorded + " entries", repeated + " entries");
        }
    }

    /** Numbers, flags and single words are figures. Sentences may be reworded, and a null may be given a value. */
    private void figure(String place, JsonParser was, @Nullable JsonParser is) {
        if (was.currentToken() == JsonToken.VALUE_NULL || was.getString().contains(" ")) {
            return;
        }
        compared++;
        if (is == null || !agree(was, is)) {
            differs(place, was.getString(), is == null ? null : is.getString());
        }
    }

    private boolean agree(JsonParser was, JsonParser is) {
        if (was.currentToken().isNumeric() && is.currentToken().isNumeric()) {
            double recorded = was.getDoubleValue();
            return Math.abs(recorded - is.getDoubleValue()) <= tolerance * Math.max(1, Math.abs(recorded));
        }
        return was.getString().equals(is.getString());
    }

    private void differs(String place, String recorded, @Nullable String repeated) {
        Optional<String> cause = correction.apply(place);
        if (cause.isPresent()) {
            corrected.merge(cause.get(), 1L, Long::sum);
        } else if (differing++ < MOST_NAMED) {
            named.add(new Difference(place, recorded, repeated));
        }
    }
}
