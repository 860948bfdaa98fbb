package org.fairpool.verification;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;

/** Rules that keep their claims in ways that could raise a false alarm. */
final class CorrectRules {
    private CorrectRules() {}

    static List<Specimen> all() {
        return List.of(
                Specimen.correctRule(
                        "equal parts, by counts too",
                        () -> new HonestMistakes.EqualParts(Exposure::size, Exposure::distinct)),
                Specimen.correctRule("proportional", () -> Stubs.rule(Stubs::proportional)),
                Specimen.correctRule("own losses, behind a lock", () -> {
                    double[] scratch = new double[Collections.max(FixedPools.SCHEMES)];
                    return Stubs.rule(pool -> (outcome, credits) -> {
                                synchronized (scratch) {
                                    UnsoundRules.through(scratch, pool).share(outcome, credits);
                                }
                            })
                            .claiming(Invariant.FAIR, Invariant.FAIR_SYSTEMATIC, Invariant.RISK_REDUCING);
                }),
                Specimen.correctRule(
                        "clearing the whole array first",
                        () -> Stubs.rule(pool -> (outcome, credits) -> {
                                    Arrays.fill(credits, 0);
                                    Stubs.proportional(pool).share(outcome, credits);
                                })
                                .small()),
                Specimen.correctRule(
                        "leaving its thread interrupted",
                        () -> Stubs.rule(pool -> {
                                    Thread.currentThread().interrupt();
                                    return Stubs.proportional(pool);
                                })
                                .small()),
                Specimen.correctRule(
                        "age bands",
                        () -> Stubs.rule(CorrectRules::bands)
                                .claiming(Invariant.FAIR, Invariant.SELF_SUSTAINING, Invariant.SYMMETRIC)
                                .only(pool -> pool.size() <= 256)),
                Specimen.correctRule(
                        "a fair bet on a rare event",
                        () -> Stubs.rule(CorrectRules::bet)
                                .claiming(Invariant.FAIR, Invariant.SELF_SUSTAINING)
                                .only(pool -> pool.size() <= 256)),
                Specimen.correctRule(
                        "a fair bet of 5 × 10⁸ times the balances",
                        () -> Stubs.rule(CorrectRules::geared)
                                .claiming(
                                        Invariant.FAIR,
                                        Invariant.SELF_SUSTAINING,
                                        Invariant.SCALE_FREE,
                                        Invariant.SYMMETRIC,
                                        Invariant.SOLVENT)
                                .small()),
                Specimen.correctRule(
                        "survivors take all",
                        () -> Stubs.rule(CorrectRules::survivors)
                                .claiming(
                                        Invariant.SURVIVORS_ONLY, Invariant.SELF_SUSTAINING, Invariant.NO_RISK_NO_SHARE)
                                .small()));
    }

    private static Allocation bands(Exposure pool) {
        return Allocation.inBands(pool, member -> pool.age(member) / 25, Stubs::proportional);
    }

    /** The first member is paid by the second if the first three all die, at fair odds. */
    private static Allocation bet(Exposure pool) {
        int three = Math.min(3, pool.size());
        double chance =
                IntStream.range(0, three).mapToDouble(pool::deathProbability).reduce(1, (a, b) -> a * b);
        Allocation proportional = Stubs.proportional(pool);
        return (outcome, credits) -> {
            proportional.share(outcome, credits);
            if (pool.size() > 1) {
                double won = pool.balance(0) * ((IntStream.range(0, three).allMatch(outcome::died) ? 1 : 0) - chance);
                credits[0] += won;
                credits[1] -= won;
            }
        };
    }

    /** Each member is paid a vast multiple of the surprise in their own death, by all in equal parts. */
    private static Allocation geared(Exposure pool) {
        return (outcome, credits) -> {
            IntToDoubleFunction won =
                    i -> 5e8 * pool.balance(i) * ((outcome.died(i) ? 1 : 0) - pool.deathProbability(i));
            for (int i = 0; i < pool.size(); i++) {
                double own = won.applyAsDouble(i);
                credits[i] = outcome.loss(i) + pool.sum(other -> own - won.applyAsDouble(other)) / pool.size();
            }
        };
    }

    static Allocation survivors(Exposure pool) {
        return (outcome, credits) -> {
            IntToDoubleFunction weight = i -> outcome.died(i) ? 0 : pool.lossOnDeath(i) * pool.deathProbability(i);
            double sum = pool.sum(weight);
            for (int i = 0; i < pool.size(); i++) {
                credits[i] = sum == 0 ? outcome.loss(i) : outcome.total() * weight.applyAsDouble(i) / sum;
            }
        };
    }
}
