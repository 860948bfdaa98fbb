package org.fairpool.rules.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.rules.plans.Fixtures.ALIVE;
import static org.fairpool.rules.plans.Fixtures.CARE;
import static org.fairpool.rules.plans.Fixtures.entrant;
import static org.fairpool.rules.plans.Fixtures.given;

import org.assertj.core.data.Offset;
import org.fairpool.api.Arguments;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Schedule;
import org.fairpool.api.Sex;
import org.fairpool.rules.plans.Fixtures.Survivor;
import org.junit.jupiter.api.Test;

class AnnuityTest {
    private static final Offset<Double> EXACT = within(1e-12);
    private final Annuity plan = new Annuity();

    @Test
    void dividesTheBalanceByTheFactorOfTheAgeReached() {
        Entrant entrant = Entrant.of(ALIVE, Life.of(60, Sex.MALE, 0), t -> t == 2 ? 0.25 : 0);
        Schedule schedule = plan.schedule(Arguments.none(), entrant);

        assertThat(schedule.payment(new Survivor(1, 0, 1, 100, 7))).isCloseTo(100 / (1 + 0.8 * 1.5 / 1.25), EXACT);
        assertThat(schedule.payment(new Survivor(2, 0, 2, 100, 7))).isCloseTo(100 / 1.5, EXACT);
        assertThat(schedule.payment(new Survivor(3, 0, 3, 100, 7))).isEqualTo(100);
        assertThat(plan.spendsAccount()).isTrue();
    }

    @Test
    void usesTheStateAndTheYearsInIt() {
        Schedule schedule = plan.schedule(Arguments.none(), entrant(CARE, 60, 0, 0));

        assertThat(schedule.payment(new Survivor(2, 0, 2, 100, 7))).isCloseTo(100 / 1.9, EXACT);
        assertThat(schedule.payment(new Survivor(2, 1, 0, 100, 7))).isCloseTo(100 / 1.4, EXACT);
        assertThat(schedule.payment(new Survivor(2, 1, 1, 100, 7))).isCloseTo(100 / 1.6, EXACT);
        assertThat(schedule.payment(new Survivor(2, 1, 9, 100, 7))).isCloseTo(100 / 1.6, EXACT);
    }

    @Test
    void aHurdleReplacesTheInterest() {
        Schedule schedule = plan.schedule(given(plan, "hurdle", 0.25), entrant(ALIVE, 60, 0, 0.03));

        assertThat(schedule.payment(new Survivor(2, 0, 2, 100, 7))).isCloseTo(100 / 1.4, EXACT);
    }
}
