package org.fairpool.engine.simulation;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import org.fairpool.api.Life;
import org.fairpool.api.YearRates;
import org.jspecify.annotations.Nullable;

/**
 * One year's rates for the risk classes that have members: pairs of a cohort and a stage, numbered as they are first
 * asked for. The model is asked once for each. One thread fills it; rules may then read it from many.
 */
final class RiskClasses {
    private static final double SUM_TOLERANCE = 1e-9;

    private final Roster roster;
    private final Culprit model;
    private final int closingAge;
    private final int[] numbers;
    private final Life[] lives;
    private final double[][] expected;
    private final double[][] actual;
    private YearRates rates = (life, row) -> {};
    private int time;
    private int size;
    private @Nullable ToDoubleBiFunction<Life, Life> deathCovariance;
    private volatile double @Nullable [][] covariance;

    RiskClasses(Roster roster) {
        this.roster = roster;
        this.model = Culprit.model(roster.population);
        this.closingAge = roster.population.basis().closingAge();
        this.numbers = new int[roster.cohorts.size() * roster.stages.count];
        this.lives = new Life[numbers.length];
        this.expected = new double[numbers.length][roster.stages.states];
        this.actual = new double[numbers.length][roster.stages.states];
    }

    void begin(int year, YearRates yearRates) {
        rates = yearRates;
        time = year - 1;
        size = 0;
        covariance = null;
        Optional<ToDoubleBiFunction<Life, Life>> declared = yearRates.deathCovariance();
        deathCovariance = declared.orElse(null);
        Arrays.fill(numbers, -1);
    }

    /** This year's number of a class. */
    int number(int cohort, int stage) {
        int key = cohort * roster.stages.count + stage;
        if (numbers[key] < 0) {
            numbers[key] = size;
            ask(roster.stages.life(roster.cohorts.get(cohort).after(time), stage), size++);
        }
        return numbers[key];
    }

    private void ask(Life life, int number) {
        lives[number] = life;
        Arrays.fill(expected[number], 0);
        Arrays.fill(actual[number], 0);
        if (life.age() >= closingAge) {
            expected[number][roster.stages.death] = 1;
            actual[number][roster.stages.death] = 1;
        } else {
            rates.expected(life, expected[number]);
            rates.actual(life, actual[number]);
            check(life, expected[number]);
            check(life, actual[number]);
        }
    }

    static void check(Life life, double[] row) {
        double sum = 0;
        for (int state = 0; state < row.length; state++) {
            sum += row[state] >= 0 ? row[state] : Double.NaN;
        }
        if (!(Math.abs(sum - 1) <= SUM_TOLERANCE)) {
            throw new Nonsense("gave " + life + " the chances " + Arrays.toString(row)
                    + "; they must be from 0 to 1 and sum to 1");
        }
        for (int state = 0; state < row.length; state++) {
            row[state] = row[state] > 1 ? 1 : row[state];
        }
    }

    int size() {
        return size;
    }

    Life life(int number) {
        return lives[number];
    }

    boolean closes(int number) {
        return lives[number].age() >= closingAge;
    }

    double[] expected(int number) {
        return expected[number];
    }

    double[] actual(int number) {
        return actual[number];
    }

    /** The covariance of the classes' death rates, computed when first asked; null when rates are known. */
    double @Nullable [][] covariance() {
        ToDoubleBiFunction<Life, Life> function = deathCovariance;
        if (function == null) {
            return null;
        }
        double[][] known = covariance;
        return known != null ? known : compute(function);
    }

    private synchronized double[][] compute(ToDoubleBiFunction<Life, Life> function) {
        double[][] matrix = new double[size][size];
        try {
            for (int i = 0; i < size; i++) {
                for (int j = 0; j <= i; j++) {
                    double value = closes(i) || closes(j) ? 0 : function.applyAsDouble(lives[i], lives[j]);
                    if (!Double.isFinite(value)) {
                        throw new Nonsense("gave a covariance of " + value + " to " + lives[i] + " and " + lives[j]);
                    }
                    matrix[i][j] = value;
                    matrix[j][i] = value;
                }
            }
        } catch (Throwable e) {
            throw model.blame(e);
        }
        covariance = matrix;
        return matrix;
    }
}
