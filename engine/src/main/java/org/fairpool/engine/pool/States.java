package org.fairpool.engine.pool;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.ByState;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;

/**
 * Checks states and ages against the model. Faults name no place. When the model itself is at fault there is nothing
 * to check against, and everything passes, so that the other faults can still be found.
 *
 * @param firstAge the youngest age that the model and any pricing model both have
 */
record States(Optional<Basis> model, String id, int firstAge) {
    /** The index of a living state. A status stands for its first sub-level, and case matters only if it must. */
    int index(String name) {
        if (model.isEmpty()) {
            return 0;
        }
        Basis basis = model.get();
        List<String> states = basis.states();
        int death = states.size() - 1;
        List<IntPredicate> ways = List.of(
                state -> states.get(state).equals(name),
                state -> basis.status(state).equals(name),
                state -> states.get(state).equalsIgnoreCase(name),
                state -> basis.status(state).equalsIgnoreCase(name));
        for (IntPredicate way : ways) {
            for (int state = 0; state < death; state++) {
                if (way.test(state)) {
                    return state;
                }
            }
        }
        List<String> living =
                IntStream.range(0, death).mapToObj(basis::status).distinct().toList();
        throw new BadInputException(
                Names.quote(name) + " is not a living state of the model; " + Names.advice(name, living));
    }

    int age(int age) {
        model.filter(basis -> age < firstAge || age > basis.closingAge()).ifPresent(basis -> {
            throw new BadInputException("age " + age + " is outside the model; give an age from "
                    + firstAge + " to " + basis.closingAge()
                    + (age > basis.closingAge() ? ", or carry a life table on with 'extendTo'" : ""));
        });
        return age;
    }

    void checkSpouse(Spouse spouse) {
        try {
            age(spouse.age());
        } catch (BadInputException outside) {
            throw new BadInputException("the spouse's " + outside.getMessage());
        }
        model.ifPresent(basis -> checkTakesCouples(basis, id));
    }

    static void checkTakesCouples(Basis basis, String id) {
        try {
            CoupleBasis.check(basis);
        } catch (BadInputException refusal) {
            throw new BadInputException("the model '" + id + "': " + refusal.getMessage());
        }
    }

    /** Health factors by year and living state. Faults name the entry. */
    List<List<Double>> healthFactors(Node node) {
        return ScenarioReader.oneOrMore(node).stream().map(this::ofOneYear).toList();
    }

    private List<Double> ofOneYear(Node node) {
        ByState factors = ByState.of(node.numbersByName());
        try {
            return model.map(basis -> Arrays.stream(factors.over(basis)).boxed().toList())
                    .orElse(List.of());
        } catch (BadInputException refusal) {
            throw refusal.at(node.place());
        }
    }
}
