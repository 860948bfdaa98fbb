package org.fairpool.engine.insurance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;

/** What holds of every contract, and Zhang's chapter 4 where its assumptions do. */
class PricingPropertiesTest {
    private static final double TOLERANCE = 1e-8;

    @Property(tries = 60, seed = "1")
    void theAverageReserveRunsFromZeroToTheEndowment(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int size, @ForAll @IntRange(max = 3) int memory) {
        SplittableRandom random = new SplittableRandom(seed);
        Contract contract =
                contract(random, Fitness.random(random, size, memory)).build();
        Valuation valuation = Valuation.of(contract);

        assertThat(valuation.years()).hasSize(contract.term() + 1);
        assertThat(valuation.years().get(0).averageReserve()).hasValueCloseTo(0.0, within(TOLERANCE));
        PolicyYear last = valuation.years().get(contract.term());
        assertThat(last.averageReserve()).hasValue(contract.endowment());
        assertThat(last.reserve().values()).containsOnly(contract.endowment());
        assertThat(last.accountingSurplus()).isEqualTo(last.stochasticSurplus());
    }

    @Property(tries = 60, seed = "2")
    void reservesObeyTheirRecursion(@ForAll long seed, @ForAll @IntRange(min = 1, max = 5) int size) {
        SplittableRandom random = new SplittableRandom(seed);
        Fitness model = Fitness.random(random, size, 0);
        Contract contract =
                contract(random, model).loading(random.nextDouble(0.2)).build();
        Valuation valuation = Valuation.of(contract);
        double growth = 1 + contract.interest();

        for (int t = 0; t < contract.term(); t++) {
            PolicyYear now = valuation.years().get(t);
            PolicyYear next = valuation.years().get(t + 1);
            for (int state = 0; state < size; state++) {
                double[] row = model.row(Life.of(contract.age() + t, Sex.MALE, state));
                double owed = row[size] * contract.deathBenefit()
                        + IntStream.range(0, size)
                                .mapToDouble(end -> row[end] * next.reserve().get("s" + end))
                                .sum();
                assertThat(growth
                                * (now.reserve().get("s" + state)
                                        + valuation.premiums().get("s" + state)))
                        .isCloseTo(owed, within(TOLERANCE));
            }
            assertThat(next.stochasticSurplus().sd())
                    .isCloseTo(growth * now.stochasticSurplus().sd(), within(1e-6));
        }
    }

    @Property(tries = 40, seed = "3")
    void oneStatusGivesTheTraditionalProduct(@ForAll long seed, @ForAll @IntRange(max = 3) int memory) {
        SplittableRandom random = new SplittableRandom(seed);
        Pricing pricing =
                Pricing.of(contract(random, Fitness.random(random, 1, memory)).build());

        assertThat(pricing.margin()).hasValue(0);
        assertThat(pricing.insurerShare()).isEmpty();
        assertThat(pricing.payingLess(0)).hasValue(0);
        assertThat(pricing.product().premiums().get("s0"))
                .isCloseTo(pricing.traditional().premium(), within(TOLERANCE));
        for (PolicyYear year : pricing.product().years()) {
            PolicyYear before = pricing.traditional().years().get(year.year());
            assertThat(year.reserve().get("s0")).isCloseTo(before.reserve().get("alive"), within(TOLERANCE));
            assertThat(year.accountingSurplus().sd())
                    .isCloseTo(before.accountingSurplus().sd(), within(1e-6));
        }
    }

    /** P = λI + (1 − λ)·1πᵀ with πᵀΘ ≥ 0 = ΩᵀΘ: Lemma 4.1.2 and Theorem 4.1.3. */
    @Property(tries = 80, seed = "4", edgeCases = EdgeCasesMode.NONE)
    void rewardsLengthenLivesAndCheapenBenefits(
            @ForAll long seed,
            @ForAll @IntRange(min = 2, max = 5) int size,
            @ForAll @DoubleRange(max = 1) double lambda,
            @ForAll boolean offersTable) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] start = Fitness.distribution(random, size);
        double[] target = Fitness.distribution(random, size);
        double[] raw = random.doubles(size).toArray();
        double sign = dot(target, raw) >= dot(start, raw) ? 1 : -1;
        double[] theta = Arrays.stream(raw)
                .map(value -> sign * (value - dot(start, raw)))
                .toArray();
        double[][] moves = new double[size][size];
        for (int from = 0; from < size; from++) {
            Arrays.setAll(moves[from], to -> (1 - lambda) * target[to]);
            moves[from][from] += lambda;
        }
        Pricing pricing = Pricing.of(contract(random, new Fitness(moves, theta, 0, offersTable))
                .startStates(Fitness.byState(start))
                .interest(random.nextDouble(0.1))
                .endowment(random.nextBoolean() ? 1000 : 0)
                .build());

        assertThat(pricing.margin().orElseThrow()).isNotNegative();
        for (PolicyYear year : pricing.product().years()) {
            assertThat(year.inForce())
                    .isGreaterThanOrEqualTo(
                            pricing.traditional().years().get(year.year()).inForce() - 1e-10);
        }
    }

    @Property(tries = 30, seed = "5")
    void withoutAStandardTableTheTraditionalRatesAverageTheStartingMix(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Fitness model = Fitness.random(random, 3, 0);
        double[] start = Fitness.distribution(random, 3);
        Contract contract =
                contract(random, model).startStates(Fitness.byState(start)).build();
        Valuation traditional = Pricing.of(contract).traditional();

        double inForce = (double) contract.policies();
        for (int t = 0; t < contract.term() && contract.age() + t < Fitness.CLOSING_AGE; t++) {
            inForce *=
                    1 - Fitness.TABLE.q(Life.of(contract.age() + t, Sex.MALE, 0)) * (1 - dot(start, model.theta()) / 4);
            assertThat(traditional.years().get(t + 1).inForce()).isCloseTo(inForce, within(TOLERANCE));
        }
    }

    private static Contract.Builder contract(SplittableRandom random, Fitness model) {
        int size = model.theta().length;
        int age = random.nextInt(Fitness.FIRST_AGE, Fitness.CLOSING_AGE + 1);
        return Contract.builder(model, age, random.nextDouble(-0.02, 0.1))
                .term(random.nextInt(1, Fitness.CLOSING_AGE + 2 - age))
                .deathBenefit(1000)
                .endowment(random.nextBoolean() ? 0 : random.nextDouble(2000))
                .startStates(Fitness.byState(Fitness.distribution(random, size)))
                .discounts(Fitness.byState(random.doubles(size, -0.5, 0.9).toArray()))
                .policies(random.nextInt(1, 100));
    }

    private static double dot(double[] a, double[] b) {
        return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
    }
}
