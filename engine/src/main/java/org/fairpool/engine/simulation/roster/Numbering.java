package org.fairpool.engine.simulation.roster;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Distinct values, numbered from 0 as they are first met.
 *
 * @param <T> their type
 */
public final class Numbering<T> {
    private final Map<T, Integer> numbers = new HashMap<>();
    private final List<T> values = new ArrayList<>();

    /** The number of a value, which is added if it is new. */
    public int of(T value) {
        return numbers.computeIfAbsent(value, added -> {
            values.add(added);
            return values.size() - 1;
        });
    }

    /** The values so far, in order. */
    public List<T> values() {
        return Collections.unmodifiableList(values);
    }
}
