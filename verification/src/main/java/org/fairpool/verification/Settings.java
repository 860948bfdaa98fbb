package org.fairpool.verification;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Shrinkable;
import org.fairpool.api.Arguments;
import org.fairpool.api.ByState;
import org.fairpool.api.Parameter;

/**
 * The arguments under which a plugin is judged: its defaults, its examples, then each parameter at its notable values,
 * then all of them at one end of their ranges, then all drawn at once. What the user fixed stays fixed.
 */
final class Settings {
    private static final int STEPS = 1000;
    private static final int MOST_VARIED = 18;

    private final Arguments fixed;
    private final List<String> states;
    private final long seed;
    private final Collection<List<Parameter<?>>> alternatives;

    /** The states are the living ones of the model in use, if there is one, for parameters keyed by them. */
    private Settings(List<Parameter<?>> parameters, Arguments fixed, List<String> states, long seed) {
        this.fixed = fixed;
        this.states = states;
        this.seed = seed;
        this.alternatives = parameters.stream()
                .filter(parameter -> !fixed.given(parameter))
                .collect(Collectors.groupingBy(Parameter::name, LinkedHashMap::new, Collectors.toList()))
                .values();
    }

    /** The last few are drawn, and shrink towards the defaults. */
    static List<Shrinkable<Arguments>> of(
            List<Parameter<?>> parameters, Arguments fixed, List<String> states, long seed, int drawn) {
        return new Settings(parameters, fixed, states, seed).all(drawn);
    }

    /** The warning for a number or a text that has one value in all these settings, for want of a range or choices. */
    static Optional<String> unvaried(Parameter<?> parameter, List<Shrinkable<Arguments>> settings) {
        String name = parameter.name();
        String remedy = switch (parameter.kind()) {
            case NUMBER, INTEGER, NUMBERS, BY_STATE ->
                Double.isFinite(parameter.max() - parameter.min())
                        ? ""
                        : "give it a finite range (default, min and max in a file of Python or R; range(min, max) in Java), or ";
            default -> "";
        };
        boolean open = !remedy.isEmpty()
                || (parameter.kind() == Parameter.Kind.TEXT
                        && parameter.choices().isEmpty());
        long values = settings.stream()
                .map(arguments -> arguments.value().find(parameter))
                .distinct()
                .count();
        return open && values == 1
                ? Optional.of("the parameter '" + name + "' was never varied, so no verdict covers its other values; "
                        + remedy + "fix the value that you use, as `set: " + name + "=VALUE` or with Verifier.fixing")
                : Optional.empty();
    }

    private List<Shrinkable<Arguments>> all(int drawn) {
        Arguments base = fixed;
        for (List<Parameter<?>> named : alternatives) {
            if (named.stream().allMatch(Parameter::required)) {
                base = needed(base, named);
            }
        }
        Arguments examples = base;
        List<Arguments> varied = new ArrayList<>();
        for (List<Parameter<?>> named : alternatives) {
            for (Parameter<?> parameter : named) {
                if (parameter.exampleValue().isPresent()) {
                    examples =
                            with(examples, parameter, parameter.exampleValue().get());
                }
                for (Object value : notable(parameter)) {
                    varied.add(with(base, parameter, value));
                }
            }
        }
        SplittableRandom random = new SplittableRandom(seed);
        while (varied.size() > MOST_VARIED) {
            varied.remove(random.nextInt(varied.size()));
        }
        varied.addAll(List.of(corner(base, 0), corner(base, 1)));
        List<Shrinkable<Arguments>> all = new ArrayList<>();
        Stream.concat(Stream.of(base, examples), varied.stream())
                .map(Shrinkable::unshrinkable)
                .forEach(all::add);
        Arguments start = base;
        if (!alternatives.isEmpty()) {
            all.addAll(Draws.of(seed, drawn, () -> anyArguments(start)));
        }
        Set<List<Optional<?>>> seen = new HashSet<>();
        return all.stream()
                .filter(arguments -> seen.add(values(arguments.value())))
                .toList();
    }

    /** Every finite range at its lower end, for 0, or at its upper. Parameters that are right alone may be wrong together. */
    private Arguments corner(Arguments base, int end) {
        Arguments corner = base;
        for (List<Parameter<?>> named : alternatives) {
            Optional<Object> value = within(named.get(0), () -> end);
            corner = value.isPresent() ? with(corner, named.get(0), value.get()) : corner;
        }
        return corner;
    }

    private List<Optional<?>> values(Arguments arguments) {
        return alternatives.stream()
                .flatMap(List::stream)
                .<Optional<?>>map(arguments::find)
                .toList();
    }

    private Arguments needed(Arguments base, List<Parameter<?>> named) {
        for (Parameter<?> parameter : named) {
            Optional<?> value = parameter
                    .exampleValue()
                    .<Object>map(example -> example)
                    .or(() -> within(parameter, () -> 0.5))
                    .or(() -> notable(parameter).stream().findFirst());
            if (value.isPresent()) {
                return with(base, parameter, value.get());
            }
        }
        String name = named.get(0).name();
        throw new SoundnessFault(Counterexample.of("nothing could be judged, since '" + name
                + "' has no default, finite range" + " or example; declare one, or fix its value as `set: " + name
                + "=VALUE` or with Verifier.fixing"));
    }

    private List<Object> notable(Parameter<?> parameter) {
        List<Object> values = new ArrayList<>(parameter.choices());
        parameter.exampleValue().ifPresent(values::add);
        if (parameter.kind() == Parameter.Kind.FLAG) {
            values.addAll(List.of(false, true));
        }
        within(parameter, () -> 0).ifPresent(values::add);
        within(parameter, () -> 1).ifPresent(values::add);
        return values;
    }

    private Arbitrary<Arguments> anyArguments(Arguments base) {
        Arbitrary<Arguments> all = Arbitraries.just(base);
        for (List<Parameter<?>> named : alternatives) {
            Arbitrary<List<Integer>> steps =
                    Draws.between(1, STEPS - 1, STEPS / 2).list().ofSize(RandomPools.MOST_LIVING_STATES);
            // A parameter keeps its first value in one draw of twenty, and that is where it shrinks to.
            all = Combinators.combine(all, Draws.between(0, 19, 0), Arbitraries.of(named), steps)
                    .as((arguments, toss, parameter, drawn) ->
                            toss == 0 ? arguments : drawn(arguments, parameter, drawn));
        }
        return all;
    }

    private Arguments drawn(Arguments arguments, Parameter<?> parameter, List<Integer> steps) {
        Iterator<Integer> next = Stream.iterate(0, index -> index + 1)
                .map(index -> steps.get(index % steps.size()))
                .iterator();
        List<Object> notable = notable(parameter);
        return within(parameter, () -> 1.0 * next.next() / STEPS)
                .or(() ->
                        notable.isEmpty() ? Optional.empty() : Optional.of(notable.get(steps.get(0) % notable.size())))
                .map(value -> with(arguments, parameter, value))
                .orElse(arguments);
    }

    /** A value whose numbers lie the given fractions of the way through the range, if that is finite. */
    private Optional<Object> within(Parameter<?> parameter, DoubleSupplier fraction) {
        double least = parameter.min();
        double most = parameter.max();
        if (!Double.isFinite(most - least)) {
            return Optional.empty();
        }
        DoubleSupplier number = () -> {
            double way = fraction.getAsDouble();
            double exact = least * (1 - way) + most * way;
            double round = Wording.rounded(exact, 3);
            return way > 0 && way < 1 && round > least && round < most ? round : Math.max(least, Math.min(most, exact));
        };
        Optional<?> model = parameter.exampleValue().isPresent() ? parameter.exampleValue() : parameter.defaultValue();
        return switch (parameter.kind()) {
            case NUMBER -> Optional.of(number.getAsDouble());
            case INTEGER ->
                Optional.of(
                        (int) Math.max(Math.ceil(least), Math.min(Math.floor(most), Math.rint(number.getAsDouble()))));
            case NUMBERS ->
                Optional.of(DoubleStream.generate(number)
                        .limit(model.map(list -> ((List<?>) list).size()).orElse(1))
                        .boxed()
                        .toList());
            case BY_STATE -> {
                Map<String, Double> values = new LinkedHashMap<>();
                states.forEach(state -> values.put(state, number.getAsDouble()));
                yield values.isEmpty() ? Optional.empty() : Optional.of(ByState.of(values));
            }
            default -> Optional.empty();
        };
    }

    @SuppressWarnings("unchecked") // Each value was made for its parameter's kind.
    private static Arguments with(Arguments arguments, Parameter<?> parameter, Object value) {
        return arguments.with((Parameter<Object>) parameter, value);
    }
}
