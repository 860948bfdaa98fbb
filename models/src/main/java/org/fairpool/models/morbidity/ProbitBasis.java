package org.fairpool.models.morbidity;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.MatrixRoot;
import org.fairpool.api.Sex;

/**
 * One-year chances from a probit of any step. A year and the step are both cut into equal pieces, each piece has the
 * nearest valid root of the step's matrix at the age at which it starts, and a year is the product of its pieces.
 */
final class ProbitBasis implements Basis {
    private static final int MOST_PIECES = 52;
    private static final double WHOLE = 1e-3;
    private static final double EXACT = 1e-9;

    private final FittedProbit fitted;
    private final Covariates covariates;
    private final int closingAge;
    private final int piecesPerYear;
    private final int piecesPerStep;
    private final Map<Life, Year> years = new ConcurrentHashMap<>();

    /** A year's matrix, and the most by which a power of one of its roots misses a fitted chance. */
    private static final class Year {
        private final double[][] matrix;
        private final double distance;

        Year(double[][] matrix, double distance) {
            this.matrix = matrix;
            this.distance = distance;
        }
    }

    ProbitBasis(FittedProbit fitted, Covariates covariates, int closingAge) {
        this.fitted = fitted;
        this.covariates = covariates;
        this.closingAge = closingAge;
        this.piecesPerYear = IntStream.rangeClosed(1, MOST_PIECES)
                .filter(pieces -> isCount(pieces * fitted.step()))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        fitted.name,
                        "a step of " + plain(fitted.step()) + " years cannot be made into whole years; fit with a"
                                + " time unit that makes it whole weeks, months or years"));
        this.piecesPerStep = (int) Math.round(piecesPerYear * fitted.step());
    }

    private static boolean isCount(double pieces) {
        return pieces > 0.5 && pieces <= 20 * MOST_PIECES && Math.abs(pieces - Math.rint(pieces)) < WHOLE;
    }

    @Override
    public List<String> states() {
        return List.copyOf(fitted.states);
    }

    @Override
    public int closingAge() {
        return closingAge;
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        System.arraycopy(year(life).matrix[life.state()], 0, row, 0, row.length);
    }

    private Year year(Life life) {
        Life key = Life.of(life.age(), life.sex(), 0);
        return years.computeIfAbsent(
                covariates.isClock(Covariates.YEAR) ? key.inYear(life.year()) : key, this::compute);
    }

    private Year compute(Life life) {
        List<double[][]> pieces = new ArrayList<>();
        double distance = 0;
        for (int piece = 0; piece < piecesPerYear; piece++) {
            double later = (double) piece / piecesPerYear;
            double[][] step = fitted.matrix(factor -> covariates.value(factor, life, later));
            double[][] root = MatrixRoot.nearest(step, piecesPerStep);
            distance = Math.max(distance, MatrixRoot.distance(root, piecesPerStep, step));
            pieces.add(root);
        }
        return new Year(pieces.stream().reduce(MatrixRoot::product).orElseThrow(), distance);
    }

    @Override
    public List<String> notes() {
        List<String> notes = new ArrayList<>();
        String range = covariates.isClock(Covariates.AGE) && fitted.most.containsKey(Covariates.AGE)
                ? " It was fitted on ages " + youngest() + " to " + plain(fitted.most.getOrDefault(Covariates.AGE, 0.0))
                        + ", and is extrapolated beyond them."
                : "";
        notes.add("The ordered probit in " + fitted.name + " has a " + plain(fitted.step())
                + "-year step and closes at age " + closingAge + "." + range);
        if (!covariates.sources().isEmpty()) {
            notes.add("Covariates: " + String.join("; ", covariates.sources()) + ".");
        }
        if (piecesPerStep > 1) {
            notes.add(rootNote());
        }
        return notes;
    }

    private int youngest() {
        return (int) Math.max(0, Math.min(closingAge - 1, fitted.least.getOrDefault(Covariates.AGE, 0.0)));
    }

    private String rootNote() {
        int lastYear = fitted.most.getOrDefault(Covariates.YEAR, 0.0).intValue();
        String when = covariates.isClock(Covariates.YEAR) ? " in " + lastYear : "";
        int invalid = 0;
        int worstAge = 0;
        double worst = 0;
        for (int age = youngest(); age < closingAge; age++) {
            double distance = 0;
            for (Sex sex : Sex.values()) {
                distance = Math.max(distance, year(Life.of(age, sex, 0).inYear(lastYear)).distance);
            }
            invalid += distance > EXACT ? 1 : 0;
            worstAge = distance > worst ? age : worstAge;
            worst = Math.max(worst, distance);
        }
        String ages = " from " + youngest() + " to " + (closingAge - 1) + when;
        if (invalid == 0) {
            return "Its matrix has a valid root at every age" + ages + ", which gives the one-year chances.";
        }
        return String.format(
                Locale.ROOT,
                "Its matrix has no valid root at %d of the ages%s, so the nearest valid one is used. Compounded over"
                        + " the step, that is at most %.2g from a fitted probability, at age %d.",
                invalid,
                ages,
                worst,
                worstAge);
    }

    private static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
}
