package org.fairpool.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fairpool.api.Arguments;
import org.fairpool.api.Life;
import org.fairpool.api.YearRates;

/** A revised best estimate must be a basis like the model's own, and know nothing that the path has not yet shown. */
final class RevisionChecks {
    static final String REVISED = "revised-basis";

    private static final int YEARS = 40;
    private static final int LONG_PATHS = 8;
    private static final int COMPARED_YEARS = 4;
    private static final int[] YEARS_AHEAD = {1, 2, 10, 50};

    private final Examination examination;
    private final BasisRates rows;
    private final int start;
    private final List<Life> lives;

    /** A path's years as they were seen when drawn, and how many random numbers they took. */
    private record Seen(List<double[]> expected, List<double[]> actual, List<double[]> revised, AtomicInteger draws) {}

    RevisionChecks(Examination examination, BasisRates rows, int start, List<Life> lives) {
        this.examination = examination;
        this.rows = rows;
        this.start = start;
        this.lives = lives;
    }

    void run(Arguments arguments, boolean thorough) {
        RunningVerdicts verdicts = examination.verdicts();
        BasisRates.unlessRefused(verdicts, () -> {
            Supplier<YearRates> path = rows.path(examination.seed(), 0, start);
            if (IntStream.range(0, COMPARED_YEARS)
                    .allMatch(year -> rows.revised(path.get()).isEmpty())) {
                return false;
            }
            verdicts.list(REVISED, true);
            verdicts.remark(REVISED, "");
            verdicts.judged(
                    REVISED,
                    Evidence.SAMPLING,
                    invalid()
                            .or(() -> foresight(thorough))
                            .or(() -> drifted(thorough ? LONG_PATHS : 1))
                            .map(fault -> fault.under(arguments)));
            return true;
        });
    }

    private Optional<Counterexample> invalid() {
        Supplier<YearRates> path = rows.path(examination.seed(), 0, start);
        Supplier<Optional<Counterexample>> earlier = Optional::empty;
        for (int year = start; year < start + YEARS; year++) {
            Optional<BasisRates> revision = rows.revised(path.get());
            Optional<Counterexample> fault = earlier.get();
            if (fault.isPresent()) {
                return fault;
            }
            if (revision.isEmpty()) {
                continue;
            }
            BasisRates revised = revision.get();
            String which = "the basis revised at the end of " + year;
            if (!revised.shape().equals(rows.shape())) {
                return Optional.of(Counterexample.of(which + " has other states, ages or memory than the model: "
                        + revised.shape() + ", not " + rows.shape()));
            }
            int end = year;
            for (Life life : later(end)) {
                fault = BasisRates.unlessRefused(examination.verdicts(), () -> revised.bestEstimate(life))
                        .flatMap(row -> BasisRates.notDistribution("revised", life, row));
                if (fault.isPresent()) {
                    return fault;
                }
            }
            double[] before = estimates(revised, end);
            earlier = () -> ConcurrentCalls.difference(before, estimates(revised, end)) < 0
                    ? Optional.empty()
                    : Optional.of(Counterexample.of(
                            which + " changes when the next year is drawn; give it a copy of the path's state"));
        }
        return Optional.empty();
    }

    /** An index that wanders may take the rates out of range only late, on some paths, and at the greatest age. */
    private Optional<Counterexample> drifted(int paths) {
        Supplier<Boolean> slow = examination.caller().allowance();
        for (int number = 1; number <= paths && !slow.get(); number++) {
            Supplier<YearRates> path = rows.path(examination.seed(), number, start);
            for (int year = start + 1; year < start + ModelExamination.CALENDAR_YEARS; year++) {
                int next = year;
                Optional<Counterexample> fault = BasisRates.unlessRefused(
                                examination.verdicts(),
                                () -> rows.revised(path.get())
                                        .flatMap(revised -> lives.stream()
                                                .map(life -> life.inYear(next))
                                                .flatMap(
                                                        life -> BasisRates.notDistribution(
                                                                "revised", life, revised.bestEstimate(life))
                                                                .stream())
                                                .findFirst()))
                        .flatMap(found -> found);
                if (fault.isPresent()) {
                    return fault;
                }
            }
        }
        return Optional.empty();
    }

    /**
     * Compares a path with twins whose random numbers part from its own after some draws. Until their rates part too,
     * so that someone could tell them apart, their revisions must agree. The twin that shows most shares the fewest draws
     * that keep a year's rates, and is found by bisection.
     */
    private Optional<Counterexample> foresight(boolean thorough) {
        Seen path = follow(Integer.MAX_VALUE);
        if (differ(path.revised(), follow(Integer.MAX_VALUE).revised(), COMPARED_YEARS)) {
            return Optional.of(
                    Counterexample.of("the revised basis differs under one seed; draw only from the path's generator"));
        }
        Map<Integer, Seen> twins = new HashMap<>();
        for (int years = 1; years < (thorough ? COMPARED_YEARS : 2); years++) {
            String which = "the basis revised at the end of " + (start + years - 1);
            if (parts(path, twins, years, years + 1)) {
                return Optional.of(Counterexample.of(which
                        + " differs between two paths whose rates agree until then, so it knows a later year's draw"));
            }
            // The next year's expected rates may be known at the end of this one, so this is no proof of a fault.
            if (parts(path, twins, years, years)) {
                examination
                        .verdicts()
                        .warn(
                                REVISED,
                                which + " knows the draw behind the next year's expected rates, which no rate so far"
                                        + " has shown; unless that news is out by the year's end, revise before drawing it");
            }
        }
        return Optional.empty();
    }

    /** Whether a twin has other revisions in the first years, with the same actual and so many years' expected rates. */
    private boolean parts(Seen path, Map<Integer, Seen> twins, int years, int expectedYears) {
        int tooFew = -1;
        int enough = path.draws().get();
        while (enough - tooFew > 1) {
            int shared = (tooFew + enough) / 2;
            Seen twin = twins.computeIfAbsent(shared, this::follow);
            if (differ(path.actual(), twin.actual(), years)
                    || differ(path.expected(), twin.expected(), expectedYears)) {
                tooFew = shared;
            } else if (differ(path.revised(), twin.revised(), years)) {
                return true;
            } else {
                enough = shared;
            }
        }
        return false;
    }

    private static boolean differ(List<double[]> first, List<double[]> second, int years) {
        return IntStream.range(0, years)
                .anyMatch(year -> ConcurrentCalls.difference(first.get(year), second.get(year)) >= 0);
    }

    private Seen follow(int sharedDraws) {
        SplittableRandom shared = new SplittableRandom(examination.seed());
        SplittableRandom own = new SplittableRandom(~examination.seed());
        AtomicInteger draws = new AtomicInteger();
        Supplier<YearRates> path =
                rows.path(0, start, () -> (draws.getAndIncrement() < sharedDraws ? shared : own).nextLong());
        Seen seen = new Seen(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), draws);
        for (int year = start; year < start + COMPARED_YEARS; year++) {
            YearRates rates = path.get();
            int now = year;
            List<Life> dated = lives.stream().map(life -> life.inYear(now)).toList();
            seen.expected().add(joined(dated, life -> rows.expected(rates, life)));
            seen.actual().add(joined(dated, life -> rows.actual(rates, life)));
            seen.revised()
                    .add(rows.revised(rates)
                            .map(revised -> estimates(revised, now))
                            .orElse(new double[0]));
        }
        return seen;
    }

    /** The lives of a year, in some later years. */
    private List<Life> later(int year) {
        return lives.stream()
                .flatMap(life -> Arrays.stream(YEARS_AHEAD)
                        .filter(ahead -> life.age() + ahead < rows.closingAge())
                        .mapToObj(ahead -> Life.of(life.age() + ahead, life.sex(), life.state())
                                .inYear(year + ahead)))
                .toList();
    }

    private double[] estimates(BasisRates revised, int year) {
        return joined(later(year), revised::bestEstimate);
    }

    private double[] joined(List<Life> asked, Function<Life, double[]> row) {
        return asked.stream()
                .flatMap(life -> BasisRates.unlessRefused(examination.verdicts(), () -> row.apply(life)).stream())
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }
}
