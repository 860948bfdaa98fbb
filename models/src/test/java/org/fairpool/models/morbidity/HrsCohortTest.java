package org.fairpool.models.morbidity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Life;
import org.fairpool.api.MatrixRoot;
import org.fairpool.api.Sex;
import org.fairpool.engine.projection.HealthProjection;
import org.fairpool.verification.HealthModelContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HrsCohortTest implements HealthModelContract {
    @Override
    public HealthModel model() {
        return new HrsCohort();
    }

    /** Table 1's first column for women and its last for men; {@code reproduce} checks them all at the defaults. */
    @ParameterizedTest
    @CsvSource({"0, 1", "0, 10", "1, 1", "1, 10", "0.1, 3"})
    void keepsTable1WhateverIsAssumed(double recovery, double excess) {
        Arguments assumed =
                Arguments.none().with(HrsCohort.RECOVERY, recovery).with(HrsCohort.EXCESS_MORTALITY, excess);
        assertYears(model().basis(assumed.with(HrsCohort.COHORT, 1)), Sex.FEMALE, 18.36, 3.21);
        assertYears(model().basis(assumed.with(HrsCohort.COHORT, 4)), Sex.MALE, 17.67, 1.97);
    }

    private static void assertYears(Basis basis, Sex sex, double good, double poor) {
        Map<String, Double> years =
                HealthProjection.of(basis, Life.of(65, sex, 0)).lifeExpectancy(0);
        assertThat(years.get("good")).isCloseTo(good, within(1e-6));
        assertThat(years.get("poor")).isCloseTo(poor, within(1e-6));
    }

    @Test
    void deathAndOnsetRiseWithAgeAndEveryYearHasAMonthlyRoot() {
        Basis basis = model().basis(Arguments.none());
        double[][] younger = matrix(basis, 50);
        for (int age = 51; age < 110; age++) {
            double[][] older = matrix(basis, age);
            assertThat(older[0][2]).isGreaterThan(younger[0][2]).isLessThan(older[1][2]);
            assertThat(older[0][1] / older[0][0]).isGreaterThan(younger[0][1] / younger[0][0]);
            assertThat(MatrixRoot.valid(older, 12)).isPresent();
            younger = older;
        }
    }

    @Test
    void theParametersAreTheForcesOfAShortStep() {
        double[][] day = MatrixRoot.valid(matrix(model().basis(Arguments.none()), 70), 10_000)
                .orElseThrow();
        assertThat(day[1][0] * 10_000).isCloseTo(0.1, within(1e-5));
        assertThat(day[1][2] / day[0][2]).isCloseTo(3, within(1e-3));
    }

    private static double[][] matrix(Basis basis, int age) {
        return HealthProjection.of(basis, Life.of(age, Sex.MALE, 0)).matrix();
    }
}
