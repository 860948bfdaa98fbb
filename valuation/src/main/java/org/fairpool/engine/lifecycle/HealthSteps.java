package org.fairpool.engine.lifecycle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fairpool.api.MatrixRoot;
import org.fairpool.api.Outlook;

/** A model's yearly chances, divided among the steps of each year. Rows are over stages, then death. Immutable. */
final class HealthSteps {
    private final Outlook outlook;
    private final int stepsPerYear;
    private final int firstAge;
    private final boolean memory;
    private final double[][][] withinYear;
    private final double[][][] endOfYear;
    private final List<Integer> agesWithoutRoot = new ArrayList<>();

    HealthSteps(Retiree retiree) {
        this.outlook = Outlook.of(retiree.basis(), retiree.life());
        this.stepsPerYear = retiree.method().stepsPerYear();
        this.firstAge = retiree.life().age();
        this.memory = outlook.stages() > outlook.death();
        this.withinYear = new double[retiree.years()][][];
        this.endOfYear = new double[retiree.years()][][];
        for (int year = 0; year < retiree.years(); year++) {
            double[][] matrix = yearly(year);
            // With one living state, or none to survive the year, the constant force is the root.
            boolean plain = outlook.death() == 1 || year == outlook.years();
            Optional<double[][]> root = memory || plain ? Optional.empty() : MatrixRoot.valid(matrix, stepsPerYear);
            if (root.isPresent()) {
                withinYear[year] = root.get();
                endOfYear[year] = root.get();
            } else {
                spreadDeaths(year, matrix);
                if (!plain) {
                    agesWithoutRoot.add(firstAge + year);
                }
            }
        }
    }

    private double[][] yearly(int year) {
        int death = stages();
        double[][] matrix = new double[death + 1][death + 1];
        matrix[death][death] = 1;
        for (int stage = 0; stage < death; stage++) {
            if (outlook.covers(year, stage)) {
                double survival = 0;
                for (int state = 0; state < outlook.death(); state++) {
                    matrix[stage][outlook.next(stage, state)] = outlook.probability(year, stage, state);
                    survival += outlook.probability(year, stage, state);
                }
                matrix[stage][death] = Math.max(0, 1 - survival);
            }
        }
        return matrix;
    }

    private void spreadDeaths(int year, double[][] matrix) {
        int death = stages();
        withinYear[year] = new double[death][death + 1];
        endOfYear[year] = new double[death][death + 1];
        for (int stage = 0; stage < death; stage++) {
            double survival = 1 - matrix[stage][death];
            double stepSurvival = StrictMath.pow(survival, 1.0 / stepsPerYear);
            withinYear[year][stage][stage] = stepSurvival;
            withinYear[year][stage][death] = 1 - stepSurvival;
            for (int next = 0; next < death && survival > 0; next++) {
                endOfYear[year][stage][next] = stepSurvival * matrix[stage][next] / survival;
            }
            endOfYear[year][stage][death] = 1 - stepSurvival;
        }
    }

    int steps() {
        return withinYear.length * stepsPerYear;
    }

    /** The number of stages, which is also the index of death in a row. */
    int stages() {
        return outlook.stages();
    }

    int stage(int state, int yearsInState) {
        return outlook.stage(state, yearsInState);
    }

    int state(int stage) {
        return outlook.state(stage);
    }

    boolean covers(int step, int stage) {
        return outlook.covers(step / stepsPerYear, stage);
    }

    /** The chances for the end of a step, from a stage that is covered. The caller must not change them. */
    double[] row(int step, int stage) {
        return ((step + 1) % stepsPerYear == 0 ? endOfYear : withinYear)[step / stepsPerYear][stage];
    }

    /** How years were divided. */
    WithinYear method() {
        if (stepsPerYear == 1) {
            return new WithinYear(WithinYear.Kind.WHOLE_YEARS, List.of());
        }
        if (memory) {
            return new WithinYear(WithinYear.Kind.MEMORY, List.of());
        }
        return new WithinYear(
                agesWithoutRoot.isEmpty() ? WithinYear.Kind.ROOT : WithinYear.Kind.NO_ROOT, agesWithoutRoot);
    }
}
