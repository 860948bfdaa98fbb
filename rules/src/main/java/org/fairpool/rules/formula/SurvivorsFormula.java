package org.fairpool.rules.formula;

import com.google.auto.service.AutoService;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.fairpool.api.Allocation;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.Outcome;
import org.fairpool.api.Parameter;
import org.fairpool.api.SharingRule;

/**
 * Survivors divide the total by a formula. When their weights cancel or vanish, as for a linear rule, each member gets
 * their own loss back. Until it is configured, it has the example's formula, which makes it {@code alive-only}.
 */
@AutoService(SharingRule.class)
public final class SurvivorsFormula implements SharingRule {
    private static final String EXAMPLE = "lossOnDeath * q / (1 - q)";
    private static final Parameter<String> WEIGHT = Parameter.text(
                    "weight", "A formula for each survivor's weight, such as " + EXAMPLE)
            .example(EXAMPLE);
    /** Keeps the odds finite for one who survives though they were sure to die. */
    private static final double MOST_Q = 1 - 1e-12;

    private static final double CANCELLED = 1e-6;

    private final Formula weight;

    /** For ServiceLoader. */
    public SurvivorsFormula() {
        this(EXAMPLE);
    }

    SurvivorsFormula(String weight) {
        this.weight = Formula.parse(weight);
    }

    @Override
    public String id() {
        return "survivors";
    }

    @Override
    public String description() {
        return "Only survivors share, by a formula of yours";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(WEIGHT);
    }

    @Override
    public SharingRule with(Arguments arguments) {
        return new SurvivorsFormula(arguments.get(WEIGHT));
    }

    /** A formula may give no weight to survivors with money at risk, so {@code survivors-only} is not promised. */
    @Override
    public Set<Invariant> claims() {
        return EnumSet.of(Invariant.SELF_SUSTAINING);
    }

    @Override
    public boolean takesCounts() {
        return true;
    }

    @Override
    public Allocation prepare(Exposure pool) {
        IntToDoubleFunction weights = weight.in(new Term.Scope(pool, MOST_Q));
        return (outcome, credits) -> share(pool, weights, outcome, credits);
    }

    private static void share(Exposure pool, IntToDoubleFunction weights, Outcome outcome, double[] credits) {
        int distinct = pool.distinct();
        // A compensated sum: in a plain one, the rounding errors of equal members pile up.
        DoubleSummaryStatistics signed = new DoubleSummaryStatistics();
        double absolute = 0;
        for (int member = 0; member < distinct; member++) {
            credits[member] = outcome.died(member) ? 0 : weights.applyAsDouble(member);
            double ofAll = pool.count(member) * credits[member];
            signed.accept(ofAll);
            absolute += Math.abs(ofAll);
        }
        if (!Double.isFinite(absolute)) {
            throw new BadInputException("the weights are too large to add up; scale the formula down");
        }
        double sum = signed.getSum();
        double total = outcome.total();
        boolean cancel = sum <= CANCELLED * absolute;
        for (int member = 0; member < distinct; member++) {
            credits[member] = cancel ? outcome.loss(member) : credits[member] / sum * total;
        }
    }
}
