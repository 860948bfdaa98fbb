package org.fairpool.models.intensity;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Turns intensities Q into the one-year matrix P = exp(Q), to within 10⁻¹⁴. A simulated path needs hundreds, so this
 * skips the moves that cannot happen and keeps its working arrays: each thread needs its own {@link #copy}.
 *
 * <p>With μ the greatest rate of leaving a state, A = Q + μI has no negative entry and its rows sum to μ. So its Taylor
 * series has no cancellation and no negative entry, and scaling its rows to 1 supplies the factor exp(−μ). Where μ
 * exceeds 1 the year is halved until it does not, and the result is squared as often.
 */
final class Exponential {
    private static final double TRUNCATION = 1e-15;
    private static final double[] INVERSE_FACTORIALS = inverseFactorials();

    private final int size;
    private final int[] from;
    private final int[] to;
    /** The cells (i·size + j, i·size + k, k·size + j) of each term of a matrix product that need not be 0. */
    private final int[] terms;

    private final double[] leaving;
    private final double[] first;
    private final double[] second;
    private final double[] third;
    private double[] sum;
    private double[] spare;

    private Exponential(int size, int[] from, int[] to, int[] terms) {
        this.size = size;
        this.from = from;
        this.to = to;
        this.terms = terms;
        this.leaving = new double[size];
        this.first = new double[size * size];
        this.second = new double[size * size];
        this.third = new double[size * size];
        this.sum = new double[size * size];
        this.spare = new double[size * size];
    }

    /** For a chain of some states, whose m-th move is from {@code from[m]} to {@code to[m]}. */
    static Exponential of(int size, int[] from, int[] to) {
        boolean[][] reaches = new boolean[size][size];
        for (int move = 0; move < from.length; move++) {
            reaches[from[move]][to[move]] = true;
        }
        for (int k = 0; k < size; k++) {
            reaches[k][k] = true;
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    reaches[i][j] |= reaches[i][k] && reaches[k][j];
                }
            }
        }
        IntStream.Builder terms = IntStream.builder();
        for (int k = 0; k < size; k++) {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j < size; j++) {
                    if (reaches[i][k] && reaches[k][j]) {
                        terms.add(i * size + j).add(i * size + k).add(k * size + j);
                    }
                }
            }
        }
        return new Exponential(size, from, to, terms.build().toArray());
    }

    private static double[] inverseFactorials() {
        double[] values = new double[24];
        values[0] = 1;
        for (int k = 1; k < values.length; k++) {
            values[k] = values[k - 1] / k;
        }
        return values;
    }

    /** The same chain, with working arrays of its own. */
    Exponential copy() {
        return new Exponential(size, from, to, terms);
    }

    /** A new array with the matrix, row after row, for an intensity of each move. They must have a finite sum. */
    double[] matrix(double[] intensities) {
        Arrays.fill(leaving, 0);
        double greatest = 0;
        for (int move = 0; move < from.length; move++) {
            double rate = leaving[from[move]] + intensities[move];
            leaving[from[move]] = rate;
            greatest = rate > greatest ? rate : greatest;
        }
        int halvings = greatest > 1 ? Math.getExponent(greatest) + 1 : 0;
        double step = halvings == 0 ? 1 : Math.scalb(1.0, -halvings);
        for (int move = 0; move < from.length; move++) {
            first[from[move] * size + to[move]] = intensities[move] * step;
        }
        for (int state = 0; state < size; state++) {
            first[state * size + state] = (greatest - leaving[state]) * step;
        }
        sumSeries(greatest * step);
        scaleRows();
        for (int halving = 0; halving < halvings; halving++) {
            Arrays.fill(spare, 0);
            addProduct(sum, sum, spare);
            swap();
            scaleRows();
        }
        return sum.clone();
    }

    /** Horner's scheme in A³, which takes three terms for each product (Paterson and Stockmeyer). */
    private void sumSeries(double norm) {
        Arrays.fill(second, 0);
        addProduct(first, first, second);
        Arrays.fill(third, 0);
        addProduct(first, second, third);
        double cube = norm * norm * norm;
        int last = 0;
        for (double power = cube; power * INVERSE_FACTORIALS[last + 3] > TRUNCATION; power *= cube) {
            last += 3;
        }
        for (int k = last; k >= 0; k -= 3) {
            double[] next = spare;
            double ofFirst = INVERSE_FACTORIALS[k + 1];
            double ofSecond = INVERSE_FACTORIALS[k + 2];
            for (int cell = 0; cell < next.length; cell++) {
                next[cell] = ofFirst * first[cell] + ofSecond * second[cell];
            }
            for (int state = 0; state < size; state++) {
                next[state * size + state] += INVERSE_FACTORIALS[k];
            }
            if (k < last) {
                addProduct(third, sum, next);
            }
            swap();
        }
    }

    private void addProduct(double[] left, double[] right, double[] result) {
        for (int term = 0; term < terms.length; term += 3) {
            result[terms[term]] += left[terms[term + 1]] * right[terms[term + 2]];
        }
    }

    private void scaleRows() {
        for (int start = 0; start < sum.length; start += size) {
            double total = 0;
            for (int cell = start; cell < start + size; cell++) {
                total += sum[cell];
            }
            for (int cell = start; cell < start + size; cell++) {
                sum[cell] /= total;
            }
        }
    }

    private void swap() {
        double[] former = sum;
        sum = spare;
        spare = former;
    }
}
