package org.fairpool.rules.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.rules.plans.Fixtures.CARE;
import static org.fairpool.rules.plans.Fixtures.SELECT;
import static org.fairpool.rules.plans.Fixtures.entrant;
import static org.fairpool.rules.plans.Fixtures.given;

import java.util.Map;
import org.assertj.core.data.Offset;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Schedule;
import org.fairpool.api.Sex;
import org.fairpool.rules.plans.Fixtures.Survivor;
import org.junit.jupiter.api.Test;

class LevelTest {
    private static final Offset<Double> EXACT = within(1e-12);
    private final Level plan = new Level();

    @Test
    void paysMultiplesOfTheStakeOverTheFirstStatesFactorAtJoining() {
        Schedule schedule =
                plan.schedule(given(plan, "multiples", Map.of("dependent", 3.0)), entrant(CARE, 62, 1, 0.125));

        assertThat(schedule.payment(new Survivor(1, 0, 0, 5, 180))).isCloseTo(100, EXACT);
        assertThat(schedule.payment(new Survivor(1, 1, 1, 5, 180))).isCloseTo(300, EXACT);
    }

    @Test
    void countsYearsInTheFirstStateOnlyForThoseWhoJoinInIt() {
        Life life = Life.of(62, Sex.MALE, 0);
        Schedule active = plan.schedule(Arguments.none(), Entrant.of(SELECT, life.inState(0, 1), t -> 0));
        Schedule dependent = plan.schedule(Arguments.none(), Entrant.of(SELECT, life.inState(1, 1), t -> 0));

        assertThat(active.payment(new Survivor(1, 0, 2, 5, 100))).isCloseTo(100 / 1.8, EXACT);
        assertThat(dependent.payment(new Survivor(1, 1, 2, 5, 100))).isCloseTo(100 / 1.9, EXACT);
    }

    @Test
    void refusesAnUnknownState() {
        assertThatThrownBy(() -> plan.schedule(given(plan, "multiples", Map.of("D", 3.0)), entrant(CARE, 60, 0, 0)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("'D'", "active, dependent");
    }
}
