package org.fairpool.engine.insurance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The recursions against a sum over every history of a short contract, and against closed forms. */
class ValuationTest {
    private static final int TERM = 4;
    private static final int POLICIES = 7;
    private static final double GROWTH = 1.04;
    private static final double[] START = {0.5, 0.2, 0.3};
    private static final double[] DISCOUNTS = {0, 0.1, -0.3};
    private static final int DEAD = 3;

    /** One life's states at times 0 to the term. */
    private record History(double chance, List<Integer> states) {
        double premium(int t) {
            return t < TERM && states.get(t) != DEAD ? 1 - DISCOUNTS[states.get(t)] : 0;
        }

        double claim(int t) {
            return t > 0 && states.get(t) == DEAD && states.get(t - 1) != DEAD ? 1000 : 0;
        }

        double endowment(int t) {
            return t == TERM && states.get(t) != DEAD ? 400 : 0;
        }

        double gain(int at, double premium) {
            double sum = 0;
            for (int t = 0; t <= at; t++) {
                sum += ((t < at ? premium * premium(t) : 0) - claim(t)) * Math.pow(GROWTH, at - t);
            }
            return sum;
        }

        double loss(int at, double premium) {
            double sum = 0;
            for (int t = at; t <= TERM; t++) {
                sum += ((t > at ? claim(t) : 0) + endowment(t) - premium * premium(t)) * Math.pow(GROWTH, at - t);
            }
            return sum;
        }
    }

    private final List<History> histories = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"70, 0, 0", "70, 2, 0.1", "87, 1, 0"})
    void everyMomentEqualsTheSumOverAllHistories(int age, int memory, double loading) {
        Fitness model = Fitness.random(new SplittableRandom(age + memory), 3, memory);
        for (int state = 0; state < DEAD; state++) {
            extend(model, Life.of(age, Sex.MALE, state), START[state], List.of(state));
        }
        Valuation valuation = Valuation.of(Contract.builder(model, age, GROWTH - 1)
                .term(TERM)
                .deathBenefit(1000)
                .endowment(400)
                .startStates(Fitness.byState(START))
                .discounts(Fitness.byState(DISCOUNTS))
                .loading(loading)
                .policies(POLICIES)
                .build());
        double benefit = mean(histories, life -> life.loss(0, 0));
        double premium = (1 + loading) * benefit / (benefit - mean(histories, life -> life.loss(0, 1)));

        assertThat(valuation.premium()).isCloseTo(premium, within(1e-9));
        assertMoments(valuation.benefit().copies(POLICIES), life -> life.loss(0, 0));
        double[][] net = valuation.cashFlows().covariance(Flow.NET, Flow.NET);
        double[][] mixed = valuation.cashFlows().covariance(Flow.PREMIUMS, Flow.DEATH_BENEFITS);
        for (PolicyYear year : valuation.years()) {
            int t = year.year();
            ToDoubleFunction<History> reserve = life -> mean(
                    histories.stream()
                            .filter(other -> other.states.subList(0, t + 1).equals(life.states.subList(0, t + 1)))
                            .toList(),
                    other -> other.loss(t, premium));
            assertMoments(year.retrospectiveGain(), life -> life.gain(t, premium));
            assertMoments(year.prospectiveLoss(), life -> life.loss(t, premium));
            assertMoments(year.portfolioReserve(), reserve);
            assertMoments(year.stochasticSurplus(), life -> life.gain(t, premium) - life.loss(t, premium));
            assertMoments(year.accountingSurplus(), life -> life.gain(t, premium) - reserve.applyAsDouble(life));
            assertStatuses(year, premium);
            for (int other = 0; other <= TERM; other++) {
                int u = other;
                assertThat(net[t][u]).isCloseTo(covariance(flow(t, premium), flow(u, premium)), within(1e-6));
                assertThat(mixed[t][u])
                        .isCloseTo(covariance(life -> premium * life.premium(t), life -> life.claim(u)), within(1e-6));
            }
        }
    }

    @Test
    void aTinySpreadAroundALargeAmountKeepsItsDigits() {
        double q = 1e-20;
        Basis safe = new Basis() {
            @Override
            public List<String> states() {
                return List.of("alive", "dead");
            }

            @Override
            public int closingAge() {
                return 100;
            }

            @Override
            public void bestEstimate(Life life, double[] row) {
                row[0] = 1 - q;
                row[1] = q;
            }
        };
        Valuation valuation = Valuation.of(Contract.builder(safe, 30, 0.25)
                .term(2)
                .deathBenefit(1e9)
                .endowment(1e9)
                .build());

        assertThat(valuation.benefit().sd()).isCloseTo(1e9 * (0.8 - 0.64) * Math.sqrt(q), withinPercentage(1e-9));
    }

    @Test
    void aStatusThatNobodyHoldsHasTheReserveOfOneWhoEntersIt() {
        Fitness model = new Fitness(new double[][] {{1, 0}, {0, 1}}, new double[] {0, 1}, 0, false);
        Valuation valuation = Valuation.of(
                Contract.builder(model, 50, 0).term(1).deathBenefit(1000).build());

        assertThat(valuation.years().get(0).states()).isEqualTo(Map.of("s0", 1.0, "s1", 0.0));
        assertThat(valuation.years().get(0).reserve().get("s1")).isCloseTo(7.5 - 10, within(1e-12));
    }

    private void extend(Fitness model, Life life, double chance, List<Integer> states) {
        if (states.size() > TERM) {
            histories.add(new History(chance, states));
            return;
        }
        int now = states.get(states.size() - 1);
        double[] row = now == DEAD ? new double[] {0, 0, 0, 1} : model.row(life);
        for (int next = 0; next <= DEAD; next++) {
            List<Integer> longer = new ArrayList<>(states);
            longer.add(next);
            if (row[next] > 0) {
                extend(model, next == now ? life.after(1) : life.after(1).inState(next, 0), chance * row[next], longer);
            }
        }
    }

    private void assertStatuses(PolicyYear year, double premium) {
        int t = year.year();
        double alive = mean(histories, life -> life.states.get(t) == DEAD ? 0 : 1);
        assertThat(year.inForce()).isCloseTo(POLICIES * alive, within(1e-12));
        assertThat(year.states()).hasSize(alive > 0 ? DEAD : 0);
        for (int state = 0; state < DEAD && alive > 0; state++) {
            int held = state;
            List<History> in = histories.stream()
                    .filter(life -> life.states.get(t) == held)
                    .toList();
            assertThat(year.reserve().get("s" + state))
                    .isCloseTo(mean(in, life -> life.loss(t, premium)), within(1e-9));
            assertThat(year.states().get("s" + state))
                    .isCloseTo(in.stream().mapToDouble(History::chance).sum() / alive, within(1e-12));
        }
    }

    private void assertMoments(Moments moments, ToDoubleFunction<History> amount) {
        assertThat(moments.mean()).isCloseTo(POLICIES * mean(histories, amount), within(1e-8));
        assertThat(moments.variance()).isCloseTo(covariance(amount, amount), within(1e-6));
    }

    private double covariance(ToDoubleFunction<History> x, ToDoubleFunction<History> y) {
        double meanX = mean(histories, x);
        return POLICIES * mean(histories, life -> (x.applyAsDouble(life) - meanX) * y.applyAsDouble(life));
    }

    private static ToDoubleFunction<History> flow(int t, double premium) {
        return life -> premium * life.premium(t) - life.claim(t) - life.endowment(t);
    }

    private static double mean(List<History> lives, ToDoubleFunction<History> amount) {
        return lives.stream()
                        .mapToDouble(life -> life.chance * amount.applyAsDouble(life))
                        .sum()
                / lives.stream().mapToDouble(History::chance).sum();
    }
}
