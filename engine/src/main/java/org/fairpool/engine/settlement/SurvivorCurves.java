package org.fairpool.engine.settlement;

import java.util.List;
import java.util.stream.IntStream;
import org.fairpool.api.Exposure;
import org.fairpool.api.Member;
import org.fairpool.api.Outcome;
import org.fairpool.engine.settlement.Explanation.Point;

/**
 * A few members' mean credits as survivors, in bands of the total. Each point is a mean of credits that the rule gives,
 * which a line fitted to them need not be: it can go below 0 where no credit does.
 */
final class SurvivorCurves {
    static final SurvivorCurves NONE = new SurvivorCurves(Exposure.of(Member.of(0, 0)));

    private static final int BANDS = 15;

    /** The bands cover so many standard deviations either side of the mean, and the outer ones all beyond. */
    private static final int REACH = 3;

    private final int[] traced;
    private final double lowest;
    private final double width;
    // By traced member and band: the weight, and the weighted sums of the total and of the credit.
    private final double[][] weights;
    private final double[][] totals;
    private final double[][] credits;

    SurvivorCurves(Exposure pool, int... traced) {
        double reach = traced.length == 0 ? 0 : REACH * Explanation.totalSd(pool);
        this.traced = traced;
        this.lowest = pool.expectedTotal() - reach;
        this.width = 2 * reach / BANDS;
        this.weights = new double[traced.length][BANDS];
        this.totals = new double[traced.length][BANDS];
        this.credits = new double[traced.length][BANDS];
    }

    void add(double weight, Outcome outcome, double[] given) {
        int band = Math.max(0, Math.min(BANDS - 1, (int) ((outcome.total() - lowest) / width)));
        for (int i = 0; i < traced.length; i++) {
            if (!outcome.died(traced[i])) {
                weights[i][band] += weight;
                totals[i][band] += weight * outcome.total();
                credits[i][band] += weight * given[traced[i]];
            }
        }
    }

    List<Point> of(int member) {
        int i = IntStream.range(0, traced.length)
                .filter(each -> traced[each] == member)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("member " + member + " was not traced"));
        return IntStream.range(0, BANDS)
                .filter(band -> weights[i][band] > 0)
                .mapToObj(band -> new Point(totals[i][band] / weights[i][band], credits[i][band] / weights[i][band]))
                .toList();
    }
}
