package org.fairpool.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class ExposureTest {
    private final Exposure pool = Exposure.of(
            List.of(
                    Member.of(1000, 0.1).with("age", 65).with(Sex.FEMALE),
                    Member.of(3000, Loss.onDeath(2000, 0.2)).inClass(1).with("age", 81),
                    Member.of(4000, 0.5).inClass(1).with("age", 69)),
            new double[][] {{0.001, -0.002}, {-0.002, 0.01}});

    @Test
    void givesEachMembersLossAndItsMoments() {
        assertThat(List.of(pool.balance(1), pool.lossOnDeath(1), pool.deathProbability(1), pool.expectedLoss(1)))
                .containsExactly(3000.0, 2000.0, 0.2, 400.0);
        assertThat(pool.expectedTotal()).isEqualTo(2500);
        assertThat(pool.variance(1)).isCloseTo(2000 * 2000 * 0.2 * 0.8, within(1e-6));
    }

    @Test
    void theCovarianceWithTheTotalAddsThatOfOthersDeathRates() {
        assertThat(pool.covarianceWithTotal(1)).isCloseTo(640_000 + 2000 * (-0.002 * 1000 + 0.01 * 4000), within(1e-6));
        assertThat(Exposure.of(Member.of(1000, 0.1), Member.of(5, 0.5)).covarianceWithTotal(0))
                .isCloseTo(90_000, within(1e-6));
    }

    @Test
    void aSubsetIsRenumberedAndForgetsTheOthers() {
        Exposure band = pool.subset(2, 0);
        assertThat(band.size()).isEqualTo(2);
        assertThat(band.expectedTotal()).isEqualTo(2100);
        assertThat(band.age(0)).isEqualTo(69);
        assertThat(band.sex(1)).isEqualTo(Sex.FEMALE);
        assertThat(band.deathRateCovariance(0, 1)).isEqualTo(-0.002);
        assertThat(band.systematicCovariance(0)).isCloseTo(4000 * (0.01 * 4000 - 0.002 * 1000), within(1e-6));

        Outcome outcome = Outcome.ofDeaths(pool, 0, 1).subset(2, 0);
        assertThat(List.of(outcome.died(0), outcome.died(1))).containsExactly(false, true);
        assertThat(outcome.total()).isEqualTo(1000);
        assertThat(Outcome.ofDeaths(pool, 1).subset(0).died(0)).isFalse();
    }

    @Test
    void bandsShareOnlyTheirOwnLosses() {
        Allocation allocation = Allocation.inBands(
                pool, member -> -(pool.age(member) / 10), band -> Allocation.linear(band, band::balance));
        double[] credits = {7, 7, 7, 7};
        allocation.share(Outcome.ofDeaths(pool, 2), credits);
        // Those in their sixties share a surprise of 4,000 − 2,100 as 1 to 4.
        assertThat(credits).containsExactly(new double[] {100 + 380, 0, 2000 + 1520, 7}, within(1e-9));
    }

    @Test
    void aFactIsKnownOnlyIfEveryMemberHasIt() {
        assertThat(List.of(pool.knows("age"), pool.knows("sex"))).containsExactly(true, false);
        assertThatThrownBy(() -> pool.yearsInPool(0))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("'yearsInPool'");
    }

    @Test
    void deathIsLastAlsoForAMemberWithFewerStates() {
        Exposure mixed = Exposure.of(
                Member.of(100, 0.1),
                Member.of(100, Loss.byState(new double[] {10, -40, 100}, new double[] {0.4, 0.1, 0.5})));
        assertThat(List.of(mixed.probability(0, 1), mixed.probability(0, 2), mixed.loss(0, 2)))
                .containsExactly(0.0, 0.1, 100.0);
        assertThat(Outcome.of(mixed, 2, 1).total()).isEqualTo(60);
    }

    @Test
    void impossiblePoolsAndOutcomesAreRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Member.of(-1, 0.1));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Exposure.of(List.of(Member.of(1, 0.1).inClass(1)), new double[][] {{0}}))
                .withMessageContaining("class 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Exposure.of(List.of(Member.of(1, 0.1)), new double[][] {{0, 0}}))
                .withMessageContaining("square");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Outcome.of(pool, 0, 0))
                .withMessageContaining("for 3 members");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Outcome.of(pool, 0, 0, 2))
                .withMessageContaining("end state 2");
    }
}
