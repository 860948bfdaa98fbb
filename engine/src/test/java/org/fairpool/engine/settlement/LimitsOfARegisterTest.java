package org.fairpool.engine.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.engine.settlement.StandIns.OWN_LOSS;
import static org.fairpool.engine.settlement.StandIns.register;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.Allocation;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.SharingRule;
import org.fairpool.engine.settlement.Explanation.Method;
import org.fairpool.engine.settlement.Explanation.Prospect;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Registers at the edge of what can be read, rounded or summed. */
class LimitsOfARegisterTest {
    private static String alike(int size, double q) {
        return IntStream.range(0, size)
                .mapToObj(i -> "|m" + i + ",100," + q + ",x")
                .collect(Collectors.joining("", "id,balance,q,class", ""));
    }

    @Test
    void tiesGetOnlyTheCentsThatLargerRemaindersLeave() {
        RoundedCredits rounded = new RoundedCredits(new double[] {0.375, 0.375, 0.375, 0.875}, new BigDecimal(2));
        assertThat(IntStream.range(0, 4).map(member -> rounded.get(member).intValueExact()))
                .containsExactly(1, 0, 0, 1);
    }

    @Test
    void theDeadAreCountedAndANegativeCreditIsNoDebtWhileTheBalanceCoversIt() {
        Register register = register("id,balance,q,died|a,100,0.1,yes|b,50,0.1,no|c,10,0.1,yes");
        Settlement year = Settlement.of(register, StandIns.giving(160, -50, 0), 2);
        assertThat(year.deaths()).isEqualTo(2);
        assertThat(year.warnings()).singleElement().asString().contains("negative credit");
    }

    @Test
    void aMissOfLessThanHalfACentIsNotWorthAWord() {
        Register register = register("id,balance,q,died|a,100000000,0.1,yes");
        assertThat(Settlement.of(register, StandIns.giving(1e8 + 0.004), 2).warnings())
                .isEmpty();
        assertThat(Settlement.of(register, StandIns.giving(1e8 + 0.006), 2).warnings())
                .singleElement()
                .asString()
                .contains("miss the total by 0.00600");
    }

    @Test
    void aRuleMayDeclineTheRegister() {
        record Choosy(String id, Set<Invariant> claims) implements SharingRule {
            @Override
            public Optional<String> objection(Exposure exposure) {
                return Optional.of("too small");
            }

            @Override
            public Allocation prepare(Exposure exposure) {
                return OWN_LOSS.prepare(exposure);
            }
        }
        assertThatThrownBy(() -> Explanation.of(register(alike(1, 0.1)), new Choosy("choosy", Set.of()), 200, 1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'choosy' declines this pool: too small");
    }

    @Test
    void everyMissingColumnIsNamedAtOnce() {
        assertThatThrownBy(() -> register("id,x|a,1")).hasMessageContainingAll("'balance'", "'q'");
    }

    /** Rates of 0.2 and 0.9 have a covariance from −0.8 × 0.1 to 0.2 × 0.1. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "a,1,0.2,x|b,1,0.9,y; x,0.15,-0.09|y,-0.09,0.08; at least -0.08,",
                "a,1,0.2,x|b,1,0.9,y; x,0.15,0.03|y,0.03,0.08; at most 0.02,",
                "b,1,0.9,y|a,1,0.2,x; x,0.15,0.03|y,0.03,0.08; at most 0.02,",
                "a,1,0.5,x|b,1,0.1,x|c,1,0.6,x; x,0.1,0|y,0,0; impossible for q = 0.1 (r.csv, line 3)",
                "a,1,0.5,x|b,1,0.9,x|c,1,0.4,x; x,0.1,0|y,0,0; impossible for q = 0.9 (r.csv, line 3)",
                "a,1,0.1,x|b,1,0.5,x|c,1,0.6,x; x,0.1,0|y,0,0; the variance of class 'x' is 0.1, so",
                "a,1,0.2,x|b,1,0.9,y; x,0.01,0.003|y,0.003,0.0004; classes 'y' and 'x' is 0.003, so",
                "a,1,0.2,x|b,1,0.9,y; x,0.01,0.003|y,0.003,0.0004; a correlation beyond -1 to 1",
                "a,1,0.2,xx|b,1,0.9,y; x,0.01,0|y,0,0.01; 'x'"
            })
    void aCovarianceMustSuitTheRates(String members, String rows, String words) {
        assertThatThrownBy(() -> register("id,balance,q,class|" + members, "class,x,y|" + rows))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aVarianceThatIsTooLargeIsToldOnce() {
        assertThatThrownBy(() -> register("id,balance,q,class|a,1,0.1,x|b,1,0.5,y", "class,x,y|x,0.2,0.1|y,0.1,0.1"))
                .hasMessageContaining("variance of class 'x'")
                .hasMessageNotContaining("covariance of classes");
    }

    @Test
    void aPerfectCorrelationSurvivesBeingPrintedToFourDigits() {
        // Deviations of 1/30 and 1/70, whose rounded moments give a correlation of 1.00003.
        Register register = register(
                "id,balance,q,class|a,1,0.2,x|b,1,0.3,y", "class,x,y|x,0.001111,0.0004762|y,0.0004762,0.0002041");
        assertThat(register.exposure().deathRateCovariance(0, 1)).isEqualTo(0.0004762);
    }

    @Test
    void aRateThatIsZeroOrOneMayHaveTheLargestVariance() {
        assertThat(register(alike(1, 0.5), "class,x|x,0.25").exposure().deathRateCovariance(0, 0))
                .isEqualTo(0.25);
    }

    @Test
    void aCovarianceTooLargeForTheExpansionIsSimulatedWithAWarning() {
        Explanation found = Explanation.of(register(alike(8, 0.5), "class,x|x,0.2"), OWN_LOSS, 200, 1);
        assertThat(found.method().id()).isEqualTo("simulation");
        assertThat(found.warnings()).singleElement().asString().contains("cut off");
    }

    @Test
    void rareSurvivalsWarnAsRareDeathsDo() {
        assertThat(Explanation.of(register(alike(17, 0.9)), OWN_LOSS, 200, 1).warnings())
                .singleElement()
                .asString()
                .contains("fewer than 30");
    }

    @Test
    void anExactMethodHasNoError() {
        Explanation found = Explanation.of(register(alike(2, 0.5)), OWN_LOSS, 200, 1);
        assertThat(found.method()).isEqualTo(Method.ENUMERATION);
        assertThat(found.standardErrors(1)).isEqualTo(new Prospect(0, 0, 0, 0, 0));
        assertThat(found.prospect(1).sd()).isCloseTo(50, within(1e-12));
    }

    @Test
    void largerRegistersAreDrawnLessOften() {
        assertThat(Explanation.defaultDraws(register(alike(2, 0.1)))).isEqualTo(20_000);
        assertThat(Explanation.defaultDraws(register(alike(2000, 0.1)))).isEqualTo(10_000);
    }

    @Test
    void aColumnOfTextIsNoFact() {
        Exposure pool = register("id,balance,q,town,salary|a,1,0.1,Ely,5").exposure();
        assertThat(pool.knows("salary")).isTrue();
        assertThat(pool.knows("town")).isFalse();
    }
}
