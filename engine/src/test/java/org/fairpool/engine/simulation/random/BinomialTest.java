package org.fairpool.engine.simulation.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.BinomialDistribution;
import org.apache.commons.math3.stat.inference.ChiSquareTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinomialTest {
    private static final int DRAWS = 200_000;

    /** Both methods, on both sides of a half, and at the edge between them. */
    @ParameterizedTest
    @CsvSource({
        "1,0.3",
        "2,0.9",
        "19,0.5",
        "20,0.5",
        "41,0.75",
        "999,0.01",
        "1001,0.01",
        "300,0.4",
        "50000000,1e-7",
        "50000000,0.02",
        "50000000,0.999999"
    })
    void drawsFollowTheBinomialLaw(int trials, double chance) {
        BinomialDistribution law = new BinomialDistribution(null, trials, chance);
        double[] levels = DoubleStream.concat(
                        DoubleStream.of(1e-4, 1e-3, 0.01, 0.99, 0.999, 0.9998),
                        IntStream.range(1, 30).mapToDouble(step -> step / 30.0))
                .toArray();
        int[] tops = IntStream.concat(
                        Arrays.stream(levels).mapToInt(law::inverseCumulativeProbability), IntStream.of(trials))
                .distinct()
                .sorted()
                .toArray();
        double[] expected = new double[tops.length];
        Arrays.setAll(
                expected,
                bin -> law.cumulativeProbability(tops[bin])
                        - (bin == 0 ? 0 : law.cumulativeProbability(tops[bin - 1])));
        long[] seen = new long[tops.length];
        RandomStream random = new RandomStream(0);
        for (int draw = 0; draw < DRAWS; draw++) {
            // As a simulation does, each draw has a fresh key.
            random.restart(RandomStream.mix(draw));
            int found = Arrays.binarySearch(tops, Binomial.draw(trials, chance, random));
            seen[found < 0 ? -found - 1 : found]++;
        }
        assertThat(new ChiSquareTest().chiSquareTest(expected, seen)).isGreaterThan(1e-3);
    }

    @Test
    void certaintiesAreExact() {
        RandomStream random = new RandomStream(1);
        assertThat(List.of(Binomial.draw(0, 0.5, random), Binomial.draw(7, 0, random), Binomial.draw(7, 1, random)))
                .containsExactly(0, 0, 7);
    }
}
