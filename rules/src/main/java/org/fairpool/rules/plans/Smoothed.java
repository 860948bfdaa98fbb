package org.fairpool.rules.plans;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fairpool.api.Arguments;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Parameter;
import org.fairpool.api.Schedule;
import org.fairpool.api.SharingRule;
import org.fairpool.rules.linear.Regression;

/**
 * The tontine of Hieber and Lucas (2022), section 2: a fixed withdrawal that, with the expected mortality credit, makes
 * the chosen average payoff. On a model with several states the payoff is the same in all, and a second round moves a
 * member's account to that of their new state.
 */
@AutoService(DecumulationPlan.class)
public final class Smoothed implements DecumulationPlan {
    /** Expected morbidity credits can sum to nearly 0, so a rule that shares in proportion to them is a poor default. */
    static final Parameter<SharingRule> MORBIDITY_RULE = Parameter.rule(
                    "morbidityRule", "The rule that shares the gains and losses from changes of state")
            .withDefault(new Regression());

    static final Parameter<String> ALL_SURVIVORS = Parameter.choice(
                    "morbidityRule", "Share their surprise by balance, with those already in care too", AllSurvivors.ID)
            .optional();

    @Override
    public String id() {
        return "smoothed";
    }

    @Override
    public String description() {
        return "Fixed withdrawals plus credits, for a steady average payoff (Hieber and Lucas 2022, section 2)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(Payoff.SHAPE, Payoff.BY_YEAR, Payoff.GROWTH, MORBIDITY_RULE, ALL_SURVIVORS);
    }

    @Override
    public Schedule schedule(Arguments arguments, Entrant entrant) {
        SingleLives.require(this, entrant);
        double[] uplifts = new double[entrant.outlook().death()];
        Arrays.fill(uplifts, 1);
        return new FixedUplift(entrant, Payoff.of(arguments), uplifts, amongAll(arguments));
    }

    @Override
    public Optional<SharingRule> secondRule(Arguments arguments) {
        return Optional.of(morbidityRule(arguments));
    }

    static boolean amongAll(Arguments arguments) {
        return arguments.find(ALL_SURVIVORS).isPresent();
    }

    static SharingRule morbidityRule(Arguments arguments) {
        return amongAll(arguments) ? new AllSurvivors() : arguments.get(MORBIDITY_RULE);
    }

    @Override
    public boolean spendsAccount() {
        return true;
    }
}
