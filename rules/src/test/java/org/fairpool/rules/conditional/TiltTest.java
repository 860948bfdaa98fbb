package org.fairpool.rules.conditional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The steps on the way to a conditional mean, whose errors a later step would hide or only slow down. */
class TiltTest {
    private static final List<Kind> EVEN_ODDS = List.of(new Kind(1, 0, 2), new Kind(2, 0, 1));

    @Test
    void aTiltMultipliesTheOddsByItsPowerOfTheUnits() {
        // Odds of 2 and 4, so chances of 2/3 and 4/5.
        Tilt tilt = Tilt.of(EVEN_ODDS, Math.log(2));
        assertThat(tilt.lost()).isCloseTo(4 / 3.0 + 8 / 5.0, within(1e-14));
        assertThat(tilt.kept()).isCloseTo(2 / 3.0 + 2 / 5.0, within(1e-14));
        assertThat(tilt.variance()).isCloseTo(4 / 9.0 + 16 / 25.0, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 30, 900, 999})
    void oneStepOfNewtonsMethodIsExactForMembersWhoAreAlike(long deaths) {
        Tilt tilt = Tilt.towards(List.of(new Kind(3, -2, 1000)), 3 * deaths);
        assertThat(tilt.slope()).isCloseTo((Math.log(deaths / (1000.0 - deaths)) + 2) / 3, within(1e-12));
    }

    @Test
    void aConvolutionGivesTheChanceOfTheTotalItself() {
        // Two of the eight outcomes lose 2.
        double[] chances = new double[2];
        assertThat(new Convolution(EVEN_ODDS, 0, 2, 1e-30).solve(chances)).isCloseTo(0.25, within(1e-15));
        assertThat(chances).containsExactly(new double[] {0.5, 0.5}, within(1e-15));
    }
}
