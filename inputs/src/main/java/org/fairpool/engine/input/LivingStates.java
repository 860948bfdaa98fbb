package org.fairpool.engine.input;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;

/**
 * A model's living states by the names that users give them. Case matters only if it must.
 *
 * @param states each one's own name
 * @param statuses each one's status, which its sub-levels share
 */
public record LivingStates(List<String> states, List<String> statuses) {
    /** Those of a model. */
    public static LivingStates of(Basis basis) {
        List<String> all = basis.states();
        int living = all.size() - 1;
        return new LivingStates(
                all.subList(0, living),
                IntStream.range(0, living).mapToObj(basis::status).toList());
    }

    /** The states that a name may mean: one, or all the sub-levels of a status, or none. */
    public int[] meant(String name) {
        return Stream.<IntPredicate>of(
                        state -> states.get(state).equals(name),
                        state -> statuses.get(state).equals(name),
                        state -> states.get(state).equalsIgnoreCase(name),
                        state -> statuses.get(state).equalsIgnoreCase(name))
                .map(way -> IntStream.range(0, states.size()).filter(way).toArray())
                .filter(found -> found.length > 0)
                .findFirst()
                .orElse(new int[0]);
    }

    /** The state of a name, in which a status stands for its first sub-level. The fault names no place. */
    public int index(String name) {
        int[] meant = meant(name);
        if (meant.length == 0) {
            throw new BadInputException(
                    Names.quote(name) + " is not a living state of the model; " + Names.advice(name, names()));
        }
        return meant[0];
    }

    /** Every name that means a state: the statuses, and then any sub-levels. */
    public List<String> names() {
        return Stream.concat(statuses.stream(), states.stream()).distinct().toList();
    }
}
