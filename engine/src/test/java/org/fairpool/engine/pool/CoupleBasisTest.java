package org.fairpool.engine.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.YearRates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoupleBasisTest {
    private static final int DEAD = 3;

    /** Three living states, whose chances differ by state, age and sex. */
    private static final Basis SINGLE = new Basis() {
        @Override
        public List<String> states() {
            return List.of("well", "ill", "frail", "dead");
        }

        @Override
        public int closingAge() {
            return 100;
        }

        @Override
        public void bestEstimate(Life life, double[] row) {
            row[1] = 0.1 * (life.state() + 1);
            row[2] = life.sex() == Sex.MALE ? 0.05 : 0.15;
            row[DEAD] = life.age() / 1000.0;
            row[0] = 1 - row[1] - row[2] - row[DEAD];
        }
    };

    private static final Life MAN = Life.of(70, Sex.MALE, 0);
    private static final Life WIFE = Life.of(60, Sex.FEMALE, 0);
    private static final CoupleBasis COUPLE = new CoupleBasis(SINGLE, MAN, WIFE);

    private static int living(int state) {
        return state == DEAD ? -1 : state;
    }

    private static double[] chances(Life life, int state) {
        double[] row = {0, 0, 0, 1};
        if (state != DEAD) {
            SINGLE.bestEstimate(life.after(5).inState(state, 0), row);
        }
        return row;
    }

    @Test
    void everyMoveOfACoupleHasTheProductOfItsTwoLivesChances() {
        for (int from = 0; from < 15; from++) {
            int his = from / 4;
            int hers = from % 4;
            int state = COUPLE.state(living(his), living(hers));
            double[] row = new double[16];

            COUPLE.bestEstimate(MAN.after(5).inState(state, 0), row);

            for (int to = 0; to < 16; to++) {
                assertThat(row[COUPLE.state(living(to / 4), living(to % 4))])
                        .isCloseTo(chances(MAN, his)[to / 4] * chances(WIFE, hers)[to % 4], within(1e-15));
            }
            assertThat(COUPLE.payeeState(state)).isEqualTo(his == DEAD ? hers : his);
            assertThat(COUPLE.status(state)).isEqualTo(his == DEAD ? "spouse" : hers == DEAD ? "member" : "both");
        }
    }

    /** With death rates of 0.07 and 0.06, both die with a chance from 0 to 0.06. */
    @ParameterizedTest
    @CsvSource({"0.001, 0.0052", "-0.001, 0.0032", "0.5, 0.06", "-0.5, 0"})
    void aCovarianceMovesTheChanceThatBothDieAndLeavesEachLifesOwn(double covariance, double bothDie) {
        YearRates rates = new YearRates() {
            @Override
            public void expected(Life life, double[] row) {
                SINGLE.bestEstimate(life, row);
            }

            @Override
            public Optional<ToDoubleBiFunction<Life, Life>> deathCovariance() {
                return Optional.of((one, other) -> covariance);
            }
        };
        double[] row = new double[16];

        COUPLE.expected(rates, MAN, row);

        double heDies = 0;
        double sheDies = 0;
        for (int other = -1; other < DEAD; other++) {
            heDies += row[COUPLE.state(-1, other)];
            sheDies += row[COUPLE.state(other, -1)];
        }
        assertThat(new double[] {row[COUPLE.death()], heDies, sheDies})
                .containsExactly(new double[] {bothDie, 0.07, 0.06}, within(1e-15));
    }
}
