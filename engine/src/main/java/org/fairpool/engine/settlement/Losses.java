package org.fairpool.engine.settlement;

import java.util.Objects;
import org.fairpool.api.Loss;

/** Each member's loss in one round of sharing, with the figures of a {@link Loss}. */
interface Losses {
    int size();

    int states();

    double amount(int member, int endState);

    double probability(int member, int endState);

    double mean(int member);

    double variance(int member);

    double deathStrain(int member);

    /** One member's loss, with another chance of death and the same mix of living states. */
    default Loss withDeathChance(int member, double q) {
        double[] amounts = new double[states()];
        double[] chances = new double[states()];
        for (int end = 0; end < amounts.length; end++) {
            amounts[end] = amount(member, end);
            chances[end] = probability(member, end);
        }
        return Loss.byState(amounts, withDeathChance(chances, q));
    }

    /** Chances by end state with another chance of death. If nobody could survive, the first state takes the rest. */
    static double[] withDeathChance(double[] chances, double q) {
        int death = chances.length - 1;
        if (q == chances[death]) {
            return chances;
        }
        double survival = 0;
        for (int end = 0; end < death; end++) {
            survival += chances[end];
        }
        double[] changed = new double[chances.length];
        for (int end = 0; end < death; end++) {
            changed[end] = (1 - q) * (survival > 0 ? chances[end] / survival : end == 0 ? 1 : 0);
        }
        changed[death] = q;
        return changed;
    }

    /** Two end states, of which only death releases money. It needs no object for each member of a large register. */
    final class OnDeath implements Losses {
        private static final double ROUNDING = 1e-12;

        private final double[] atRisk;
        private final double[] q;

        OnDeath(double[] atRisk, double[] q) {
            this.atRisk = atRisk;
            this.q = q;
        }

        @Override
        public int size() {
            return q.length;
        }

        @Override
        public int states() {
            return 2;
        }

        @Override
        public double amount(int member, int endState) {
            return Objects.checkIndex(endState, 2) * atRisk[member];
        }

        @Override
        public double probability(int member, int endState) {
            return Objects.checkIndex(endState, 2) == 1 ? q[member] : 1 - q[member];
        }

        @Override
        public double mean(int member) {
            return q[member] < ROUNDING ? 0 : atRisk[member] * q[member];
        }

        @Override
        public double variance(int member) {
            double ofDeath = q[member] * (1 - q[member]);
            return ofDeath < ROUNDING * ROUNDING ? 0 : atRisk[member] * atRisk[member] * ofDeath;
        }

        @Override
        public double deathStrain(int member) {
            return atRisk[member];
        }
    }

    /** Any losses. A member with fewer end states than another has no chance of the rest. */
    final class ByState implements Losses {
        private final Loss[] losses;
        private final int states;

        ByState(Loss[] losses) {
            this.losses = losses;
            int most = 2;
            for (Loss loss : losses) {
                most = Math.max(most, loss.states());
            }
            this.states = most;
        }

        @Override
        public int size() {
            return losses.length;
        }

        @Override
        public int states() {
            return states;
        }

        @Override
        public double amount(int member, int endState) {
            int own = ownState(member, endState);
            return own < 0 ? 0 : losses[member].amount(own);
        }

        @Override
        public double probability(int member, int endState) {
            int own = ownState(member, endState);
            return own < 0 ? 0 : losses[member].probability(own);
        }

        private int ownState(int member, int endState) {
            int death = losses[member].states() - 1;
            if (Objects.checkIndex(endState, states) == states - 1) {
                return death;
            }
            return endState < death ? endState : -1;
        }

        @Override
        public double mean(int member) {
            return losses[member].mean();
        }

        @Override
        public double variance(int member) {
            return losses[member].variance();
        }

        @Override
        public double deathStrain(int member) {
            return losses[member].deathStrain();
        }
    }
}
