package org.fairpool.engine.settlement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.pool.CoupleBasis;

/**
 * Each row's chances in the year being settled. They are those that a rule would see in a simulation, covariance included,
 * where the model fixes them in advance; where they depend on a simulated past, they are its best estimate.
 */
final class SchemeRates {
    private static final double SUM_TOLERANCE = 1e-9;

    private final List<MemberRow> rows;
    private final Basis basis;
    private final int death;
    /** The single lives of the register, numbered. */
    private final Map<Life, Integer> classes = new LinkedHashMap<>();

    private final Map<Life, double[]> chances = new HashMap<>();
    private final YearRates rates;

    SchemeRates(List<MemberRow> rows, Scheme scheme, SchemeYear year, Inputs inputs) {
        this.rows = rows;
        this.basis = scheme.basis();
        this.death = basis.states().size() - 1;
        rows.forEach(row -> lives(row).forEach(life -> classes.putIfAbsent(life, classes.size())));
        Optional<YearRates> foreseen = foreseen(year);
        if (foreseen.isEmpty()) {
            inputs.note(
                    "In a simulation this year's rates would depend on the path so far. Here they are the model's best"
                            + " estimate, and are taken as known; bring the model up to date each year.");
        }
        this.rates = foreseen.orElse(basis::bestEstimate);
    }

    /** The year's rates, if two paths that have nothing else in common agree on them. */
    private Optional<YearRates> foreseen(SchemeYear settled) {
        // The register's calendar year outranks the scenario's start.
        OptionalInt start = settled.firstDay == null
                ? OptionalInt.empty()
                : OptionalInt.of(settled.firstDay.getYear() - settled.number + 1);
        List<YearRates> drawn = new ArrayList<>();
        try {
            for (int path = 0; path < 2; path++) {
                Supplier<YearRates> future = basis.path(SimulatedPath.of(path, start, new Random(path)));
                YearRates latest = future.get();
                for (int year = 1; year < settled.number; year++) {
                    latest = future.get();
                }
                drawn.add(latest);
            }
            boolean agree = classes.keySet().stream()
                    .allMatch(life -> Arrays.equals(ask(drawn.get(0), life), ask(drawn.get(1), life)));
            return agree ? Optional.of(drawn.get(0)) : Optional.empty();
        } catch (BadInputException noSuchPath) {
            return Optional.empty();
        }
    }

    /** Those of a row who are alive, as the model sees them. */
    private List<Life> lives(MemberRow row) {
        Optional<CoupleBasis> couple = row.couple(basis);
        if (couple.isEmpty()) {
            Life life = row.life();
            return List.of(life.inState(life.state(), Math.min(life.yearsInState(), basis.memory(life.state()))));
        }
        Life both = asCouple(row);
        List<Life> lives = new ArrayList<>(2);
        couple.get().memberOf(both).ifPresent(lives::add);
        couple.get().spouseOf(both).ifPresent(lives::add);
        return lives;
    }

    private Life asCouple(MemberRow row) {
        return row.life().inState(row.index(basis, row.states()), 0);
    }

    private double[] ask(YearRates from, Life life) {
        double[] row = new double[death + 1];
        if (life.age() >= basis.closingAge()) {
            row[death] = 1;
            return row;
        }
        from.expected(life, row);
        if (!(Math.abs(Arrays.stream(row)
                                .map(chance -> chance >= 0 ? chance : Double.NaN)
                                .sum()
                        - 1)
                <= SUM_TOLERANCE)) {
            throw new BadInputException("the model gives " + life + " the chances " + Arrays.toString(row)
                    + "; they must be from 0 to 1 and sum to 1");
        }
        return Arrays.stream(row).map(chance -> Math.min(1, chance)).toArray();
    }

    private double[] whole(Life life) {
        return chances.computeIfAbsent(life, asked -> ask(rates, asked));
    }

    /** Over part of a year the force of mortality is constant, and a survivor has that part of the chance of each move. */
    private static double[] over(double part, double[] year, int state) {
        int death = year.length - 1;
        if (part == 1 || year[death] == 1) {
            return year;
        }
        double survival = StrictMath.pow(1 - year[death], part);
        double[] row = new double[death + 1];
        for (int end = 0; end < death; end++) {
            row[end] = Math.min(1, survival * (part * year[end] / (1 - year[death]) + (end == state ? 1 - part : 0)));
        }
        row[death] = 1 - survival;
        return row;
    }

    /** The chance of each end state of a member or couple, death last. The caller must not change them. */
    double[] of(MemberRow row) {
        Optional<CoupleBasis> couple = row.couple(basis);
        if (couple.isEmpty()) {
            double[] year = whole(lives(row).get(0));
            return over(
                    row.part(),
                    Losses.withDeathChance(year, row.ownQ().orElse(year[death])),
                    row.life().state());
        }
        double[] both = new double[couple.get().death() + 1];
        couple.get().expected(new PartYear(row.part()), asCouple(row), both);
        return both;
    }

    /** The whole year's chances of a row's living member or spouse. */
    double[] ofOneLife(MemberRow row, boolean spouse) {
        List<Life> lives = lives(row);
        return whole(lives.get(spouse ? lives.size() - 1 : 0));
    }

    /** Whether a register could do without the sexes. */
    boolean areUnisex() {
        return classes.keySet().stream().allMatch(life -> {
            Life other = Life.of(life.age(), life.sex() == Sex.MALE ? Sex.FEMALE : Sex.MALE, life.state())
                    .inState(life.state(), life.yearsInState());
            return Arrays.equals(whole(life), whole(life.hasYear() ? other.inYear(life.year()) : other));
        });
    }

    /** The model's covariance. A couple's death rate is the product of two, and moves with each by the other. */
    RandomRates covariance() {
        Optional<ToDoubleBiFunction<Life, Life>> between = rates.deathCovariance();
        if (between.isEmpty()) {
            return RandomRates.none(rows.size());
        }
        List<Life> lives = List.copyOf(classes.keySet());
        double[][] matrix = new double[lives.size()][lives.size()];
        for (int i = 0; i < matrix.length; i++) {
            for (int j = 0; j <= i; j++) {
                boolean certain = Math.max(lives.get(i).age(), lives.get(j).age()) >= basis.closingAge();
                matrix[i][j] = certain ? 0 : between.get().applyAsDouble(lives.get(i), lives.get(j));
                matrix[j][i] = matrix[i][j];
            }
        }
        int[][] classOf = new int[2][rows.size()];
        double[][] loadings = new double[2][rows.size()];
        for (int member = 0; member < rows.size(); member++) {
            MemberRow row = rows.get(member);
            List<Life> own = lives(row);
            for (int life = 0; life < own.size(); life++) {
                classOf[life][member] = classes.getOrDefault(own.get(life), 0);
                double other = own.size() == 1 ? 1 : row.part() * whole(own.get(1 - life))[death];
                loadings[life][member] = row.ownQ().isPresent() ? 0 : row.part() * other;
            }
        }
        return RandomRates.loaded(classOf, loadings, matrix);
    }

    private final class PartYear implements YearRates {
        private final double part;

        PartYear(double part) {
            this.part = part;
        }

        @Override
        public void expected(Life life, double[] row) {
            System.arraycopy(over(part, whole(life), life.state()), 0, row, 0, row.length);
        }

        @Override
        public Optional<ToDoubleBiFunction<Life, Life>> deathCovariance() {
            return rates.deathCovariance()
                    .map(between -> (one, other) -> part * part * between.applyAsDouble(one, other));
        }
    }
}
