package org.fairpool.rules.formula;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.fairpool.api.Arguments;
import org.fairpool.api.Exposure;
import org.fairpool.api.LinearRule;
import org.fairpool.api.Parameter;
import org.fairpool.api.SharingRule;

/** A {@link LinearRule} whose weight is a formula. Until it is configured, it has the example's. */
@AutoService(SharingRule.class)
public final class LinearFormula extends LinearRule {
    private static final String EXAMPLE = "sqrt(variance)";
    private static final Parameter<String> WEIGHT = Parameter.text(
                    "weight", "A formula for each member's weight, such as " + EXAMPLE)
            .example(EXAMPLE);

    private final Formula weight;

    /** For ServiceLoader. */
    public LinearFormula() {
        this(EXAMPLE);
    }

    LinearFormula(String weight) {
        this.weight = Formula.parse(weight);
    }

    @Override
    public String id() {
        return "linear";
    }

    @Override
    public String description() {
        return "Each gets their expected loss, and shares the surprise by a formula of yours";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WEIGHT);
    }

    @Override
    public SharingRule with(Arguments arguments) {
        return new LinearFormula(arguments.get(WEIGHT));
    }

    @Override
    protected IntToDoubleFunction weights(Exposure pool) {
        return weight.in(new Term.Scope(pool, 1));
    }
}
