package org.fairpool.rules.plans;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import org.fairpool.api.Arguments;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Parameter;
import org.fairpool.api.Schedule;

/**
 * Pays the balance over the annuity-due factor of the age and state just reached, at the best estimate: Zhou and
 * Dhaene's (2024) equation (13), with the factor discounted.
 */
@AutoService(DecumulationPlan.class)
public final class Annuity implements DecumulationPlan {
    private static final Parameter<Double> HURDLE = Parameter.number(
                    "hurdle", "Yearly effective rate of the annuity factors, in place of the pool's interest")
            .range(-0.5, 1)
            .optional();

    @Override
    public String id() {
        return "annuity";
    }

    @Override
    public String description() {
        return "The balance over the annuity-due factor of the state reached (Zhou and Dhaene 2024)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(HURDLE);
    }

    @Override
    public Schedule schedule(Arguments arguments, Entrant entrant) {
        Optional<Double> hurdle = arguments.find(HURDLE);
        double[][] factors = entrant.outlook().annuityDue(t -> hurdle.orElseGet(() -> entrant.interest(t)));
        return Drawdown.of(new StageTable(entrant.outlook(), (t, stage) -> 1 / factors[t][stage]));
    }

    @Override
    public boolean spendsAccount() {
        return true;
    }
}
