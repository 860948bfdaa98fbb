package org.fairpool.engine.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.engine.settlement.StandIns.OWN_LOSS;
import static org.fairpool.engine.settlement.StandIns.register;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.LinearRule;
import org.fairpool.engine.settlement.Explanation.Method;
import org.fairpool.engine.settlement.Explanation.Prospect;
import org.junit.jupiter.api.Test;

class ExplanationTest {
    private static final String COVARIANCE = "0,1|0.002,-0.001|-0.001,0.003";
    private static final LinearRule LINEAR = StandIns.linear(pool -> pool::covarianceWithTotal);

    private static Register pool(int size) {
        return register(
                IntStream.range(0, size)
                        .mapToObj(
                                i -> "|m" + i + "," + (100 + 7 * i) + ",0." + (2 + i % 5) + "," + (i % 3 == 0 ? 0 : 1))
                        .collect(Collectors.joining("", "id,balance,q,class", "")),
                COVARIANCE);
    }

    private static double[] figures(Prospect of) {
        return new double[] {of.expectedCredit(), of.sd(), of.slope(), of.survivorCredit(), of.survivorSlope()};
    }

    @Test
    void aLinearRuleHasAClosedForm() {
        // Variances 900 and 6,400, so the slopes are 9/73 and 64/73, and the expected total is 50.
        Explanation found = Explanation.of(register("id,balance,q|a,100,0.1|b,200,0.2"), LINEAR, 200, 1);
        assertThat(found.method()).isEqualTo(Method.FORMULA);
        assertThat(figures(found.prospect(0)))
                .containsExactly(new double[] {10, 9 / 73.0 * Math.sqrt(7300), 9 / 73.0, 10, 9 / 73.0}, within(1e-12));
        assertThat(found.returnSlope(0)).isCloseTo(9 / 73.0, within(1e-14));
    }

    @Test
    void enumerationAgreesWithTheClosedFormUnderRandomRates() {
        Register register = pool(9);
        Explanation formula = Explanation.of(register, LINEAR, 200, 1);
        Explanation summed = Explanation.of(register, StandIns.rule(LINEAR::prepare), 200, 1);
        assertThat(summed.method()).isEqualTo(Method.ENUMERATION);
        for (int member = 0; member < register.size(); member++) {
            assertThat(figures(summed.prospect(member)))
                    .containsExactly(figures(formula.prospect(member)), within(1e-10));
        }
    }

    @Test
    void aSurvivorsLineLeavesOutTheirOwnDeath() {
        Explanation found = Explanation.of(register("id,balance,q|a,100,0.1|b,200,0.2|c,50,1|d,9,0"), OWN_LOSS, 200, 1);
        assertThat(figures(found.prospect(0))).containsExactly(new double[] {10, 30, 9 / 73.0, 0, 0}, within(1e-12));
        assertThat(found.prospect(2).expectedCredit()).isEqualTo(50);
        assertThat(found.prospect(2).survivorSlope()).isNaN();
        assertThat(found.outcomes()).isEqualTo(4);
    }

    @Test
    void simulationIsWithinItsStatedErrorsWhichAreOfTheRightSize() {
        Register register = pool(150);
        Explanation formula = Explanation.of(register, LINEAR, 200, 1);
        Explanation drawn = Explanation.of(register, StandIns.rule(LINEAR::prepare), 4000, 1);
        Prospect truth = formula.prospect(7);
        Prospect error = drawn.standardErrors(7);

        assertThat(drawn.method()).isEqualTo(Method.SIMULATION);
        assertThat(drawn.prospect(7).expectedCredit())
                .isCloseTo(truth.expectedCredit(), within(4 * error.expectedCredit()));
        assertThat(drawn.prospect(7).sd()).isCloseTo(truth.sd(), within(4 * error.sd()));
        assertThat(drawn.prospect(7).slope()).isCloseTo(truth.slope(), within(1e-12));
        assertThat(error.expectedCredit() / (truth.sd() / Math.sqrt(4000))).isBetween(0.5, 1.6);
        assertThat(drawn.warnings()).isEmpty();
    }

    @Test
    void aSeedRepeatsAndASmallSampleWarns() {
        Register register = register(IntStream.range(0, 20)
                .mapToObj(i -> "|m" + i + ",100,0.1")
                .collect(Collectors.joining("", "id,balance,q", "")));
        Explanation first = Explanation.of(register, OWN_LOSS, 200, 1);
        assertThat(Explanation.of(register, OWN_LOSS, 200, 1).prospect(3)).isEqualTo(first.prospect(3));
        assertThat(Explanation.of(register, OWN_LOSS, 200, 2).prospect(3)).isNotEqualTo(first.prospect(3));
        assertThat(first.warnings()).singleElement().asString().contains("fewer than 30", "20 members");
    }
}
