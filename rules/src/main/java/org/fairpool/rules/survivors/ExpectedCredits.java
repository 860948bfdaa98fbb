package org.fairpool.rules.survivors;

import java.util.ArrayList;
import java.util.List;

/**
 * What each member may expect as a survivor when survivors divide the total by shares f, and how that moves with the
 * shares. With a the loss on death, p = 1 − q and gⱼ = qⱼ + pⱼ exp(−fⱼt), writing 1/Σf as ∫ exp(−tΣf) dt gives
 *
 * <pre>E[creditᵢ; i survives] = fᵢpᵢ ∫₀^∞ exp(−fᵢt) Πⱼ≠ᵢ gⱼ Σⱼ≠ᵢ aⱼqⱼ/gⱼ dt</pre>
 *
 * <p>The trapezoid rule in u, where t = exp(u − exp(−u)), is exact to rounding with some 30 nodes in a large pool.
 */
final class ExpectedCredits {
    private static final double STEP = 0.25;
    private static final double FIRST_NODE = -3.5;

    /** Beyond this node t overflows. */
    private static final double LAST_NODE = 700;

    /** The integral stops when its tail is below this part of each member's credit. */
    private static final double TAIL = 1e-16;

    /** Below this, five terms of a series are exact to rounding, and far quicker than the library. */
    private static final double SMALL = 1e-3;

    /**
     * One value of t. Weighting each outcome by exp(−t × the survivors' shares) leaves lives independent.
     *
     * @param weight the rule's weight in ln t, times Πg
     * @param dead by group, q / g: the chance of dying under that weighting
     * @param total the mean total under it
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never handed out.
    private record Node(double t, double weight, double[] dead, double total) {}

    private final RiskGroups groups;
    private final double[] shares;
    private final double[] credits;
    private final List<Node> nodes = new ArrayList<>();

    /** Takes one member's share for each group. All members' shares sum to 1. */
    ExpectedCredits(RiskGroups groups, double[] shares) {
        this.groups = groups;
        this.shares = shares;
        this.credits = new double[shares.length];
        double[] alive = new double[shares.length];
        boolean more = true;
        for (double u = FIRST_NODE; more && u < LAST_NODE; u += STEP) {
            double bend = StrictMath.exp(-u);
            more = addNode(StrictMath.exp(u - bend), STEP * (1 + bend), alive);
        }
    }

    /** Returns whether the integral beyond this node still counts. */
    private boolean addNode(double t, double width, double[] alive) {
        double[] dead = new double[shares.length];
        double logProduct = 0;
        double total = 0;
        for (int group = 0; group < dead.length; group++) {
            double q = groups.q(group);
            double x = shares[group] * t;
            double fall = x * (1 - x * (0.5 - x * (1.0 / 6 - x * (1.0 / 24 - x * (1.0 / 120)))));
            double left = x < SMALL ? 1 - fall : StrictMath.exp(-x);
            double g = q + (1 - q) * left;
            logProduct += groups.count(group) * logarithm(g, (1 - q) * (x < SMALL ? fall : 1 - left));
            dead[group] = q / g;
            alive[group] = (1 - q) * left / g;
            total += groups.count(group) * groups.amount(group) * dead[group];
        }
        double product = StrictMath.exp(logProduct);
        nodes.add(new Node(t, width * product, dead, total));
        boolean more = false;
        for (int group = 0; group < dead.length; group++) {
            double tailBound = product * alive[group] * (total - groups.amount(group) * dead[group]);
            credits[group] += width * shares[group] * t * tailBound;
            more |= tailBound > TAIL * credits[group];
        }
        return more;
    }

    /** ln g, given 1 − g too. */
    private static double logarithm(double g, double gap) {
        if (gap < SMALL) {
            return -gap * (1 + gap * (0.5 + gap * (1.0 / 3 + gap * (0.25 + gap * 0.2))));
        }
        return gap < 0.5 ? StrictMath.log1p(-gap) : StrictMath.log(g);
    }

    /** What one member of a group may expect as a survivor, in the unit of {@link RiskGroups#amount}. */
    double of(int group) {
        return credits[group];
    }

    /** By group, the slope of all its members' credits against the logarithm of their own share. */
    double[] ownSlopes() {
        double[] slopes = new double[shares.length];
        for (Node node : nodes) {
            double held = 0;
            double heldLoss = 0;
            for (int group = 0; group < slopes.length; group++) {
                held += held(node, group);
                heldLoss += held(node, group) * loss(node, group);
            }
            for (int group = 0; group < slopes.length; group++) {
                double own = held(node, group);
                double loss = loss(node, group);
                slopes[group] += node.weight() * own * ((node.total() - loss) * (held - own) - (heldLoss - own * loss));
            }
        }
        return slopes;
    }

    /** By group, the slope of all its members' credits as the shares' logarithms move in a direction. */
    double[] slopesAlong(double[] direction) {
        double[] slopes = new double[shares.length];
        for (Node node : nodes) {
            double held = 0;
            double heldLoss = 0;
            double moved = 0;
            double movedLoss = 0;
            for (int group = 0; group < slopes.length; group++) {
                double own = held(node, group);
                double ownLoss = own * loss(node, group);
                held += own;
                heldLoss += ownLoss;
                moved += own * direction[group];
                movedLoss += ownLoss * direction[group];
            }
            for (int group = 0; group < slopes.length; group++) {
                double gain = (node.total() - loss(node, group)) * (direction[group] * held - moved)
                        - (direction[group] * heldLoss - movedLoss);
                slopes[group] += node.weight() * held(node, group) * gain;
            }
        }
        return slopes;
    }

    /** At a node, t times the mean of the shares that a group's survivors hold. */
    private double held(Node node, int group) {
        return groups.count(group) * shares[group] * node.t() * (1 - node.dead()[group]);
    }

    /** At a node, one member's mean loss. */
    private double loss(Node node, int group) {
        return groups.amount(group) * node.dead()[group];
    }
}
