package org.example;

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
 * A Dutch solidarity reserve, within the limits of article 10d of the Pensioenwet: it is filled by at most 10% of
 * excess returns, up to at most 15% of all assets, its own included. How it is paid out is made up for this example: it
 * makes good a return below the expected one, for as long as it lasts. Members give and take in proportion to their
 * balances, and share deaths in proportion to their expected losses.
 */
public final class SolidarityRule implements SharingRule {
    static final Parameter<Double> FILL = Parameter.number("fill", "The part of an excess return that the reserve takes")
            .range(0, 0.1)
            .withDefault(0.1);
    static final Parameter<Double> CAP = Parameter.number("cap", "The part of all assets up to which it is filled")
            .range(0, 0.15)
            .withDefault(0.15);

    private final Arguments arguments;

    public SolidarityRule() {
        this(Arguments.none());
    }

    private SolidarityRule(Arguments arguments) {
        this.arguments = arguments;
    }

    @Override
    public String id() {
        return "solidarity";
    }

    @Override
    public String description() {
        return "A Dutch solidarity reserve, filled from good returns and spent on bad ones";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILL, CAP);
    }

    @Override
    public SharingRule with(Arguments given) {
        return new SolidarityRule(given);
    }

    @Override
    public Set<Invariant> claims() {
        return EnumSet.of(
                Invariant.SOLVENT, Invariant.SYMMETRIC, Invariant.SCALE_FREE, Invariant.AGGREGATE, Invariant.MONOTONE);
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
        Allocation deaths = Allocation.linear(pool, member -> Math.abs(pool.expectedLoss(member)));
        double grown = pool.sum(member -> Math.max(pool.balance(member), 0));
        if (grown == 0) {
            return deaths;
        }
        double excess = grown * (pool.poolReturn() - pool.expectedReturn()) / (1 + pool.poolReturn());
        double room = Math.max(arguments.get(CAP) * (grown + pool.reserve()) - pool.reserve(), 0);
        double intoReserve = excess > 0 ? Math.min(arguments.get(FILL) * excess, room) : Math.max(excess, -pool.reserve());
        return (outcome, credits) -> {
            deaths.share(outcome, credits);
            for (int member = 0; member < pool.distinct(); member++) {
                credits[member] -= Math.max(pool.balance(member), 0) / grown * intoReserve;
            }
        };
    }
}
