package org.fairpool.models.intensity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;
import org.fairpool.api.Sex;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RevisedFrailtyTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void theRevisedBasisIsTheModelAtTheFrailtyOfTheYearJustLived(int seed) {
        Supplier<YearRates> path = new SherrisWei()
                .basis(Arguments.none())
                .path(SimulatedPath.of(0, OptionalInt.of(2022), new Random(seed)));
        Random same = new Random(seed);
        double frailty = 0;
        for (int year = 1; year < 30; year++) {
            path.get();
            frailty += Math.sqrt(0.5) * same.nextGaussian();
        }
        Basis revised = path.get().revisedBasis().orElseThrow();
        Basis exact = new SherrisWei().basis(Arguments.none().with(Intensity.FRAILTY_LEVEL, frailty));
        // Asked from the oldest down, so that what is remembered of a cohort has to grow.
        for (int age = 105; age >= 60; age -= 15) {
            Life life = Life.of(age, seed % 2 == 0 ? Sex.MALE : Sex.FEMALE, 0).inYear(1992 + age);
            Outlook near = Outlook.of(revised, life);
            Outlook right = Outlook.of(exact, life);
            for (int state = 0; state < 4; state++) {
                assertThat(near.annuityDue(0, state, List.of(0.03)))
                        .isCloseTo(right.annuityDue(0, state, List.of(0.03)), withinPercentage(1e-3));
                for (int end = 0; end < 5; end++) {
                    assertThat(near.probability(0, state, end))
                            .isCloseTo(right.probability(0, state, end), within(1e-5));
                }
            }
        }
    }
}
