package org.fairpool.engine.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.apache.commons.math3.distribution.PoissonDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrendFitTest {
    private static final double[] A = {-4, -3.8, -3.7, -3.4};
    private static final double[] B = {0.4, 0.3, 0.2, 0.1};
    private static final double[] K = {0.5, 0.2, 0.1, -0.4, -0.4};

    /** Ages from 70 and years from 2000, with the deaths and exposure of each cell. */
    private static String text(BiFunction<Integer, Integer, String> cell) {
        StringBuilder text = new StringBuilder("year,age,deaths,exposure\n");
        for (int t = 0; t < K.length; t++) {
            for (int x = 0; x < A.length; x++) {
                text.append((2000 + t) + "," + (70 + x) + "," + cell.apply(x, t) + "\n");
            }
        }
        return text.toString();
    }

    private static DeathCounts counts(String text) {
        return DeathCounts.of(Table.of("deaths.csv", text), null, DeathCounts.Choice.ALL);
    }

    private static double expected(int x, int t) {
        return 1e7 * Math.exp(A[x] + B[x] * K[t]);
    }

    @Test
    void leeCarterGetsBackTheParametersOfSimulatedDeaths() {
        Well19937c random = new Well19937c(1);
        TrendFit fit = TrendFit.leeCarter(counts(text(
                (x, t) -> new PoissonDistribution(random, expected(x, t), 1e-12, 1000).sample() + ",1e7")));
        // Four standard errors, for some 200,000 deaths in a cell.
        assertThat(fit.byAge().get("a")).containsExactly(A, within(0.005));
        assertThat(fit.byAge().get("b")).containsExactly(B, within(0.012));
        assertThat(fit.byYear().get("k")).containsExactly(K, within(0.018));
        assertThat(fit.cells() - fit.parameters()).isEqualTo(9);
        assertThat(fit.deviance()).isBetween(0.7, 33.7);
    }

    @Test
    void expectedDeathsGiveTheParametersExactlyThoughAnOldCellIsEmpty() {
        TrendFit fit = TrendFit.leeCarter(counts(text((x, t) -> x == 3 && t == 1 ? "0,0" : expected(x, t) + ",1e7")));
        assertThat(fit.byYear().get("k")).containsExactly(K, within(1e-9));
        assertThat(fit.drift()[0]).isCloseTo(-0.225, within(1e-9));
        assertThat(fit.covariance()[0][0]).isCloseTo((0.35 - 4 * 0.225 * 0.225) / 3, within(1e-9));
        assertThat(fit.notes()).containsExactly("1 empty cell is left out, from age 73.");
    }

    @Test
    void aHundredthOfTheLivesMakesChanceAHundredTimesThePartOfTheSteps() {
        double large = TrendFit.leeCarter(counts(text((x, t) -> expected(x, t) + ",1e7")))
                .noise();
        double small = TrendFit.leeCarter(counts(text((x, t) -> expected(x, t) / 100 + ",1e5")))
                .noise();
        // About 990,000 deaths a year, a mean b of 0.227 among them, and steps of variance 0.0492.
        assertThat(large).isCloseTo(2 / 990e3 / (0.227 * 0.227 * 0.0492), within(2e-5));
        assertThat(small).isCloseTo(100 * large, within(1e-9));
    }

    @Test
    void cairnsBlakeDowdCountsLivesAsTheExposurePlusHalfTheDeaths() {
        double[] slopes = {0.1, 0.11, 0.09, 0.12, 0.13};
        TrendFit fit = TrendFit.cairnsBlakeDowd(counts(text((x, t) -> {
            double died = 1000 / (1 + Math.exp(-K[t] - slopes[t] * (x - 1.5)));
            return died + "," + (1000 - died / 2);
        })));
        assertThat(fit.byYear().get("k1")).containsExactly(K, within(1e-9));
        assertThat(fit.byYear().get("k2")).containsExactly(slopes, within(1e-9));
        assertThat(Arrays.stream(fit.residuals()).flatMapToDouble(Arrays::stream))
                .allMatch(residual -> Math.abs(residual) < 1e-5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (2001,71,.*),1e7   | $1,0      | line 7: age 71 in 2001 has
            2002,.*\\n         | ''        | no row for 2002, a gap in the years
            2001,72,.*\\n      | ''        | no row for age 72 in 2001, a gap in the ages
            (2001,72),.*       | $1,NA,NA  | age 72 in 2001 is empty
            200[234],.*\\n     | ''        | at least three years
            2001,72            | 2001,71   | age 71 in 2001 is also at
            2001,72            | 2001,72-9 | a group of ages
            (2001,72),         | $1,-      | is negative
            deaths,exposure    | exposure,deaths | not swapped
            (.*,73),.*,        | $1,0,     | does not converge at age 73
            (2002,7.),.*,      | $1,0,     | does not converge
            (.*,7.),.*,        | $1,5,     | the same in every year
            """)
    void badCountsAreRefused(String pattern, String replacement, String message) {
        String text = text((x, t) -> expected(x, t) + ",1e7").replaceAll(pattern, replacement);
        assertThatThrownBy(() -> TrendFit.leeCarter(counts(text)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("deaths.csv", message);
    }

    @Test
    void sexesSideBySideNeedAChoiceAndASecondTable() {
        Table deaths = Table.of("d", text((x, t) -> "1," + expected(x, t)).replace("deaths,exposure", "Female,Male"));
        Table lives = Table.of("e", text((x, t) -> "9,1e7").replace("deaths,exposure", "Female,Male"));
        DeathCounts.Choice men = new DeathCounts.Choice(null, null, "male");
        assertThat(TrendFit.leeCarter(DeathCounts.of(deaths, lives, men))
                        .byAge()
                        .get("a"))
                .containsExactly(A, within(1e-9));
        assertThatThrownBy(() -> DeathCounts.of(deaths, null, men)).hasMessageContaining("`exposures`");
        assertThatThrownBy(() -> DeathCounts.of(deaths, lives, DeathCounts.Choice.ALL))
                .hasMessageContaining("`sex: male`");
    }
}
