package org.fairpool.verification;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;

/** The columns of the user's own that a rule reads, with the values that members get in them. */
final class Columns {
    /** Flags, shares, counts and amounts, since a column's name does not say which it holds. */
    private static final List<Double> GUESSES =
            List.of(1.0, 0.0, 0.5, 2.0, 3.0, 10.0, 30.0, 100.0, 5000.0, 15_000.0, 50_000.0, 1e6);

    private static final Set<String> BUILT_IN = Person.of(0, 0).facts().keySet();
    private static final int MOST_NOTICED = 20;
    private static final int MOST_VALUES = 50;
    private static final Pool PLAIN = Pool.of(Person.of(1000, 0.1), Person.of(2000, 0.2), Person.of(3000, 0.5));

    private final RunningVerdicts verdicts;
    private final Set<Person> own;
    private final Map<String, List<Double>> values;

    /** The columns that the rule can do without. It is judged both with and without them. */
    private final Set<String> optional = new HashSet<>();

    Columns(RunningVerdicts verdicts, RuleOptions options) {
        this.verdicts = verdicts;
        this.own = new HashSet<>(options.members());
        this.values = new LinkedHashMap<>(options.facts());
    }

    Map<String, List<Double>> values() {
        return values;
    }

    /** The pool with a value in each column that it lacks. Equal members get equal values. */
    Pool fill(Pool pool) {
        if (values.isEmpty()) {
            return pool;
        }
        return pool.map(person -> {
            SplittableRandom random = new SplittableRandom(person.hashCode());
            Map<String, Double> chosen = new HashMap<>();
            values.forEach((name, choices) -> chosen.put(name, choices.get(random.nextInt(choices.size()))));
            if (own.contains(person)) {
                chosen.keySet().removeAll(person.facts().keySet());
            }
            return person.knowing(chosen);
        });
    }

    Pool withoutOptional(Pool pool) {
        return optional.isEmpty() ? pool : pool.map(person -> person.without(optional));
    }

    /** The pool with every column, and before that without the optional ones, if there are any. */
    List<Pool> variants(Pool pool) {
        Pool filled = fill(pool);
        return optional.isEmpty() ? List.of(filled) : List.of(withoutOptional(filled), filled);
    }

    /** Shows the rule a pool, and adds each column that it asks for. One column may lead it to ask for another. */
    void notice(ConfiguredRule rule, Pool pool) {
        Map<String, Boolean> asked = new LinkedHashMap<>();
        do {
            asked.clear();
            probe(rule, fill(pool), asked);
            asked.keySet().removeAll(values.keySet());
            asked.forEach((name, tested) -> add(rule, name, tested));
        } while (!asked.isEmpty() && values.size() < MOST_NOTICED);
    }

    private void add(ConfiguredRule rule, String name, boolean tested) {
        if (tested) {
            optional.add(name);
        }
        List<Double> known = own.stream()
                .map(person -> person.facts().get(name))
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList();
        if (!known.isEmpty()) {
            values.put(name, PathChecks.spread(known, MOST_VALUES));
            return;
        }
        // A guess that the column cannot hold must not fail the rule. If it takes none, they are not the cause.
        Map<Boolean, List<Double>> taken = GUESSES.stream()
                .collect(Collectors.partitioningBy(guess ->
                        probe(rule, fill(PLAIN).map(person -> person.knowing(Map.of(name, guess))), new HashMap<>())));
        List<Double> good = taken.getOrDefault(true, List.of());
        List<Double> bad = good.isEmpty() ? List.of() : taken.getOrDefault(false, List.of());
        values.put(name, good.isEmpty() ? GUESSES : good);
        verdicts.warn(
                "column " + name,
                "it reads the column '" + name + "', which was given made-up values from 0 to 1000000"
                        + (bad.isEmpty()
                                ? ""
                                : bad.stream()
                                        .map(Wording::number)
                                        .collect(Collectors.joining(
                                                ", ", ", but for ", ", at which it gives no credits")))
                        + "; give real ones by `fact` or `scenario`");
    }

    /**
     * Whether the rule gives finite credits in the pool, or stops only for lack of a column.
     *
     * @param asked receives each column that the rule asks for, and whether the rule first asked if it was known
     */
    private static boolean probe(ConfiguredRule rule, Pool pool, Map<String, Boolean> asked) {
        Exposure view = noting(pool.exposure(), asked);
        try {
            if (rule.objection(view).isEmpty()) {
                Allocation allocation = rule.prepare(view);
                rule.credits(allocation, pool, Outcome.ofDeaths(view));
                rule.credits(allocation, pool, Outcome.ofDeaths(view, 0));
            }
            return true;
        } catch (SoundnessFault e) {
            return e.refusal() && !pool.members().get(0).facts().keySet().containsAll(asked.keySet());
        }
    }

    private static Exposure noting(Exposure exposure, Map<String, Boolean> asked) {
        return (Exposure) Proxy.newProxyInstance(
                Exposure.class.getClassLoader(), new Class<?>[] {Exposure.class}, (proxy, method, given) -> {
                    String name = method.getName();
                    if ((name.equals("knows") || name.equals("fact")) && !BUILT_IN.contains(given[0])) {
                        asked.putIfAbsent((String) given[0], name.equals("knows"));
                    }
                    try {
                        // A subset must read through this view too.
                        return name.equals("subset")
                                ? InvocationHandler.invokeDefault(proxy, method, given)
                                : method.invoke(exposure, given);
                    } catch (InvocationTargetException e) {
                        throw Objects.requireNonNullElse(e.getCause(), e);
                    }
                });
    }
}
