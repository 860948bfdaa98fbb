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
 * Dhaene's (2024) equation (13), with the factor discounted. A spouse's share, a refund and a death benefit are priced in.
 */
@AutoService(DecumulationPlan.class)
public final class Annuity implements DecumulationPlan {
    private static final Parameter<Double> HURDLE = Parameter.number(
                    "hurdle", "Yearly effective rate of the annuity factors, in place of the pool's interest")
            .range(-0.5, 1)
            .optional();
    private static final Parameter<Boolean> REPRICE = Parameter.flag(
                    "reprice", "Take each year's factor from the best estimate as the path so far has revised it")
            .withDefault(false);
    private static final Parameter<Boolean> INDEXED = Parameter.flag(
                    "indexed", "Price at the real rate, so that the income starts lower and rises with inflation")
            .withDefault(false);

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
        return List.of(HURDLE, REPRICE, INDEXED);
    }

    @Override
    public Schedule schedule(Arguments arguments, Entrant entrant) {
        Optional<Double> hurdle = arguments.find(HURDLE);
        PricingRates rates = new PricingRates(
                entrant.outlook().years(),
                t -> hurdle.orElseGet(() -> entrant.interest(t)),
                arguments.get(INDEXED) ? entrant::inflation : t -> 0);
        return AnnuitySchedule.of(entrant, rates, arguments.get(REPRICE));
    }

    @Override
    public boolean spendsAccount() {
        return true;
    }
}
