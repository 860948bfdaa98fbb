package org.fairpool.verification;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.Arguments;
import org.fairpool.api.Life;
import org.fairpool.api.YearRates;

/** The invariants of a model's simulated paths, under one setting. */
final class PathChecks {
    private static final int PATHS = 3;
    private static final int YEARS = 60;
    private static final int LIVES = 12;
    private static final double MIX_TOLERANCE = 1e-9;

    private final Examination examination;
    private final Arguments arguments;
    private final BasisRates rows;
    private final int start;
    private final List<Life> all;

    /** The lives are those for which the model has a best estimate. */
    PathChecks(Examination examination, Arguments arguments, BasisRates rows, int start, List<Life> lives) {
        this.examination = examination;
        this.arguments = arguments;
        this.rows = rows;
        this.start = start;
        this.all = lives.stream().filter(life -> life.year() == start).toList();
    }

    /** Up to some number of items, evenly spaced, with the first and the last. */
    static <T> List<T> spread(List<T> items, int most) {
        if (items.size() <= most) {
            return items;
        }
        return IntStream.range(0, most)
                .map(i -> (int) ((long) i * (items.size() - 1) / (most - 1)))
                .distinct()
                .mapToObj(items::get)
                .toList();
    }

    /** Says whether the death rates are random. Small biases in them are sought only if asked for, since that is slow. */
    boolean run(boolean thorough, boolean smallBiases) {
        List<Life> lives = spread(all, LIVES);
        boolean any = false;
        for (int number = 0; number < PATHS; number++) {
            any |= follow(number, lives, thorough || number == 0 ? ModelExamination.CALENDAR_YEARS : YEARS);
        }
        if (!any) {
            return false;
        }
        DeathRateMoments moments = new DeathRateMoments(examination, rows, start, spread(lives, LIVES / 2), thorough);
        record(
                ModelExamination.MEAN,
                Evidence.STATISTICS,
                moments.meanFault()
                        .or(() -> thorough ? moments.lateMeanFault() : Optional.empty())
                        .or(() -> smallBiases && moments.random()
                                ? new SmallBias(examination, rows, start, spread(lives, LIVES / 2)).fault()
                                : Optional.empty()));
        record(ModelExamination.COVARIANCE, Evidence.STATISTICS, moments.covarianceFault());
        new RevisionChecks(examination, rows, start, lives).run(arguments, thorough);
        if (thorough && !examination.verdicts().failed(ModelExamination.SEED_REPEATS)) {
            List<Supplier<double[]>> jobs = IntStream.range(0, PATHS)
                    .<Supplier<double[]>>mapToObj(number -> () -> BasisRates.unlessRefused(
                                    examination.verdicts(),
                                    () -> rows.actual(path(number).get(), lives.get(lives.size() / 2)))
                            .orElse(new double[0]))
                    .toList();
            ConcurrentCalls.race(examination.caller(), "simulated rates", jobs);
        }
        return moments.random();
    }

    private Supplier<YearRates> path(int number) {
        return rows.path(examination.seed(), number, start);
    }

    private void record(String invariant, Evidence evidence, Optional<Counterexample> fault) {
        examination.verdicts().judged(invariant, evidence, fault.map(found -> found.under(arguments)));
    }

    /**
     * Follows a path and its twin, which is asked less and in another order, while a third path runs between them. Says
     * whether the model gave any rates on it.
     */
    @SuppressWarnings("ReturnValueIgnored") // The third path runs only to disturb the others.
    private boolean follow(int number, List<Life> lives, int years) {
        Map<String, Counterexample> faults = new HashMap<>();
        AtomicBoolean answered = new AtomicBoolean();
        BasisRates.unlessRefused(examination.verdicts(), () -> {
            Supplier<YearRates> path = path(number);
            Supplier<YearRates> twin = path(number);
            Supplier<YearRates> other = rows.path(examination.seed() + 1, number, start);
            for (int year = 0; year < years; year++) {
                YearRates rates = path.get();
                other.get();
                YearRates again = twin.get();
                // The first year of the first path is asked about every life.
                List<Life> asked = number + year == 0 ? all : lives;
                for (int index = 0; index < asked.size(); index++) {
                    Life life = asked.get(index).inYear(start + year);
                    boolean twinToo = (index + year) % 2 == 0;
                    BasisRates.unlessRefused(examination.verdicts(), () -> {
                        inspect(rates, twinToo ? again : rates, life, faults);
                        return answered.getAndSet(true);
                    });
                }
            }
            return true;
        });
        if (answered.get()) {
            Stream.of(ModelExamination.DISTRIBUTIONS, ModelExamination.SEED_REPEATS, ModelExamination.MEAN)
                    .filter(invariant -> number == 0 || faults.containsKey(invariant))
                    .forEach(invariant ->
                            record(invariant, Evidence.SAMPLING, Optional.ofNullable(faults.get(invariant))));
        }
        return answered.get();
    }

    private void inspect(YearRates rates, YearRates again, Life life, Map<String, Counterexample> faults) {
        double[] expected = rows.expected(rates, life);
        double[] actual = rows.actual(rates, life);
        BasisRates.notDistribution("expected", life, expected)
                .or(() -> BasisRates.notDistribution("actual", life, actual))
                .ifPresent(fault -> faults.putIfAbsent(ModelExamination.DISTRIBUTIONS, fault));
        if (ConcurrentCalls.difference(actual, rows.actual(again, life)) >= 0
                || ConcurrentCalls.difference(expected, rows.expected(again, life)) >= 0) {
            faults.putIfAbsent(
                    ModelExamination.SEED_REPEATS,
                    Counterexample.of("the rates of " + life + " differ under one seed; draw only from the path's"
                            + " generator, in the supplier's get(), and keep nothing outside the path"));
        }
        int death = rows.death();
        for (int state = 0; state < death; state++) {
            double cross = actual[state] * (1 - expected[death]) - expected[state] * (1 - actual[death]);
            if (Math.abs(cross) > MIX_TOLERANCE && !faults.containsKey(ModelExamination.DISTRIBUTIONS)) {
                faults.putIfAbsent(
                        ModelExamination.MEAN,
                        Counterexample.of(
                                "the actual rates of " + life + " change the share of survivors who end in '"
                                        + rows.states().get(state) + "'",
                                expected[state] / (1 - expected[death]),
                                actual[state] / (1 - actual[death])));
            }
        }
    }
}
