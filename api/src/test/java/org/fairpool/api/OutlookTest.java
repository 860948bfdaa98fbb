package org.fairpool.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class OutlookTest {
    private final Life life = Life.of(60, Sex.FEMALE, 0).inYear(2030);
    private final Outlook outlook = Outlook.of(new CareBasis(), life);

    private record Survivor(
            int yearsInPool, int state, int yearsInState, int age, double balance, double stake, double lastPayment)
            implements Account {
        @Override
        public double recall(int slot) {
            return 0;
        }

        @Override
        public void remember(int slot, double value) {}
    }

    @Test
    void stagesCountYearsInAStateUpToItsMemory() {
        assertThat(outlook.stages()).isEqualTo(3);
        assertThat(outlook.years()).isEqualTo(3);
        assertThat(List.of(outlook.stage(0, 9), outlook.stage(1, 0), outlook.stage(1, 9)))
                .containsExactly(0, 1, 2);
        assertThat(List.of(
                        outlook.next(0, 0),
                        outlook.next(0, 1),
                        outlook.next(1, 1),
                        outlook.next(2, 1),
                        outlook.next(2, 0)))
                .containsExactly(0, 1, 2, 2, 0);
        assertThat(outlook.life(2, 2))
                .isEqualTo(Life.of(62, Sex.FEMALE, 1).inState(1, 1).inYear(2032));
    }

    @Test
    void aStageThatCannotYetBeReachedIsNotCovered() {
        assertThat(outlook.covers(0, 2)).isFalse();
        assertThat(outlook.probability(0, 2, 2)).isNaN();
        assertThat(outlook.probability(1, 2, 2)).isEqualTo(0.25);
    }

    @Test
    void everyoneOfTheClosingAgeDies() {
        assertThat(outlook.probability(3, 0, outlook.death())).isEqualTo(1);
    }

    @Test
    void occupancyMultipliesTheChancesAlongEachCourse() {
        assertThat(outlook.occupancy(0)[2])
                .containsExactly(new double[] {0.7 * 0.7, 0.7 * 0.2, 0.2 * 0.5}, within(1e-15));
    }

    @Test
    void anAnnuityIsDiscountedAtEachYearsOwnRate() {
        double ill = 1 + 0.5 / 1.1 + 0.5 * 0.75 / (1.1 * 1.2) + 0.5 * 0.75 * 0.75 / (1.1 * 1.2 * 1.3);
        assertThat(outlook.annuityDue(t -> t / 10.0)[0][1]).isCloseTo(ill, within(1e-14));
    }

    @Test
    void anEntrantsAnnuityIsThatOfTheSurvivorsTimeStateAndDuration() {
        Entrant entrant = Entrant.of(new CareBasis(), life, t -> t / 10.0);
        assertThat(entrant.annuityDue(new Survivor(2, 1, 0, 62, 1, 1, 0))).isCloseTo(1 + 0.5 / 1.3, within(1e-15));
        assertThat(entrant.annuityDue(new Survivor(2, 1, 2, 62, 1, 1, 0))).isCloseTo(1 + 0.75 / 1.3, within(1e-15));
        assertThat(entrant.annuityDue(new Survivor(3, 0, 3, 63, 1, 1, 0))).isEqualTo(1);
    }

    @Test
    void anAgeOutsideTheModelIsRefused() {
        for (int age : new int[] {59, 64}) {
            assertThatThrownBy(() -> Outlook.of(new CareBasis(), Life.of(age, Sex.MALE, 0)))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("from 60 to 63");
        }
    }

    @Test
    void theCalendarYearIsAskedForOnlyWhenItIsNeeded() {
        assertThat(Life.of(60, Sex.MALE, 0).after(2).hasYear()).isFalse();
        assertThatThrownBy(Life.of(60, Sex.MALE, 0)::year)
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("`start`");
        assertThatThrownBy(SimulatedPath.of(0, OptionalInt.empty(), new SplittableRandom(1))::start)
                .hasMessageContaining("`start`");
    }
}
