package org.fairpool.rules.plans;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.fairpool.api.Arguments;
import org.fairpool.api.ByState;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;
import org.fairpool.api.Parameter;
import org.fairpool.api.Schedule;

/**
 * Pays a fixed multiple, by state, of a base income while the balance lasts: Zhou and Dhaene's (2024) equations (14)
 * and (15). The base is the stake over the annuity-due factor at joining of someone in the model's first state,
 * whatever state the member joins in.
 */
@AutoService(DecumulationPlan.class)
public final class Level implements DecumulationPlan {
    private static final Parameter<ByState> MULTIPLES = Parameter.byState(
                    "multiples", "Multiple of the base income in each state; 1 where left out")
            .range(0, Double.POSITIVE_INFINITY)
            .withDefault(ByState.of(Map.of()));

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
        return List.of(MULTIPLES);
    }

    @Override
    public Schedule schedule(Arguments arguments, Entrant entrant) {
        SingleLives.require(this, entrant);
        Outlook outlook = entrant.outlook();
        Life life = entrant.life();
        int firstState = outlook.stage(0, life.state() == 0 ? life.yearsInState() : 0);
        double factor = outlook.annuityDue(entrant::interest)[0][firstState];
        double[] drawdown = Arrays.stream(arguments.get(MULTIPLES).over(entrant.basis(), 1))
                .map(multiple -> multiple / factor)
                .toArray();
        return survivor -> survivor.stake() * drawdown[survivor.state()];
    }
}
