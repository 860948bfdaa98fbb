package org.fairpool.verification;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import org.fairpool.api.Arguments;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Life;

/** Takes a health model through its invariants, under each of its settings. */
final class ModelExamination {
    static final String DISTRIBUTIONS = "distributions";
    static final String DEATH_ABSORBS = "death-absorbs";
    static final String LIFE_ENDS = "life-ends";
    static final String SEED_REPEATS = "seed-repeats";
    static final String MEAN = "declared-mean";
    static final String COVARIANCE = "declared-covariance";

    static final int CALENDAR_YEARS = 150;

    private static final int GREATEST_AGE = RandomPools.GREATEST_AGE;
    private static final int DRAWN_SETTINGS = 4;
    private static final int MOST_ARGUMENTS_TRIED = 12;

    /** The settings with random rates under which a small bias is sought. */
    private static final int SEARCHED_SETTINGS = 2;
    /** Calendar years to start from, in the order tried. The first that the model accepts is used. */
    private static final int[] STARTS = {2025, 2030, 2022, 2020, 2010, 2000, 2040, 2050, 1990};

    private static final int[] YEARS_ON = {0, 10, 50, 100, CALENDAR_YEARS - 1};
    private static final int[] FEWER_YEARS_ON = {0, 50, CALENDAR_YEARS - 1};
    private static final List<String> REQUIRED =
            List.of(DISTRIBUTIONS, DEATH_ABSORBS, LIFE_ENDS, SEED_REPEATS, MEAN, COVARIANCE, BestEstimateChecks.MEMORY);
    private static final int RACED_LIVES = 16;
    private static final Set<String> DEAD = Set.of("dead", "death", "died", "deceased");
    private static final Set<String> LIVING = Set.of("alive", "living", "healthy", "active");

    private final Examination examination;
    private final RunningVerdicts verdicts;
    private final HealthModel model;
    private boolean first = true;
    private int searched;
    private Runnable revisit = () -> {};

    ModelExamination(Examination examination, HealthModel model) {
        this.examination = examination;
        this.verdicts = examination.verdicts();
        this.model = model;
        REQUIRED.forEach(invariant -> verdicts.list(invariant, true));
        verdicts.list(RevisionChecks.REVISED, false);
        verdicts.remark(RevisionChecks.REVISED, "The model does not revise its best estimate");
    }

    void run() {
        for (Shrinkable<Arguments> arguments : examination.settings(model, List.of(), DRAWN_SETTINGS)) {
            List<String> holding = Stream.concat(
                            Stream.of(RunningVerdicts.SOUND, RevisionChecks.REVISED), REQUIRED.stream())
                    .filter(invariant -> !verdicts.failed(invariant))
                    .toList();
            examination.under(arguments.value(), () -> examine(arguments.value()));
            for (String invariant : holding) {
                verdicts.counterexample(invariant)
                        .ifPresent(found -> verdicts.replace(
                                invariant,
                                Shrinking.follow(
                                        arguments, found, MOST_ARGUMENTS_TRIED, plainer -> fault(invariant, plainer))));
            }
        }
    }

    /** An invariant's fault under some arguments, by a quick examination that is left out of the verdicts. */
    private Optional<Counterexample> fault(String invariant, Arguments arguments) {
        Examination apart =
                new Examination(examination.seed(), arguments, examination.caller(), new RunningVerdicts("setting"));
        ModelExamination quick = new ModelExamination(apart, model);
        quick.first = false;
        quick.searched = SEARCHED_SETTINGS;
        apart.under(arguments, () -> quick.examine(arguments));
        return apart.verdicts().counterexample(invariant);
    }

    private BasisRates rows(Arguments arguments) {
        return new BasisRates(examination.caller(), examination.caller().get("basis()", () -> model.basis(arguments)));
    }

    private void examine(Arguments arguments) {
        BasisRates rows = rows(arguments);
        revisit.run();
        Optional<Counterexample> deathless = deathAbsorbs(rows.states());
        Optional<Counterexample> endless = lifeEnds(rows);
        verdicts.judged(DEATH_ABSORBS, Evidence.ENUMERATION, deathless.map(fault -> fault.under(arguments)));
        verdicts.judged(LIFE_ENDS, Evidence.ENUMERATION, endless.map(fault -> fault.under(arguments)));
        if (endless.isPresent() || rows.death() < 1) {
            verdicts.judged(RunningVerdicts.SOUND, Evidence.ENUMERATION, Optional.empty());
            Stream.of(DISTRIBUTIONS, SEED_REPEATS, MEAN, COVARIANCE, BestEstimateChecks.MEMORY)
                    .forEach(invariant ->
                            verdicts.remark(invariant, "Rates are not judged where the states or ages are wrong"));
            return;
        }
        for (int start : STARTS) {
            Map<Life, double[]> answers = bestEstimates(rows, start);
            if (answers.keySet().stream().anyMatch(life -> life.year() == start)) {
                List<Life> lives = List.copyOf(answers.keySet());
                BestEstimateChecks checks = new BestEstimateChecks(examination, rows, start);
                verdicts.judged(
                        DISTRIBUTIONS,
                        Evidence.ENUMERATION,
                        checks.randomLives()
                                .or(() -> distributions(rows, answers))
                                .map(fault -> fault.under(arguments)));
                repeats(rows, lives, answers, "when asked again");
                verdicts.judged(
                        BestEstimateChecks.MEMORY,
                        Evidence.ENUMERATION,
                        checks.pastMemory(lives).map(fault -> fault.under(arguments)));
                if (new PathChecks(examination, arguments, rows, start, lives)
                        .run(first, searched < SEARCHED_SETTINGS)) {
                    searched++;
                }
                if (first) {
                    checks.implausible().ifPresent(what -> verdicts.warn("rates", "this is implausible: " + what));
                    checks.pastFault()
                            .ifPresent(
                                    what -> verdicts.warn("past", "a run that starts in the past may fail: " + what));
                    repeats(rows(arguments), lives, answers, "in a second basis with the same arguments");
                    race(rows, lives);
                    List<Life> some = PathChecks.spread(lives, RACED_LIVES);
                    revisit = () -> repeats(rows, some, answers, "in an earlier basis once this one is made");
                }
                verdicts.judged(RunningVerdicts.SOUND, Evidence.ENUMERATION, Optional.empty());
                first = false;
                return;
            }
        }
    }

    /** Fairpool itself keeps the dead dead. What a model can get wrong is which of its states that is. */
    private static Optional<Counterexample> deathAbsorbs(List<String> states) {
        List<String> names =
                states.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
        if (names.size() < 2 || Set.copyOf(states).size() < names.size()) {
            return Optional.of(
                    Counterexample.of("the states " + states + " must be two or more, with different names"));
        }
        int last = names.size() - 1;
        if (LIVING.contains(names.get(last)) || names.subList(0, last).stream().anyMatch(DEAD::contains)) {
            return Optional.of(Counterexample.of("death must be the last of the states " + states + ", and only that"));
        }
        return Optional.empty();
    }

    /** Fairpool itself ends every life at the closing age. What a model can get wrong is that age. */
    private static Optional<Counterexample> lifeEnds(BasisRates rows) {
        if (rows.firstAge() >= 0 && rows.firstAge() < rows.closingAge() && rows.closingAge() <= GREATEST_AGE) {
            return Optional.empty();
        }
        return Optional.of(Counterexample.of("ages run from " + rows.firstAge() + " to " + rows.closingAge()
                + "; they must rise from 0 or more to a closing age of at most " + GREATEST_AGE));
    }

    private Map<Life, double[]> bestEstimates(BasisRates rows, int start) {
        Map<Life, double[]> answers = new LinkedHashMap<>();
        for (int later : first ? YEARS_ON : FEWER_YEARS_ON) {
            for (int age = rows.firstAge(); age < rows.closingAge(); age++) {
                for (Life undated : rows.lives(age)) {
                    Life life = undated.inYear(start + later);
                    BasisRates.unlessRefused(verdicts, () -> rows.bestEstimate(life))
                            .ifPresent(row -> answers.put(life, row));
                }
            }
        }
        return answers;
    }

    /** Drawn arguments may rightly be refused at some ages, so only the first setting must cover them all. */
    private Optional<Counterexample> distributions(BasisRates rows, Map<Life, double[]> answers) {
        Set<Integer> ages = answers.keySet().stream().map(Life::age).collect(Collectors.toSet());
        return answers.entrySet().stream()
                .flatMap(answer ->
                        BasisRates.notDistribution("best-estimate", answer.getKey(), answer.getValue()).stream())
                .findFirst()
                .or(() -> IntStream.range(rows.firstAge(), rows.closingAge())
                        .filter(age -> first && !ages.contains(age))
                        .mapToObj(age -> Counterexample.of(
                                "there are no rates for age " + age + ", which is between firstAge() and closingAge()"))
                        .findFirst());
    }

    private static void repeats(BasisRates rows, List<Life> lives, Map<Life, double[]> answers, String when) {
        for (int index = lives.size() - 1; index >= 0; index--) {
            Life life = lives.get(index);
            if (ConcurrentCalls.difference(Objects.requireNonNull(answers.get(life)), rows.bestEstimate(life)) >= 0) {
                throw new SoundnessFault(Counterexample.of("the best estimate of " + life + " changes " + when
                        + ", so the model keeps state or is random"));
            }
        }
    }

    private void race(BasisRates rows, List<Life> lives) {
        List<Supplier<double[]>> jobs = new ArrayList<>();
        for (Life life : PathChecks.spread(lives, RACED_LIVES)) {
            jobs.add(() -> rows.bestEstimate(life));
        }
        ConcurrentCalls.race(examination.caller(), "best estimates", jobs);
    }
}
