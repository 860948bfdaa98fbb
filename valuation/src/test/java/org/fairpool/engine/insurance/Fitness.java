package org.fairpool.engine.insurance;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.LifeTable;

/**
 * A stand-in model with statuses s0, s1, and so on, whose death rates are the table's times 1 − θ/4. With a memory,
 * rates are lower in the first years in a status.
 */
record Fitness(double[][] moves, double[] theta, int memory, boolean offersTable) implements Basis {
    static final int FIRST_AGE = 50;
    static final int CLOSING_AGE = 90;
    static final LifeTable TABLE = LifeTable.of(
            "made up",
            FIRST_AGE,
            IntStream.rangeClosed(FIRST_AGE, CLOSING_AGE)
                    .mapToDouble(age -> 0.01 * Math.pow(1.1, age - FIRST_AGE))
                    .toArray());

    static Fitness random(SplittableRandom random, int size, int memory) {
        double[][] moves =
                Stream.generate(() -> distribution(random, size)).limit(size).toArray(double[][]::new);
        return new Fitness(moves, random.doubles(size, -1, 1).toArray(), memory, false);
    }

    static double[] distribution(SplittableRandom random, int size) {
        double[] weights = random.doubles(size, 0.01, 1).toArray();
        double sum = Arrays.stream(weights).sum();
        return Arrays.stream(weights).map(weight -> weight / sum).toArray();
    }

    static Map<String, Double> byState(double... values) {
        Map<String, Double> map = new LinkedHashMap<>();
        for (double value : values) {
            map.put("s" + map.size(), value);
        }
        return map;
    }

    @Override
    public List<String> states() {
        return IntStream.rangeClosed(0, theta.length)
                .mapToObj(state -> "s" + state)
                .toList();
    }

    @Override
    public int firstAge() {
        return FIRST_AGE;
    }

    @Override
    public int closingAge() {
        return CLOSING_AGE;
    }

    @Override
    public int memory(int state) {
        return memory;
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        double selection = (1.0 + Math.min(life.yearsInState(), memory)) / (1 + memory);
        double q = life.age() == CLOSING_AGE ? 1 : TABLE.q(life) * (1 - theta[life.state()] / 4) * selection;
        for (int state = 0; state < theta.length; state++) {
            row[state] = (1 - q) * moves[life.state()][state];
        }
        row[theta.length] = q;
    }

    double[] row(Life life) {
        double[] row = new double[theta.length + 1];
        bestEstimate(life, row);
        return row;
    }

    @Override
    public Optional<LifeTable> standardTable() {
        return offersTable ? Optional.of(TABLE) : Optional.empty();
    }
}
