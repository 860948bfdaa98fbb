package org.fairpool.engine.simulation.money;

import java.util.Arrays;
import org.fairpool.engine.simulation.lives.Lives;
import org.fairpool.engine.simulation.lives.LossTable;

/** What each row is credited beyond what the proportional rule would give it, if that knew the year's actual chances. */
final class Subsidies {
    private static final double ROUNDING = 1e-12;

    /** By row of the pool, over the year's rounds so far. */
    double[] amounts = {};

    private final Lives lives;
    private final double[] chances;
    private double[] expected = {};

    Subsidies(Lives lives) {
        this.lives = lives;
        this.chances = new double[lives.roster().cells().states()];
    }

    void beginYear() {
        if (amounts.length < lives.size()) {
            amounts = new double[lives.cells().length];
            expected = new double[amounts.length];
        }
        Arrays.fill(amounts, 0, lives.size(), 0);
    }

    void add(Round round, double[] credits) {
        int[] entry = round.entry();
        double perUnit = 0;
        double mortality = Double.NaN;
        double surprise = 0;
        double weights = 0;
        for (int row = 0; row < round.size(); row++) {
            int place = round.place(row);
            if (lives.mortality(place) != mortality
                    || entry[row] != entry[row - 1]
                    || lives.cells()[place] != lives.cells()[round.place(row - 1)]) {
                mortality = lives.mortality(place);
                perUnit = actualMean(round.table(), entry[row], place);
            }
            expected[row] = round.money()[row] * perUnit;
            surprise += round.count(row) * (round.loss(row) - expected[row]);
            weights += round.count(row) * Math.abs(expected[row]);
        }
        double perWeight = surprise / weights;
        for (int row = 0; row < round.size(); row++) {
            double due =
                    Double.isFinite(perWeight) ? expected[row] + Math.abs(expected[row]) * perWeight : round.loss(row);
            double gain = credits[row] - due;
            amounts[round.place(row)] += Math.abs(gain) > ROUNDING * Math.abs(due) ? gain : 0;
        }
    }

    private double actualMean(LossTable table, int entry, int place) {
        lives.actualChances(place, chances);
        double mean = 0;
        double largest = 0;
        for (int state = 0; state < chances.length; state++) {
            double amount = table.amount(entry, state);
            mean += chances[state] * amount;
            largest = Math.abs(amount) > largest ? Math.abs(amount) : largest;
        }
        return Math.abs(mean) < ROUNDING * largest ? 0 : mean;
    }
}
