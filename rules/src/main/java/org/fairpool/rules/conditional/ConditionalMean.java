package org.fairpool.rules.conditional;

import com.google.auto.service.AutoService;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fairpool.api.Allocation;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.Parameter;
import org.fairpool.api.SharingRule;
import org.fairpool.rules.DeathRisk;
import org.fairpool.rules.linear.Fallback;
import org.fairpool.rules.linear.Proportional;

/**
 * Credits each member E[loss | total], lives being taken as independent: Denuit and Dhaene (2012), with survivors'
 * losses shared as in Zhou and Dhaene (2024), section 3.2.
 *
 * <p>With arbitrary amounts the total reveals who died, and nothing would be shared. So losses on death are rounded
 * down to whole units, and the remainders are shared by remainder × q. The rule is {@link Proportional} when the total
 * is impossible, when nothing is at risk on death, or when a member's losses as a survivor do not average 0.
 */
@AutoService(SharingRule.class)
public final class ConditionalMean implements SharingRule {
    /** The unit, in currency. */
    public static final Parameter<Double> UNIT = Parameter.number(
                    "unit",
                    "Losses on death are rounded down to multiples of this amount; by default their common divisor,"
                            + " or a twentieth of their mean")
            .range(1e-9, Double.POSITIVE_INFINITY)
            .optional();

    private final Optional<Double> unit;

    /** The rule with its default unit. */
    public ConditionalMean() {
        this(Optional.empty());
    }

    private ConditionalMean(Optional<Double> unit) {
        this.unit = unit;
    }

    @Override
    public String id() {
        return "conditional-mean";
    }

    @Override
    public String description() {
        return "Each loss's expectation given the total (Denuit and Dhaene 2012)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(UNIT);
    }

    @Override
    public SharingRule with(Arguments arguments) {
        return new ConditionalMean(arguments.find(UNIT));
    }

    /** A fixed unit neither scales with the currency nor divides every amount, so it promises less. */
    @Override
    public Set<Invariant> claims() {
        Set<Invariant> claims = EnumSet.of(
                Invariant.SELF_SUSTAINING,
                Invariant.FAIR,
                Invariant.SYMMETRIC,
                Invariant.NO_RISK_NO_SHARE,
                Invariant.NON_NEGATIVE);
        if (unit.isEmpty()) {
            claims.addAll(List.of(Invariant.SCALE_FREE, Invariant.AGGREGATE, Invariant.RISK_REDUCING));
        }
        return claims;
    }

    @Override
    public Optional<String> objection(Exposure pool) {
        return unit.flatMap(given -> Units.objection(pool, given));
    }

    @Override
    public boolean takesCounts() {
        return true;
    }

    @Override
    public Allocation prepare(Exposure pool) {
        objection(pool).ifPresent(reason -> {
            throw new BadInputException(reason);
        });
        if (!DeathRisk.isAllThatIsExpected(pool)) {
            return new Fallback(pool);
        }
        Allocation proportional = new Proportional().prepare(pool);
        return DeathRisk.isPresent(pool)
                ? new ConditionalAllocation(pool, unit.orElseGet(() -> Units.choose(pool)), proportional)
                : proportional;
    }
}
