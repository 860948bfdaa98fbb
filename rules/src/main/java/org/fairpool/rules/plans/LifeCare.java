package org.fairpool.rules.plans;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.ByState;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Parameter;
import org.fairpool.api.Schedule;
import org.fairpool.api.SharingRule;

/**
 * The life-care tontine of Hieber and Lucas (2022), section 3: a steady average payoff, times an uplift in the states
 * that need care. An uplift fixed in advance works on any model with several states, with recovery too.
 */
@AutoService(DecumulationPlan.class)
public final class LifeCare implements DecumulationPlan {
    private static final Parameter<Double> UPLIFT = Parameter.number(
                    "uplift", "Multiple of the payoff in every state but the first")
            .range(0, Double.POSITIVE_INFINITY)
            .example(2.0);
    private static final Parameter<ByState> UPLIFT_BY_STATE = Parameter.byState(
                    "uplift", "Multiple of the payoff in each state; 1 where left out")
            .range(0, Double.POSITIVE_INFINITY);
    private static final Parameter<String> FAIR_UPLIFT =
            Parameter.choice("uplift", "The multiple that a member's own account buys at the onset of care", "fair");

    @Override
    public String id() {
        return "life-care";
    }

    @Override
    public String description() {
        return "A steady average payoff that rises when care is needed (Hieber and Lucas 2022, section 3)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                UPLIFT,
                UPLIFT_BY_STATE,
                FAIR_UPLIFT,
                Payoff.SHAPE,
                Payoff.BY_YEAR,
                Payoff.GROWTH,
                Smoothed.MORBIDITY_RULE,
                Smoothed.ALL_SURVIVORS);
    }

    @Override
    public Schedule schedule(Arguments arguments, Entrant entrant) {
        SingleLives.require(this, entrant);
        Basis basis = entrant.basis();
        int states = entrant.outlook().death();
        if (IntStream.range(0, states).allMatch(state -> isFirst(basis, state))) {
            throw new BadInputException("'life-care' needs a model with a state of care, but the only living state is '"
                    + basis.status(0) + "'; use the plan 'smoothed', or a model such as 'care-table'");
        }
        if (isFair(arguments)) {
            return new FairUplift(entrant, Payoff.of(arguments));
        }
        double[] uplifts = arguments
                .find(UPLIFT_BY_STATE)
                .map(byState -> byState.over(basis, 1))
                .orElseGet(() -> IntStream.range(0, states)
                        .mapToDouble(state -> isFirst(basis, state) ? 1 : arguments.get(UPLIFT))
                        .toArray());
        return new FixedUplift(entrant, Payoff.of(arguments), uplifts, Smoothed.amongAll(arguments));
    }

    private static boolean isFirst(Basis basis, int state) {
        return basis.status(state).equals(basis.status(0));
    }

    private static boolean isFair(Arguments arguments) {
        return arguments.find(FAIR_UPLIFT).isPresent();
    }

    @Override
    public Optional<SharingRule> secondRule(Arguments arguments) {
        return isFair(arguments) ? Optional.empty() : Optional.of(Smoothed.morbidityRule(arguments));
    }

    @Override
    public boolean spendsAccount() {
        return true;
    }
}
