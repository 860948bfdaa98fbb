package org.fairpool.rules.reserve;

import com.google.auto.service.AutoService;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.fairpool.api.Allocation;
import org.fairpool.api.Arguments;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.Parameter;
import org.fairpool.api.SharingRule;

/**
 * Passes part of each year's surprise through a reserve. With S the total, R the reserve and M the grown balances,
 * T = share × (S − E[S]), held between −R and max(cap × M − R, 0), goes into the reserve. A member whose expected loss
 * is m gets m + |m| / Σ|m| × (S − E[S] − T). When every m is 0, each member gets their own loss back.
 */
@AutoService(SharingRule.class)
public final class Buffer implements SharingRule {
    /** The part of the surprise that the reserve takes. */
    public static final Parameter<Double> SHARE = Parameter.number(
                    "share", "The part of the total's gap from its mean that goes into the reserve, or comes from it")
            .range(0, 1)
            .withDefault(0.5);

    /** The reserve's limit, as a part of the members' money. */
    public static final Parameter<Double> CAP = Parameter.number(
                    "cap", "The reserve is filled no further than this part of the members' grown balances")
            .range(0, 1)
            .withDefault(0.05);

    private final double share;
    private final double cap;

    /** The rule with its defaults. */
    public Buffer() {
        this(Arguments.none());
    }

    private Buffer(Arguments arguments) {
        this.share = arguments.get(SHARE);
        this.cap = arguments.get(CAP);
    }

    @Override
    public String id() {
        return "buffer";
    }

    @Override
    public String description() {
        return "Proportional, with part of each year's surprise passed through a capped reserve";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(SHARE, CAP);
    }

    @Override
    public SharingRule with(Arguments arguments) {
        return new Buffer(arguments);
    }

    @Override
    public Set<Invariant> claims() {
        return EnumSet.of(
                Invariant.SYMMETRIC,
                Invariant.SCALE_FREE,
                Invariant.NO_RISK_NO_SHARE,
                Invariant.NON_NEGATIVE,
                Invariant.AGGREGATE,
                Invariant.MONOTONE,
                Invariant.SOLVENT);
    }

    @Override
    public boolean keepsReserve() {
        return true;
    }

    @Override
    public boolean takesCounts() {
        return true;
    }

    @Override
    public Allocation prepare(Exposure pool) {
        double weights = pool.sum(member -> Math.abs(pool.expectedLoss(member)));
        double room = Math.max(cap * pool.sum(pool::balance) - pool.reserve(), 0);
        return (outcome, credits) -> {
            double surprise = outcome.total() - pool.expectedTotal();
            double left = surprise - Math.min(Math.max(share * surprise, -pool.reserve()), room);
            for (int member = 0, distinct = pool.distinct(); member < distinct; member++) {
                double mean = pool.expectedLoss(member);
                credits[member] = weights > 0 ? mean + Math.abs(mean) / weights * left : outcome.loss(member);
            }
        };
    }
}
