package org.fairpool.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixRootTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 12, 52})
    void recoversAMatrixFromItsPower(int parts) {
        double[][] step = {{0.9, 0.1, 0}, {0.02, 0.85, 0.13}, {0, 0, 1}};
        double[][] whole = step;
        for (int part = 1; part < parts; part++) {
            whole = MatrixRoot.product(whole, step);
        }
        double[][] root = MatrixRoot.valid(whole, parts).orElseThrow();
        for (int from = 0; from < 3; from++) {
            assertThat(root[from]).containsExactly(step[from], within(1e-11));
        }
    }

    @Test
    void keepsAnImpossibleMoveImpossibleWhereEigenvaluesRepeat() {
        double[][] root = MatrixRoot.valid(new double[][] {{0.81, 0.09, 0.1}, {0, 0.81, 0.19}, {0, 0, 1}}, 2)
                .orElseThrow();
        assertThat(root[0]).containsExactly(new double[] {0.9, 0.05, 0.05}, within(1e-13));
        assertThat(root[1][0]).isZero();
    }

    @Test
    void findsNoRootWhereThereIsNone() {
        double[][] noShortCut = {{0.8, 0.2, 0}, {0, 0.7, 0.3}, {0, 0, 1}};
        double[][] swapping = {{0.1, 0.8, 0.1}, {0.8, 0.1, 0.1}, {0, 0, 1}};
        assertThat(MatrixRoot.valid(noShortCut, 2)).isEmpty();
        assertThat(MatrixRoot.valid(swapping, 2)).isEmpty();
    }

    @Test
    void theNearestRootBeatsEveryOneOnALattice() {
        double[][][] matrices = {
            {{0.8, 0.2, 0}, {0, 0.7, 0.3}, {0, 0, 1}}, {{0.1, 0.8, 0.1}, {0.8, 0.1, 0.1}, {0, 0, 1}}
        };
        for (double[][] matrix : matrices) {
            double[][] root = MatrixRoot.nearest(matrix, 2);
            assertThat(root[2]).containsExactly(0, 0, 1);
            for (double[] row : root) {
                assertThat(Arrays.stream(row).min().orElseThrow()).isNotNegative();
                assertThat(Arrays.stream(row).sum()).isCloseTo(1, within(1e-12));
            }
            double best = Double.POSITIVE_INFINITY;
            for (int code = 0; code < 21 * 21 * 21 * 21; code++) {
                double[][] trial = {row(code % 441), row(code / 441), {0, 0, 1}};
                if (trial[0][2] >= 0 && trial[1][2] >= 0) {
                    best = Math.min(best, squaredError(trial, matrix));
                }
            }
            assertThat(squaredError(root, matrix)).isLessThanOrEqualTo(best + 1e-12);
        }
    }

    private static double[] row(int code) {
        return new double[] {code % 21 / 20.0, code / 21 / 20.0, (20 - code % 21 - code / 21) / 20.0};
    }

    private static double squaredError(double[][] root, double[][] matrix) {
        double[][] square = MatrixRoot.product(root, root);
        double total = 0;
        for (int cell = 0; cell < 9; cell++) {
            total += Math.pow(square[cell / 3][cell % 3] - matrix[cell / 3][cell % 3], 2);
        }
        return total;
    }
}
