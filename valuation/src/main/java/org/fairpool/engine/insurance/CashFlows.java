package org.fairpool.engine.insurance;

/**
 * A portfolio's payments at each time, undiscounted: Zhang's (2016) Theorem 3.6.2. Her retrospective and prospective
 * cash flows are {@link Flow#NET} and its negative, but at the valuation date, where the death benefits count as past
 * and the rest as future. Immutable.
 */
public final class CashFlows {
    private final Chain chain;
    private final Contract contract;
    private final double[] premiums;

    /** @param premiums what one policy pays a year in each living state */
    CashFlows(Chain chain, Contract contract, double[] premiums) {
        this.chain = chain;
        this.contract = contract;
        this.premiums = premiums;
    }

    /** The mean and variance of a flow at a time from 0 to the term. */
    public Moments at(Flow flow, int t) {
        return Moments.mixture(chain.occupancy(t), node -> payment(flow, t, node), node -> 0)
                .copies(contract.policies());
    }

    /** The covariance of one flow at each time (rows) with another at each time (columns), from 0 to the term. */
    public double[][] covariance(Flow rows, Flow columns) {
        double[][] matrix = withLater(rows, columns);
        double[][] mirrored = rows == columns ? matrix : withLater(columns, rows);
        for (int t = 0; t <= chain.term(); t++) {
            for (int earlier = 0; earlier < t; earlier++) {
                matrix[t][earlier] = mirrored[earlier][t];
            }
        }
        return matrix;
    }

    /** The upper triangle: each flow about its mean, the later one taken back to the earlier time node by node. */
    private double[][] withLater(Flow first, Flow second) {
        double[][] matrix = new double[chain.term() + 1][chain.term() + 1];
        double[][] firsts = new double[chain.term() + 1][];
        for (int later = 0; later <= chain.term(); later++) {
            firsts[later] = centred(first, later);
            double[] expected = centred(second, later);
            for (int t = later; t >= 0; t--) {
                expected = t == later ? expected : chain.expect(t, expected);
                double sum = 0;
                for (int node = 0; node < chain.nodes(); node++) {
                    sum += chain.occupancy(t)[node] * firsts[t][node] * expected[node];
                }
                matrix[t][later] = sum * contract.policies();
            }
        }
        return matrix;
    }

    private double[] centred(Flow flow, int t) {
        double mean = Moments.mixture(chain.occupancy(t), node -> payment(flow, t, node), node -> 0)
                .mean();
        double[] gaps = new double[chain.nodes()];
        for (int node = 0; node < gaps.length; node++) {
            gaps[node] = payment(flow, t, node) - mean;
        }
        return gaps;
    }

    /** What one policy at a node pays or is paid at a time. */
    double payment(Flow flow, int t, int node) {
        return switch (flow) {
            case PREMIUMS -> chain.alive(node) && t < chain.term() ? premiums[chain.state(node)] : 0;
            case DEATH_BENEFITS -> node == chain.claim() ? contract.deathBenefit() : 0;
            case ENDOWMENTS -> chain.alive(node) && t == chain.term() ? contract.endowment() : 0;
            case NET -> payment(Flow.PREMIUMS, t, node) - benefit(t, node);
        };
    }

    /** Both kinds of benefit, to one policy. */
    double benefit(int t, int node) {
        return payment(Flow.DEATH_BENEFITS, t, node) + payment(Flow.ENDOWMENTS, t, node);
    }
}
