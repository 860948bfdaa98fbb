package org.fairpool.engine.projection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.data.Offset;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.junit.jupiter.api.Test;

class HealthProjectionTest {
    private static final Offset<Double> EXACT = within(1e-14);

    /** Two sub-levels of health, and an illness whose first year is the worst. */
    static final Basis BASIS = new Basis() {
        @Override
        public List<String> states() {
            return List.of("well.1", "well.2", "ill", "dead");
        }

        @Override
        public String status(int state) {
            return state < 2 ? "well" : states().get(state);
        }

        @Override
        public int closingAge() {
            return 62;
        }

        @Override
        public int memory(int state) {
            return state == 2 ? 1 : 0;
        }

        @Override
        public void bestEstimate(Life life, double[] row) {
            double[][] rows = {{0.5, 0.2, 0.2, 0.1}, {0, 0.5, 0.3, 0.2}, {0, 0, 0.4, 0.6}, {0, 0, 0.7, 0.3}};
            System.arraycopy(rows[life.state() + life.yearsInState()], 0, row, 0, row.length);
        }
    };

    private final HealthProjection well = HealthProjection.of(BASIS, Life.of(60, Sex.MALE, 0));

    @Test
    void addsUpSubLevels() {
        assertThat(well.states()).containsExactly("well", "ill", "dead");
        assertThat(well.matrix()[0]).containsExactly(new double[] {0.7, 0.2, 0.1}, EXACT);
        assertThat(well.matrix()[2]).containsExactly(0, 0, 1);
        assertThat(well.bySubLevel().matrix()[1]).containsExactly(0, 0.5, 0.3, 0.2);
    }

    @Test
    void followsEveryHistoryToTheClosingAge() {
        double[][] chances = well.chances(0);

        assertThat(chances).hasNumberOfRows(4);
        assertThat(chances[2]).containsExactly(new double[] {0.45, 0.24, 0.31}, EXACT);
        assertThat(chances[3]).containsExactly(0, 0, 1);
        assertThat(well.lifeExpectancy(0).get("well")).isCloseTo(0.5 + 0.7 + 0.45, EXACT);
        assertThat(well.lifeExpectancy(0).get("ill")).isCloseTo(0.2 + 0.24, EXACT);
        assertThat(well.annuityDue(1).get("well")).isCloseTo(1 + 0.9 / 2 + 0.69 / 4, EXACT);
    }

    @Test
    void countsTheYearsAlreadySpentInAState() {
        HealthProjection ill =
                HealthProjection.of(BASIS, Life.of(60, Sex.MALE, 2).inState(2, 5));

        assertThat(well.annuityDue(0).get("ill")).isCloseTo(1 + 0.4 + 0.28, EXACT);
        assertThat(ill.annuityDue(0).get("ill")).isCloseTo(1 + 0.7 + 0.49, EXACT);
    }

    @Test
    void halfAYearIsLeftAtTheClosingAge() {
        HealthProjection last = HealthProjection.of(BASIS, Life.of(62, Sex.MALE, 0));

        assertThat(last.matrix()[0]).containsExactly(0, 0, 1);
        assertThat(last.lifeExpectancy(0)).containsEntry("well", 0.5).containsEntry("ill", 0.0);
    }
}
