package org.fairpool.api;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** The values given for a plugin's {@link Parameter}s, each within its range. Immutable. */
public final class Arguments {
    private static final Arguments NONE = new Arguments(Map.of());

    private final Map<String, Given> values;

    private record Given(Parameter.Kind kind, Object value) {}

    private Arguments(Map<String, Given> values) {
        this.values = values;
    }

    /** No values, so that every parameter has its default. */
    public static Arguments none() {
        return NONE;
    }

    /**
     * These arguments with one more, or with one replaced.
     *
     * @throws BadInputException if the value is outside the parameter's range
     */
    public <T> Arguments with(Parameter<T> parameter, T value) {
        parameter.check(value);
        Map<String, Given> more = new LinkedHashMap<>(values);
        more.put(parameter.name(), new Given(parameter.kind(), value));
        return new Arguments(more);
    }

    /**
     * The value given, or else the default.
     *
     * @throws BadInputException if there is neither
     */
    public <T> T get(Parameter<T> parameter) {
        return find(parameter)
                .orElseThrow(() -> new BadInputException("'" + parameter.name() + "' is missing: " + parameter.help()));
    }

    /** The value given, or else the default; empty if there is neither, or if an alternative took the value. */
    @SuppressWarnings("unchecked") // A kind has one type.
    public <T> Optional<T> find(Parameter<T> parameter) {
        Given given = values.get(parameter.name());
        if (given == null) {
            return parameter.defaultValue();
        }
        return given.kind() == parameter.kind() ? Optional.of((T) given.value()) : Optional.empty();
    }

    /** Whether the user gave a value under the parameter's name, rather than leave it to its default. */
    public boolean given(Parameter<?> parameter) {
        return values.containsKey(parameter.name());
    }

    @Override
    public String toString() {
        return values.entrySet().stream()
                .map(entry -> entry.getKey() + "="
                        + (entry.getValue().value() instanceof Plugin plugin
                                ? plugin.id()
                                : entry.getValue().value()))
                .collect(Collectors.joining(", "));
    }
}
