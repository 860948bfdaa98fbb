package org.fairpool.rules.survivors;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.fairpool.rules.Pools.credits;
import static org.fairpool.rules.Pools.of;
import static org.fairpool.rules.Pools.pool;
import static org.fairpool.rules.Pools.read;
import static org.fairpool.rules.Pools.withHealthFactors;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Loss;
import org.fairpool.api.Member;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;
import org.fairpool.api.Table;
import org.fairpool.rules.linear.Proportional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EquitableTest {
    private static final SharingRule RULE = new Equitable();

    /** Goes through every outcome. */
    private static void assertFair(Exposure pool, Allocation allocation) {
        int size = pool.size();
        double[] means = new double[size];
        double[] credits = new double[size];
        for (int code = 0; code < Math.pow(pool.states(), size); code++) {
            int[] states = new int[size];
            double chance = 1;
            for (int member = 0, digits = code; member < size; member++, digits /= pool.states()) {
                states[member] = digits % pool.states();
                chance *= pool.probability(member, states[member]);
            }
            allocation.share(Outcome.of(pool, states), credits);
            for (int member = 0; member < size; member++) {
                means[member] += chance * credits[member];
            }
        }
        for (int member = 0; member < size; member++) {
            assertThat(means[member]).isCloseTo(pool.expectedLoss(member), withinPercentage(1e-8));
        }
    }

    /** Whether every set of members would get more than its due if its survivors came before all others. */
    private static boolean sharesExist(double[] amounts, double[] q) {
        int all = (1 << q.length) - 1;
        double[] gains = new double[all];
        for (int dead = 1; dead < all; dead++) {
            double chance = 1;
            for (int member = 0; member < q.length; member++) {
                chance *= (dead >> member & 1) == 1 ? q[member] : 1 - q[member];
            }
            for (int set = 1; set < all; set++) {
                boolean survives = (set & ~dead) != 0;
                for (int member = 0; member < q.length; member++) {
                    if ((dead >> member & 1) == 1 && survives != ((set >> member & 1) == 1)) {
                        gains[set] += (survives ? chance : -chance) * amounts[member];
                    }
                }
            }
        }
        return Arrays.stream(gains).skip(1).allMatch(gain -> gain > 0);
    }

    @Test
    void findsTheReferenceShares() throws IOException {
        Table register = read("examples/register.csv");
        double[] amounts = new double[register.rows()];
        double[] q = new double[register.rows()];
        Arrays.setAll(
                amounts,
                row -> register.column("balance").number(row)
                        - register.column("death_benefit").number(row));
        Arrays.setAll(q, register.column("q")::number);

        double[] shares = FairShares.of(pool(amounts, q)).orElseThrow();

        Table.Column expected = read("reference/equitable.csv").column("share");
        for (int row = 0; row < shares.length; row++) {
            assertThat(shares[row]).isCloseTo(expected.number(row), withinPercentage(1e-7));
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "3, 6", "12, 3", "20, 20", "2, 0.2"})
    void isFairAndFallsBackOnlyWhereNoSharesExist(double amountRange, double qRange) {
        Random random = new Random(18);
        int fellBack = 0;
        for (int trial = 0; trial < 200; trial++) {
            int size = 3 + random.nextInt(5);
            double[] amounts =
                    random.doubles(size, 0, amountRange).map(Math::exp).toArray();
            double[] q = random.doubles(size, -qRange, 0).map(Math::exp).toArray();
            Exposure pool = pool(amounts, q);
            Allocation allocation = RULE.prepare(pool);

            assertThat(allocation.fellBack()).as("trial %d", trial).isNotEqualTo(sharesExist(amounts, q));
            assertFair(pool, allocation);
            fellBack += allocation.fellBack() ? 1 : 0;
        }
        assertThat(fellBack).isBetween(1, 199);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-2, 1e-4, 1e-6, 1e-8})
    void findsSharesUpToTheEdge(double distance) {
        // The first member can be repaid while a × 0.2 × (1 − 0.1 × 0.3) < 0.8 × (10 + 15).
        double edge = 20 / 0.194;
        Exposure inside = pool(of(edge * (1 - distance), 100, 50), of(0.2, 0.1, 0.3));
        Exposure outside = pool(of(edge * (1 + distance), 100, 50), of(0.2, 0.1, 0.3));

        assertThat(RULE.prepare(inside).fellBack()).isFalse();
        assertFair(inside, RULE.prepare(inside));
        assertThat(RULE.prepare(outside).fellBack()).isTrue();
        assertThat(credits(RULE, outside, 1)).containsExactly(credits(new Proportional(), outside, 1));
    }

    @ParameterizedTest
    @CsvSource({"10, 10", "3000, 1", "400, 900"})
    void isFairToTwoCountsByTheBinomialLaw(int young, int old) {
        double[] shares = FairShares.of(pool(of(100, 300), of(0.01, 0.3)).counted(young, old))
                .orElseThrow();
        double[] ofYoung = binomial(young, 0.01);
        double[] ofOld = binomial(old, 0.3);
        double toOld = ofYoung[young] * ofOld[old] * 300 * old;
        for (int i = 0; i <= young; i++) {
            for (int j = 0; j < old; j++) {
                double held = (old - j) * shares[1];
                toOld += ofYoung[i] * ofOld[j] * (100 * i + 300 * j) * held / (held + (young - i) * shares[0]);
            }
        }
        assertThat(toOld / old).isCloseTo(90, withinPercentage(1e-9));
    }

    private static double[] binomial(int count, double q) {
        double[] chances = new double[count + 1];
        chances[0] = Math.pow(1 - q, count);
        for (int deaths = 0; deaths < count; deaths++) {
            chances[deaths + 1] = chances[deaths] * q / (1 - q) * (count - deaths) / (deaths + 1);
        }
        return chances;
    }

    @Test
    void survivorsLossesThatAverageZeroAreSharedFairly() {
        Exposure pool = Exposure.of(
                withHealthFactors(100, 0.2, 4), withHealthFactors(120, 0.25, 2), withHealthFactors(300, 0.1, 10));
        assertThat(RULE.prepare(pool).fellBack()).isFalse();
        assertFair(pool, RULE.prepare(pool));

        Member biased = Member.of(100, Loss.byState(of(1, 0, 100), of(0.7, 0.2, 0.1)));
        assertThat(RULE.prepare(Exposure.of(biased, biased, biased)).fellBack()).isTrue();
    }

    @Test
    void awkwardPools() {
        assertThat(credits(RULE, pool(of(100, 100, 0, 70), of(0.1, 0.1, 0.5, 0)), 0))
                .containsExactly(0, 100, 0, 0);
        assertThat(credits(RULE, pool(of(100, 100, 0), of(0.1, 0.1, 0.5)), 0, 1))
                .containsExactly(100, 100, 0);
        // Two members are fair to each other only if amount × odds is the same.
        assertThat(credits(RULE, pool(of(400, 100), of(0.2, 0.5)), 0)).containsExactly(0, 400);
        assertThat(RULE.prepare(pool(of(401, 100), of(0.2, 0.5))).fellBack()).isTrue();
        assertThat(RULE.prepare(pool(of(1, 90, 80, 70), of(1, 0.1, 0.1, 0.1))).fellBack())
                .isTrue();
        assertThat(RULE.prepare(pool(of(1, 90), of(1, 1))).fellBack()).isFalse();
        assertThat(RULE.prepare(Exposure.of()).fellBack()).isFalse();
    }

    @Test
    void aLargePoolOfDifferentMembersIsCloseToAliveOnly() {
        Random random = new Random(2);
        double[] q = random.doubles(100_000, 0.005, 0.3).toArray();
        Exposure pool = pool(random.doubles(q.length, 50_000, 900_000).toArray(), q);
        int[] dead = IntStream.range(0, q.length)
                .filter(member -> random.nextDouble() < q[member])
                .toArray();

        double[] credits = credits(RULE, pool, dead);

        double[] limit = credits(new AliveOnly(), pool, dead);
        assertThat(IntStream.range(0, q.length)
                        .mapToDouble(member -> Math.abs(credits[member] - limit[member]) / (1 + limit[member]))
                        .max()
                        .orElseThrow())
                .isCloseTo(0, within(1e-3));
    }
}
