package org.fairpool.rules.conditional;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Conditional chances of death by direct convolution. Going up a binary tree of kinds gives the distribution of each
 * branch's total; coming down gives the chance that the rest of the pool makes up the observed total. Only positive
 * numbers are multiplied and added, so a rare total is as exact as a common one.
 */
final class Convolution {
    /** The observed total's chance must be this many times what is dropped. */
    private static final double MARGIN = 1e20;

    private final List<Kind> kinds;
    private final double slope;
    private final long total;
    private final double negligible;

    /** The totals, in rising order, that the kinds from {@code first} on may lose together, with their chances. */
    private record Branch(
            int first,
            Totals totals,
            @Nullable Branch left,
            @Nullable Branch right) {}

    Convolution(List<Kind> kinds, double slope, long total, double negligible) {
        this.kinds = kinds;
        this.slope = slope;
        this.total = total;
        this.negligible = negligible;
    }

    /** Sets each kind's chance and returns the total's tilted chance; or 0, if too much was dropped to tell. */
    double solve(double[] chances) {
        int middle = kinds.size() / 2;
        Branch right = branch(middle, kinds.size());
        Totals others = Totals.NOTHING_LOST;
        Branch left = null;
        if (middle > 0) {
            left = branch(0, middle);
            others = left.totals();
        }
        double[] restOfRight = right.totals().chancesOfMakingUp(total, others);
        double chance = right.totals().mean(restOfRight);
        if (chance < MARGIN * negligible) {
            return 0;
        }
        descend(right, restOfRight, chances);
        if (left != null) {
            descend(left, others.chancesOfMakingUp(total, right.totals()), chances);
        }
        return chance;
    }

    private Branch branch(int from, int to) {
        if (to - from == 1) {
            return new Branch(from, binomial(kinds.get(from)), null, null);
        }
        int middle = (from + to) / 2;
        Branch left = branch(from, middle);
        Branch right = branch(middle, to);
        return new Branch(from, left.totals().plus(right.totals(), total, negligible), left, right);
    }

    /** Works outwards from the likeliest number of deaths, so that nothing overflows. */
    private Totals binomial(Kind kind) {
        int count = kind.count();
        double odds = StrictMath.exp(kind.logOdds(slope));
        int likeliest = (int) Math.min((count + 1) / (1 + 1 / odds), count);
        // By Hoeffding's bound, numbers of deaths further off than this have negligible chances.
        int reach = 2 + (int) Math.sqrt(-StrictMath.log(negligible) * count / 2);
        int fewest = Math.max(likeliest - reach, 0);
        int most = Math.min(likeliest + reach, count);
        double[] weights = new double[most - fewest + 1];
        weights[likeliest - fewest] = 1;
        for (int deaths = likeliest; deaths < most; deaths++) {
            weights[deaths + 1 - fewest] = weights[deaths - fewest] * odds * (count - deaths) / (deaths + 1);
        }
        for (int deaths = likeliest; deaths > fewest; deaths--) {
            weights[deaths - 1 - fewest] = weights[deaths - fewest] / odds * deaths / (count - deaths + 1);
        }
        double sum = Arrays.stream(weights).sum();
        Arrays.setAll(weights, place -> weights[place] / sum);
        return Totals.of((long) fewest * kind.units(), kind.units(), weights, negligible);
    }

    /** Takes, for each of a branch's totals, the chance that the rest of the pool makes up the observed one. */
    private void descend(Branch branch, double[] rest, double[] chances) {
        Totals totals = branch.totals();
        Branch left = branch.left();
        Branch right = branch.right();
        if (left == null || right == null) {
            chances[branch.first()] =
                    totals.conditionalMean(rest) / kinds.get(branch.first()).allUnits();
            return;
        }
        descend(left, totals.averagedOver(rest, left.totals(), right.totals()), chances);
        descend(right, totals.averagedOver(rest, right.totals(), left.totals()), chances);
    }
}
