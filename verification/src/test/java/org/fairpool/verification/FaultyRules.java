package org.fairpool.verification;

import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.Outcome;
import org.fairpool.api.Parameter;

/** Rules that are sound but break a claim. Most are the proportional rule with one flaw. */
final class FaultyRules {
    private static final double MILLIONTH = 1e-6;

    private FaultyRules() {}

    static List<Specimen> all() {
        return Stream.of(leaks(), biases(), shapes()).flatMap(List::stream).toList();
    }

    private static Specimen leak(String name, String words, int largest, BiPredicate<Exposure, Outcome> when) {
        return Specimen.rule(
                "a leak " + name,
                Invariant.SELF_SUSTAINING,
                words,
                () -> Stubs.tampered((pool, outcome, credits) -> {
                            if (when.test(pool, outcome)) {
                                credits[0] -= MILLIONTH * pool.sum(pool::balance);
                            }
                        })
                        .only(pool -> pool.size() <= largest));
    }

    private static List<Specimen> leaks() {
        return List.of(
                leak("with one member", "member 1: balance 1000", 6, (pool, outcome) -> pool.size() == 1),
                leak(
                        "when a member at q = 1e-9 dies",
                        "q 1E-9; dies",
                        6,
                        (pool, outcome) -> outcome.died(0) && pool.deathProbability(0) == 1e-9),
                leak(
                        "when eight of nine die",
                        "member 9",
                        10,
                        (pool, outcome) -> pool.size() == 9 && Stubs.deaths(pool, outcome) == 8),
                leak(
                        "when all of over 200 die",
                        "201 members in all",
                        300,
                        (pool, outcome) -> pool.size() > 200 && Stubs.deaths(pool, outcome) == pool.size()),
                leak("at a negative total", "survives in state 1", 6, (pool, outcome) -> outcome.total() < 0),
                leak("at q = 0", "q 0;", 6, (pool, outcome) -> Stubs.any(pool, i -> pool.deathProbability(i) == 0)),
                leak("at q = 1", "q 1;", 6, (pool, outcome) -> Stubs.any(pool, i -> pool.deathProbability(i) == 1)),
                leak("with nothing at risk", "", 6, (pool, outcome) -> pool.sum(pool::lossOnDeath) == 0),
                leak("past 1,000 members", "1001 members in all", 2100, (pool, outcome) -> pool.size() > 1000),
                leak("past 10,000 members", "10001 members in all", 20_000, (pool, outcome) -> pool.size() > 10_000),
                leak("among the young", "age 18", 6, (pool, outcome) -> Stubs.any(pool, i -> pool.age(i) == 18)),
                leak("from 11 to 19 members", "11 members in all", 19, (pool, outcome) -> pool.size() > 10),
                leak("in a last block of one", "65 members in all", 65, (pool, outcome) -> pool.size() == 65),
                Specimen.rule(
                        "a bias of a millionth against the last of over 400",
                        Invariant.FAIR,
                        "their expected loss",
                        () -> Stubs.tampered((pool, outcome, credits) -> {
                                    double skimmed = pool.size() > 400 ? MILLIONTH * credits[pool.size() - 1] : 0;
                                    credits[pool.size() - 1] -= skimmed;
                                    credits[0] += skimmed;
                                })
                                .only(pool -> pool.size() < 1000)),
                leak(
                        "when none of over 1,000 dies",
                        "1001 members in all",
                        2100,
                        (pool, outcome) -> pool.size() > 1000 && Stubs.deaths(pool, outcome) == 0),
                leak("past 2^31", "", 6, (pool, outcome) -> outcome.total() > Integer.MAX_VALUE),
                leak("among centenarians", "age 101", 6, (pool, outcome) -> Stubs.any(pool, i -> pool.age(i) > 100)),
                Specimen.rule(
                        "rounding to cents",
                        Invariant.SELF_SUSTAINING,
                        "do not sum",
                        () -> Stubs.tampered((pool, outcome, credits) -> IntStream.range(0, pool.size())
                                        .forEach(i -> credits[i] = Math.rint(100 * credits[i]) / 100))
                                .small()));
    }

    private static Specimen bias(String name, Invariant invariant, String words, Predicate<Exposure> when) {
        return Specimen.rule(
                "a bias of a millionth " + name,
                invariant,
                words,
                () -> skimming(when, MILLIONTH).small());
    }

    private static Stubs.Rule skimming(Predicate<Exposure> when, double share) {
        return Stubs.rule(pool -> {
            Allocation proportional = Stubs.proportional(pool);
            double skimmed = when.test(pool) ? share : 0;
            return (outcome, credits) -> {
                proportional.share(outcome, credits);
                Stubs.skim(pool, credits, skimmed);
            };
        });
    }

    /** In pools of over 50, takes 0.1% of the credits of members of some ages, and spreads it over everyone. */
    private static Specimen levy(String name, IntPredicate ages) {
        return Specimen.rule(
                "a levy in large pools on " + name,
                Invariant.FAIR,
                "their expected loss",
                () -> Stubs.tampered((pool, outcome, credits) -> {
                    double levied = 0;
                    for (int i = 0; i < pool.size(); i++) {
                        double taken = pool.size() > 50 && ages.test(pool.age(i)) ? credits[i] / 1000 : 0;
                        credits[i] -= taken;
                        levied += taken;
                    }
                    for (int i = 0; i < pool.size(); i++) {
                        credits[i] += levied / pool.size();
                    }
                }));
    }

    private static List<Specimen> biases() {
        return List.of(
                levy("the old", age -> age > 85),
                levy("the young", age -> age < 60),
                levy("one age", age -> age == 73),
                bias(
                        "everywhere",
                        Invariant.FAIR,
                        "0.0001% below their expected loss: due 100, got 99.9999",
                        pool -> true),
                bias(
                        "with death benefits",
                        Invariant.FAIR,
                        "death benefit 1000",
                        pool -> Stubs.any(pool, i -> pool.lossOnDeath(i) < pool.balance(i))),
                bias(
                        "with health factors",
                        Invariant.FAIR,
                        "a survivor loses 800 (80%) or -3200 (20%)",
                        pool -> Stubs.any(pool, i -> pool.loss(i, 0) != 0)),
                bias(
                        "between equals",
                        Invariant.FAIR,
                        "",
                        pool -> pool.size() == 4 && pool.sum(pool::balance) == 4 * pool.balance(0)),
                bias(
                        "with random rates",
                        Invariant.FAIR_SYSTEMATIC,
                        "q 0.5 +/- 0.4",
                        pool -> pool.deathRateCovariance(0, 0) > 0),
                bias(
                        "with opposed rates",
                        Invariant.FAIR_SYSTEMATIC,
                        "q 0.5 -/+ 0.4",
                        pool -> Stubs.any(pool, i -> pool.deathRateCovariance(0, i) < 0)),
                Specimen.rule(
                        "a bias of a millionth in thousands",
                        Invariant.FAIR,
                        "2001 members in all",
                        () -> skimming(pool -> pool.size() > 2000, MILLIONTH)),
                Specimen.rule(
                        "a bias that only sampling reaches",
                        Invariant.FAIR,
                        "the mean credit of member 1",
                        () -> skimming(pool -> pool.size() == 256, 0.1).only(pool -> pool.size() <= 256)),
                Specimen.rule(
                        "a sampled bias with random rates",
                        Invariant.FAIR_SYSTEMATIC,
                        "the mean credit",
                        () -> skimming(pool -> pool.size() == 256 && pool.deathRateCovariance(0, 0) > 0, 0.1)
                                .only(pool -> pool.size() <= 256)),
                Specimen.rule("a bias at the end of a parameter's range", Invariant.FAIR, "with power=4.0", () -> {
                    Parameter<Double> power =
                            Parameter.number("power", "").range(0, 4).withDefault(1.0);
                    return Stubs.configurable(
                            List.of(power),
                            arguments -> skimming(pool -> arguments.get(power) > 3.999, 0.1)
                                    .small());
                }));
    }

    private static Specimen weighted(
            String name, Invariant invariant, String words, Function<Exposure, IntToDoubleFunction> weights) {
        return Specimen.rule(
                name,
                invariant,
                words,
                () -> Stubs.rule(Stubs.linear(weights)::prepare)
                        .claiming(invariant)
                        .small());
    }

    private static List<Specimen> shapes() {
        return List.of(
                weighted("weights by place", Invariant.SYMMETRIC, "change places", pool -> i -> i + 1),
                weighted("the third is special", Invariant.SYMMETRIC, "is listed last", pool -> i -> i == 2 ? 2 : 1),
                weighted(
                        "a cap in currency",
                        Invariant.SCALE_FREE,
                        "multiplied by 1000",
                        pool -> i -> Math.min(pool.balance(i), 1e4)),
                weighted(
                        "a floor in currency",
                        Invariant.SCALE_FREE,
                        "multiplied by 0.0009765625",
                        pool -> i -> Math.max(pool.balance(i), 5)),
                weighted("weights by balance", Invariant.NO_RISK_NO_SHARE, "can lose nothing", pool -> pool::balance),
                weighted(
                        "weights by variance",
                        Invariant.NON_NEGATIVE,
                        "is negative: due 0, got -48.6486486",
                        pool -> pool::variance),
                weighted(
                        "a negative slope",
                        Invariant.MONOTONE,
                        "is less than that at a total of 0 from 0 deaths",
                        pool -> pool::covarianceWithTotal),
                weighted(
                        "a credit above the loss",
                        Invariant.RISK_REDUCING,
                        "above the most",
                        pool -> pool::expectedLoss),
                weighted("a credit below 0", Invariant.RISK_REDUCING, "below the least", pool -> pool::variance),
                weighted(
                        "credits for the dead",
                        Invariant.SURVIVORS_ONLY,
                        "member 1 dies but has a credit",
                        pool -> pool::expectedLoss),
                Specimen.rule(
                        "a safe but unfair rule",
                        Invariant.RISK_REDUCING,
                        "their expected loss",
                        () -> Stubs.tampered((pool, outcome, credits) -> IntStream.range(0, pool.size())
                                        .forEach(i -> credits[i] =
                                                pool.variance(i) > 0 ? outcome.loss(i) / 2 : outcome.loss(i)))
                                .claiming(Invariant.RISK_REDUCING)
                                .small()),
                Specimen.rule(
                        "own losses as aggregate",
                        Invariant.AGGREGATE,
                        "from the death of member 1: due 1000, got 0",
                        () -> Stubs.rule(Stubs::ownLoss).small()),
                Specimen.rule(
                        "own losses as aggregate, in a pool of 32",
                        Invariant.AGGREGATE,
                        "differs from",
                        () -> Stubs.rule(Stubs::ownLoss).only(pool -> pool.size() == 32)));
    }
}
