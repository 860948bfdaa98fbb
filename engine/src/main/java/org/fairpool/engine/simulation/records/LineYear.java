package org.fairpool.engine.simulation.records;

/** What one line's survivors have at the end of one year on one path, in the prices of its joining. It is used again. */
final class LineYear {
    double alive;

    // Sums over the survivors.
    double income;
    double balance;
    double mortalityCredits;
    double morbidityCredits;

    /** The survivors who have a stake, and the sum of their incomes per unit of it. */
    double staked;

    double memberIncome;

    /** By reported state: the model's living states, and then, if there are couples, their statuses. */
    final int[] aliveByState;

    final double[] incomeByState;

    LineYear(int states) {
        aliveByState = new int[states];
        incomeByState = new double[states];
    }
}
