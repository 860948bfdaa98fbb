package org.fairpool.api;

import java.util.Collection;
import java.util.List;

/**
 * The user's input is at fault. Commands print the message without a stack trace and exit with 2, so it names the
 * place, the cause and what would be right. A plugin need give only the cause: Fairpool adds the place. A key in
 * backticks, such as `start`, is shown as the option of that name where the command has one.
 */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String[] faults;
    private final boolean placed;

    /** A fault whose place the caller adds, with {@link #at}. */
    public BadInputException(String cause) {
        this(List.of(cause), false);
    }

    /** A fault at a place, such as {@code pool.yaml, line 7, members[0].age}. */
    public BadInputException(String place, String cause) {
        this(List.of(place + ": " + cause), true);
    }

    private BadInputException(List<String> faults, boolean placed) {
        super(String.join("\n", faults));
        this.faults = faults.toArray(String[]::new);
        this.placed = placed;
    }

    /** Several faults at once, each of which already names its place. */
    public static BadInputException of(Collection<String> faults) {
        return new BadInputException(List.copyOf(faults), true);
    }

    /** What {@link Exposure#fact} throws when a rule asks for something that the members' data lack. */
    public static BadInputException unknownFact(String name) {
        return new BadInputException(
                "the rule needs each member's '" + name + "', which is not known; add a column of that name");
    }

    /** Each fault, as a line of its own. */
    public List<String> faults() {
        return List.of(faults);
    }

    /** This fault at a place, unless it names one already. */
    public BadInputException at(String place) {
        return placed ? this : new BadInputException(place, faults[0]);
    }
}
