package org.fairpool.rules.reserve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairpool.rules.Pools.credits;
import static org.fairpool.rules.Pools.of;
import static org.fairpool.rules.Pools.pool;
import static org.fairpool.rules.Pools.read;
import static org.fairpool.rules.Pools.withHealthFactors;

import java.io.IOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.api.Loss;
import org.fairpool.api.Member;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;
import org.fairpool.api.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are worked by hand, or come from {@code reference/}. */
class BufferTest {
    private static SharingRule buffer(double share, double cap) {
        return new Buffer().with(Arguments.none().with(Buffer.SHARE, share).with(Buffer.CAP, cap));
    }

    /** The pool holds 1,000 and expects to lose 40 + 120. */
    @ParameterizedTest
    @CsvSource({
        "0.5, 0.5, 0, true, 280", // half of the 240 too many is kept
        "0.5, 0.05, 20, true, 370", // there is room for 30
        "0.5, 0.05, 80, true, 400", // a reserve above its cap takes nothing, and gives nothing back
        "0.5, 0.05, 100, false, 80", // half of the 160 too few is made up
        "0.5, 0.05, 30, false, 30", // the reserve runs out
        "1, 1, 500, false, 160",
        "0, 1, 500, true, 400"
    })
    void handsOutTheTotalLessWhatTheReserveTakes(double share, double cap, double reserve, boolean death, double paid) {
        Exposure pool = pool(of(400, 600), of(0.1, 0.2)).withReserve(reserve);
        assertThat(credits(buffer(share, cap), pool, death ? new int[] {0} : new int[0]))
                .containsExactly(of(paid / 4, 3 * paid / 4), within(1e-12));
    }

    @Test
    void theReserveFollowsTheReferencePool() throws IOException {
        double[] q = new double[46];
        Arrays.setAll(q, t -> t == 45 ? 1 : -Math.expm1(-Math.exp((70 + t - 88.72) / 10) * Math.expm1(0.1)));
        double[] annuityDue = new double[47];
        for (int t = 45; t >= 0; t--) {
            annuityDue[t] = 1 + (1 - q[t]) * annuityDue[t + 1] / 1.03;
        }
        SharingRule rule = buffer(0.5, 0.02);
        SplittableRandom random = new SplittableRandom(18);
        int paths = 10_000;
        double[] meanReserve = new double[20];
        for (int path = 0; path < paths; path++) {
            int alive = 200;
            double balance = 100_000;
            double reserve = 0;
            for (int t = 0; t < 20; t++) {
                int dead = 0;
                for (int member = 0; member < alive; member++) {
                    dead += random.nextDouble() < q[t] ? 1 : 0;
                }
                Member member = Member.of(balance * 1.03, q[t]);
                Exposure pool = (dead == 0
                                ? Exposure.of(member).counted(alive)
                                : Exposure.of(member, member).counted(alive - dead, dead))
                        .withReserve(reserve * 1.03);
                double credit = credits(rule, pool, dead == 0 ? new int[0] : new int[] {1})[0];
                reserve = pool.reserve() + dead * pool.balance(0) - alive * credit;
                balance = (pool.balance(0) + credit) * (1 - 1 / annuityDue[t + 1]);
                alive -= dead;
                meanReserve[t] += reserve / paths;
            }
        }
        Table reference = read("reference/buffered-pool.csv");
        for (int t = 0; t < 20; t++) {
            double error = reference.column("reserveSd").number(t) / Math.sqrt(paths);
            assertThat(meanReserve[t]).isCloseTo(reference.column("reserveMean").number(t), within(4 * error));
        }
    }

    @Test
    void negativeExpectedLossesWeighByTheirSize() {
        Exposure pool = Exposure.of(
                Member.of(100, Loss.byState(of(0, -60, 0), of(0.5, 0.5, 0))),
                Member.of(100, Loss.byState(of(0, 20, 0), of(0.5, 0.5, 0))));
        // Means −30 and 10. Of the 40 too many, the reserve has room for 10.
        assertThat(credits(new Buffer(), pool, Outcome.of(pool, 0, 1))).containsExactly(of(-7.5, 17.5), within(1e-12));
    }

    @Test
    void withNoExpectedLossEachKeepsTheirOwn() {
        Exposure pool = Exposure.of(withHealthFactors(100, 0, 4), withHealthFactors(200, 0, 2))
                .withReserve(50);
        assertThat(credits(new Buffer(), pool, Outcome.of(pool, 1, 0))).containsExactly(-12, 2);
    }

    @Test
    void aShareOrCapOutOfRangeIsRefused() {
        assertThatThrownBy(() -> buffer(1.5, 0.05))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("share");
        assertThatThrownBy(() -> buffer(0.5, -0.1))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("cap");
    }
}
