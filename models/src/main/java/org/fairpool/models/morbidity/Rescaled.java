package org.fairpool.models.morbidity;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;

/**
 * A model with other levels of mortality and onset. The chance of surviving a year is raised to one power, and a
 * survivor's chance of staying out of care to the other. The mix within care, and within the rest, is kept.
 *
 * @param care whether each living state is care
 */
record Rescaled(Basis model, List<Boolean> care, Function<Sex, Levels> levels, String note) implements Basis {
    @Override
    public List<String> states() {
        return model.states();
    }

    @Override
    public int firstAge() {
        return model.firstAge();
    }

    @Override
    public int closingAge() {
        return model.closingAge();
    }

    @Override
    public int memory(int state) {
        return model.memory(state);
    }

    @Override
    public String status(int state) {
        return model.status(state);
    }

    @Override
    public List<String> notes() {
        return Stream.concat(model.notes().stream(), Stream.of(note)).toList();
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        model.bestEstimate(life, row);
        rescale(life, row);
    }

    @Override
    public Supplier<YearRates> path(SimulatedPath path) {
        Supplier<YearRates> years = model.path(path);
        return () -> new Year(this, years.get());
    }

    private void rescale(Life life, double[] row) {
        Levels by = levels.apply(life.sex());
        int death = care.size();
        double inCare = 0;
        double outOfCare = 0;
        for (int state = 0; state < death; state++) {
            if (care.get(state)) {
                inCare += row[state];
            } else {
                outOfCare += row[state];
            }
        }
        if (inCare + outOfCare == 0) {
            return;
        }
        double onset = inCare / (inCare + outOfCare);
        onset = care.get(life.state()) ? onset : atForce(onset, by.onset());
        row[death] = atForce(Math.min(1, row[death]), by.mortality());
        for (int state = 0; state < death; state++) {
            if (row[state] > 0) {
                row[state] *= (1 - row[death]) * (care.get(state) ? onset / inCare : (1 - onset) / outOfCare);
            }
        }
    }

    /** A chance, when the force behind it is multiplied. */
    private static double atForce(double chance, double multiplier) {
        return chance == 0 ? 0 : -StrictMath.expm1(multiplier * StrictMath.log1p(-chance));
    }

    /** An actual death rate moves in proportion to the expected one, so that it still has that mean. */
    record Year(Rescaled basis, YearRates rates) implements YearRates {
        @Override
        public void expected(Life life, double[] row) {
            rates.expected(life, row);
            basis.rescale(life, row);
        }

        @Override
        public void actual(Life life, double[] row) {
            int death = row.length - 1;
            double[] drawn = new double[row.length];
            rates.actual(life, drawn);
            double ratio = rescale(life, row);
            if (row[death] < 1) {
                double dying = Math.min(1, ratio * drawn[death]);
                for (int state = 0; state < death; state++) {
                    row[state] *= (1 - dying) / (1 - row[death]);
                }
                row[death] = dying;
            }
        }

        @Override
        public Optional<ToDoubleBiFunction<Life, Life>> deathCovariance() {
            int states = basis.states().size();
            return rates.deathCovariance()
                    .map(covariance -> (first, second) -> rescale(first, new double[states])
                            * rescale(second, new double[states])
                            * covariance.applyAsDouble(first, second));
        }

        @Override
        public Optional<Basis> revisedBasis() {
            return rates.revisedBasis().map(revised -> new Rescaled(revised, basis.care, basis.levels, basis.note));
        }

        /** Fills in the expected chances, and returns their death rate over the model's own. */
        private double rescale(Life life, double[] row) {
            rates.expected(life, row);
            double own = row[row.length - 1];
            basis.rescale(life, row);
            return own == 0 ? 1 : row[row.length - 1] / own;
        }
    }
}
