package org.fairpool.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks of a model, each on a model of two ages whose fault is known. */
class ModelChecksTest {
    private static final List<String> STATES = List.of("well", "ill", "dead");
    private static final Life LIFE = Life.of(60, Sex.MALE, 0).inYear(2025);
    private static final double[] ROW = {0.6, 0.2, 0.2};

    private static BiConsumer<Life, double[]> giving(double... chances) {
        return (life, row) -> System.arraycopy(chances, 0, row, 0, row.length);
    }

    private static Basis withPaths(Function<SimulatedPath, Supplier<YearRates>> paths) {
        return new SpecimenModels.Stub(STATES, 60, 62, giving(ROW), paths);
    }

    private static YearRates year(double covariance, double... actual) {
        return new YearRates() {
            @Override
            public void expected(Life life, double[] row) {
                giving(ROW).accept(life, row);
            }

            @Override
            public void actual(Life life, double[] row) {
                giving(actual).accept(life, row);
            }

            @Override
            public Optional<ToDoubleBiFunction<Life, Life>> deathCovariance() {
                return Optional.of((first, second) -> covariance);
            }
        };
    }

    /** The death rate is one of two values, by the toss of a coin. */
    private static Basis tossing(double heads, double tails, double covariance) {
        return withPaths(path -> () -> {
            double q = path.random().nextBoolean() ? heads : tails;
            return year(covariance, 0.75 * (1 - q), 0.25 * (1 - q), q);
        });
    }

    private static Examination examination(PluginCaller caller) {
        return new Examination(1, Arguments.none(), caller, new RunningVerdicts("setting"));
    }

    private static List<String> moments(Basis basis) {
        return OneCheck.get(caller -> {
            DeathRateMoments moments = new DeathRateMoments(
                    examination(caller), new BasisRates(caller, basis), 2025, List.of(LIFE), false);
            return List.of(OneCheck.fault(moments.meanFault()), OneCheck.fault(moments.covarianceFault()));
        });
    }

    private static Report paths(Basis basis) {
        return OneCheck.get(caller -> {
            Examination examination = examination(caller);
            new PathChecks(examination, Arguments.none(), new BasisRates(caller, basis), 2025, List.of(LIFE))
                    .run(false, false);
            examination.verdicts().judged("sound", Evidence.SAMPLING, Optional.empty());
            return new Report("stub", 1, examination.verdicts().findings());
        });
    }

    private static Report verify(Basis basis) {
        return Verifier.seeded(1).verify(Stubs.model(() -> basis));
    }

    /** A model whose paths are refused, which leaves only its best estimate to judge. */
    private static Basis pathless(List<String> states, int first, int closing, BiConsumer<Life, double[]> rates) {
        return new SpecimenModels.Stub(states, first, closing, rates, path -> {
            throw new BadInputException("no paths");
        });
    }

    @Test
    void surprisesAverageZeroAndHaveTheDeclaredVariance() {
        assertThat(moments(tossing(0.1, 0.3, 0.01))).containsExactly("holds", "holds");
        assertThat(moments(tossing(0.2, 0.2, 0))).containsExactly("holds", "holds");
        assertThat(moments(tossing(0.1, 0.3, 0.04)))
                .containsExactly(
                        "holds",
                        "the death rates of " + LIFE + " and " + LIFE + " lack the declared covariance: due 0.04, got"
                                + " 0.01");
        assertThat(moments(tossing(0.2, 0.2, 0.01)).get(1)).endsWith("due 0.01, got 0");
        assertThat(moments(tossing(0.25, 0.25, 0)).get(0)).endsWith("average 0 for " + LIFE + ": due 0, got 0.05");
    }

    @Test
    void aBiasOfUnderABillionthOfTheRateIsRounding() {
        assertThat(moments(tossing(0.2 + 1e-10, 0.2 + 1e-10, 0)).get(0)).isEqualTo("holds");
        assertThat(moments(tossing(0.2 + 4e-10, 0.2 + 4e-10, 0)).get(0)).contains("does not average 0");
    }

    @Test
    void aRareJumpThatTheSampleMissesIsAllowedForByItsDeclaredVariance() {
        assertThat(moments(tossing(0.1999, 0.1999, 1e-4)).get(0)).isEqualTo("holds");
    }

    @Test
    void aCorrectPathIsJudgedOnEveryInvariant() {
        assertThat(paths(tossing(0.1, 0.3, 0.01)).findings())
                .extracting(finding -> finding.invariant() + ": " + finding.detail())
                .containsExactly(
                        "sound: 1 setting by sampling",
                        "distributions: 1 setting by sampling",
                        "seed-repeats: 1 setting by sampling",
                        "declared-mean: 1 setting by sampling, 1 setting by statistics",
                        "declared-covariance: 1 setting by statistics");
    }

    @Test
    void actualRatesAreDistributionsWithTheExpectedMixOfSurvivors() {
        assertThat(paths(withPaths(path -> () -> year(0, 0.4, 0.4, 0.2)))
                        .finding("declared-mean")
                        .detail())
                .endsWith(LIFE + " change the share of survivors who end in 'well': due 0.75, got 0.5");
        Report late = paths(withPaths(path -> () -> year(0, path.number() == 2 ? 0.7 : 0.6, 0.2, 0.2)));
        assertThat(late.finding("distributions").detail()).endsWith(LIFE + " do not sum to 1: due 1, got 1.1");
        assertThat(late.finding("declared-mean").verdict()).isEqualTo(Verdict.HOLDS);
    }

    @Test
    void aGeneratorOfTheModelsOwnDoesNotRepeat() {
        SplittableRandom own = new SplittableRandom(1);
        Basis basis = withPaths(path -> () -> own.nextBoolean() ? year(0, ROW) : year(0, 0.3, 0.1, 0.6));
        assertThat(paths(basis).finding("seed-repeats").detail()).contains("differ under one seed");
    }

    @Test
    void aPathIsFollowedFor150YearsFromItsStart() {
        Set<Integer> years = ConcurrentHashMap.newKeySet();
        paths(withPaths(path -> () -> (life, row) -> {
            years.add(life.year());
            giving(ROW).accept(life, row);
        }));
        assertThat(years).isEqualTo(IntStream.range(2025, 2175).boxed().collect(Collectors.toSet()));
    }

    @Test
    void livesAreSpreadFromTheFirstToTheLast() {
        assertThat(PathChecks.spread(List.of(0, 1, 2, 3, 4, 5, 6), 3)).containsExactly(0, 3, 6);
        assertThat(PathChecks.spread(List.of(0, 1), 5)).containsExactly(0, 1);
    }

    @Test
    void nobodyHasBeenInAStateForLongerThanTheModelHasAges() {
        // Two sexes; the well have no memory, and the ill have up to two years of it.
        assertThat(OneCheck.<List<Integer>>get(caller -> {
                    BasisRates rows = new BasisRates(caller, tossing(0.2, 0.2, 0));
                    return Stream.of(60, 61, 70)
                            .map(age -> rows.lives(age).size())
                            .toList();
                }))
                .containsExactly(4, 6, 8);
    }

    @Test
    void aRowHasNoNegativeChanceAndNoNonsense() {
        assertThat(OneCheck.fault(BasisRates.notDistribution("actual", LIFE, new double[] {1.5, -0.5})))
                .endsWith("include a negative one: due 0, got -0.5");
        assertThat(BasisRates.notDistribution("actual", LIFE, new double[] {1 + 1e-10, 0}))
                .isEmpty();
        assertThat(verify(pathless(STATES, 60, 62, giving(Double.NaN, 0, 0)))
                        .finding("sound")
                        .detail())
                .isEqualTo("bestEstimate() gives [NaN, 0.0, 0.0], for " + LIFE);
        assertThatThrownBy(() -> moments(tossing(0.2, 0.2, Double.NaN)))
                .hasMessageStartingWith("deathCovariance() gives NaN");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "dead; 60; 62; death-absorbs; two or more",
                "well,well,dead; 60; 62; death-absorbs; different names",
                "ill,Alive; 60; 62; death-absorbs; must be the last",
                "Dead,gone; 60; 62; death-absorbs; must be the last",
                "well,dead; -1; 2; life-ends; from -1 to 2",
                "well,dead; 60; 60; life-ends; from 60 to 60",
                "well,dead; 149; 151; life-ends; at most 150"
            })
    void statesAndAgesMustMakeAModel(String states, int first, int closing, String invariant, String words) {
        Report report = verify(pathless(List.of(states.split(",")), first, closing, (life, row) -> row[0] = 1));
        assertThat(report.findings())
                .filteredOn(Finding::broken)
                .singleElement()
                .returns(invariant, Finding::invariant)
                .extracting(Finding::detail)
                .asString()
                .contains(words);
        if (invariant.equals("life-ends")) {
            assertThat(report.finding("distributions").detail()).contains("not judged");
        }
    }

    @Test
    void theBestEstimateIsAskedAtEveryAgeTodayAndLater() {
        Set<String> asked = ConcurrentHashMap.newKeySet();
        Report report = verify(pathless(List.of("well", "dead"), 148, 150, (life, row) -> {
            asked.add(life.age() + " in " + life.year());
            row[0] = 1;
        }));
        assertThat(asked)
                .contains("148 in 2025", "149 in 2025", "148 in 2075", "149 in 2075", "148 in 2174", "149 in 2174")
                .allMatch(life -> life.matches("14[89] in (1980|2[01]\\d\\d)"))
                .hasSizeGreaterThan(100);
        assertThat(report.findings())
                .extracting(Finding::verdict)
                .startsWith(Verdict.HOLDS, Verdict.HOLDS, Verdict.HOLDS, Verdict.HOLDS, Verdict.SKIPPED);
    }

    @Test
    void aModelMayStartLaterButMayNotLeaveOutAnAge() {
        Report report = verify(pathless(STATES, 0, 2, (life, row) -> {
            if (life.year() < 2030 || life.age() == 1) {
                throw new BadInputException("no rate");
            }
            row[0] = 1;
        }));
        assertThat(report.finding("distributions").detail()).startsWith("there are no rates for age 1");
        assertThat(verify(pathless(STATES, 0, 2, giving(0.5, 0, 0)))
                        .finding("distributions")
                        .detail())
                .endsWith("due 1, got 0.5");
    }

    @Test
    void theBestEstimateIsTheSameAgainAndInASecondBasis() {
        AtomicInteger calls = new AtomicInteger();
        Basis drifting = pathless(STATES, 0, 2, (life, row) -> row[calls.getAndIncrement() == 0 ? 0 : 1] = 1);
        assertThat(verify(drifting).finding("sound").detail()).contains("changes when asked again");

        AtomicInteger bases = new AtomicInteger();
        HealthModel model = Stubs.model(() -> {
            int state = bases.getAndIncrement();
            return pathless(STATES, 0, 2, (life, row) -> row[state] = 1);
        });
        assertThat(Verifier.seeded(1).verify(model).finding("sound").detail()).contains("in a second basis");
    }

    @Test
    void bestEstimatesAndSimulatedRatesAreRacedOnSeveralThreads() {
        Thread[] first = new Thread[1];
        BiConsumer<Life, double[]> byThread = (life, row) -> {
            first[0] = first[0] == null ? Thread.currentThread() : first[0];
            row[Thread.currentThread().equals(first[0]) ? 0 : 1] = 1;
        };
        assertThat(verify(pathless(STATES, 0, 2, byThread)).finding("sound").detail())
                .startsWith("best estimates change when threads");
        first[0] = null;
        assertThat(verify(withPaths(path -> () -> byThread::accept))
                        .finding("sound")
                        .detail())
                .startsWith("simulated rates change when threads");
    }

    @Test
    void randomRatesAreSampledInFullAndCertainOnesBriefly() {
        Function<YearRates, Integer> yearsDrawn = rates -> {
            AtomicInteger years = new AtomicInteger();
            moments(withPaths(path -> () -> {
                years.incrementAndGet();
                return rates;
            }));
            return years.get();
        };
        assertThat(yearsDrawn.apply(year(0, ROW))).isEqualTo(25 * 4);
        assertThat(yearsDrawn.apply(year(1e-15, ROW))).isEqualTo(250 * 4);
        assertThat(yearsDrawn.apply(year(0, 0.6, 0.2, 0.2 + 1e-15))).isEqualTo(250 * 4);
    }

    @Test
    void aModelThatRefusesEveryPathHasItsMomentsSkippedWithTheReason() {
        assertThat(verify(pathless(STATES, 0, 2, giving(ROW)))
                        .finding("declared-mean")
                        .detail())
                .isEqualTo("every case was declined: path() refused: no paths");
    }
}
