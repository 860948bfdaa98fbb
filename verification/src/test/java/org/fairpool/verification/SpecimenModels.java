package org.fairpool.verification;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Life;
import org.fairpool.api.Parameter;
import org.fairpool.api.Sex;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;

/** Health models, right and wrong. All have the states well, ill and dead, and a death rate near 0.1. */
final class SpecimenModels {
    private static final double SWING = 0.02;

    private SpecimenModels() {}

    record Stub(
            List<String> states,
            int firstAge,
            int closingAge,
            BiConsumer<Life, double[]> rates,
            Function<SimulatedPath, Supplier<YearRates>> paths)
            implements Basis {
        @Override
        public void bestEstimate(Life life, double[] row) {
            rates.accept(life, row);
        }

        @Override
        public int memory(int state) {
            return 2 * state;
        }

        @Override
        public Supplier<YearRates> path(SimulatedPath path) {
            return paths.apply(path);
        }
    }

    private static void fill(double q, double[] row) {
        row[0] = 0.75 * (1 - q);
        row[1] = 0.25 * (1 - q);
        row[2] = q;
    }

    static Stub of(List<String> states, int firstAge, int closingAge, BiConsumer<Life, double[]> rates) {
        return new Stub(states, firstAge, closingAge, rates, path -> () -> rates::accept);
    }

    static Stub rates(BiConsumer<Life, double[]> rates) {
        return of(List.of("well", "ill", "dead"), 60, 100, rates);
    }

    private static Stub states(String... names) {
        return of(List.of(names), 60, 100, (life, row) -> row[0] = 1);
    }

    private static Stub ages(int first, int closing) {
        return of(List.of("well", "dead"), first, closing, (life, row) -> row[0] = 1);
    }

    private static Stub paths(Function<SimulatedPath, Supplier<YearRates>> paths) {
        return new Stub(List.of("well", "ill", "dead"), 60, 100, (life, row) -> fill(0.1, row), paths);
    }

    private static YearRates year(BiConsumer<Life, double[]> actual, double covariance) {
        return new YearRates() {
            @Override
            public void expected(Life life, double[] row) {
                fill(0.1, row);
            }

            @Override
            public void actual(Life life, double[] row) {
                actual.accept(life, row);
            }

            @Override
            public Optional<ToDoubleBiFunction<Life, Life>> deathCovariance() {
                return covariance == 0 ? Optional.empty() : Optional.of((first, second) -> covariance);
            }
        };
    }

    private static Stub shocked(ToDoubleFunction<RandomGenerator> shock, double covariance) {
        return paths(path -> () -> {
            double q = 0.1 + shock.applyAsDouble(path.random());
            return year((life, row) -> fill(q, row), covariance);
        });
    }

    private static double uniform(RandomGenerator random) {
        return Math.sqrt(3) * random.nextDouble(-SWING, SWING);
    }

    /** A shock for each sex. The two have a correlation of 0.9, whatever is declared. */
    private static Stub bySex(double declared) {
        return paths(path -> () -> {
            double men = path.random().nextGaussian();
            double women = 0.9 * men + Math.sqrt(0.19) * path.random().nextGaussian();
            return new YearRates() {
                @Override
                public void expected(Life life, double[] row) {
                    fill(0.1, row);
                }

                @Override
                public void actual(Life life, double[] row) {
                    fill(0.1 + 0.01 * (life.sex() == Sex.MALE ? men : women), row);
                }

                @Override
                public Optional<ToDoubleBiFunction<Life, Life>> deathCovariance() {
                    return Optional.of((first, second) -> 1e-4 * (first.sex() == second.sex() ? 1 : declared));
                }
            };
        });
    }

    private static Stub refusing(Predicate<Life> refused) {
        return rates((life, row) -> {
            if (refused.test(life)) {
                throw new BadInputException("no such rate");
            }
            fill(0.1, row);
        });
    }

    static List<Specimen> correct() {
        return List.of(
                Specimen.model("ages 0 to 150", "", "", () -> ages(0, 150)),
                Specimen.model(
                        "men only, in 2010 to 2012",
                        "",
                        "",
                        () -> refusing(life -> life.sex() == Sex.FEMALE || life.year() < 2010 || life.year() > 2012)),
                Specimen.model(
                        "a lognormal shock, integrated numerically",
                        "",
                        "",
                        () -> paths(path -> () -> YearRates.ofNormalShock(
                                rates((life, row) -> fill(0.1, row)),
                                path.random().nextGaussian(),
                                (life, z) -> 0.1 * Math.exp(0.1 * z)))),
                Specimen.model("no shock, and rounding in its variance", "", "", () -> shocked(random -> 0, -5e-17)),
                Specimen.model("a lognormal shock with its -σ²/2", "", "", () -> HonestMistakes.lognormal(-0.005)),
                Specimen.model("a shock for each sex", "", "", () -> bySex(0.9)),
                Specimen.model("a common shock", "", "", () -> shocked(SpecimenModels::uniform, SWING * SWING)),
                Specimen.model(
                        "a rare pandemic",
                        "",
                        "",
                        () -> shocked(
                                random -> 0.5 * ((random.nextDouble() < 0.001 ? 1 : 0) - 0.001),
                                0.25 * 0.001 * 0.999)));
    }

    /** Keeps its argument in a field, so that each new basis changes the earlier ones. */
    private static final class Forgetful implements HealthModel {
        private static final Parameter<Double> RATE =
                Parameter.number("q", "The death rate").range(0, 1).withDefault(0.1);

        private double q;

        @Override
        public String id() {
            return "stub";
        }

        @Override
        public List<Parameter<?>> parameters() {
            return List.of(RATE);
        }

        @Override
        public Basis basis(Arguments arguments) {
            q = arguments.get(RATE);
            return rates((life, row) -> fill(q, row));
        }
    }

    static List<Specimen> faulty() {
        Specimen forgetful = new Specimen(
                "its argument kept in a field",
                "sound",
                "in an earlier basis",
                verifier -> verifier.verify(new Forgetful()));
        return Stream.of(faultyRates(), faultyPaths(), List.of(forgetful))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Specimen> faultyRates() {
        return List.of(
                Specimen.model(
                        "a row that leaks, late in an illness",
                        "distributions",
                        "do not sum to 1: due 1, got 0.999999",
                        () -> rates((life, row) -> {
                            fill(0.1, row);
                            row[0] -= life.age() == 99 && life.yearsInState() == 2 && life.year() > 2070 ? 1e-6 : 0;
                        })),
                Specimen.model(
                        "a rate above 1",
                        "distributions",
                        "include a negative one",
                        () -> rates((life, row) -> fill(life.age() / 95.0, row))),
                Specimen.model(
                        "a missing age",
                        "distributions",
                        "no rates for age 87",
                        () -> refusing(life -> life.age() == 87)),
                Specimen.model("no rates at all", "sound", "every case was declined", () -> refusing(life -> true)),
                Specimen.model(
                        "NaN for women",
                        "sound",
                        "gives [NaN, NaN, NaN], for a female",
                        () -> rates((life, row) -> fill(life.sex() == Sex.MALE ? 0.1 : Double.NaN, row))),
                Specimen.model(
                        "death in the middle",
                        "death-absorbs",
                        "must be the last",
                        () -> states("well", "Dead", "ill")),
                Specimen.model("no death", "death-absorbs", "must be the last", () -> states("ill", "healthy")),
                Specimen.model("one state", "death-absorbs", "two or more", () -> states("dead")),
                Specimen.model(
                        "a name used twice", "death-absorbs", "different names", () -> states("ill", "ill", "dead")),
                Specimen.model("no end to life", "life-ends", "at most 150", () -> ages(0, Integer.MAX_VALUE)),
                Specimen.model("no ages", "life-ends", "from 80 to 80", () -> ages(80, 80)),
                Specimen.model("a negative age", "life-ends", "from -1 to 80", () -> ages(-1, 80)),
                Specimen.model("a drifting best estimate", "sound", "when asked again", () -> {
                    AtomicInteger calls = new AtomicInteger();
                    return rates((life, row) -> fill(0.1 + 1e-9 * calls.incrementAndGet(), row));
                }),
                Specimen.model("a basis calibrated at random", "sound", "in a second basis", () -> {
                    double q = new Random().nextDouble();
                    return rates((life, row) -> fill(q, row));
                }),
                Specimen.model("a scratch row", "sound", "best estimates change when threads", () -> {
                    double[] scratch = new double[1];
                    return rates((life, row) -> {
                        scratch[0] = life.age() / 200.0;
                        Thread.yield();
                        fill(scratch[0], row);
                    });
                }));
    }

    private static List<Specimen> faultyPaths() {
        double variance = SWING * SWING;
        return List.of(
                Specimen.model("its own generator", "seed-repeats", "differ under one seed", () -> {
                    Random own = new Random(1);
                    return shocked(random -> uniform(own), variance);
                }),
                Specimen.model(
                        "draws when asked",
                        "seed-repeats",
                        "differ under one seed",
                        () -> paths(path ->
                                () -> year((life, row) -> fill(0.1 + uniform(path.random()), row), variance))),
                Specimen.model(
                        "a trend that passes 1",
                        "distributions",
                        "the actual chances",
                        () -> paths(path -> () -> year((life, row) -> fill(life.year() > 2080 ? 1.01 : 0.1, row), 0))),
                Specimen.model(
                        "a shock with a drift",
                        "declared-mean",
                        "does not average 0",
                        () -> shocked(random -> uniform(random) + 0.002, variance)),
                Specimen.model(
                        "a drift that begins after twenty years",
                        "declared-mean",
                        "in 2055",
                        () -> paths(path -> {
                            AtomicInteger years = new AtomicInteger();
                            return () -> {
                                double q = (years.incrementAndGet() > 20 ? 0.11 : 0.1) + uniform(path.random());
                                return year((life, row) -> fill(q, row), variance);
                            };
                        })),
                Specimen.model(
                        "the same shocks on every path",
                        "declared-mean",
                        "does not average 0",
                        () -> paths(path -> {
                            AtomicInteger years = new AtomicInteger();
                            return () -> {
                                double q = 0.1 + (years.incrementAndGet() % 2 == 0 ? SWING : -SWING);
                                return year((life, row) -> fill(q, row), variance);
                            };
                        })),
                Specimen.model(
                        "a shock that moves the mix",
                        "declared-mean",
                        "end in 'well': due 0.75, got 0.5",
                        () -> paths(path -> () -> year(
                                (life, row) -> System.arraycopy(new double[] {0.45, 0.45, 0.1}, 0, row, 0, 3), 0))),
                Specimen.model(
                        "a variance 20% too high",
                        "declared-covariance",
                        "covariance: due 0.00048, got 0.000",
                        () -> shocked(SpecimenModels::uniform, 1.2 * variance)),
                Specimen.model(
                        "a correlation of 0.9 declared as 0.84", "declared-covariance", "a female", () -> bySex(0.84)),
                Specimen.model(
                        "an undeclared shock",
                        "declared-covariance",
                        "due 0,",
                        () -> shocked(SpecimenModels::uniform, 0)),
                Specimen.model(
                        "a declared shock that never comes",
                        "declared-covariance",
                        "due 0.0004, got 0",
                        () -> shocked(random -> 0, variance)),
                Specimen.model(
                        "a covariance that is NaN",
                        "sound",
                        "deathCovariance() gives NaN",
                        () -> shocked(random -> 0, Double.NaN)));
    }
}
