package org.fairpool.engine.insurance;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairpool.api.Basis;
import org.fairpool.api.ByState;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.input.ObjectShape;
import org.fairpool.engine.input.Shape;

/** What makes a contract's terms sound, whether they come from a file or from Java. */
final class ContractChecks {
    static final String WHOLE_LIFE = "whole-life";
    private static final double SUM_TOLERANCE = 1e-6;
    private static final Shape MONEY = Shape.number().range(0, 1e15);

    /** The terms that have ranges. */
    static final ObjectShape TERMS = Shape.object()
            .required("interest", Shape.number().atLeast(-0.5).below(1), "Yearly effective rate, such as 0.06 for 6%")
            .required("age", Shape.integer().atLeast(0), "Age at issue")
            .withDefault(
                    "term",
                    Shape.either(Shape.integer().atLeast(1), Shape.choice(WHOLE_LIFE, "life")),
                    WHOLE_LIFE,
                    "Years of cover and of premiums")
            .required("deathBenefit", MONEY, "Paid at the end of the year of death")
            .withDefault("endowment", MONEY, 0, "Paid to a survivor at the end of the term")
            .optional(
                    "startStates",
                    Shape.byName(Shape.probability()),
                    "Chance of each state at issue; by default all start in the model's first")
            .withDefault(
                    "discounts",
                    Shape.byName(Shape.number().atLeast(-1000).below(1)),
                    Map.of(),
                    "Share taken off the premium in each state, 0 where left out; negative for a surcharge")
            .withDefault("loading", Shape.number().above(-1).atMost(100), 0, "Share of the net premium added to it")
            .withDefault("policies", Shape.longInteger().atLeast(1), 1, "Policies in the portfolio");

    private ContractChecks() {}

    /** Adds the faults that no range shows, in terms already checked against {@link #TERMS}. */
    static void check(Node terms, Optional<Basis> model, Faults faults) {
        faults.check(() -> terms.find("startStates").ifPresent(ContractChecks::checkSum));
        model.ifPresent(basis -> {
            faults.check(() -> checkSpan(terms.get("age"), terms.get("term"), basis));
            for (String key : List.of("startStates", "discounts")) {
                faults.check(() -> terms.find(key).ifPresent(byState -> checkNames(byState, basis, faults)));
            }
        });
    }

    private static void checkSum(Node shares) {
        double sum = shares.numbersByName().values().stream()
                .mapToDouble(Double::doubleValue)
                .sum();
        if (Math.abs(sum - 1) > SUM_TOLERANCE) {
            String shown =
                    new BigDecimal(sum, new MathContext(9)).stripTrailingZeros().toPlainString();
            throw shares.fault("the shares sum to " + shown + "; give shares that sum to 1");
        }
    }

    private static void checkSpan(Node age, Node term, Basis basis) {
        if (age.integer() < basis.firstAge() || age.integer() > basis.closingAge()) {
            throw age.fault(age.integer() + " is outside the model; give an age from " + basis.firstAge() + " to "
                    + basis.closingAge());
        }
        int longest = basis.closingAge() + 1 - age.integer();
        if (term.isNumber() && term.integer() > longest) {
            throw term.fault(term.integer() + " years from age " + age.integer() + " run past the model's last age, "
                    + basis.closingAge() + "; give at most " + longest + ", or " + WHOLE_LIFE);
        }
    }

    private static void checkNames(Node byState, Basis basis, Faults faults) {
        byState.entries()
                .forEach((name, value) -> faults.attempt(
                        value, () -> ByState.of(Map.of(name, value.number())).over(basis, 0)));
    }
}
