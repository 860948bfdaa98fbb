package org.fairpool.rules.conditional;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each method on its own, so that one cannot hide the other's fault, and then their choice. */
class DeathChancesTest {
    private static Kind kind(int units, double q, int count) {
        return new Kind(units, Math.log(q / (1 - q)), count);
    }

    private static List<Kind> different(long seed, int size, int mostUnits) {
        Random random = new Random(seed);
        List<Kind> kinds = new ArrayList<>();
        for (int i = 0; i < size; i++) {
            kinds.add(kind(1 + random.nextInt(mostUnits), Math.exp(-6 * random.nextDouble()), 1 + random.nextInt(2)));
        }
        kinds.sort(Comparator.comparingInt(Kind::units));
        return kinds;
    }

    private static void assertExact(double[] chances, List<Kind> kinds, int total) {
        assertThat(chances).containsExactly(LogConvolution.chances(kinds, total), within(1e-10));
    }

    private static void assertBothMethodsExact(List<Kind> kinds, int total) {
        Tilt tilt = Tilt.towards(kinds, total);
        double[] transformed = new double[kinds.size()];
        double[] convolved = new double[kinds.size()];
        assertThat(Fourier.of(kinds, tilt, total).solve(total, transformed)).isPositive();
        assertThat(new Convolution(kinds, tilt.slope(), total, 1e-40).solve(convolved))
                .isPositive();
        assertExact(transformed, kinds, total);
        assertThat(convolved).containsExactly(transformed, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(ints = {9, 40, 150, 400, 700})
    void bothMethodsAreExactFromTailToTail(int total) {
        assertBothMethodsExact(different(1, 120, 8), total);
    }

    @Test
    void theWindowMayBeFarShorterThanThePool() {
        assertBothMethodsExact(List.of(kind(1, 0.3, 900), kind(2, 0.6, 300)), 600);
        assertBothMethodsExact(List.of(kind(1, 0.01, 900), kind(7, 0.02, 600)), 30);
    }

    @Test
    void aFewFrequenciesServeALargePoolWhateverItsLattice() {
        // In the second pool only three members can make the total odd, and the third has even odds.
        for (List<Kind> kinds : List.of(
                List.of(kind(3, 0.02, 90_000), kind(7, 0.3, 20_000), kind(20, 0.9, 5000), kind(150, 0.1, 1)),
                List.of(kind(4, 0.1, 50_000), kind(5, 0.2, 3), kind(6, 0.2, 50_000)),
                List.of(kind(1, 0.5, 1), kind(2, 0.5, 80_000)))) {
            for (double part : new double[] {0.3, 1, 1.1}) {
                long total = Math.round(part * Tilt.of(kinds, 0).lost()) + 1;
                Tilt tilt = Tilt.towards(kinds, total);
                double[] sparse = new double[kinds.size()];
                double[] convolved = new double[kinds.size()];
                assertThat(new SparseSpectrum(kinds, tilt, total).solve(sparse))
                        .isCloseTo(
                                new Convolution(kinds, tilt.slope(), total, 1e-40).solve(convolved),
                                withinPercentage(1e-7));
                assertThat(sparse).containsExactly(convolved, within(1e-10));
            }
        }
    }

    @Test
    void fiftyMillionMembersNeedNoFullTransform() {
        List<Kind> kinds = List.of(kind(9, 0.02, 30_000_000), kind(31, 0.5, 20_000_000));
        long total = 9 * 601_000 + 31 * 9_990_000;
        Tilt tilt = Tilt.towards(kinds, total);
        double[] sparse = new double[2];
        double[] convolved = new double[2];
        assertThat(new SparseSpectrum(kinds, tilt, total).solve(sparse)).isPositive();
        assertThat(new Convolution(kinds, tilt.slope(), total, 1e-40).solve(convolved))
                .isPositive();
        assertThat(sparse).containsExactly(convolved, within(1e-12));
    }

    @Test
    void evenOddsAreNoObstacle() {
        assertBothMethodsExact(List.of(kind(1, 0.5, 20), kind(3, 0.5, 20)), 40);
        assertBothMethodsExact(List.of(kind(2, 0.2, 40)), 40);
    }

    @Test
    void amountsWithACommonFactorAreNoObstacle() {
        assertBothMethodsExact(List.of(kind(4, 0.1, 50), kind(6, 0.2, 50)), 62);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 30, 400, 725})
    void theTiltCentresTheTotalWithTheMomentsOfTiltedLives(int total) {
        List<Kind> kinds = different(1, 120, 8);
        Tilt tilt = Tilt.towards(kinds, total);
        double mean = 0;
        double variance = 0;
        double all = 0;
        for (Kind kind : kinds) {
            double q = 1 / (1 + Math.exp(-kind.logOdds() - tilt.slope() * kind.units()));
            mean += kind.count() * kind.units() * q;
            variance += kind.count() * kind.units() * kind.units() * q * (1 - q);
            all += kind.count() * kind.units();
        }
        assertThat(mean).isCloseTo(total, within(0.1 * Math.sqrt(variance)));
        assertThat(new double[] {tilt.lost(), tilt.kept(), tilt.variance()})
                .containsExactly(new double[] {mean, all - mean, variance}, within(1e-9));
    }

    @Test
    void aTotalBetweenTwoPeaksIsBeyondTheTransformButNotTheRule() {
        // Whether the large member died or not, the others' total is dozens of deviations from its mean.
        List<Kind> kinds = List.of(kind(1, 0.01, 500), kind(2, 0.01, 300), kind(400, 1e-3, 2));
        assertThat(Fourier.of(kinds, Tilt.towards(kinds, 560), 560).solve(560, new double[3]))
                .isZero();
        assertExact(DeathChances.given(kinds, 560).orElseThrow(), kinds, 560);
    }

    @ParameterizedTest
    @ValueSource(ints = {330, 345, 730, 745, 1140})
    void giantsFatesAreWeighedAgainstEachOther(int total) {
        // One giant too many leaves the others far below their mean, and one too few far above it.
        List<Kind> kinds = List.of(kind(1, 0.2, 400), kind(2, 0.25, 120), kind(400, 0.3, 1), kind(403, 0.1, 2));
        assertExact(DeathChances.given(kinds, total).orElseThrow(), kinds, total);
    }

    @Test
    void aValleyMayBeDeeperThanAnyDouble() {
        // The others' chances are symmetric about 5,000, so the giant's odds stay as they were.
        List<Kind> kinds = List.of(kind(1, 0.5, 10_000), kind(8000, 0.25, 1));
        assertThat(DeathChances.given(kinds, 9000).orElseThrow())
                .containsExactly(new double[] {0.7, 0.25}, within(1e-9));
    }

    @Test
    void anOddTotalConvictsTheOnlyOddMemberHoweverUnlikely() {
        List<Kind> kinds = List.of(kind(2, 0.1, 30), kind(3, 1e-90, 1), kind(4, 0.2, 30));
        double[] chances = DeathChances.given(kinds, 31).orElseThrow();
        assertThat(chances[1]).isCloseTo(1, within(1e-12));
        assertExact(chances, kinds, 31);
    }

    @Test
    void aSmallChanceKeepsItsDigits() {
        List<Kind> kinds = List.of(kind(1, 1e-25, 1), kind(1, 0.2, 50), kind(2, 0.1, 50));
        assertThat(DeathChances.given(kinds, 25).orElseThrow()[0])
                .isCloseTo(LogConvolution.chances(kinds, 25)[0], withinPercentage(1e-8));
    }

    @Test
    void everyTotalOfRoughPoolsIsExactOrImpossible() {
        Random random = new Random(5);
        for (int trial = 0; trial < 30; trial++) {
            List<Kind> kinds = new ArrayList<>();
            for (int units = 1 + random.nextInt(3); units < 30; units += 1 + random.nextInt(2 * units)) {
                kinds.add(new Kind(units, 12 * random.nextGaussian() - 5, 1 + random.nextInt(trial % 2 == 0 ? 2 : 7)));
            }
            int all = (int) kinds.stream().mapToLong(Kind::allUnits).sum();
            for (int total = 0; total <= all + 1; total++) {
                double[] expected = LogConvolution.chances(kinds, total);
                double lost = 0;
                for (int i = 0; i < expected.length; i++) {
                    lost += expected[i] * kinds.get(i).allUnits();
                }
                if (Math.abs(lost - total) < 0.5) {
                    assertThat(DeathChances.given(kinds, total).orElseThrow()).containsExactly(expected, within(1e-8));
                } else {
                    assertThat(DeathChances.given(kinds, total)).isEmpty();
                }
            }
            assertThat(DeathChances.given(kinds, -1)).isEmpty();
        }
    }
}
