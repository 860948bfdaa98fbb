package org.fairpool.rules.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.rules.plans.Fixtures.ALIVE;
import static org.fairpool.rules.plans.Fixtures.CARE;
import static org.fairpool.rules.plans.Fixtures.RECOVERY;
import static org.fairpool.rules.plans.Fixtures.entrant;
import static org.fairpool.rules.plans.Fixtures.given;
import static org.fairpool.rules.plans.Fixtures.with;

import java.util.List;
import org.assertj.core.data.Offset;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Schedule;
import org.fairpool.api.Sex;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.projection.EndlessPool;
import org.fairpool.rules.plans.Fixtures.Survivor;
import org.junit.jupiter.api.Test;

class SmoothedTest {
    private static final Offset<Double> EXACT = within(1e-12);
    private final Smoothed plan = new Smoothed();

    @Test
    void followsEquation212() {
        double third = 1 / 1.5;
        double second = (1 - 0.2 * third / 1.3) / 1.2;
        double account = (second + third / 1.3) / 1.2;
        double first = (1 - 0.1 * account) / 1.1;
        double premium = (first + account) / 1.1;
        Entrant entrant = Entrant.of(ALIVE, Life.of(60, Sex.MALE, 0), t -> 0.1 * t);

        Schedule schedule = plan.schedule(Arguments.none(), entrant);

        assertThat(schedule.premium().getAsDouble()).isCloseTo(premium, EXACT);
        assertThat(schedule.payment(new Survivor(1, 0, 1, 50, 10 * premium))).isCloseTo(50 - 10 * account, EXACT);
        assertThat(schedule.payment(new Survivor(1, 0, 1, 0, premium))).isCloseTo(-account, EXACT);
        assertThat(schedule.payment(new Survivor(3, 0, 3, 50, 10))).isEqualTo(50);
        assertThat(schedule.secondRound(entrant.life(), 1, new double[2])).isFalse();
        assertThat(plan.spendsAccount()).isTrue();
    }

    @Test
    void paysEachPatternOfPayoffs() {
        Arguments growing = given(plan, "payoff", "growing");
        Arguments listed = given(plan, "payoff", List.of(0.0, 2.0));

        assertThat(payoffs(given(plan, "payoff", "level"))).containsExactly(new double[] {1, 1, 1}, EXACT);
        assertThat(payoffs(growing)).containsExactly(new double[] {1, 1.02, 1.0404}, EXACT);
        assertThat(payoffs(with(growing, plan, "growth", 0.5))).containsExactly(new double[] {1, 1.5, 2.25}, EXACT);
        assertThat(payoffs(given(plan, "growth", -0.5))).containsExactly(new double[] {1, 0.5, 0.25}, EXACT);
        assertThat(payoffs(listed)).containsExactly(new double[] {0, 2, 2}, EXACT);
        assertThat(payoffs(with(listed, plan, "growth", 1.0))).containsExactly(new double[] {0, 4, 8}, EXACT);
    }

    private double[] payoffs(Arguments arguments) {
        return EndlessPool.of(plan, arguments, entrant(ALIVE, 60, 0, 0.04)).staying().stream()
                .mapToDouble(EndlessPool.Year::payoff)
                .toArray();
    }

    @Test
    void keepsThePayoffThroughAChangeOfState() {
        assertThat(EndlessPool.of(plan, Arguments.none(), entrant(RECOVERY, 60, 0, 0.04))
                        .moving(2, 2))
                .hasSize(3)
                .allSatisfy(year -> assertThat(year.payoff()).isCloseTo(1, EXACT));
        assertThat(plan.secondRule(Arguments.none()).map(SharingRule::id)).hasValue("regression");
    }

    @Test
    void refusesAPayoffThatIsNothingOrContradictsItself() {
        assertThatThrownBy(() -> payoffs(given(plan, "payoff", List.of(0.0, 0.0, 0.0, 1.0))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("age 60", "worth 0.0");
        assertThatThrownBy(() -> payoffs(given(plan, "payoff", List.of(Double.MAX_VALUE))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("ordinary size");
        assertThatThrownBy(() -> payoffs(with(given(plan, "payoff", "level"), plan, "growth", 0.1)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'payoff' is level but 'growth' is 0.1");
    }

    @Test
    void admitsSomeoneOfTheClosingAge() {
        Entrant last = entrant(CARE, 63, 0, 0);
        Schedule schedule = plan.schedule(Arguments.none(), last);

        assertThat(schedule.premium()).hasValue(0);
        assertThat(schedule.secondRound(last.life(), 1, new double[3])).isFalse();
    }
}
