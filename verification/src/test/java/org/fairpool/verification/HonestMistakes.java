package org.fairpool.verification;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.Account;
import org.fairpool.api.Allocation;
import org.fairpool.api.Basis;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.Life;
import org.fairpool.api.Parameter;
import org.fairpool.api.Schedule;
import org.fairpool.api.Sex;
import org.fairpool.api.SharingRule;
import org.fairpool.api.YearRates;

/** Plugins that are right on the usual cases, and wrong on a part of the domain that their authors did not think of. */
final class HonestMistakes {
    private static final List<String> LIFE_AND_DEATH = List.of("alive", "dead");

    private HonestMistakes() {}

    static List<Specimen> all() {
        return Stream.of(rules(), extremes(), unjudged(), counts(), models(), plans())
                .flatMap(List::stream)
                .toList();
    }

    /** Credits in proportion to the expected losses, with 5% more for some. */
    private static Stubs.Rule favouring(Function<Exposure, IntPredicate> favoured) {
        return Stubs.rule(pool -> {
                    IntPredicate who = favoured.apply(pool);
                    IntToDoubleFunction weight = i -> pool.expectedLoss(i) * (who.test(i) ? 1.05 : 1);
                    double sum = pool.sum(weight);
                    return sum <= 0 || !Stubs.any(pool, who)
                            ? Stubs.proportional(pool)
                            : (outcome, credits) -> IntStream.range(0, pool.size())
                                    .forEach(i -> credits[i] = outcome.total() * weight.applyAsDouble(i) / sum);
                })
                .claiming(Invariant.FAIR);
    }

    private static List<Specimen> rules() {
        double[] byState = {1, 1.2, 1.5};
        return List.of(
                Specimen.rule(
                        "a weight for each of three states",
                        Invariant.SOUND,
                        "state 3",
                        () -> Stubs.rule(Stubs.linear(pool -> i -> byState[pool.state(i)])::prepare)
                                .small()),
                Specimen.rule(
                        "a mean over three living states",
                        Invariant.FAIR,
                        "a survivor loses",
                        () -> Stubs.tampered((pool, outcome, credits) -> {
                                    for (int state = 3; state < pool.states() - 1 && pool.size() > 1; state++) {
                                        credits[0] -= pool.loss(0, state) * pool.probability(0, state);
                                        credits[1] += pool.loss(0, state) * pool.probability(0, state);
                                    }
                                })
                                .small()),
                Specimen.rule(
                        "a mean over twenty living states",
                        Invariant.FAIR,
                        "a survivor loses",
                        () -> Stubs.tampered((pool, outcome, credits) -> {
                                    for (int state = 20; state < pool.states() - 1 && pool.size() > 1; state++) {
                                        credits[0] -= pool.loss(0, state) * pool.probability(0, state);
                                        credits[1] += pool.loss(0, state) * pool.probability(0, state);
                                    }
                                })
                                .small()),
                Specimen.rule(
                        "survivors who are ill taken to lose nothing on average",
                        Invariant.FAIR,
                        "a survivor loses",
                        () -> Stubs.tampered((pool, outcome, credits) -> {
                                    if (pool.size() > 1 && pool.state(0) > 1) {
                                        double forgotten =
                                                pool.expectedLoss(0) - pool.deathProbability(0) * pool.lossOnDeath(0);
                                        credits[0] -= forgotten;
                                        credits[1] += forgotten;
                                    }
                                })
                                .small()),
                Specimen.rule(
                        "a tiny variance taken for none",
                        Invariant.SCALE_FREE,
                        "does not follow",
                        () -> Stubs.rule(
                                        Stubs.linear(pool -> i -> pool.variance(i) < 1e-13 ? 0 : pool.variance(i))
                                                ::prepare)
                                .claiming(Invariant.SCALE_FREE)
                                .small()),
                Specimen.rule(
                        "more for women of 60 to 64 in their first year",
                        Invariant.FAIR,
                        ", female",
                        () -> favouring(pool ->
                                i -> pool.yearsInPool(i) == 0 && pool.sex(i) == Sex.FEMALE && pool.age(i) / 5 == 12)),
                Specimen.rule(
                        "more for men of 83 in a sixth state, in their third year",
                        Invariant.FAIR,
                        "age 83, state 5, yearsInPool 2",
                        () -> favouring(pool -> i -> pool.yearsInPool(i) == 2
                                && pool.sex(i) == Sex.MALE
                                && pool.age(i) == 83
                                && pool.state(i) == 5)),
                Specimen.rule(
                        "more for a low income, if that is known",
                        Invariant.FAIR,
                        ", income ",
                        () -> favouring(pool -> i -> pool.knows("income") && pool.fact("income", i) < 20_000)
                                .small()),
                Specimen.rule(
                        "more for the rich after a fall in the markets",
                        Invariant.FAIR,
                        ", return -",
                        () -> favouring(pool -> i -> pool.poolReturn() < 0 && pool.balance(i) > 2000)
                                .small()));
    }

    private static List<Specimen> extremes() {
        Parameter<Double> first = Parameter.number("first", "").range(0, 0.51).withDefault(0.1);
        Parameter<Double> second = Parameter.number("second", "").range(0, 0.5).withDefault(0.1);
        return List.of(
                new Specimen(
                        "pairs counted in an int",
                        Invariant.SELF_SUSTAINING.id(),
                        "46342 members in all",
                        verifier -> verifier.withPatience(Duration.ofMinutes(5))
                                .verify(Stubs.tampered((pool, outcome, credits) ->
                                        credits[0] *= Math.signum(pool.size() * (pool.size() - 1) + 1)))),
                Specimen.rule(
                        "two shares that pass 1 only together",
                        Invariant.SELF_SUSTAINING,
                        "first=0.51",
                        () -> Stubs.configurable(
                                List.of(first, second),
                                given -> Stubs.tampered((pool, outcome, credits) ->
                                                credits[0] *= Math.max(1, given.get(first) + given.get(second)))
                                        .small())));
    }

    private static List<Specimen> unjudged() {
        return List.of(
                new Specimen(
                        "large pools declined",
                        Specimen.WARNING,
                        "no pool of over 6 members was judged",
                        verifier ->
                                verifier.verify(Stubs.rule(Stubs::proportional).small())),
                new Specimen(
                        "pools with women declined",
                        Specimen.WARNING,
                        " members: not for me",
                        verifier -> verifier.verify(Stubs.rule(Stubs::proportional)
                                .only(pool -> !Stubs.any(pool, i -> pool.sex(i) == Sex.FEMALE)))),
                new Specimen(
                        "a parameter with no range",
                        Specimen.WARNING,
                        "the parameter 'tilt' was never varied",
                        verifier -> verifier.verify(Stubs.configurable(
                                List.of(Parameter.number("tilt", "").withDefault(0.0)),
                                arguments -> Stubs.rule(Stubs::proportional).small()))));
    }

    /** Equal parts of the total, among as many members as the rule thinks that there are. */
    record EqualParts(ToIntFunction<Exposure> parts, ToIntFunction<Exposure> credited) implements SharingRule {
        @Override
        public String id() {
            return "equal-parts";
        }

        @Override
        public Set<Invariant> claims() {
            return Set.of(Invariant.SELF_SUSTAINING);
        }

        @Override
        public boolean takesCounts() {
            return true;
        }

        @Override
        public Allocation prepare(Exposure pool) {
            return (outcome, credits) ->
                    Arrays.fill(credits, 0, credited.applyAsInt(pool), outcome.total() / parts.applyAsInt(pool));
        }
    }

    private static List<Specimen> counts() {
        return List.of(
                Specimen.rule(
                        "counts taken for members",
                        Invariant.SOUND,
                        "though takesCounts() is true: due",
                        () -> new EqualParts(Exposure::distinct, Exposure::distinct)),
                Specimen.rule(
                        "a large pool told by its distinct members",
                        Invariant.SOUND,
                        "though takesCounts() is true: due",
                        () -> Stubs.linear(pool -> i -> pool.distinct() >= 1000 ? 1 : pool.variance(i))),
                Specimen.rule(
                        "a cap at a multiple of the distinct members' mean",
                        Invariant.SOUND,
                        "though takesCounts() is true: due",
                        () -> Stubs.linear(pool -> {
                            double cap = 6
                                    * IntStream.range(0, pool.distinct())
                                            .mapToDouble(pool::balance)
                                            .average()
                                            .orElse(0);
                            return i -> Math.min(cap, pool.balance(i));
                        })),
                Specimen.rule(
                        "credits for those who are only counted",
                        Invariant.SOUND,
                        "though takesCounts() is true",
                        () -> new EqualParts(Exposure::size, Exposure::size)));
    }

    private static Basis table(ToDoubleFunction<Life> q) {
        return SpecimenModels.of(LIFE_AND_DEATH, 0, 110, (life, row) -> {
            row[1] = q.applyAsDouble(life);
            row[0] = 1 - row[1];
        });
    }

    private static double gompertz(Life life) {
        return -Math.expm1(-Math.exp(-10.2 + 0.092 * life.age()));
    }

    /** A shock of 10% a year to the rates, whose logarithm has this mean. */
    static Basis lognormal(double mean) {
        return shocked(random -> Math.exp(mean + 0.1 * random.nextGaussian()), Math.expm1(0.01));
    }

    /** Rates that a drawn factor multiplies each year, with the variance that is declared for it. */
    private static Basis shocked(ToDoubleFunction<RandomGenerator> factor, double variance) {
        Basis best = SpecimenModels.of(LIFE_AND_DEATH, 60, 90, table(HonestMistakes::gompertz)::bestEstimate);
        return new SpecimenModels.Stub(LIFE_AND_DEATH, 60, 90, best::bestEstimate, path -> () -> {
            double shock = factor.applyAsDouble(path.random());
            return new YearRates() {
                @Override
                public void expected(Life life, double[] row) {
                    best.bestEstimate(life, row);
                }

                @Override
                public void actual(Life life, double[] row) {
                    row[1] = gompertz(life) * shock;
                    row[0] = 1 - row[1];
                }

                @Override
                public Optional<ToDoubleBiFunction<Life, Life>> deathCovariance() {
                    return Optional.of((first, second) -> gompertz(first) * gompertz(second) * variance);
                }
            };
        });
    }

    private static List<Specimen> models() {
        return List.of(
                Specimen.model(
                        "a stay that matters, and no memory",
                        "declared-memory",
                        "for 1 years in 2025 is not that after 0 years",
                        () -> table(life -> gompertz(life) / (1 + life.yearsInState()))),
                Specimen.model("a lognormal shock without its -σ²/2", "declared-mean", "", () -> lognormal(0)),
                Specimen.model(
                        "a rare jump left out of the variance",
                        "declared-covariance",
                        "lack the declared covariance",
                        () -> shocked(
                                random -> 0.9985 + 0.03 * random.nextGaussian() + (random.nextInt(200) == 0 ? 0.3 : 0),
                                0.0009)),
                Specimen.model(
                        "a jump's variance without its 1 - p",
                        "declared-covariance",
                        "lack the declared covariance",
                        () -> shocked(random -> 0.955 + (random.nextDouble() < 0.15 ? 0.3 : 0), 0.15 * 0.09)),
                Specimen.model(
                        "cohorts from 1900 on",
                        Specimen.WARNING,
                        "starts in the past may fail: bestEstimate() threw",
                        () -> table(life -> gompertz(life)
                                * (life.year() <= 0 ? 1 : 1 + (new double[400])[life.year() - life.age() - 1900]))),
                Specimen.model(
                        "a linear improvement",
                        "distributions",
                        "a male aged 65 in state 0 in 2101",
                        () -> table(life -> gompertz(life) * (1 - 0.0125 * (life.year() - 2020)))),
                Specimen.model(
                        "life and death swapped",
                        Specimen.WARNING,
                        "years to live",
                        () -> table(life -> 1 - gompertz(life))),
                Specimen.model(
                        "rates divided by 1,000 twice",
                        Specimen.WARNING,
                        "years to live",
                        () -> table(life -> gompertz(life) / 1000)),
                Specimen.model(
                        "the sexes swapped",
                        Specimen.WARNING,
                        "outlive women",
                        () -> table(life -> gompertz(life) * (life.sex() == Sex.MALE ? 0.6 : 1))));
    }

    private static DecumulationPlan spending(Function<Entrant, Schedule> schedules) {
        return new SpecimenPlans.Stub(schedules, Optional.empty(), true);
    }

    private static DecumulationPlan cachingByModelAndLife() {
        Map<List<Object>, Entrant> seen = new ConcurrentHashMap<>();
        return spending(entrant -> {
            Entrant same =
                    seen.computeIfAbsent(List.of(entrant.basis(), entrant.life(), entrant.isCouple()), key -> entrant);
            return account -> account.balance() / same.annuityDue(account);
        });
    }

    private static List<Specimen> plans() {
        return List.of(
                Specimen.plan(
                        "a cache that forgets interest",
                        "sound",
                        "the plan keeps state",
                        HonestMistakes::cachingByModelAndLife),
                Specimen.plan(
                        "a table that ends at 110",
                        "sound",
                        "Index 111 out of bounds",
                        () -> spending(entrant -> account -> account.balance()
                                / IntStream.rangeClosed(0, 110)
                                        .map(age -> 111 - age)
                                        .toArray()[account.age()])),
                Specimen.plan(
                        "repriced factors kept from the first path",
                        "sound",
                        "the plan keeps state",
                        () -> spending(entrant -> {
                            Map<List<Integer>, Double> factors = new ConcurrentHashMap<>();
                            return account -> account.balance()
                                    / factors.computeIfAbsent(
                                            List.of(account.age(), account.state(), account.yearsInState()),
                                            key -> account.annuityDue(0.03));
                        })),
                Specimen.plan(
                        "5 for 5%",
                        Specimen.WARNING,
                        "asks for 500% of the balance",
                        () -> spending(entrant -> account -> 5 * account.balance())),
                Specimen.plan(
                        "a division by the real rate",
                        "sound",
                        "with inflation of",
                        () -> spending(entrant -> {
                            double real = entrant.inflation(1) == 0 ? 1 : entrant.interest(1) - entrant.inflation(1);
                            return account -> account.balance() / entrant.annuityDue(account) * real / real;
                        })),
                Specimen.plan(
                        "a refund kept back even from too small a balance",
                        "non-negative",
                        "with money back",
                        () -> spending(entrant ->
                                account -> (account.balance() - 2 * account.refund()) / entrant.annuityDue(account))),
                Specimen.plan(
                        "a value divided by a spouse's share",
                        "sound",
                        "a spouse's share of 0%",
                        () -> spending(entrant -> new Schedule() {
                            @Override
                            public double payment(Account survivor) {
                                return survivor.balance();
                            }

                            @Override
                            public boolean valueByEndState(Account atStart, double[] values) {
                                Arrays.setAll(
                                        values, state -> 1 / entrant.outlook().share(state));
                                return true;
                            }
                        })));
    }
}
