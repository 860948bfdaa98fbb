package org.fairpool.verification;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fairpool.api.Life;
import org.fairpool.api.YearRates;
import org.jspecify.annotations.Nullable;

/**
 * Tests the surprises in a model's death rates, actual less expected, against the mean of 0 and the covariance that it
 * declares. Both are given the start of the year, so the years of a path are uncorrelated and can be pooled.
 */
final class DeathRateMoments {
    private static final int YEARS = 4;
    private static final int LATE = 30;
    private static final int PATHS = 1000;
    private static final int QUICK_PATHS = 250;
    /** A model that shows no surprise and declares none in this share of the paths is not sampled further. */
    private static final int CERTAIN_AFTER = 10;

    private static final int SECOND_SAMPLE = 8;
    /** A variance that is this share from the declared one in a full sample earns the second, however noisy the first. */
    private static final double SUSPECT = 0.05;
    /** The share of a death rate, or of the product of two, that is put down to rounding and quadrature. */
    private static final double ROUNDING = 1e-9;
    /** A death rate that is 1 less a chance of survival has the rounding of that chance, however small it is. */
    private static final double LEAST_RATE = 1e-3;
    /** A declared variance below this may be all rounding. */
    private static final double LEAST_VARIANCE = 1e-14;
    /** A smaller error in a correlation is put down to a formula's being of the first order. */
    private static final double LEAST_CORRELATION = 0.02;

    private final Examination examination;
    private final BasisRates rows;
    private final int start;
    private final List<Life> lives;
    private final int paths;
    private final int from;
    private final int until;
    private final Sample first;
    private @Nullable Sample second;

    /** The first few years of many paths. */
    DeathRateMoments(Examination examination, BasisRates rows, int start, List<Life> lives, boolean thorough) {
        this(examination, rows, start, lives, thorough ? PATHS : QUICK_PATHS, 0, YEARS);
    }

    private DeathRateMoments(
            Examination examination, BasisRates rows, int start, List<Life> lives, int paths, int from, int until) {
        this.examination = examination;
        this.rows = rows;
        this.start = start;
        this.lives = lives;
        this.paths = paths;
        this.from = from;
        this.until = until;
        this.first = sample(examination.seed(), paths);
    }

    /** Whether the model showed or declared any surprise. */
    boolean random() {
        return first.random;
    }

    /** The fault in the mean of one late year, which shows a drift that sets in slowly and paths that are all alike. */
    Optional<Counterexample> lateMeanFault() {
        return new DeathRateMoments(examination, rows, start, lives, paths, LATE, LATE + 1).meanFault();
    }

    /** For each life or pair of lives: what was declared, and what was got less that. */
    private static final class Sample {
        final Map<List<Life>, SampleMean> declared = new LinkedHashMap<>();
        final Map<List<Life>, SampleMean> excess = new LinkedHashMap<>();
        final Map<Life, Double> greatestRate = new HashMap<>();
        boolean random;

        void add(List<Life> key, double due, double got) {
            declared.computeIfAbsent(key, none -> new SampleMean()).add(due);
            excess.computeIfAbsent(key, none -> new SampleMean()).add(got - due);
        }

        double declared(List<Life> key) {
            return declared.getOrDefault(key, new SampleMean()).mean();
        }

        double excess(List<Life> key) {
            return excess.getOrDefault(key, new SampleMean()).mean();
        }

        /** A few jumps widen the margin by as much as they add to the variance. */
        boolean suspect(List<Life> key, double share) {
            return key.size() == 2
                    && key.get(0).equals(key.get(1))
                    && declared(key) > LEAST_VARIANCE
                    && Math.abs(excess(key)) > share * declared(key);
        }

        boolean beyond(List<Life> key, double z) {
            SampleMean moment = excess.get(key);
            if (moment == null) {
                return false;
            }
            // A rare jump may be missing from the sample, but not from the declared variance.
            boolean mean = key.size() == 1;
            double variance = Math.max(moment.variance(), mean ? declared(List.of(key.get(0), key.get(0))) : 0);
            double rounding = key.stream()
                    .mapToDouble(life -> greatestRate.getOrDefault(life, 0.0))
                    .reduce(ROUNDING, (product, rate) -> product * rate);
            return Math.abs(moment.mean())
                    > Math.max(moment.margin(z, variance, moment.reach()), forgiven(key)) + rounding;
        }

        private double forgiven(List<Life> key) {
            return twoLives(key) ? LEAST_CORRELATION * deviations(key) : 0;
        }

        /** The product of two lives' declared standard deviations. */
        double deviations(List<Life> key) {
            double variances = declared(List.of(key.get(0), key.get(0))) * declared(List.of(key.get(1), key.get(1)));
            return Math.sqrt(Math.max(0, variances));
        }
    }

    private Sample sample(long seed, int count) {
        Sample sample = new Sample();
        Supplier<Boolean> slow = examination.caller().allowance();
        for (int path = 0; path < count && (path < count / CERTAIN_AFTER || (sample.random && !slow.get())); path++) {
            int number = path;
            BasisRates.unlessRefused(examination.verdicts(), () -> {
                Supplier<YearRates> years = rows.path(seed, number, start);
                for (int year = 0; year < until; year++) {
                    YearRates rates = years.get();
                    if (year >= from) {
                        add(sample, rates, start + year);
                    }
                }
                return true;
            });
        }
        return sample;
    }

    private void add(Sample sample, YearRates rates, int year) {
        List<Life> dated = lives.stream().map(life -> life.inYear(year)).toList();
        double[] surprises = new double[dated.size()];
        for (int i = 0; i < surprises.length; i++) {
            double expected = rows.expected(rates, dated.get(i))[rows.death()];
            surprises[i] = rows.actual(rates, dated.get(i))[rows.death()] - expected;
            sample.greatestRate.merge(lives.get(i), Math.max(expected, LEAST_RATE), Math::max);
        }
        for (int i = 0; i < surprises.length; i++) {
            sample.add(List.of(lives.get(i)), 0, surprises[i]);
            double variance = rows.covariance(rates, dated.get(i), dated.get(i));
            double luck = variance > LEAST_VARIANCE ? surprises[i] * surprises[i] / variance - 1 : 0;
            for (int j = 0; j < surprises.length; j++) {
                double covariance = i == j ? variance : rows.covariance(rates, dated.get(i), dated.get(j));
                // The control has a mean of 0, and takes out the noise that two lives share.
                double control = i == j ? 0 : covariance * luck;
                sample.add(List.of(lives.get(i), lives.get(j)), covariance, surprises[i] * surprises[j] - control);
                sample.random |= covariance != 0 || surprises[i] != 0;
            }
        }
    }

    private Sample second() {
        if (second == null) {
            second = sample(~examination.seed(), SECOND_SAMPLE * paths);
        }
        return second;
    }

    private static boolean twoLives(List<Life> key) {
        return key.size() == 2 && !key.get(0).equals(key.get(1));
    }

    /** Variances come first, since the test of a covariance takes them as declared. */
    private Optional<List<Life>> outlier(int size) {
        double share = SUSPECT * Math.sqrt(1.0 * PATHS / paths);
        return first.excess.keySet().stream()
                .filter(key -> key.size() == size)
                .sorted(Comparator.comparing(DeathRateMoments::twoLives))
                .filter(key -> first.beyond(key, SampleMean.FIRST_STAGE)
                        || (first.suspect(key, share) && second().suspect(key, share)))
                .filter(key -> second().beyond(key, SampleMean.SECOND_STAGE))
                .findFirst();
    }

    Optional<Counterexample> meanFault() {
        return outlier(1)
                .map(key -> Counterexample.of(
                        "the actual death rate less the expected one does not average 0 for "
                                + key.get(0).inYear(start + from),
                        0,
                        second().excess(key)));
    }

    private String correlations(List<Life> key) {
        Sample sample = second();
        double deviations = sample.deviations(key);
        return twoLives(key) && deviations > 0
                ? " (a correlation of " + Wording.number((sample.declared(key) + sample.excess(key)) / deviations, 2)
                        + ", not " + Wording.number(sample.declared(key) / deviations, 2) + ")"
                : "";
    }

    Optional<Counterexample> covarianceFault() {
        return outlier(2)
                .map(key -> Counterexample.of(
                        "the death rates of " + key.get(0) + " and " + key.get(1) + " lack the declared covariance"
                                + correlations(key),
                        second().declared(key),
                        second().declared(key) + second().excess(key)));
    }
}
