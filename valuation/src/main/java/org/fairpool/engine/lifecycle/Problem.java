package org.fairpool.engine.lifecycle;

import java.util.Arrays;

/** A retiree's problem in the solver's terms: steps, stages and prices. Immutable. */
final class Problem {
    /** The greatest node, in multiples of wealth plus a year's amounts. Few lives come near it. */
    private static final double REACH = 20;

    final Retiree retiree;
    final HealthSteps health;
    final Utility utility;
    final Portfolio portfolio;
    /** The length of a step, in years. */
    final double step;
    /** The discount over one step. */
    final double discount;

    final double floor;
    final int firstStage;
    /** The fair price of 1 a year for life. */
    final double annuityFactor;
    /** The fair price of full care cover. */
    final double careValue;

    private final double[] pension;
    private final double[] careCost;
    private final double[] carePrices;

    Problem(Retiree retiree) {
        Retiree.Means means = retiree.means();
        this.retiree = retiree;
        this.health = new HealthSteps(retiree);
        this.utility = new Utility(retiree.preferences().riskAversion());
        this.step = 1.0 / retiree.method().stepsPerYear();
        this.portfolio = new Portfolio(retiree.market(), step);
        this.discount = StrictMath.pow(retiree.preferences().discount(), step);
        this.floor = means.consumptionFloor();
        this.firstStage = health.stage(retiree.life().state(), retiree.life().yearsInState());
        this.pension = means.pension().over(retiree.basis());
        this.careCost = means.careCost().over(retiree.basis(), 0);
        this.carePrices = new double[health.steps()];
        Arrays.setAll(carePrices, t -> StrictMath.exp(means.inflation() * t * step));

        double annuity = 0;
        double care = 0;
        double[] alive = new double[health.stages()];
        alive[firstStage] = 1;
        for (int t = 0; t < health.steps(); t++) {
            double payment = step * StrictMath.exp(-retiree.market().riskFree() * t * step);
            double[] later = new double[alive.length];
            for (int stage = 0; stage < alive.length; stage++) {
                annuity += payment * alive[stage];
                care += payment * alive[stage] * careCost(t, stage);
                for (int next = 0; next < alive.length && alive[stage] > 0; next++) {
                    later[next] += alive[stage] * health.row(t, stage)[next];
                }
            }
            alive = later;
        }
        this.annuityFactor = annuity;
        this.careValue = care;
    }

    private double careCost(int t, int stage) {
        return careCost[health.state(stage)] * carePrices[t];
    }

    /** What comes in at the start of a step, less the uninsured cost of care. It may be negative. */
    double income(Purchase purchase, int t, int stage) {
        double yearly = pension[health.state(stage)] + purchase.income();
        return step * (yearly - (1 - purchase.careCover()) * careCost(t, stage));
    }

    /**
     * Wealth nodes from 0: evenly spaced up to about a month's spending, where the floor and the ban on borrowing bend
     * the value, and geometrically above. They do not depend on the purchases, so that those compare smoothly.
     */
    double[] nodes(int count) {
        double wealth = retiree.means().wealth();
        double yearly = Math.max(floor, Arrays.stream(pension).max().orElseThrow());
        double knee = (yearly + wealth / retiree.years()) / 12;
        double top = REACH * (wealth + yearly + Arrays.stream(careCost).max().orElseThrow());
        double span = StrictMath.log1p(top / knee);
        double[] nodes = new double[count];
        Arrays.setAll(nodes, node -> knee * StrictMath.expm1(span * node / (count - 1)));
        return nodes;
    }

    /** Sets the value of leaving some wealth. */
    void bequeath(double wealth, Valued point) {
        double strength = retiree.preferences().bequestStrength();
        if (strength == 0) {
            point.value = 0;
            point.slope = 0;
        } else {
            double level = retiree.preferences().bequestShift() + wealth / strength;
            point.slope = utility.marginal(level);
            point.value = strength * utility.of(level, point.slope);
        }
    }

    /** The values of bequeathing each node. */
    NodeValues bequests(double[] nodes) {
        NodeValues bequests = new NodeValues(nodes.length);
        bequests.years = retiree.preferences().bequestStrength();
        Valued point = new Valued();
        for (int node = 0; node < nodes.length; node++) {
            bequeath(nodes[node], point);
            bequests.set(node, point);
        }
        return bequests;
    }
}
