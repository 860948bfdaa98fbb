package org.fairpool.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Counts, reserves and the year's returns. */
class CountedExposureTest {
    private static final Member A = Member.of(100, 0.1).with("age", 60);
    private static final Member B = Member.of(200, 0.2).inClass(1).with("age", 70);
    private static final Member C = Member.of(400, 0.3).inClass(1).with("age", 75);
    private static final double[][] COVARIANCE = {{0.001, 0.002}, {0.002, 0.01}};
    private static final Exposure COUNTED =
            Exposure.of(List.of(A, B, C), COVARIANCE).counted(3, 1, 2);
    private static final Exposure LISTED = Exposure.of(List.of(A, B, C, A, A, C), COVARIANCE);

    @Test
    void aCountedPoolIsTheListOfItsMembersAndThenTheirTwins() {
        assertThat(List.of(COUNTED.size(), COUNTED.distinct(), COUNTED.count(0)))
                .containsExactly(6, 3, 3);
        assertThat(List.of(LISTED.distinct(), LISTED.count(0))).containsExactly(6, 1);
        assertThat(COUNTED.sum(COUNTED::balance)).isEqualTo(1300);
        assertThat(COUNTED.expectedTotal()).isCloseTo(310, within(1e-12));
        for (int member = 0; member < 6; member++) {
            assertThat(COUNTED.age(member)).isEqualTo(LISTED.age(member));
            assertThat(COUNTED.covarianceWithTotal(member)).isCloseTo(LISTED.covarianceWithTotal(member), within(1e-9));
        }
    }

    @Test
    void twinsShareAFate() {
        Outcome outcome = Outcome.ofDeaths(COUNTED, 2);
        assertThat(outcome.total()).isEqualTo(800);
        assertThat(IntStream.range(0, 6).filter(outcome::died)).containsExactly(2, 5);
    }

    @Test
    void aSubsetOfCountsHoldsOnlyTheMembersNamed() {
        Exposure pair = COUNTED.subset(4, 2);
        assertThat(pair.size()).isEqualTo(2);
        assertThat(pair.systematicCovariance(0)).isCloseTo(100 * (0.001 * 100 + 0.002 * 400), within(1e-9));
    }

    @Test
    void linearSharingInBandsWeighsEachCount() {
        Allocation bands = Allocation.inBands(
                COUNTED, member -> COUNTED.age(member) / 10, band -> Allocation.linear(band, band::expectedLoss));
        double[] credits = new double[3];

        bands.share(Outcome.ofDeaths(COUNTED, 0, 1), credits);

        // Those in their seventies divide 200 by 40, 120 and 120.
        assertThat(credits).containsExactly(new double[] {100, 200.0 / 7, 600.0 / 7}, within(1e-12));
        assertThat(bands.fellBack()).isFalse();
    }

    @Test
    void bandsFellBackIfOneDid() {
        Allocation standIn = new Allocation() {
            @Override
            public void share(Outcome outcome, double[] credits) {
                credits[0] = outcome.loss(0);
            }

            @Override
            public boolean fellBack() {
                return true;
            }
        };
        assertThat(Allocation.inBands(
                                COUNTED,
                                member -> member,
                                band -> band.size() == 1 ? standIn : Allocation.linear(band, member -> 1))
                        .fellBack())
                .isTrue();
    }

    @Test
    void theYearIsKeptByEveryViewAndTheReserveByAllButASubset() {
        Exposure pool = LISTED.withReserve(50).inYear(3, -0.1, 0.04).counted(1, 1, 1, 1, 1, 7);
        Exposure part = pool.subset(0);
        assertThat(new double[] {pool.reserve(), pool.year(), pool.poolReturn(), pool.expectedReturn()})
                .containsExactly(50, 3, -0.1, 0.04);
        assertThat(new double[] {part.reserve(), part.year(), part.poolReturn(), part.expectedReturn()})
                .containsExactly(0, 3, -0.1, 0.04);
        assertThat(pool.withReserve(1).size()).isEqualTo(12);
        assertThat(new double[] {LISTED.reserve(), LISTED.year()}).containsExactly(0, 1);
    }

    @Test
    void countsMustFitThePool() {
        assertThatIllegalArgumentException().isThrownBy(() -> COUNTED.counted(1, 2));
        assertThatIllegalArgumentException().isThrownBy(() -> COUNTED.counted(1, 0, 2));
    }
}
