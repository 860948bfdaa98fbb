package org.fairpool.engine.lifecycle;

import java.util.Arrays;

/**
 * What to do with any amount of cash at one step and in one stage, by the endogenous grid method with an upper
 * envelope. The first-order condition gives the cash at which each node of savings is stationary. Where the value is
 * not concave that cash folds back, so several savings answer one amount, and the best by value is taken. Immutable.
 */
final class Decision {
    /** Consumption where savings are worth nothing, in multiples of the greatest node: more than anyone has. */
    private static final double UNBOUNDED = 1e6;

    private final Problem problem;
    private final double[] savings;
    private final double[] riskyShares;
    private final ValueCurve saved;
    private final double years;
    private final double[] cash;
    /** The first and last node of each stretch over which cash rises. The others hold minima. */
    private final int[] stretches;

    /** The decision that precedes some values of wealth at the end of the step. */
    Decision(Problem problem, double[] nodes, NodeValues atEnd) {
        Utility utility = problem.utility;
        NodeValues invested = new NodeValues(nodes.length);
        invested.years = atEnd.years;
        this.problem = problem;
        this.savings = nodes;
        this.riskyShares = problem.portfolio.invest(nodes, new ValueCurve(nodes, atEnd, utility), invested);
        this.saved = new ValueCurve(nodes, invested, utility);
        this.years = problem.step + problem.discount * atEnd.years;
        this.cash = new double[nodes.length];
        double most = UNBOUNDED * nodes[nodes.length - 1];
        for (int node = 0; node < nodes.length; node++) {
            double consumption = utility.inverseMarginal(problem.discount * invested.slope[node]);
            cash[node] = nodes[node] + problem.step * Math.max(problem.floor, Math.min(consumption, most));
        }
        this.stretches = risingStretches(cash);
    }

    private static int[] risingStretches(double[] cash) {
        int[] ends = new int[cash.length];
        int found = 0;
        for (int node = 0; node < cash.length; node++) {
            boolean roseTo = node > 0 && cash[node] > cash[node - 1];
            boolean risesFrom = node + 1 < cash.length && cash[node + 1] > cash[node];
            if (roseTo != risesFrom) {
                ends[found++] = node;
            }
        }
        return Arrays.copyOf(ends, found);
    }

    /** The discounted years of utility that the value sums. */
    double years() {
        return years;
    }

    /** Fills in the best use of wealth plus the step's income, which is topped up to the floor if it is less. */
    void choose(double resources, Valued best) {
        double least = problem.floor * problem.step;
        double amount = Math.max(resources, least);
        int last = cash.length - 1;
        best.value = Double.NaN;
        if (amount <= cash[0]) {
            consider(amount, 0, 0, best);
        }
        for (int stretch = 0; stretch < stretches.length; stretch += 2) {
            int from = stretches[stretch];
            int to = stretches[stretch + 1];
            if (amount >= cash[from] && amount <= cash[to]) {
                int found = Arrays.binarySearch(cash, from, to, amount);
                int node = found >= 0 ? found : -found - 2;
                consider(amount, node, (amount - cash[node]) / (cash[node + 1] - cash[node]), best);
            }
        }
        if (amount >= cash[last]) {
            consider(amount, last, amount / cash[last] - 1, best);
        }
        if (resources < least) {
            best.slope = 0;
        }
    }

    /** Tries saving a node's amount and a part of the way to the next; past the last node, that part more. */
    private void consider(double amount, int node, double part, Valued best) {
        int next = Math.min(node + 1, savings.length - 1);
        double saving = savings[node] + part * (next > node ? savings[next] - savings[node] : savings[node]);
        double consumption = Math.max(problem.floor, (amount - saving) / problem.step);
        double marginal = problem.utility.marginal(consumption);
        double bestValue = best.value;
        double bestSlope = best.slope;
        saved.at(saving, node, best);
        double value = problem.step * problem.utility.of(consumption, marginal) + problem.discount * best.value;
        if (value <= bestValue) {
            best.value = bestValue;
            best.slope = bestSlope;
            return;
        }
        best.value = value;
        // The curve's own slope keeps values and slopes consistent. Marginal utility, which is interpolated only
        // linearly, would bias the value a little at each of hundreds of steps.
        best.slope = Math.max(problem.discount * best.slope, saving > 0 ? 0 : marginal);
        best.consumption = consumption;
        best.saving = saving;
        best.riskyShare = riskyShares[node] + part * (riskyShares[next] - riskyShares[node]);
    }
}
