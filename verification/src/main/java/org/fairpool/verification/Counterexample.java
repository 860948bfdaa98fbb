package org.fairpool.verification;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.Arguments;

/**
 * A case that breaks an invariant. Its text counts members from 1.
 *
 * @param fault what went wrong, as a sentence without its full stop
 * @param arguments the plugin's arguments, as {@code key=value, ...}; empty for its defaults
 * @param pool the members, if the case is a pool
 * @param endStates each member's end state, death being the pool's last; empty if no one outcome is at fault
 * @param due the amount or rate that the invariant asks for, or its bound
 * @param got what the plugin gave instead
 * @param history the pool's earlier years, if it took them to bring the fault about
 */
public record Counterexample(
        String fault,
        String arguments,
        Optional<Pool> pool,
        List<Integer> endStates,
        OptionalDouble due,
        OptionalDouble got,
        List<PastYear> history) {
    private static final int MOST_LISTED = 10;
    private static final int MOST_YEARS_LISTED = 3;
    private static final Pattern MEMBER = Pattern.compile("member \\d+");

    /**
     * An earlier year of a history.
     *
     * @param pool the pool as the rule saw it
     * @param endStates each member's end state
     */
    public record PastYear(Pool pool, List<Integer> endStates) {}

    /** Copies the lists. */
    public Counterexample {
        endStates = List.copyOf(endStates);
        history = List.copyOf(history);
    }

    /** A case with no history. */
    public Counterexample(
            String fault,
            String arguments,
            Optional<Pool> pool,
            List<Integer> endStates,
            OptionalDouble due,
            OptionalDouble got) {
        this(fault, arguments, pool, endStates, due, got, List.of());
    }

    static Counterexample of(String fault) {
        return new Counterexample(
                fault, "", Optional.empty(), List.of(), OptionalDouble.empty(), OptionalDouble.empty());
    }

    static Counterexample of(String fault, double due, double got) {
        return new Counterexample(
                fault + ": due " + Wording.number(due) + ", got " + Wording.number(got),
                "",
                Optional.empty(),
                List.of(),
                OptionalDouble.of(due),
                OptionalDouble.of(got));
    }

    Counterexample in(Pool members, int... outcome) {
        return new Counterexample(
                fault,
                arguments,
                Optional.of(members),
                Arrays.stream(outcome).boxed().toList(),
                due,
                got,
                history);
    }

    Counterexample under(Arguments given) {
        return new Counterexample(fault, given.toString(), pool, endStates, due, got, history);
    }

    Counterexample saying(String other) {
        return new Counterexample(other, arguments, pool, endStates, due, got, history);
    }

    Counterexample after(List<PastYear> years) {
        return new Counterexample(fault, arguments, pool, endStates, due, got, years);
    }

    /** The arguments, the latest years and their members, each on a new line. */
    String circumstances() {
        StringBuilder text = new StringBuilder(arguments.isEmpty() ? "" : "\n  with " + arguments);
        int unlisted = Math.max(0, history.size() - MOST_YEARS_LISTED);
        if (unlisted > 0) {
            text.append("\n  after " + Wording.count(unlisted, "earlier year"));
        }
        history.subList(unlisted, history.size()).forEach(year -> describe(year.pool(), year.endStates(), text));
        pool.ifPresent(last -> describe(last, endStates, text));
        return text.toString();
    }

    private void describe(Pool pool, List<Integer> endStates, StringBuilder text) {
        if (!pool.year().equals(PoolYear.PLAIN)) {
            text.append("\n  " + pool.year());
        }
        List<String> named =
                MEMBER.matcher(fault).results().map(MatchResult::group).toList();
        List<Integer> listed = IntStream.range(0, pool.size())
                .filter(member -> member < MOST_LISTED || named.contains(Wording.member(member)))
                .boxed()
                .toList();
        // A fact that sets one member apart is given for all, so that they can be compared.
        Set<String> shown = listed.stream()
                .map(pool.members()::get)
                .flatMap(person -> person.unusualFacts().stream())
                .collect(Collectors.toSet());
        for (int member : listed) {
            text.append("\n  " + Wording.member(member) + ": "
                    + pool.members().get(member).describe(shown));
            if (!endStates.isEmpty()) {
                text.append("; " + pool.fate(endStates.get(member)));
            }
        }
        if (pool.size() > listed.size()) {
            text.append("\n  and more, " + pool.size() + " members in all");
        }
    }
}
