package org.fairpool.verification;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.fairpool.api.Life;
import org.fairpool.api.YearRates;

/**
 * Looks for a small bias in a model's mean death rate, such as a lognormal shock's missing −σ²/2. It samples in
 * batches until each life's bias is either beyond chance or known to be under 0.5%.
 */
final class SmallBias {
    private static final double SMALLEST = 0.005;

    /** A bias is ruled out once it is this many standard errors beyond the sample's mean. */
    private static final double RULED_OUT = 5;

    private static final int YEARS = 5;
    private static final int PATHS_IN_BATCH = 400;
    private static final int MOST_BATCHES = 150;
    private static final double ROUNDING = 1e-12;

    private final Examination examination;
    private final BasisRates rows;
    private final int start;
    private final List<Surprises> lives;

    private static final class Surprises {
        final Life life;
        final SampleMean surprise = new SampleMean();
        final SampleMean expected = new SampleMean();
        final SampleMean declaredVariance = new SampleMean();

        Surprises(Life life) {
            this.life = life;
        }

        /** A rare jump may be missing from the sample, but not from the declared variance. */
        double margin(double z) {
            return surprise.margin(z, Math.max(surprise.variance(), declaredVariance.mean()), surprise.reach())
                    + ROUNDING
                    + 1e-9 * expected.mean();
        }

        boolean biased() {
            return Math.abs(surprise.mean()) > margin(SampleMean.SECOND_STAGE);
        }

        /** The largest bias that the sample leaves room for, as a share of the rate. */
        double possible() {
            return expected.mean() > 1e-9 ? (Math.abs(surprise.mean()) + margin(RULED_OUT)) / expected.mean() : 0;
        }
    }

    SmallBias(Examination examination, BasisRates rows, int start, List<Life> lives) {
        this.examination = examination;
        this.rows = rows;
        this.start = start;
        this.lives = lives.stream().map(Surprises::new).toList();
    }

    Optional<Counterexample> fault() {
        Supplier<Boolean> slow = examination.caller().allowance();
        List<Surprises> open = lives;
        for (int batch = 0; batch < MOST_BATCHES && !open.isEmpty() && !slow.get(); batch++) {
            for (int path = 0; path < PATHS_IN_BATCH && !slow.get(); path++) {
                sample(batch * PATHS_IN_BATCH + path, open);
            }
            for (Surprises one : open) {
                if (one.biased()) {
                    double bias = one.surprise.mean();
                    return Optional.of(Counterexample.of(
                            "the actual death rate averages " + Wording.percent(Math.abs(bias) / one.expected.mean())
                                    + (bias > 0 ? " above" : " below") + " the expected one for " + one.life,
                            one.expected.mean(),
                            one.expected.mean() + bias));
                }
            }
            open = open.stream().filter(one -> one.possible() >= SMALLEST).toList();
        }
        examination
                .verdicts()
                .detectable(
                        ModelExamination.MEAN,
                        Math.max(
                                SMALLEST,
                                lives.stream()
                                        .mapToDouble(Surprises::possible)
                                        .max()
                                        .orElse(0)));
        return Optional.empty();
    }

    private void sample(int path, List<Surprises> open) {
        BasisRates.unlessRefused(examination.verdicts(), () -> {
            Supplier<YearRates> years = rows.path(examination.seed() + 2, path, start);
            for (int year = start; year < start + YEARS; year++) {
                YearRates rates = years.get();
                for (Surprises one : open) {
                    Life life = one.life.inYear(year);
                    double expected = rows.expected(rates, life)[rows.death()];
                    one.surprise.add(rows.actual(rates, life)[rows.death()] - expected);
                    one.expected.add(expected);
                    // A declared variance changes little, and costs as much to ask for as the rates.
                    if (path < PATHS_IN_BATCH) {
                        one.declaredVariance.add(rows.covariance(rates, life, life));
                    }
                }
            }
            return true;
        });
    }
}
