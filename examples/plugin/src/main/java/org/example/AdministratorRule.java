package org.example;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.SharingRule;

/**
 * A tontine with an administrator, after Dhaene and Milevsky (2024). When all who are at risk die, which has the chance
 * P, the administrator takes the total. Otherwise the administrator adds P / (1 − P) of all that was at risk, and the
 * survivors divide the sum by a q / (1 − q). So with independent lives the administrator expects neither gain nor loss.
 *
 * <p>The administrator's account is the reserve. It may go negative, so the rule does not claim {@code solvent}.
 */
public final class AdministratorRule implements SharingRule {
    /** Keeps the weight finite for one who survives though they were sure to die. */
    private static final double LEAST_SURVIVAL = 1e-12;

    @Override
    public String id() {
        return "administrator";
    }

    @Override
    public String description() {
        return "An administrator takes the total when all die, and pays for that chance (Dhaene and Milevsky)";
    }

    @Override
    public Set<Invariant> claims() {
        return EnumSet.of(
                Invariant.SYMMETRIC,
                Invariant.SCALE_FREE,
                Invariant.NO_RISK_NO_SHARE,
                Invariant.NON_NEGATIVE,
                Invariant.SURVIVORS_ONLY);
    }

    @Override
    public boolean keepsReserve() {
        return true;
    }

    /** Every sum below is {@link Exposure#sum}, and every loop ends at {@link Exposure#distinct()}. */
    @Override
    public boolean takesCounts() {
        return true;
    }

    @Override
    public Optional<String> objection(Exposure pool) {
        double allDie = chanceThatAllDie(pool);
        return allDie > 0.999 && allDie < 1
                ? Optional.of("the administrator would have to add over 999 times the money at risk")
                : Optional.empty();
    }

    @Override
    public Allocation prepare(Exposure pool) {
        double atRisk = pool.sum(member -> weight(pool, member) > 0 ? pool.lossOnDeath(member) : 0);
        double allDie = chanceThatAllDie(pool);
        double added = allDie < 1 ? allDie / (1 - allDie) * atRisk : 0;
        return (outcome, credits) -> {
            double weights = pool.sum(member -> outcome.died(member) ? 0 : weight(pool, member));
            for (int member = 0; member < pool.distinct(); member++) {
                // What is not handed out goes into the reserve, and what is added comes from it.
                boolean shares = weights > 0 && !outcome.died(member);
                credits[member] = shares ? weight(pool, member) / weights * (outcome.total() + added) : 0;
            }
        };
    }

    private static double chanceThatAllDie(Exposure pool) {
        return StrictMath.exp(
                pool.sum(member -> weight(pool, member) > 0 ? StrictMath.log(pool.deathProbability(member)) : 0));
    }

    private static double weight(Exposure pool, int member) {
        double q = pool.deathProbability(member);
        return Math.max(pool.lossOnDeath(member), 0) * q / Math.max(1 - q, LEAST_SURVIVAL);
    }
}
