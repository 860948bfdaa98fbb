package org.fairpool.models.lognormal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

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
        List<Moments.Given> given = IntStream.range(0, AGES.length)
                .mapToObj(i -> new Moments.Given(AGES[i], Optional.empty(), MEANS[i], DEVIATIONS[i]))
                .toList();
        List<String> notes = new ArrayList<>(List.of(NOTE));
        List<Rate> known = new ArrayList<>(Moments.rates(given, (i, j) -> CORRELATIONS[i][j], notes));
        Rate oldest = known.get(AGES.length - 1);
        double closing = known.get(AGES.length - 2).towards(oldest, CLOSING_AGE).mean();
        known.add(new Rate(CLOSING_AGE, closing, closing * oldest.sd() / oldest.mean(), oldest.loadings()));
        return new LognormalBasis(List.of(known), notes);
    }
}
