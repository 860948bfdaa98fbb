package org.fairpool.engine.simulation.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PercentilesTest {
    private static final double[] SHARES = {0.025, 0.5, 0.975};

    private final SplittableRandom random = new SplittableRandom(1);
    private final DoubleStream.Builder all = DoubleStream.builder();

    /** Paths that each have a level of their own, about which their values lie, each up to so many times. */
    private double[] found(int paths, int perPath, int heaviest, DoubleUnaryOperator value) {
        Percentiles percentiles = new Percentiles(paths);
        for (int path = 0; path < paths; path++) {
            double level = random.nextDouble();
            for (int index = 0; index < perPath; index++) {
                double drawn = value.applyAsDouble(perPath == 1 ? level : (level + random.nextDouble()) / 2);
                int weight = 1 + random.nextInt(heaviest);
                IntStream.range(0, weight).forEach(each -> all.add(drawn));
                if (index == 0) {
                    percentiles.addPath(drawn, weight);
                } else {
                    percentiles.add(drawn, weight);
                }
            }
        }
        double[] found = new double[3];
        percentiles.write(found, 0);
        return found;
    }

    @ParameterizedTest
    @CsvSource({"1,1,1", "2,1,1", "1024,1,1", "1024,1,9", "100,40,3"})
    void keptValuesGiveWhatRDoes(int paths, int perPath, int heaviest) {
        double[] found = found(paths, perPath, heaviest, Math::log);
        double[] values = all.build().toArray();
        Percentile exact = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        assertThat(found)
                .containsExactly(
                        Arrays.stream(SHARES)
                                .map(share -> exact.evaluate(values, 100 * share))
                                .toArray(),
                        within(1e-12));
    }

    /** As when an economic scenario file is ranked. The margin is a 300th of the 95% range. */
    @ParameterizedTest
    @CsvSource({"4000,1,-9", "4000,-1,-9", "100000,1,-9", "100000,-1,-9", "4000,1,1"})
    void theOrderOfThePathsHardlyMatters(int paths, int sign, double floor) {
        double[] values = DoubleStream.generate(() -> Math.max(floor, Math.exp(0.3 * random.nextGaussian())) - floor)
                .limit(paths)
                .sorted()
                .map(value -> sign * value)
                .toArray();
        Percentiles percentiles = new Percentiles(paths);
        Arrays.stream(values).forEach(value -> percentiles.addPath(value, 1));
        double[] found = new double[3];
        percentiles.write(found, 0);
        Percentile exact = new Percentile().withEstimationType(Percentile.EstimationType.R_7);
        double[] wanted = Arrays.stream(SHARES)
                .map(share -> exact.evaluate(values, 100 * share))
                .toArray();
        assertThat(found).containsExactly(wanted, within((wanted[2] - wanted[0]) / 300));
    }

    /** The margin is a quarter of the percentile's own standard error. */
    @ParameterizedTest
    @CsvSource({"1025,1,1", "20000,1,1", "20000,1,9", "900,60,2", "3000,60,2"})
    void moreValuesGiveOneThatOccurredAtNearlyTheRightRank(int paths, int perPath, int heaviest) {
        double[] found = found(paths, perPath, heaviest, share -> -Math.log(share));
        double[] values = all.build().sorted().toArray();
        for (int which = 0; which < 3; which++) {
            double share = SHARES[which];
            double below = found[which];
            assertThat(Arrays.stream(values).filter(value -> value < below).count() / (double) values.length)
                    .isCloseTo(share, within(1.0 / values.length + Math.sqrt(share * (1 - share) / paths) / 4));
        }
    }

    @Test
    void fewDistinctValuesAreMetExactly() {
        assertThat(found(20_000, 1, 1, share -> share < 0.03 ? 0 : share < 0.52 ? 7338 : 11_007))
                .containsExactly(0, 7338, 11_007);
    }
}
