package org.fairpool.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class LossTest {
    @Test
    void momentsAreOverAllEndStates() {
        Loss loss = Loss.byState(new double[] {20, -40, 100}, new double[] {0.6, 0.2, 0.2});
        assertThat(loss.mean()).isCloseTo(12 - 8 + 20, within(1e-12));
        assertThat(loss.variance()).isCloseTo(240 + 320 + 2000 - 24 * 24, within(1e-9));
        assertThat(loss.deathStrain()).isCloseTo(100 - 4 / 0.8, within(1e-12));
    }

    @Test
    void roundingIsGivenAsZero() {
        assertThat(Loss.byState(new double[] {0.1 + 0.2, -0.3, 1}, new double[] {0.5, 0.5, 0})
                        .mean())
                .isZero();
        assertThat(Loss.byState(new double[] {0.1 + 0.2, 0.3}, new double[] {0.3, 0.7})
                        .variance())
                .isZero();
    }

    @Test
    void certainDeathHasTheWholeLossAsItsStrain() {
        assertThat(Loss.onDeath(50, 1).deathStrain()).isEqualTo(50);
    }

    @Test
    void whatIsNoDistributionIsRefused() {
        assertThatIllegalArgumentException().isThrownBy(() -> Loss.onDeath(1, 1.1));
        assertThatIllegalArgumentException().isThrownBy(() -> Loss.onDeath(1, Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> Loss.onDeath(Double.NaN, 0.1));
        assertThatIllegalArgumentException().isThrownBy(() -> Loss.byState(new double[] {1}, new double[] {1}));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Loss.byState(new double[] {0, 1}, new double[] {0.5, 0.4}))
                .withMessageContaining("sum to 0.9");
    }
}
