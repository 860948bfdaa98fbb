package org.fairpool.engine.settlement;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.pool.CoupleBasis;

/** A model's living states by the names that a register gives them. */
final class StateNames {
    /** How many living states there are. */
    final int living;

    private final List<String> states;
    private final List<String> statuses;

    StateNames(Basis basis) {
        this.states = basis.states();
        this.living = states.size() - 1;
        this.statuses = IntStream.range(0, living).mapToObj(basis::status).toList();
    }

    /** Whether users know more than one living state. */
    boolean vary() {
        return statuses.stream().distinct().count() > 1;
    }

    String name(int state) {
        return states.get(state == MemberRow.DEAD ? living : state);
    }

    /** The living states that a name may mean: one, or all the sub-levels of a status, or none. */
    int[] meant(String name) {
        List<IntPredicate> ways = List.of(
                state -> states.get(state).equals(name),
                state -> statuses.get(state).equals(name),
                state -> states.get(state).equalsIgnoreCase(name),
                state -> statuses.get(state).equalsIgnoreCase(name));
        return ways.stream()
                .map(way -> IntStream.range(0, living).filter(way).toArray())
                .filter(found -> found.length > 0)
                .findFirst()
                .orElse(new int[0]);
    }

    /** The state of a name, in which a status stands for its first sub-level. The fault names no place. */
    int index(String name) {
        int[] meant = meant(name);
        if (meant.length == 0) {
            throw new BadInputException(
                    Names.quote(name) + " is not a living state of the model; " + Names.advice(name, choices()));
        }
        return meant[0];
    }

    List<String> choices() {
        return statuses.stream().distinct().toList();
    }

    boolean isDeath(String name) {
        return name.equalsIgnoreCase(states.get(living))
                || List.of("dead", "died", "deceased").contains(name.toLowerCase(Locale.ROOT));
    }

    /** The name as one of {@link CoupleBasis#STATUSES}, unless the model has a state of that name. */
    Optional<String> ofCouple(String name) {
        return Optional.of(name.toLowerCase(Locale.ROOT))
                .filter(word -> CoupleBasis.STATUSES.contains(word) && meant(name).length == 0);
    }
}
