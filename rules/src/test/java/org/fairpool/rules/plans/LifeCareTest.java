package org.fairpool.rules.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.rules.plans.Fixtures.ALIVE;
import static org.fairpool.rules.plans.Fixtures.CARE;
import static org.fairpool.rules.plans.Fixtures.RECOVERY;
import static org.fairpool.rules.plans.Fixtures.SELECT;
import static org.fairpool.rules.plans.Fixtures.entrant;
import static org.fairpool.rules.plans.Fixtures.given;
import static org.fairpool.rules.plans.Fixtures.with;

import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Schedule;
import org.fairpool.api.Sex;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.projection.EndlessPool;
import org.fairpool.rules.linear.Proportional;
import org.fairpool.rules.plans.Fixtures.Survivor;
import org.junit.jupiter.api.Test;

class LifeCareTest {
    private static final Offset<Double> EXACT = within(1e-12);
    private final LifeCare plan = new LifeCare();
    private final Arguments twice = given(plan, "uplift", 2.0);
    private final Arguments fair = given(plan, "uplift", "fair");

    @Test
    void solvesEquationC1() {
        double active = (1 + 0.2) / 1.1;
        double dependent = 2 / 1.6;
        double released = active - dependent - 1;
        double premium = active + (1 - 0.1 * active - 0.2 * released) / 1.1;
        Entrant entrant = entrant(CARE, 61, 0, 0);

        Schedule schedule = plan.schedule(twice, entrant);
        double[] losses = new double[3];

        assertThat(schedule.premium().getAsDouble()).isCloseTo(premium, EXACT);
        assertThat(schedule.secondRound(entrant.life(), 1, losses)).isTrue();
        assertThat(losses).containsExactly(new double[] {0, released / premium, 0}, EXACT);
        assertThat(schedule.payment(new Survivor(1, 0, 1, 5, premium))).isCloseTo(5 - active, EXACT);
        assertThat(schedule.payment(new Survivor(1, 1, 0, 5, premium))).isCloseTo(5 - dependent, EXACT);
    }

    @Test
    void aBenefitThatLeavesLessThanTheAccountIsNotChargedToTheSurvivor() {
        Entrant entrant = entrant(CARE, 60, 0, 0);
        for (Arguments arguments : List.of(twice, fair)) {
            var plain = org.fairpool.api.Survivor.joining(entrant, plan.schedule(arguments, entrant), 100);
            var insured = plain.withBenefits(0, 200, 0).year(100).survive(0, 1);

            assertThat(plain.year(100).survive(0, 1).lastPayment()).isNegative();
            assertThat(insured.lastPayment()).isZero();
            assertThat(insured.balance()).isEqualTo(1);
        }
    }

    @Test
    void onlyThoseWhoCanChangeStateShareMorbidity() {
        Life life = Life.of(62, Sex.MALE, 0);
        Schedule schedule = plan.schedule(twice, entrant(CARE, 60, 0, 0));

        assertThat(schedule.secondRound(life, 3, new double[3])).isTrue();
        assertThat(schedule.secondRound(life.inState(1, 0), 3, new double[3])).isFalse();
        assertThat(schedule.secondRound(life.after(1), 4, new double[3])).isFalse();
    }

    @Test
    void keepsThePromiseFromEveryStateToEveryOther() {
        promises(CARE, twice, 1, 2);
        promises(SELECT, given(plan, "uplift", 0.5), 1, 0.5);
        promises(RECOVERY, twice, 1, 1, 2);
        promises(RECOVERY, given(plan, "uplift", Map.of("well.2", 1.5, "ill", 3.0)), 1, 1.5, 3);
    }

    private void promises(Basis basis, Arguments arguments, double... uplifts) {
        for (int from = 0; from < uplifts.length; from++) {
            Entrant entrant = Entrant.of(basis, Life.of(60, Sex.MALE, from), t -> 0.05 * t);
            EndlessPool pool = EndlessPool.of(plan, with(arguments, plan, "growth", 1.0), entrant);
            for (int to = uplifts.length == 2 ? from : 0; to < uplifts.length; to++) {
                assertThat(pool.moving(2, to).stream()
                                .mapToDouble(EndlessPool.Year::payoff)
                                .toArray())
                        .containsExactly(new double[] {uplifts[from], 2 * uplifts[to], 4 * uplifts[to]}, EXACT);
            }
        }
    }

    @Test
    void theFairUpliftIsEquation317() {
        double uplift = (1 / 1.1 + 1) / (1 / 1.6 + 1);

        EndlessPool pool = EndlessPool.of(plan, fair, entrant(CARE, 61, 0, 0));

        assertThat(pool.price().orElseThrow().premium()).isCloseTo((1 / 1.1 + 1) / 1.1, EXACT);
        assertThat(pool.moving(1, 1)).hasSize(2).allSatisfy(year -> {
            assertThat(year.payoff()).isCloseTo(uplift, EXACT);
            assertThat(year.morbidityCredit()).isZero();
        });
        assertThat(pool.moving(2, 1).get(1).payoff()).isCloseTo(1, EXACT);
    }

    @Test
    void theFairUpliftIsSteadyAfterAnyOnsetEvenForSelectLives() {
        for (int yearsActive = 0; yearsActive < 2; yearsActive++) {
            Life life = Life.of(60, Sex.MALE, 0).inState(0, yearsActive);
            EndlessPool pool = EndlessPool.of(plan, fair, Entrant.of(SELECT, life, t -> 0.05));
            for (int onset = 1; onset <= 3; onset++) {
                List<EndlessPool.Year> years = pool.moving(onset, 1);
                for (EndlessPool.Year year : years) {
                    assertThat(year.payoff())
                            .isCloseTo(year.year() < onset ? 1 : years.get(2).payoff(), EXACT);
                }
            }
        }
    }

    @Test
    void someoneWhoJoinsDependentBuysASteadyPayoff() {
        Entrant entrant = Entrant.of(CARE, Life.of(61, Sex.MALE, 1).inState(1, 4), t -> 0);
        double ofActive = (1 / 1.1 + 1) / 1.1;
        double ofDependent = (1 / 1.4 + 1) / 1.4;

        assertThat(plan.schedule(twice, entrant).premium().getAsDouble()).isCloseTo(2 * ofDependent, EXACT);
        assertThat(EndlessPool.of(plan, fair, entrant).staying())
                .hasSize(2)
                .allSatisfy(year -> assertThat(year.payoff()).isCloseTo(ofActive / ofDependent, EXACT));
    }

    @Test
    void aFairUpliftAfterTheLastPayoffPaysNothing() {
        Arguments early = with(fair, plan, "payoff", List.of(1.0, 0.0));

        assertThat(EndlessPool.of(plan, early, entrant(CARE, 60, 0, 0))
                        .moving(2, 1)
                        .get(1)
                        .payoff())
                .isCloseTo(0, EXACT);
    }

    @Test
    void sharesMorbidityByRegressionUnlessToldOtherwise() {
        Arguments chosen = with(twice, plan, "morbidityRule", new Proportional());

        assertThat(plan.secondRule(twice).map(SharingRule::id)).hasValue("regression");
        assertThat(plan.secondRule(chosen).map(SharingRule::id)).hasValue("proportional");
        assertThat(plan.secondRule(fair)).isEmpty();
        assertThat(plan.spendsAccount()).isTrue();
    }

    @Test
    void refusesModelsThatDoNotSuit() {
        Basis recovers = new Fixtures.Model(CARE.states(), List.of(0, 0), life -> new double[] {0.4, 0.4, 0.2});

        refuses(twice, ALIVE, "the only living state is 'alive'");
        refuses(fair, RECOVERY, "the model has 3 living states");
        refuses(fair, recovers, "the model has recovery");
        refuses(Arguments.none(), CARE, "'uplift' is missing");
        assertThatThrownBy(() -> given(plan, "uplift", -0.1)).isInstanceOf(BadInputException.class);
    }

    private void refuses(Arguments arguments, Basis basis, String cause) {
        assertThatThrownBy(() -> plan.schedule(arguments, entrant(basis, 60, 0, 0)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(cause);
    }
}
