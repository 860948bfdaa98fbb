package org.fairpool.engine.pool;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.ByState;
import org.fairpool.engine.input.LivingStates;
import org.fairpool.engine.input.Node;

/**
 * Checks states and ages against the model. Faults name no place. When the model itself is at fault there is nothing
 * to check against, and everything passes, so that the other faults can still be found.
 *
 * @param firstAge the youngest age that the model and any pricing model both have
 */
record States(Optional<Basis> model, String id, int firstAge) {
    /** As {@link LivingStates#index}. */
    int index(String name) {
        return model.map(basis -> LivingStates.of(basis).index(name)).orElse(0);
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
