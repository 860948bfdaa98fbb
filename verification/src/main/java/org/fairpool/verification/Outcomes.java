package org.fairpool.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The outcomes of a pool, as each member's end state: all that can happen, or a sample. */
final class Outcomes {

    private static final int DRAWN = 6;
    private static final int RUNGS = 32;
    /** In larger pools the chance that all die is below the smallest double, so a rule may take it for impossible. */
    private static final int LARGEST_WIPED_OUT = 300;

    private final Pool pool;
    private final int death;
    private final double[][][] chances;
    private final int[][] possible;

    Outcomes(Pool pool) {
        this.pool = pool;
        this.death = pool.death();
        this.chances = IntStream.range(0, pool.scenarios())
                .mapToObj(scenario -> pool.members().stream()
                        .map(person -> row(person, scenario))
                        .toArray(double[][]::new))
                .toArray(double[][][]::new);
        this.possible = Arrays.stream(chances[0])
                .map(row -> IntStream.rangeClosed(0, death)
                        .filter(state -> row[state] > 0)
                        .toArray())
                .toArray(int[][]::new);
    }

    private double[] row(Person person, int scenario) {
        double[] row = new double[death + 1];
        row[death] = person.rate(scenario);
        for (int state = 0; state < person.survivals().size(); state++) {
            row[state] = (1 - row[death]) * person.survivals().get(state).share();
        }
        return row;
    }

    /** Every outcome of positive probability, the one with fewest deaths first. */
    List<int[]> all() {
        List<int[]> all = new ArrayList<>();
        all.add(Arrays.stream(possible).mapToInt(states -> states[0]).toArray());
        for (int member = 0; member < possible.length; member++) {
            int before = all.size();
            for (int choice = 1; choice < possible[member].length; choice++) {
                for (int earlier = 0; earlier < before; earlier++) {
                    int[] outcome = all.get(earlier).clone();
                    outcome[member] = possible[member][choice];
                    all.add(outcome);
                }
            }
        }
        return all;
    }

    double probability(int[] outcome) {
        double sum = 0;
        for (double[][] scenario : chances) {
            double product = 1;
            for (int member = 0; member < outcome.length; member++) {
                product *= scenario[member][outcome[member]];
            }
            sum += product;
        }
        return sum / chances.length;
    }

    int[] draw(RandomGenerator random) {
        double[][] rows = chances[random.nextInt(chances.length)];
        int[] outcome = new int[rows.length];
        for (int member = 0; member < rows.length; member++) {
            int[] states = possible[member];
            double left = random.nextDouble();
            int choice = 0;
            while (choice < states.length - 1 && left >= rows[member][states[choice]]) {
                left -= rows[member][states[choice++]];
            }
            outcome[member] = states[choice];
        }
        return outcome;
    }

    /** Drawn outcomes, each with a twin of equal total, and a ladder from no deaths to the death of all. */
    List<int[]> sample(RandomGenerator random) {
        List<int[]> sample = new ArrayList<>();
        for (int i = 0; i < DRAWN; i++) {
            int[] drawn = draw(random);
            sample.add(drawn);
            sample.add(twin(drawn));
        }
        int size = pool.size();
        for (int rung = 0; rung <= RUNGS && size <= LARGEST_WIPED_OUT; rung++) {
            int dead = rung * size / RUNGS;
            sample.add(IntStream.range(0, size)
                    .map(member -> possible[member][member < dead ? possible[member].length - 1 : 0])
                    .toArray());
        }
        return sample;
    }

    /** The outcome in which the first to die changes places with a survivor who had as much at risk. */
    private int[] twin(int[] outcome) {
        int[] twin = outcome.clone();
        int dead = -1;
        for (int member = 0; member < outcome.length; member++) {
            if (possible[member].length < 2 || (dead >= 0 && !Arrays.equals(possible[dead], possible[member]))) {
                continue;
            }
            if (dead < 0 && outcome[member] == death) {
                dead = member;
            } else if (dead >= 0 && outcome[member] != death && atRisk(member) == atRisk(dead)) {
                twin[dead] = outcome[member];
                twin[member] = death;
                break;
            }
        }
        return twin;
    }

    private double atRisk(int member) {
        return pool.members().get(member).lossOnDeath();
    }
}
