package org.fairpool.engine.simulation.lives;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;
import org.fairpool.engine.pool.CoupleBasis;
import org.fairpool.engine.pool.Population;
import org.fairpool.engine.simulation.roster.Cohort;
import org.fairpool.engine.simulation.roster.InvalidAnswer;
import org.fairpool.engine.simulation.roster.PluginCaller;
import org.fairpool.engine.simulation.roster.Roster;
import org.fairpool.engine.simulation.roster.Stages;
import org.jspecify.annotations.Nullable;

/**
 * One year's rates for the risk classes that have members: pairs of a cohort and a stage, numbered as they are first
 * asked for. The model is asked once for each class of single lives, and a couple's rates follow from two of those. One
 * thread fills it; rules may then read it from many.
 */
public final class RiskClasses {
    private static final double SUM_TOLERANCE = 1e-9;
    private static final int DEAD = -1;

    private final Population population;
    private final List<Cohort> cohorts;
    private final Stages stages;
    private final PluginCaller model;
    private final PluginCaller pricing;
    private final int states;
    private final int closingAge;

    /** By cohort, where its stages start in {@link #numbers}. */
    private final int[] firstOf;

    private final int[] numbers;

    /** Couples' classes are numbered from here. */
    private final int firstCouple;

    // By class of single lives, over the model's own states.
    private final Life[] lives;
    private final double[][] ownExpected;
    private final double[][] ownActual;
    private final double[] certainDeath;

    // By class, over the pool's end states.
    private final double[][] expected;
    private final int[] member;
    private final int[] spouse;

    /** By time, then as {@link #numbers}: rates that are the same on every path. Empty unless the models have no randomness. */
    private final Known[][] known;

    @SuppressWarnings("ArrayRecordComponent") // Never compared or changed.
    private record Known(Life life, double[] expected, double[] actual) {}

    private YearRates expectedRates = (life, row) -> {};
    private YearRates actualRates = expectedRates;
    private int time;
    private int singles;
    private int couples;
    private @Nullable ToDoubleBiFunction<Life, Life> deathCovariance;
    private volatile double @Nullable [][] covariance;

    RiskClasses(Roster roster) {
        this.population = roster.population();
        this.cohorts = roster.cells().cohorts();
        this.stages = roster.cells().ofOneLife();
        this.model = PluginCaller.model(population);
        this.pricing = PluginCaller.pricing(population);
        this.states = roster.cells().states();
        this.closingAge = population.basis().closingAge();
        this.firstOf = new int[cohorts.size() + 1];
        for (int cohort = 0; cohort < cohorts.size(); cohort++) {
            firstOf[cohort + 1] = firstOf[cohort] + cohorts.get(cohort).stages().count();
        }
        this.numbers = new int[firstOf[cohorts.size()]];
        this.firstCouple = stages.count()
                * (int) cohorts.stream()
                        .filter(cohort -> cohort.couple() == null)
                        .count();
        this.lives = new Life[firstCouple];
        this.ownExpected = new double[firstCouple][stages.living() + 1];
        this.ownActual = new double[firstCouple][stages.living() + 1];
        this.certainDeath = new double[stages.living() + 1];
        certainDeath[stages.living()] = 1;
        this.expected = firstCouple == numbers.length ? ownExpected : new double[numbers.length][states];
        this.member = new int[numbers.length];
        this.spouse = new int[numbers.length];
        this.known =
                new Known[isCertain(population.basis()) && isCertain(population.pricing()) ? population.years() : 0][];
    }

    /** Whether a model leaves {@link Basis#path} as it is, so that its best estimate always comes true. */
    private static boolean isCertain(Basis basis) {
        try {
            return basis.getClass().getMethod("path", SimulatedPath.class).getDeclaringClass() == Basis.class;
        } catch (NoSuchMethodException impossible) {
            throw new LinkageError("a basis has no path", impossible);
        }
    }

    /** Starts a year, in which the pool expects some rates and fates are drawn by others, which are mostly the same. */
    void begin(int year, YearRates asExpected, YearRates asDrawn) {
        expectedRates = asExpected;
        actualRates = asDrawn;
        time = year - 1;
        singles = 0;
        couples = 0;
        covariance = null;
        deathCovariance = pricing.call(asExpected::deathCovariance).orElse(null);
        Arrays.fill(numbers, -1);
    }

    /** This year's number of a class. */
    int number(int cohort, int stage) {
        int key = firstOf[cohort] + stage;
        if (numbers[key] < 0) {
            Cohort own = cohorts.get(cohort);
            Cohort.Couple couple = own.couple();
            numbers[key] = couple == null ? addSingle(own, stage, key) : addCouple(couple, stage);
        }
        return numbers[key];
    }

    private int addSingle(Cohort cohort, int stage, int key) {
        int number = singles++;
        member[number] = number;
        spouse[number] = DEAD;
        if (known.length > 0 && known[time] == null) {
            known[time] = new Known[numbers.length];
        }
        Known earlier = known.length > 0 ? known[time][key] : null;
        if (earlier != null) {
            lives[number] = earlier.life();
            for (int state = 0; state < certainDeath.length; state++) {
                ownExpected[number][state] = earlier.expected()[state];
                ownActual[number][state] = earlier.actual()[state];
            }
        } else {
            Life life = stages.life(cohort.life().after(time), stage);
            lives[number] = life;
            ask(pricing, population.pricing(), true, life, ownExpected[number]);
            ask(model, population.basis(), false, life, ownActual[number]);
            if (known.length > 0) {
                known[time][key] = new Known(life, ownExpected[number].clone(), ownActual[number].clone());
            }
        }
        widen(ownExpected[number], expected[number]);
        return number;
    }

    private void ask(PluginCaller caller, Basis basis, boolean asExpected, Life life, double[] row) {
        Arrays.fill(row, 0);
        try {
            if (life.age() >= basis.closingAge()) {
                row[row.length - 1] = 1;
            } else if (asExpected) {
                expectedRates.expected(asSeenBy(basis, life), row);
            } else {
                actualRates.actual(asSeenBy(basis, life), row);
            }
            check(life, row);
        } catch (Throwable thrown) {
            throw caller.blame(thrown);
        }
    }

    /** A life with its years in the state capped at a model's memory. */
    public static Life asSeenBy(Basis basis, Life life) {
        return life.yearsInState() > 0 && life.yearsInState() > basis.memory(life.state())
                ? life.inState(life.state(), basis.memory(life.state()))
                : life;
    }

    private int addCouple(Cohort.Couple couple, int state) {
        CoupleBasis basis = couple.basis();
        int first = partner(couple.member(), basis.member(), basis.memberState(state));
        int second = partner(couple.spouse(), basis.spouse(), basis.spouseState(state));
        int number = firstCouple + couples++;
        member[number] = first;
        spouse[number] = second;
        CoupleBasis.combine(
                first == DEAD ? certainDeath : ownExpected[first],
                second == DEAD ? certainDeath : ownExpected[second],
                first == DEAD || second == DEAD ? 0 : askCovariance(first, second),
                expected[number]);
        return number;
    }

    private int partner(int cohort, Life atTimeZero, int state) {
        return state < 0 ? DEAD : number(cohort, stages.stage(state, Math.max(0, atTimeZero.yearsInState() + time)));
    }

    /** Copies a row over one life's end states to one over the pool's. */
    public static void widen(double[] own, double[] row) {
        if (own != row) {
            System.arraycopy(own, 0, row, 0, own.length - 1);
            Arrays.fill(row, own.length - 1, row.length, 0);
            row[row.length - 1] = own[own.length - 1];
        }
    }

    /** Refuses a row that is no distribution, and takes rounding off a chance above 1. */
    public static void check(Life life, double[] row) {
        double sum = 0;
        for (double chance : row) {
            sum += chance >= 0 ? chance : Double.NaN;
        }
        if (!(Math.abs(sum - 1) <= SUM_TOLERANCE)) {
            throw new InvalidAnswer("gave " + life + " the chances " + Arrays.toString(row)
                    + "; they must be from 0 to 1 and sum to 1");
        }
        for (int state = 0; state < row.length; state++) {
            row[state] = row[state] > 1 ? 1 : row[state];
        }
    }

    /** The life of a class; of a couple, the one who is paid. */
    public Life life(int number) {
        return lives[member[number] == DEAD ? spouse[number] : member[number]];
    }

    /** The chance of each end state, as the pool expects it. Read only. */
    public double[] expected(int number) {
        return expected[number];
    }

    /** Whether a single life has reached the closing age. */
    boolean closes(int number) {
        return lives[number].age() >= closingAge;
    }

    /**
     * Fills in the chances by which a class's fates are drawn, with each life's death rate times a factor.
     *
     * @param scratch two rows over the model's states
     */
    void actual(int number, double factor, double[][] scratch, double[] row) {
        double[] first = shocked(member[number], factor, scratch[0]);
        if (number < firstCouple) {
            widen(first, row);
        } else {
            CoupleBasis.combine(first, shocked(spouse[number], factor, scratch[1]), 0, row);
        }
    }

    private double[] shocked(int single, double factor, double[] chances) {
        double[] actual = single == DEAD ? certainDeath : ownActual[single];
        if (factor == 1) {
            return actual;
        }
        int death = actual.length - 1;
        double survival = 0;
        for (int state = 0; state < death; state++) {
            survival += actual[state];
        }
        if (survival == 0 || actual[death] == 1) {
            return actual;
        }
        chances[death] = Math.min(1, factor * actual[death]);
        for (int state = 0; state < death; state++) {
            chances[state] = actual[state] / survival * (1 - chances[death]);
        }
        return chances;
    }

    /** Whether death rates are random this year. */
    public boolean areRandom() {
        return deathCovariance != null;
    }

    /** The covariance of two classes' death rates. That of a couple who both live is to first order in each rate. */
    public double covariance(int number, int other) {
        if (deathCovariance == null) {
            return 0;
        }
        double[][] matrix = covariances();
        double sum = 0;
        for (int one = 0; one < 2; one++) {
            for (int two = 0; two < 2; two++) {
                if (part(number, one) != DEAD && part(other, two) != DEAD) {
                    sum += slope(number, one) * slope(other, two) * matrix[part(number, one)][part(other, two)];
                }
            }
        }
        return sum;
    }

    /** Room for a number for each class. */
    public double[] byClass() {
        return new double[couples == 0 ? singles : firstCouple + couples];
    }

    /** For each class, the sum over all classes of their covariance with it times an amount. */
    public double[] covarianceTimes(double[] amounts) {
        double[] products = byClass();
        if (deathCovariance == null) {
            return products;
        }
        double[] sums = Arrays.copyOf(amounts, singles);
        forEachPartner((couple, which) -> sums[part(couple, which)] += slope(couple, which) * amounts[couple]);
        double[][] matrix = covariances();
        for (int row = 0; row < singles; row++) {
            double product = 0;
            for (int column = 0; column < singles; column++) {
                product += matrix[row][column] * sums[column];
            }
            products[row] = product;
        }
        forEachPartner((couple, which) -> products[couple] += slope(couple, which) * products[part(couple, which)]);
        return products;
    }

    private interface Partner {
        void visit(int couple, int which);
    }

    private void forEachPartner(Partner action) {
        for (int couple = firstCouple; couple < firstCouple + couples; couple++) {
            for (int which = 0; which < 2; which++) {
                if (part(couple, which) != DEAD) {
                    action.visit(couple, which);
                }
            }
        }
    }

    private int part(int number, int which) {
        return which == 0 ? member[number] : spouse[number];
    }

    /** How a class's death rate moves with that of one of its lives. */
    private double slope(int number, int which) {
        int other = part(number, 1 - which);
        return other == DEAD ? 1 : ownExpected[other][stages.living()];
    }

    /** Computed when first asked, since few rules do. */
    private double[][] covariances() {
        double[][] known = covariance;
        return known != null ? known : compute();
    }

    private synchronized double[][] compute() {
        double[][] matrix = new double[singles][singles];
        for (int i = 0; i < singles; i++) {
            for (int j = 0; j <= i; j++) {
                matrix[i][j] = askCovariance(i, j);
                matrix[j][i] = matrix[i][j];
            }
        }
        covariance = matrix;
        return matrix;
    }

    private double askCovariance(int one, int other) {
        ToDoubleBiFunction<Life, Life> function = deathCovariance;
        Basis basis = population.pricing();
        if (function == null || Math.max(lives[one].age(), lives[other].age()) >= basis.closingAge()) {
            return 0;
        }
        try {
            double value = function.applyAsDouble(asSeenBy(basis, lives[one]), asSeenBy(basis, lives[other]));
            if (!Double.isFinite(value)) {
                throw new InvalidAnswer("gave a covariance of " + value + " to " + lives[one] + " and " + lives[other]);
            }
            return value;
        } catch (Throwable thrown) {
            throw pricing.blame(thrown);
        }
    }
}
