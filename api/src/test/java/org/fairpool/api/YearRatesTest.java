package org.fairpool.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.ToDoubleBiFunction;
import org.junit.jupiter.api.Test;

class YearRatesTest {
    private static final Life WELL = Life.of(60, Sex.MALE, 0);
    private static final Life ILL = Life.of(60, Sex.MALE, 1);

    /** Lognormal death rates, with a volatility of 0.2 for the well and 0.1 for the ill. */
    private final YearRates rates = YearRates.ofNormalShock(
            new CareBasis(),
            1.5,
            (life, shock) -> life.state() == 0 ? 0.01 * Math.exp(0.2 * shock) : 0.3 * Math.exp(0.1 * shock));

    @Test
    void momentsAreThoseOfTheLognormal() {
        double well = 0.01 * Math.exp(0.02);
        double ill = 0.3 * Math.exp(0.005);
        double[] row = new double[3];
        rates.expected(WELL, row);
        assertThat(row).containsExactly(new double[] {(1 - well) * 7 / 9, (1 - well) * 2 / 9, well}, within(1e-14));
        ToDoubleBiFunction<Life, Life> covariance = rates.deathCovariance().orElseThrow();
        assertThat(covariance.applyAsDouble(WELL, WELL))
                .isCloseTo(well * well * Math.expm1(0.04), withinPercentage(1e-8));
        assertThat(covariance.applyAsDouble(WELL, ILL))
                .isCloseTo(well * ill * Math.expm1(0.02), withinPercentage(1e-8));
    }

    @Test
    void actualRatesFollowTheDrawAndKeepTheMixOfSurvivors() {
        double q = 0.01 * Math.exp(0.3);
        double[] row = new double[3];
        rates.actual(WELL, row);
        assertThat(row).containsExactly(new double[] {(1 - q) * 7 / 9, (1 - q) * 2 / 9, q}, within(1e-15));
    }

    @Test
    void aRateThatIgnoresTheShockIsKnownExactly() {
        YearRates known = YearRates.ofNormalShock(new CareBasis(), 2, (life, shock) -> 1);
        double[] row = new double[3];
        known.expected(WELL, row);
        assertThat(row).containsExactly(0, 0, 1);
        assertThat(known.deathCovariance().orElseThrow().applyAsDouble(WELL, ILL))
                .isZero();
    }
}
