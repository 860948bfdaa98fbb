package org.fairpool.engine.fit;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.special.Erf;

/** The ordered probit's log-likelihood and its exact derivatives, at some coefficients followed by the cuts. */
final class Likelihood {
    private static final double ROOT_TWO = Math.sqrt(2);
    private static final double ROOT_TWO_PI = Math.sqrt(2 * Math.PI);

    private final double[] parameters;
    private final double[] score;
    /** Minus the second derivatives; the lower triangle only. */
    private final double[][] curvature;

    private final double logarithm;

    Likelihood(Panel panel, Design design, double[] parameters) {
        int terms = design.size();
        this.parameters = parameters;
        this.score = new double[parameters.length];
        this.curvature = new double[parameters.length][parameters.length];
        double[] x = new double[terms];
        double sum = 0;
        for (int move = 0; move < panel.moves(); move++) {
            double index = 0;
            for (int term = 0; term < terms; term++) {
                x[term] = design.value(term, move);
                index += x[term] * parameters[term];
            }
            sum += add(x, index, terms + panel.to(move));
        }
        this.logarithm = sum;
    }

    /** Adds a move whose outcome lies below the cut at some place among the parameters, and returns its logarithm. */
    private double add(double[] x, double index, int upperCut) {
        boolean hasUpper = upperCut < parameters.length;
        boolean hasLower = upperCut > x.length;
        double upper = hasUpper ? parameters[upperCut] - index : Double.POSITIVE_INFINITY;
        double lower = hasLower ? parameters[upperCut - 1] - index : Double.NEGATIVE_INFINITY;
        // The smaller tails are subtracted, so that a chance far from the mean keeps its digits.
        double chance = lower + upper > 0 ? above(lower) - above(upper) : above(-upper) - above(-lower);
        double up = density(upper) / chance;
        double down = density(lower) / chance;
        double upUp = hasUpper ? up * (up + upper) : 0;
        double downDown = hasLower ? down * (down - lower) : 0;
        double upDown = -up * down;
        for (int term = 0; term < x.length; term++) {
            score[term] += (down - up) * x[term];
            for (int other = 0; other <= term; other++) {
                curvature[term][other] += (upUp + 2 * upDown + downDown) * x[term] * x[other];
            }
        }
        if (hasUpper) {
            addCut(upperCut, up, upUp, upUp + upDown, x);
        }
        if (hasLower) {
            addCut(upperCut - 1, -down, downDown, downDown + upDown, x);
        }
        if (hasUpper && hasLower) {
            curvature[upperCut][upperCut - 1] += upDown;
        }
        return StrictMath.log(chance);
    }

    private void addCut(int cut, double slope, double own, double withIndex, double[] x) {
        score[cut] += slope;
        curvature[cut][cut] += own;
        for (int term = 0; term < x.length; term++) {
            curvature[cut][term] -= withIndex * x[term];
        }
    }

    private static double above(double z) {
        return Erf.erfc(z / ROOT_TWO) / 2;
    }

    private static double density(double z) {
        return StrictMath.exp(-z * z / 2) / ROOT_TWO_PI;
    }

    /** NaN or −∞ where the cuts are out of order or a move is impossible. */
    double logarithm() {
        return logarithm;
    }

    double[] parameters() {
        return parameters.clone();
    }

    double[] score() {
        return score.clone();
    }

    /** The observed information. */
    RealMatrix information() {
        double[][] whole = new double[score.length][score.length];
        for (int index = 0; index < whole.length; index++) {
            int row = index;
            Arrays.setAll(whole[row], column -> curvature[Math.max(row, column)][Math.min(row, column)]);
        }
        return MatrixUtils.createRealMatrix(whole);
    }
}
