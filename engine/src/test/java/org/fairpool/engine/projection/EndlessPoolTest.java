package org.fairpool.engine.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalDouble;
import org.assertj.core.data.Offset;
import org.fairpool.api.Account;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Schedule;
import org.fairpool.api.Sex;
import org.fairpool.engine.projection.EndlessPool.Year;
import org.junit.jupiter.api.Test;

class EndlessPoolTest {
    private static final Offset<Double> EXACT = within(1e-12);

    private record Plan(String id, Schedule schedule) implements DecumulationPlan {
        @Override
        public Schedule schedule(Arguments arguments, Entrant entrant) {
            return schedule;
        }
    }

    private static EndlessPool pool(int age, Schedule schedule) {
        Entrant entrant = Entrant.of(HealthProjectionTest.BASIS, Life.of(age, Sex.MALE, 0), t -> 0.25);
        return EndlessPool.of(new Plan("stand-in", schedule), Arguments.none(), entrant);
    }

    @Test
    void paysExpectedCreditsAndNeverMoreThanTheBalance() {
        EndlessPool pool = pool(60, survivor -> 0.5 + 9 * survivor.lastPayment());
        List<Year> years = pool.moving(1, 2);

        assertThat(years.get(0).mortalityCredit()).isCloseTo(0.125, EXACT);
        assertThat(years.get(0).fixedWithdrawal()).isCloseTo(0.375, EXACT);
        assertThat(years.get(0).account()).isCloseTo(0.875, EXACT);
        assertThat(years.get(1).payoff()).isCloseTo(0.875 * 1.25 * 1.6, EXACT);
        assertThat(years.get(1).uplift()).isCloseTo(1.6 / 1.1, EXACT);
        assertThat(years.get(1).account()).isZero();
        assertThat(pool.price()).isEmpty();
    }

    @Test
    void settlesASecondRoundAndValuesBothKindsOfPayment() {
        EndlessPool pool = pool(61, new Schedule() {
            @Override
            public double payment(Account survivor) {
                return survivor.balance();
            }

            @Override
            public boolean secondRound(Life atStart, int yearsInPool, double[] lossByEndState) {
                lossByEndState[2] = -0.5;
                return true;
            }

            @Override
            public OptionalDouble premium() {
                return OptionalDouble.of(8);
            }
        });

        assertThat(pool.onsets())
                .extracting(Year::year, Year::state)
                .containsExactly(tuple(1, "well.2"), tuple(1, "ill"));
        assertThat(pool.onsets().get(1).morbidityCredit()).isCloseTo(-0.8, EXACT);
        assertThat(pool.onsets().get(1).payoff()).isCloseTo(14.2, EXACT);
        assertThat(pool.price().orElseThrow().estates()).isCloseTo(0.1 * 0.2 / 1.25, EXACT);
        assertThat(pool.price().orElseThrow().annuity()).isCloseTo((0.7 * 10.2 + 0.2 * 14.2) / 1.25, EXACT);
    }

    @Test
    void hasNoUpliftOnAPayoffOfNothing() {
        assertThat(pool(61, survivor -> survivor.state()).onsets().get(0).uplift())
                .isNaN();
    }

    @Test
    void namesTheYearInWhichAPlanPaysNaN() {
        assertThatThrownBy(() -> pool(60, survivor -> survivor.yearsInPool() < 2 ? 0 : Double.NaN))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("NaN", "year 2");
    }
}
