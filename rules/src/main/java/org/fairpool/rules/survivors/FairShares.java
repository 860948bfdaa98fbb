package org.fairpool.rules.survivors;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.fairpool.api.Exposure;

/**
 * Finds the shares f by which survivors must divide the total for each member to expect their own expected loss.
 *
 * <p>The expected credits are the gradient of E[total × ln Σf], summed over survivors, which is convex in ln f. So
 * there is at most one answer, and a damped Newton's method finds it. It starts from the shares of {@link AliveOnly}.
 * Scaling each share by what is due over what it gets would take thousands of rounds in a lopsided pool.
 */
final class FairShares {
    /** The gap between a member's expected credit and their due, as a part of it, at which the search ends. */
    private static final double EXACT = 1e-13;

    /** The gap that will do when rounding stops it from shrinking. */
    private static final double NEARLY_EXACT = 1e-11;

    /** A pool this near to having no fair shares is taken to have none. */
    private static final double MARGIN = 1e-9;

    private static final int MOST_ROUNDS = 100;
    private static final int MOST_GRADIENT_STEPS = 40;

    /** The most by which one round changes the logarithm of a ratio of shares. */
    private static final double LONGEST_STEP = 3;

    private final RiskGroups groups;
    private final int size;

    /** By group, the logarithm of the chance that all its members die. */
    private final double[] logAllDie;

    /** What one member of each group must expect as a survivor, since they keep their own loss when all die. */
    private final double[] due;

    private FairShares(RiskGroups groups) {
        this.groups = groups;
        this.size = groups.size();
        this.logAllDie = new double[size];
        this.due = new double[size];
        Arrays.setAll(logAllDie, group -> groups.count(group) * StrictMath.log(groups.q(group)));
        double logNoneLeft = Arrays.stream(logAllDie).sum();
        Arrays.setAll(
                due,
                group -> -groups.amount(group)
                        * groups.q(group)
                        * StrictMath.expm1(logNoneLeft - logAllDie[group] / groups.count(group)));
    }

    /** Each distinct member's share, in a pool where only death is expected to release money; empty if none are fair. */
    static Optional<double[]> of(Exposure pool) {
        RiskGroups groups = new RiskGroups(pool);
        int certain = 0;
        for (int group = 0; group < groups.size(); group++) {
            certain += groups.q(group) == 1 ? 1 : 0;
        }
        if (groups.size() <= 1 || certain == groups.size()) {
            double[] equal = new double[groups.size()];
            Arrays.fill(equal, 1);
            return Optional.of(groups.byMember(equal));
        }
        // No share can repay one who is sure to die.
        return certain > 0 ? Optional.empty() : new FairShares(groups).solve().map(groups::byMember);
    }

    private Optional<double[]> solve() {
        double[] shares = new double[size];
        Arrays.setAll(shares, group -> groups.amount(group) * groups.q(group) / (1 - groups.q(group)));
        double lastGap = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double all = overMembers(shares);
            Arrays.setAll(shares, group -> shares[group] / all);
            ExpectedCredits credits = new ExpectedCredits(groups, shares);
            double[] shortfalls = shortfalls(credits);
            double gap = largestPartOfDue(shortfalls);
            if (gap <= EXACT || (gap <= NEARLY_EXACT && gap > lastGap / 2)) {
                return Optional.of(shares);
            }
            if (!Double.isFinite(gap) || (gap > NEARLY_EXACT && largestCannotBeRepaid(shares))) {
                break;
            }
            double[] step = newtonStep(credits, shortfalls, Math.max(Math.min(gap, 0.01) * gap, EXACT / 10));
            double least = Arrays.stream(step).min().orElseThrow();
            double spread = Arrays.stream(step).max().orElseThrow() - least;
            double damping = spread > 0 ? Math.min(StrictMath.log1p(spread), LONGEST_STEP) / spread : 1;
            Arrays.setAll(shares, group -> shares[group] * StrictMath.exp(damping * (step[group] - least)));
            lastGap = gap;
        }
        return Optional.empty();
    }

    /** What each group lacks. Credits and dues have the same sum but for rounding, which is scaled away. */
    private double[] shortfalls(ExpectedCredits credits) {
        double[] values = new double[size];
        Arrays.setAll(values, credits::of);
        double scale = overMembers(due) / overMembers(values);
        Arrays.setAll(values, group -> groups.count(group) * (due[group] - scale * values[group]));
        return values;
    }

    /**
     * Whether those with the largest shares, however many are taken, would lose even if they came before all others.
     * Such a set A pays the rest B only when all of A die, so no shares are fair unless
     * P(all A die) P(some B survives) Σ_A a &lt; P(some A survives) Σ_B aq.
     */
    private boolean largestCannotBeRepaid(double[] shares) {
        Integer[] order = new Integer[size];
        Arrays.setAll(order, group -> group);
        Arrays.sort(order, Comparator.comparingDouble(group -> -shares[group]));
        double[] logRestDie = new double[size + 1];
        double[] restExpected = new double[size + 1];
        for (int place = size - 1; place > 0; place--) {
            int group = order[place];
            logRestDie[place] = logRestDie[place + 1] + logAllDie[group];
            restExpected[place] =
                    restExpected[place + 1] + groups.count(group) * groups.amount(group) * groups.q(group);
        }
        double logFirstDie = 0;
        double firstAmount = 0;
        for (int place = 1; place < size; place++) {
            int group = order[place - 1];
            logFirstDie += logAllDie[group];
            firstAmount += groups.count(group) * groups.amount(group);
            double firstDie = StrictMath.exp(logFirstDie);
            if (firstDie == 0) {
                break;
            }
            double paid = -firstDie * StrictMath.expm1(logRestDie[place]) * firstAmount;
            if (paid > -(1 - MARGIN) * StrictMath.expm1(logFirstDie) * restExpected[place]) {
                return true;
            }
        }
        return false;
    }

    /** The change in ln f that would make up the shortfalls if credits were linear in it, by conjugate gradients. */
    private double[] newtonStep(ExpectedCredits credits, double[] shortfalls, double tolerance) {
        double[] slopes = credits.ownSlopes();
        Arrays.setAll(slopes, group -> Math.max(slopes[group], EXACT * groups.count(group) * due[group]));
        double allSlopes = Arrays.stream(slopes).sum();
        double[] left = shortfalls.clone();
        double[] step = new double[size];
        double[] direction = new double[size];
        double lastNorm = Double.POSITIVE_INFINITY;
        for (int round = 0;
                round < Math.min(size, MOST_GRADIENT_STEPS) && largestPartOfDue(left) > tolerance;
                round++) {
            // No step changes the sum of the credits, so rounding in that sum must not be chased.
            double stray = Arrays.stream(left).sum() / allSlopes;
            double norm = 0;
            for (int group = 0; group < size; group++) {
                left[group] -= stray * slopes[group];
                norm += left[group] * left[group] / slopes[group];
            }
            for (int group = 0; group < size; group++) {
                direction[group] = left[group] / slopes[group] + norm / lastNorm * direction[group];
            }
            double[] change = credits.slopesAlong(direction);
            double curvature = 0;
            for (int group = 0; group < size; group++) {
                curvature += direction[group] * change[group];
            }
            if (!(curvature > 0)) {
                break;
            }
            for (int group = 0; group < size; group++) {
                step[group] += norm / curvature * direction[group];
                left[group] -= norm / curvature * change[group];
            }
            lastNorm = norm;
        }
        // A tiny member weighs nothing in those sums, so each group makes up the rest of its own shortfall.
        Arrays.setAll(
                step, group -> step[group] + left[group] / Math.max(slopes[group], groups.count(group) * due[group]));
        return step;
    }

    private double largestPartOfDue(double[] byGroup) {
        double largest = 0;
        for (int group = 0; group < size; group++) {
            largest = Math.max(largest, Math.abs(byGroup[group]) / (groups.count(group) * due[group]));
        }
        return largest;
    }

    private double overMembers(double[] byGroup) {
        double sum = 0;
        for (int group = 0; group < size; group++) {
            sum += groups.count(group) * byGroup[group];
        }
        return sum;
    }
}
