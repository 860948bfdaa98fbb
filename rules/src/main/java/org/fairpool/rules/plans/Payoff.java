package org.fairpool.rules.plans;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.fairpool.api.Account;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Parameter;

/** The pattern b(t) of the average payoff. Only its shape matters, since the amount paid in sets the level. */
final class Payoff {
    private static final String GROWING = "growing";
    private static final double USUAL_GROWTH = 0.02;

    static final Parameter<String> SHAPE = Parameter.choice(
                    "payoff", "Whether the average payoff is level, as it is by default, or growing", "level", GROWING)
            .optional();
    static final Parameter<List<Double>> BY_YEAR = Parameter.numbers(
                    "payoff", "The average payoff in each year since joining, in any unit; the last one continues")
            .range(0, Double.POSITIVE_INFINITY)
            .optional();
    static final Parameter<Double> GROWTH = Parameter.number(
                    "growth", "Yearly growth of the payoff: 0.02 if it is 'growing', and otherwise 0")
            .range(-0.5, 1)
            .optional();

    private Payoff() {}

    /** b(t), for t from 1. */
    static IntToDoubleFunction of(Arguments arguments) {
        Optional<String> shape = arguments.find(SHAPE);
        boolean growing = shape.filter(GROWING::equals).isPresent();
        double growth = arguments.find(GROWTH).orElse(growing ? USUAL_GROWTH : 0);
        if (shape.isPresent() && !growing && growth != 0) {
            throw new BadInputException(
                    "'payoff' is level but 'growth' is " + growth + "; leave 'growth' out, or make 'payoff' growing");
        }
        List<Double> amounts = arguments.find(BY_YEAR).orElse(List.of(1.0));
        return t -> amounts.get(Math.min(t, amounts.size()) - 1) * StrictMath.pow(1 + growth, t - 1.0);
    }

    /**
     * What a survivor has beyond the account that must be kept. An amount promised to the estate lowers the credit and is
     * not priced, so it may leave less than the account. Then nothing is paid until the account is made up.
     */
    static double beyond(double account, Account survivor) {
        double excess = survivor.balance() - account;
        return excess < 0 && survivor.refund() + survivor.deathBenefit() > 0 ? 0 : excess;
    }
}
