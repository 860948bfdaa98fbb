package org.fairpool.models.intensity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExponentialTest {
    private static final MathContext DIGITS = new MathContext(60);

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.01, 0.1, 0.3, 1, 5, 300, 1e7})
    void agreesWithCompoundingInSixtyDigits(double greatest) {
        Random random = new Random(1);
        for (int size = 2; size <= 6; size++) {
            int n = size;
            int[] cells = IntStream.range(0, n * (n - 1))
                    .filter(cell -> cell / n != cell % n && (cell % n == n - 1 || random.nextInt(3) > 0))
                    .toArray();
            int[] from = Arrays.stream(cells).map(cell -> cell / n).toArray();
            int[] to = Arrays.stream(cells).map(cell -> cell % n).toArray();
            double[] rates = random.doubles(cells.length)
                    .map(u -> greatest * Math.pow(u, 8))
                    .toArray();
            rates[0] = greatest;

            double[] matrix = Exponential.of(n, from, to).matrix(rates);

            assertThat(matrix).containsExactly(compound(n, from, to, rates), within(1e-14));
            assertThat(Arrays.stream(matrix)).allMatch(p -> p >= 0 && p <= 1);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e18, 1e300})
    void keepsASlowMoveBesideAnInstantOne(double fast) {
        double slow = 0.02;
        double[] matrix = Exponential.of(3, new int[] {0, 1}, new int[] {1, 2}).matrix(new double[] {fast, slow});

        double stays = Math.exp(-slow);
        double arrives = stays * fast / (fast - slow);
        assertThat(matrix)
                .containsExactly(new double[] {0, arrives, 1 - arrives, 0, stays, 1 - stays, 0, 0, 1}, within(1e-14));
    }

    @Test
    void remembersNothingBetweenCalls() {
        Exponential exponential = Exponential.of(2, new int[] {0}, new int[] {1});
        double[] before = exponential.matrix(new double[] {40});

        assertThat(exponential.matrix(new double[] {0})).containsExactly(1, 0, 0, 1);
        assertThat(before[0]).isCloseTo(Math.exp(-40), within(1e-30));
    }

    /** (I + Q/N)^N for N = 2^100. */
    private static double[] compound(int n, int[] from, int[] to, double[] rates) {
        BigDecimal[] p = new BigDecimal[n * n];
        Arrays.setAll(p, cell -> cell / n == cell % n ? BigDecimal.ONE : BigDecimal.ZERO);
        for (int move = 0; move < rates.length; move++) {
            BigDecimal step = new BigDecimal(Math.scalb(rates[move], -100));
            p[from[move] * n + to[move]] = step;
            p[from[move] * (n + 1)] = p[from[move] * (n + 1)].subtract(step);
        }
        for (int squaring = 0; squaring < 100; squaring++) {
            BigDecimal[] root = p.clone();
            Arrays.setAll(
                    p,
                    cell -> IntStream.range(0, n)
                            .mapToObj(k -> root[cell / n * n + k].multiply(root[k * n + cell % n]))
                            .reduce(BigDecimal.ZERO, (a, b) -> a.add(b, DIGITS))
                            .setScale(70, DIGITS.getRoundingMode()));
        }
        return Arrays.stream(p).mapToDouble(BigDecimal::doubleValue).toArray();
    }
}
