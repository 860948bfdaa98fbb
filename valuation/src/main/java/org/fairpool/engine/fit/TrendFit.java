package org.fairpool.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.Covariance;
import org.fairpool.api.BadInputException;

/**
 * A model of death rates by age and year, by maximum likelihood, with the random walk of its period indexes. The
 * conventions are the defaults of the R package StMoMo (Villegas, Kaishev and Millossovich 2018). Immutable.
 *
 * <pre>
 * TrendFit fit = TrendFit.leeCarter(DeathCounts.of(table, null, DeathCounts.Choice.ALL));
 * Files.writeString(path, fit.modelFile());
 * </pre>
 */
public final class TrendFit {
    private static final int MOST_ROUNDS = 2000;

    /** The fit has converged when no cell's predictor moves by more than this in a round. */
    private static final double CONVERGED = 1e-11;

    private final DeathCounts counts;
    private final Map<String, double[]> byAge = new LinkedHashMap<>();
    private final Map<String, double[]> byYear = new LinkedHashMap<>();
    private final List<String> notes;
    private final double[][] residuals;
    private double logLikelihood;
    private double deviance;
    private int cells;

    private TrendFit(DeathCounts counts) {
        this.counts = counts;
        this.notes = new ArrayList<>(counts.notes());
        this.residuals = new double[counts.ages().size()][counts.years().size()];
    }

    /**
     * Lee–Carter: Poisson deaths, and ln m = a + b·k with Σb = 1 and Σk = 0. Each round improves every year's k, and
     * then every age's a and b.
     *
     * @throws BadInputException if the fit does not converge
     */
    public static TrendFit leeCarter(DeathCounts counts) {
        double[][] lines = new double[counts.ages().size()][];
        Arrays.setAll(lines, x ->
                new double[] {StrictMath.log(StatUtils.sum(counts.deaths[x]) / StatUtils.sum(counts.exposures[x])), 1});
        for (int x = 0; x < lines.length; x++) {
            if (Arrays.stream(counts.deaths[x]).filter(died -> died > 0).count() < 2) {
                throw divergence(
                        counts, "age " + (counts.ages().first() + x) + ", which has deaths in under two years");
            }
        }
        double[] k = new double[counts.years().size()];
        for (int t = 0; t < k.length; t++) {
            if (StatUtils.sum(column(counts.deaths, t)) == 0) {
                throw divergence(counts, "the year " + (counts.years().first() + t) + ", which has no deaths");
            }
        }
        double most = 1;
        int slowest = 0;
        for (int round = 0; round < MOST_ROUNDS && most > CONVERGED && Double.isFinite(most); round++) {
            double ofIndex = improveIndex(counts, lines, k);
            most = 0;
            for (int x = 0; x < lines.length; x++) {
                double moved = Family.POISSON.improve(lines[x], k, counts.deaths[x], counts.exposures[x]);
                slowest = moved > most ? x : slowest;
                most = Math.max(most, moved);
            }
            most = Math.max(most, ofIndex);
        }
        double sumOfB = Arrays.stream(lines).mapToDouble(line -> line[1]).sum();
        if (!(StatUtils.variance(k) > CONVERGED * CONVERGED) && Double.isFinite(k[0])) {
            throw new BadInputException(
                    counts.name(), "the fit does not converge, since the rates are the same in every year");
        }
        if (!(most <= CONVERGED) || sumOfB == 0) {
            throw divergence(counts, "age " + (counts.ages().first() + slowest));
        }
        double meanOfK = StatUtils.mean(k);
        TrendFit fit = new TrendFit(counts);
        fit.byAge.put(
                "a",
                Arrays.stream(lines)
                        .mapToDouble(line -> line[0] + line[1] * meanOfK)
                        .toArray());
        fit.byAge.put(
                "b", Arrays.stream(lines).mapToDouble(line -> line[1] / sumOfB).toArray());
        fit.byYear.put(
                "k", Arrays.stream(k).map(index -> (index - meanOfK) * sumOfB).toArray());
        return fit.measured(Family.POISSON, counts.exposures, (x, t) -> lines[x][0] + lines[x][1] * k[t]);
    }

    /** Takes a Newton step in each year's k, and returns the most that a predictor would have moved. */
    private static double improveIndex(DeathCounts counts, double[][] lines, double[] k) {
        double steepest = Arrays.stream(lines)
                .mapToDouble(line -> Math.abs(line[1]))
                .max()
                .orElseThrow();
        double most = 0;
        for (int t = 0; t < k.length; t++) {
            double score = 0;
            double information = 0;
            for (int x = 0; x < lines.length; x++) {
                if (counts.exposures[x][t] > 0) {
                    double expected = counts.exposures[x][t] * Family.POISSON.rate(lines[x][0] + lines[x][1] * k[t]);
                    score += (counts.deaths[x][t] - expected) * lines[x][1];
                    information += expected * lines[x][1] * lines[x][1];
                }
            }
            double moved = Math.abs(score / information) * steepest;
            k[t] += score / information / Math.max(1, moved);
            most = Math.max(most, moved);
        }
        return most;
    }

    /**
     * Cairns–Blake–Dowd: binomial deaths out of the exposure plus half the deaths, and logit q = k₁ + k₂(x − mean age).
     * Each year is a logistic regression of its own.
     *
     * @throws BadInputException if a cell has more deaths than lives, or the fit does not converge
     */
    public static TrendFit cairnsBlakeDowd(DeathCounts counts) {
        TrendFit fit = new TrendFit(counts);
        double[][] lives = fit.initialExposures();
        double[] centred = IntStream.range(0, lives.length)
                .mapToDouble(x -> x - (lives.length - 1) / 2.0)
                .toArray();
        double[][] lines = new double[counts.years().size()][2];
        for (int t = 0; t < lines.length; t++) {
            double[] died = column(counts.deaths, t);
            double[] exposed = column(lives, t);
            double most = 1;
            for (int round = 0; round < MOST_ROUNDS && most > CONVERGED; round++) {
                most = Family.BINOMIAL.improve(lines[t], centred, died, exposed);
            }
            if (!(most <= CONVERGED)) {
                throw divergence(counts, "the year " + (counts.years().first() + t));
            }
        }
        fit.byYear.put("k1", column(lines, 0));
        fit.byYear.put("k2", column(lines, 1));
        return fit.measured(Family.BINOMIAL, lives, (x, t) -> lines[t][0] + lines[t][1] * centred[x]);
    }

    private double[][] initialExposures() {
        double[][] lives = new double[residuals.length][residuals[0].length];
        int freaks = 0;
        for (int x = 0; x < lives.length; x++) {
            for (int t = 0; t < lives[x].length; t++) {
                if (counts.deaths[x][t] <= 2 * counts.exposures[x][t]) {
                    lives[x][t] = counts.exposures[x][t] + counts.deaths[x][t] / 2;
                } else if (counts.ages().first() + x >= DeathCounts.SPARSE_AGE) {
                    freaks++;
                } else {
                    throw counts.fault(
                            x,
                            t,
                            "has more deaths than lives, which are the exposure plus half the deaths; correct it");
                }
            }
        }
        if (freaks > 0) {
            notes.add("Cells of the oldest ages with more deaths than lives are left out: " + freaks + " in all.");
        }
        return lives;
    }

    private static double[] column(double[][] rows, int index) {
        return Arrays.stream(rows).mapToDouble(row -> row[index]).toArray();
    }

    private static BadInputException divergence(DeathCounts counts, String where) {
        return new BadInputException(
                counts.name(),
                "the fit does not converge at " + where + "; choose `ages` and `years` that have more deaths");
    }

    private TrendFit measured(Family family, double[][] exposures, ToDoubleBiFunction<Integer, Integer> predictor) {
        for (int x = 0; x < residuals.length; x++) {
            Arrays.fill(residuals[x], Double.NaN);
            for (int t = 0; t < residuals[x].length; t++) {
                if (exposures[x][t] > 0) {
                    double rate = family.rate(predictor.applyAsDouble(x, t));
                    double died = counts.deaths[x][t];
                    double own = Math.max(0, family.deviance(died, exposures[x][t], rate));
                    logLikelihood += family.logLikelihood(died, exposures[x][t], rate);
                    deviance += own;
                    residuals[x][t] = Math.copySign(Math.sqrt(own), died - exposures[x][t] * rate);
                    cells++;
                }
            }
        }
        return this;
    }

    /** What was fitted. */
    public DeathCounts counts() {
        return counts;
    }

    /** The id of the model that loads {@link #modelFile()}. */
    public String model() {
        return byAge.isEmpty() ? ModelFile.CBD : ModelFile.LEE_CARTER;
    }

    /** The maximum. */
    public double logLikelihood() {
        return logLikelihood;
    }

    /** Twice the log-likelihood's shortfall from that of a perfect fit. */
    public double deviance() {
        return deviance;
    }

    /** The number of cells that were fitted. */
    public int cells() {
        return cells;
    }

    /** The number of free parameters. */
    public int parameters() {
        return byYear.size() * counts.years().size()
                + byAge.size() * (counts.ages().size() - 1);
    }

    /** Lee–Carter's a and b, by name and age; none for Cairns–Blake–Dowd. */
    public Map<String, double[]> byAge() {
        return copy(byAge);
    }

    /** The period indexes, by name and year: k, or k1 and k2. */
    public Map<String, double[]> byYear() {
        return copy(byYear);
    }

    private static Map<String, double[]> copy(Map<String, double[]> series) {
        Map<String, double[]> copy = new LinkedHashMap<>();
        series.forEach((name, values) -> copy.put(name, values.clone()));
        return copy;
    }

    /** The mean of each index's yearly steps. */
    public double[] drift() {
        return Arrays.stream(steps()).mapToDouble(StatUtils::mean).toArray();
    }

    /** The sample covariance of the steps. */
    public double[][] covariance() {
        double[][] steps = steps();
        return Arrays.stream(steps)
                .map(one -> Arrays.stream(steps)
                        .mapToDouble(other -> new Covariance().covariance(one, other))
                        .toArray())
                .toArray(double[][]::new);
    }

    private double[][] steps() {
        return byYear.values().stream()
                .map(k -> IntStream.range(1, k.length)
                        .mapToDouble(t -> k[t] - k[t - 1])
                        .toArray())
                .toArray(double[][]::new);
    }

    /**
     * Roughly what part of the steps' variance is chance in the numbers of deaths, rather than trend. A year with D
     * deaths gives the level of its log rates to a variance of about 1/D, and a step has the errors of two years.
     */
    public double noise() {
        double[] b = byAge.get("b");
        double[] weights = new double[byYear.size()];
        double all = Arrays.stream(counts.deaths).mapToDouble(StatUtils::sum).sum();
        for (int x = 0; x < residuals.length; x++) {
            double share = StatUtils.sum(counts.deaths[x]) / all;
            weights[0] += b == null ? share : share * b[x];
            if (b == null) {
                weights[1] += share * (x - (residuals.length - 1) / 2.0);
            }
        }
        RealVector level = new ArrayRealVector(weights);
        double ofSteps =
                MatrixUtils.createRealMatrix(covariance()).operate(level).dotProduct(level);
        double ofChance = IntStream.range(0, counts.years().size())
                .mapToDouble(t -> 2 / StatUtils.sum(column(counts.deaths, t)))
                .average()
                .orElseThrow();
        return Math.min(1, ofChance / ofSteps);
    }

    /** The deviance residuals by age and year, not scaled; NaN where a cell was left out. */
    public double[][] residuals() {
        return Arrays.stream(residuals).map(double[]::clone).toArray(double[][]::new);
    }

    /** What was left out. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The CSV text that the {@link #model()} loads, from a file or through {@code Table.of}. */
    public String modelFile() {
        return ModelFile.text(this);
    }
}
