package org.fairpool.engine.insurance;

import org.fairpool.api.Outlook;

/**
 * One policy as a Markov chain from issue to the end of its term. Its nodes are the living stages of an
 * {@link Outlook}, then {@link #claim()} for a death in the year just ended, then one for any earlier death. So every
 * payment depends on the time and the node alone.
 */
final class Chain {
    private final Outlook outlook;
    private final int term;
    private final int[][] targets;
    private final double[][][] chances;
    private final double[][] occupancy;

    /** An amount that depends on the time and the node. */
    @FunctionalInterface
    interface Amount {
        double at(int t, int node);
    }

    /** @param start the chance of each living state at issue */
    Chain(Outlook outlook, int term, double[] start) {
        this.outlook = outlook;
        this.term = term;
        this.targets = new int[nodes()][];
        this.chances = new double[term][nodes()][];
        for (int node = 0; node < nodes(); node++) {
            link(node);
        }
        this.occupancy = new double[term + 1][nodes()];
        for (int state = 0; state < start.length; state++) {
            occupancy[0][outlook.stage(state, 0)] = start[state];
        }
        for (int t = 0; t < term; t++) {
            for (int node = 0; node < nodes(); node++) {
                for (int move = 0; move < targets[node].length; move++) {
                    occupancy[t + 1][targets[node][move]] += occupancy[t][node] * chances[t][node][move];
                }
            }
        }
    }

    private void link(int node) {
        int death = outlook.death();
        targets[node] = alive(node) ? new int[death + 1] : new int[] {claim() + 1};
        for (int end = 0; alive(node) && end <= death; end++) {
            targets[node][end] = end == death ? claim() : outlook.next(node, end);
        }
        for (int t = 0; t < term; t++) {
            chances[t][node] = alive(node) ? new double[death + 1] : new double[] {1};
            for (int end = 0; alive(node) && covers(t, node) && end <= death; end++) {
                chances[t][node][end] = outlook.probability(t, node, end);
            }
        }
    }

    int term() {
        return term;
    }

    int nodes() {
        return outlook.stages() + 2;
    }

    /** The node of one who died in the year just ended. All nodes before it are living. */
    int claim() {
        return outlook.stages();
    }

    boolean alive(int node) {
        return node < claim();
    }

    /** The model's state at a living node. */
    int state(int node) {
        return outlook.state(node);
    }

    /** Whether a life can be at a living node at a time, from some start. */
    boolean covers(int t, int node) {
        return t == term || outlook.covers(t, node);
    }

    /** The chance of each node at a time. Not a copy. */
    double[] occupancy(int t) {
        return occupancy[t];
    }

    /** The spread over living nodes a year on if nobody died, each moving as its survivors do; 0 where all die. */
    double[] moveWithoutDeaths(int t, double[] shares) {
        double[] later = new double[nodes()];
        for (int node = 0; node < claim(); node++) {
            double survival = 0;
            for (int end = 0; end < outlook.death(); end++) {
                survival += chances[t][node][end];
            }
            for (int end = 0; end < outlook.death() && survival > 0; end++) {
                later[targets[node][end]] += shares[node] * chances[t][node][end] / survival;
            }
        }
        return later;
    }

    /** The expectation, from each node at t, of an amount known by node at t + 1. */
    double[] expect(int t, double[] later) {
        double[] now = new double[nodes()];
        for (int node = 0; node < nodes(); node++) {
            for (int move = 0; move < targets[node].length; move++) {
                now[node] += chances[t][node][move] * later[targets[node][move]];
            }
        }
        return now;
    }

    /** The value at each time of the payments due then and later, given the node then. */
    Moments[][] discounted(Amount payment, double growth) {
        Moments[][] values = new Moments[term + 1][nodes()];
        for (int node = 0; node < nodes(); node++) {
            values[term][node] = new Moments(payment.at(term, node), 0);
        }
        for (int t = term - 1; t >= 0; t--) {
            Moments[] later = values[t + 1];
            for (int node = 0; node < nodes(); node++) {
                int[] to = targets[node];
                Moments next = Moments.mixture(
                        chances[t][node], move -> later[to[move]].mean(), move -> later[to[move]].variance());
                values[t][node] =
                        new Moments(payment.at(t, node) + next.mean() / growth, next.variance() / (growth * growth));
            }
        }
        return values;
    }

    /** The value at each time of the payments due before it, given the node then. */
    Moments[][] accumulated(Amount payment, double growth) {
        Moments[][] values = new Moments[term + 1][nodes()];
        for (int node = 0; node < nodes(); node++) {
            values[0][node] = new Moments(0, 0);
        }
        for (int t = 0; t < term; t++) {
            int time = t;
            double[][] arrivals = new double[nodes()][nodes()];
            for (int node = 0; node < nodes(); node++) {
                for (int move = 0; move < targets[node].length; move++) {
                    arrivals[targets[node][move]][node] += occupancy[t][node] * chances[t][node][move];
                }
            }
            for (int node = 0; node < nodes(); node++) {
                values[t + 1][node] = Moments.mixture(
                        arrivals[node],
                        from -> growth * (values[time][from].mean() + payment.at(time, from)),
                        from -> growth * growth * values[time][from].variance());
            }
        }
        return values;
    }
}
