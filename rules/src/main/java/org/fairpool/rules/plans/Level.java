package org.fairpool.rules.plans;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairpool.api.Arguments;
import org.fairpool.api.ByState;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;
import org.fairpool.api.Parameter;
import org.fairpool.api.Schedule;

/**
 * Pays a multiple, fixed in advance by state and year, of a base income while the balance lasts: Zhou and Dhaene's (2024) equations (14)
 * and (15). By default the base is the stake over the annuity-due factor at joining of someone in the model's first state,
 * whatever state the member joins in.
 */
@AutoService(DecumulationPlan.class)
public final class Level implements DecumulationPlan {
    private static final Parameter<ByState> MULTIPLES = Parameter.byState(
                    "multiples", "Multiple of the base income in each state; 1 where left out")
            .range(0, Double.POSITIVE_INFINITY)
            .withDefault(ByState.of(Map.of()));
    private static final Parameter<Double> RATE = Parameter.number(
                    "drawdown", "The base income as a share of the stake, in place of the annuity's")
            .range(0, 1)
            .optional();
    private static final Parameter<Double> GROWTH = Parameter.number(
                    "growth", "Yearly growth of the payments, from the second year")
            .range(-0.5, 1)
            .optional();

    @Override
    public String id() {
        return "level";
    }

    @Override
    public String description() {
        return "A fixed income for each state, while the balance lasts (Zhou and Dhaene 2024)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MULTIPLES, YearlyMultiples.LIST, YearlyMultiples.FILE, GROWTH, RATE);
    }

    @Override
    public Schedule schedule(Arguments arguments, Entrant entrant) {
        SingleLives.require(this, entrant);
        Outlook outlook = entrant.outlook();
        Life life = entrant.life();
        int firstState = outlook.stage(0, life.state() == 0 ? life.yearsInState() : 0);
        double factor = outlook.annuityDue(entrant::interest)[0][firstState];
        Optional<Double> rate = arguments.find(RATE);
        double[] drawdown = Arrays.stream(arguments.get(MULTIPLES).over(entrant.basis(), 1))
                .map(multiple -> rate.isPresent() ? multiple * rate.get() : multiple / factor)
                .toArray();
        double[][] byYear = YearlyMultiples.of(arguments, entrant.basis());
        double growth = 1 + arguments.find(GROWTH).orElse(0.0);
        double[] grown = new double[outlook.years() + 1];
        Arrays.setAll(grown, t -> StrictMath.pow(growth, t - 1.0));
        return survivor -> {
            int year = survivor.yearsInPool();
            double[] own = byYear[survivor.state()];
            return survivor.stake() * drawdown[survivor.state()] * own[Math.min(year, own.length) - 1] * grown[year];
        };
    }
}
