package org.fairpool.models.lognormal;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Tables 4 and 5 of Zhou et al. (2024): five ages in 2020. */
final class PublishedTables {
    private static final int[] AGES = {60, 70, 80, 90, 100};
    private static final double[] MEANS = {0.00638, 0.01370, 0.04159, 0.14561, 0.38578};
    private static final double[] DEVIATIONS = {0.00017, 0.00076, 0.00307, 0.00525, 0.00277};
    private static final double[][] CORRELATIONS = {
        {1, 0.88435, 0.81642, 0.84444, -0.51903},
        {0.88435, 1, 0.87124, 0.92396, -0.43913},
        {0.81642, 0.87124, 1, 0.96875, -0.67331},
        {0.84444, 0.92396, 0.96875, 1, -0.66694},
        {-0.51903, -0.43913, -0.67331, -0.66694, 1}
    };

    /** The first age at which the growth of the mean from 90 to 100, carried on, passes 1. */
    private static final int CLOSING_AGE = 110;

    private static final String NOTE = "Death rates are those of Zhou et al. (2024), Tables 4 and 5, for 2020, in every"
            + " year and for both sexes. Only ages 60, 70, 80, 90 and 100 are printed: those between are interpolated,"
            + " and the growth from 90 to 100 is carried on to the closing age of 110.";

    private PublishedTables() {}

    static LognormalBasis basis() {
        RealMatrix loadings = new CholeskyDecomposition(correlationsOfLogarithms()).getL();
        List<Rate> known = new ArrayList<>();
        for (int i = 0; i < AGES.length; i++) {
            known.add(new Rate(AGES[i], MEANS[i], DEVIATIONS[i], loadings.getRowVector(i)));
        }
        Rate oldest = known.get(AGES.length - 1);
        double closing = known.get(AGES.length - 2).towards(oldest, CLOSING_AGE).mean();
        known.add(new Rate(CLOSING_AGE, closing, closing * oldest.sd() / oldest.mean(), oldest.loadings()));
        return new LognormalBasis(List.of(known), List.of(NOTE));
    }

    /** Those that give the rates themselves the printed correlations, from which they differ by under 0.002. */
    private static RealMatrix correlationsOfLogarithms() {
        RealMatrix correlations = MatrixUtils.createRealMatrix(AGES.length, AGES.length);
        for (int i = 0; i < AGES.length; i++) {
            for (int j = 0; j < AGES.length; j++) {
                correlations.setEntry(i, j, ofLogarithms(i, j) / Math.sqrt(ofLogarithms(i, i) * ofLogarithms(j, j)));
            }
        }
        return correlations;
    }

    private static double ofLogarithms(int i, int j) {
        return StrictMath.log1p(CORRELATIONS[i][j] * (DEVIATIONS[i] / MEANS[i] * (DEVIATIONS[j] / MEANS[j])));
    }
}
