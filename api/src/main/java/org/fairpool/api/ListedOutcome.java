package org.fairpool.api;

/** An outcome held as each member's end state and loss. */
final class ListedOutcome implements Outcome {
    private final int[] states;
    private final int death;
    private final double[] losses;
    private final Twins twins;
    private final double total;

    private ListedOutcome(int[] states, int death, double[] losses, Twins twins) {
        this.twins = twins;
        this.states = states;
        this.death = death;
        this.losses = losses;
        double sum = 0;
        for (int member = 0; member < losses.length; member++) {
            sum += twins.count(member) * losses[member];
        }
        this.total = sum;
    }

    static Outcome of(Exposure exposure, int[] states) {
        if (states.length != exposure.distinct()) {
            throw new IllegalArgumentException(
                    states.length + " end states were given for " + exposure.distinct() + " members");
        }
        int death = exposure.states() - 1;
        double[] losses = new double[states.length];
        for (int member = 0; member < states.length; member++) {
            if (states[member] < 0 || states[member] > death) {
                throw new IllegalArgumentException("end state " + states[member] + " is not in 0 to " + death);
            }
            losses[member] = exposure.loss(member, states[member]);
        }
        return new ListedOutcome(states, death, losses, Twins.of(exposure));
    }

    static Outcome subset(Outcome whole, int[] members, Twins twins) {
        int[] states = new int[members.length];
        double[] losses = new double[members.length];
        int death = -1;
        for (int i = 0; i < members.length; i++) {
            states[i] = whole.state(members[i]);
            losses[i] = whole.loss(members[i]);
            if (whole.died(members[i])) {
                death = states[i];
            }
        }
        return new ListedOutcome(states, death, losses, twins);
    }

    @Override
    public boolean died(int member) {
        return states[twins.standIn(member)] == death;
    }

    @Override
    public double loss(int member) {
        return losses[twins.standIn(member)];
    }

    @Override
    public double total() {
        return total;
    }

    @Override
    public int state(int member) {
        return states[twins.standIn(member)];
    }
}
