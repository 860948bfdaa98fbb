package org.fairpool.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * Numbers that a user gave by the name of a living state, such as {@code {H: 1, D: 3}}. The name of a
 * {@link Basis#status status} stands for all its sub-levels. Immutable.
 */
public final class ByState {
    private final Map<String, Double> values;

    private ByState(Map<String, Double> values) {
        this.values = Collections.unmodifiableMap(new LinkedHashMap<>(values));
    }

    /** The numbers of a map. */
    public static ByState of(Map<String, Double> values) {
        return new ByState(values);
    }

    /** The numbers as given. */
    public Map<String, Double> asMap() {
        return values;
    }

    /**
     * One number for each living state, in the model's order.
     *
     * @throws BadInputException if a name is not a living state, or a state is left out
     */
    public double[] over(Basis basis) {
        double[] numbers = over(basis, Double.NaN);
        for (int state = 0; state < numbers.length; state++) {
            if (Double.isNaN(numbers[state])) {
                throw new BadInputException("the state '" + basis.status(state) + "' is left out of " + this
                        + "; give a number for each of " + String.join(", ", statuses(basis)));
            }
        }
        return numbers;
    }

    /**
     * One number for each living state, in the model's order, with a fallback for those left out.
     *
     * @throws BadInputException if a name is not a living state
     */
    public double[] over(Basis basis, double fallback) {
        double[] numbers = new double[basis.states().size() - 1];
        Set<String> statuses = statuses(basis);
        for (String name : values.keySet()) {
            if (!statuses.contains(name)
                    && !basis.states().subList(0, numbers.length).contains(name)) {
                throw new BadInputException("'" + name + "' in " + this + " is not a living state of the model; use "
                        + String.join(", ", statuses));
            }
        }
        for (int state = 0; state < numbers.length; state++) {
            numbers[state] =
                    values.getOrDefault(basis.states().get(state), values.getOrDefault(basis.status(state), fallback));
        }
        return numbers;
    }

    private static Set<String> statuses(Basis basis) {
        Set<String> names = new LinkedHashSet<>();
        for (int state = 0; state < basis.states().size() - 1; state++) {
            names.add(basis.status(state));
        }
        return names;
    }

    @Override
    public String toString() {
        return values.toString().replace("=", ": ");
    }
}
