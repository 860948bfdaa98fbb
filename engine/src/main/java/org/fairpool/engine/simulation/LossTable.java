package org.fairpool.engine.simulation;

import org.fairpool.api.Loss;

/** Losses per unit of money, by cell, in flat arrays: the members of a cell differ only in how much money they have. */
final class LossTable {
    final int states;
    /** By cell × states + end state. */
    final double[] amount;

    final double[] mean;
    final double[] variance;
    final double[] strain;
    final int[] riskClass;

    LossTable(int cells, int states) {
        this.states = states;
        this.amount = new double[Math.multiplyExact(cells, states)];
        this.mean = new double[cells];
        this.variance = new double[cells];
        this.strain = new double[cells];
        this.riskClass = new int[cells];
    }

    void set(int cell, double[] amounts, RiskClasses classes, int number) {
        Loss loss = Loss.byState(amounts, classes.expected(number));
        System.arraycopy(amounts, 0, amount, cell * states, states);
        mean[cell] = loss.mean();
        variance[cell] = loss.variance();
        strain[cell] = loss.deathStrain();
        riskClass[cell] = number;
    }
}
