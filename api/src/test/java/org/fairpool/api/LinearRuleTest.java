package org.fairpool.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;

class LinearRuleTest {
    private final Exposure pool = Exposure.of(Member.of(1000, 0.1), Member.of(3000, 0.2));

    private static LinearRule weighing(double... weights) {
        return new LinearRule() {
            @Override
            public String id() {
                return "fixed";
            }

            @Override
            protected IntToDoubleFunction weights(Exposure exposure) {
                return member -> weights[member];
            }
        };
    }

    @Test
    void sharesTheSurpriseByWeightOnEveryCall() {
        Allocation allocation = weighing(1, 2).prepare(pool);
        for (int call = 0; call < 3; call++) {
            double[] credits = {7, 7, 7};
            allocation.share(Outcome.ofDeaths(pool, 0), credits);
            assertThat(credits).containsExactly(new double[] {100 + 100, 600 + 200, 7}, within(1e-12));
        }
    }

    @Test
    void givesEachTheirOwnLossWhenWeightsCancel() {
        double[] credits = new double[2];
        weighing(1, -1 + 1e-7).prepare(pool).share(Outcome.ofDeaths(pool, 1), credits);
        assertThat(credits).containsExactly(0, 3000);
        assertThat(weighing(0, 0).slopes(pool)).isEmpty();
    }

    @Test
    void tinyWeightsShareLikeOrdinaryOnes() {
        double[] credits = new double[2];
        weighing(1e-308, 2e-308).prepare(pool).share(Outcome.ofDeaths(pool, 0), credits);
        assertThat(credits).containsExactly(new double[] {200, 800}, within(1e-9));
    }

    @Test
    void namesAWeightThatIsNotFinite() {
        assertThatThrownBy(() -> weighing(1, Double.NaN).slopes(pool))
                .hasMessage("the weight of the member at index 1 is NaN");
    }

    @Test
    void slopesAreSharesOfTheWeightsWhichMustAddUp() {
        assertThat(weighing(1, 3).slopes(pool).orElseThrow()).containsExactly(0.25, 0.75);
        assertThatThrownBy(() -> weighing(1e308, 1e308).slopes(pool)).hasMessageContaining("too large to add up");
    }

    @Test
    void claimsWhatHoldsForAnyWeights() {
        assertThat(weighing().claims())
                .containsExactlyInAnyOrder(Invariant.SELF_SUSTAINING, Invariant.FAIR, Invariant.FAIR_SYSTEMATIC);
    }
}
