package org.fairpool.verification;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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
 */
public record Counterexample(
        String fault,
        String arguments,
        Optional<Pool> pool,
        List<Integer> endStates,
        OptionalDouble due,
        OptionalDouble got) {
    private static final int MOST_LISTED = 10;

    /** Copies the list. */
    public Counterexample {
        endStates = List.copyOf(endStates);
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
                got);
    }

    Counterexample under(Arguments given) {
        return new Counterexample(fault, given.toString(), pool, endStates, due, got);
    }

    Counterexample saying(String other) {
        return new Counterexample(other, arguments, pool, endStates, due, got);
    }

    /** The arguments and the members, each on a new line. */
    String circumstances() {
        StringBuilder text = new StringBuilder(arguments.isEmpty() ? "" : "\n  with " + arguments);
        List<Person> members = pool.map(Pool::members).orElse(List.of());
        for (int member = 0; member < Math.min(members.size(), MOST_LISTED); member++) {
            text.append("\n  " + Wording.member(member) + ": " + members.get(member));
            if (!endStates.isEmpty()) {
                text.append("; " + pool.orElseThrow().fate(endStates.get(member)));
            }
        }
        if (members.size() > MOST_LISTED) {
            text.append("\n  and more, " + members.size() + " members in all");
        }
        return text.toString();
    }
}
