package org.fairpool.verification;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Shrinkable;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;

/** The checks of a best estimate that go beyond the grid of ages: random lives, long stays, and plausibility. */
final class BestEstimateChecks {
    static final String MEMORY = "declared-memory";

    private static final int LIVES = 300;
    private static final int MOST_TRIED = 300;
    private static final int[] YEARS_PAST_MEMORY = {1, 2, 5, 10, 25};

    /** A chance may differ by this share past the memory, so that an effect which dies away can be cut off. */
    private static final double NEGLIGIBLE = 1e-3;

    private static final int PAST_YEAR = 1980;
    private static final int RETIREMENT = 65;
    private static final double SHORTEST_LIFE = 5;
    private static final double LONGEST_LIFE = 33;

    private final Examination examination;
    private final BasisRates rows;
    private final int start;

    BestEstimateChecks(Examination examination, BasisRates rows, int start) {
        this.examination = examination;
        this.rows = rows;
        this.start = start;
    }

    /** A row that is no distribution, among lives of any age, sex, state, stay and year, or of no year. */
    Optional<Counterexample> randomLives() {
        Supplier<Arbitrary<Life>> lives = () -> Combinators.combine(
                        Draws.between(
                                rows.firstAge(),
                                rows.closingAge() - 1,
                                Math.max(rows.firstAge(), Math.min(RETIREMENT, rows.closingAge() - 1))),
                        Arbitraries.of(Sex.MALE, Sex.FEMALE),
                        Draws.between(0, rows.death() - 1, 0),
                        Draws.between(0, RandomPools.GREATEST_AGE, 0),
                        Draws.between(0, ModelExamination.CALENDAR_YEARS + 9, 0))
                .as((age, sex, state, stay, later) -> {
                    Life life = Life.of(age, sex, state)
                            .inState(state, stay % (Math.min(rows.memory(state), age - rows.firstAge()) + 1));
                    return later < ModelExamination.CALENDAR_YEARS ? life.inYear(start + later) : life;
                });
        for (Shrinkable<Life> life : Draws.of(examination.seed(), LIVES, lives)) {
            Optional<Counterexample> fault = notDistribution(life.value());
            if (fault.isPresent()) {
                return Optional.of(Shrinking.follow(life, fault.get(), MOST_TRIED, this::notDistribution));
            }
        }
        return Optional.empty();
    }

    private Optional<Counterexample> notDistribution(Life life) {
        try {
            return BasisRates.notDistribution("best-estimate", life, rows.bestEstimate(life));
        } catch (SoundnessFault e) {
            if (e.refusal()) {
                return Optional.empty();
            }
            throw e;
        }
    }

    /** Fairpool never shows a model a stay beyond its memory, so an effect of one would be lost without a word. */
    Optional<Counterexample> pastMemory(List<Life> lives) {
        for (Life life : lives) {
            if (life.year() != start || life.yearsInState() != rows.memory(life.state())) {
                continue;
            }
            for (int more : YEARS_PAST_MEMORY) {
                Life longer = life.inState(life.state(), life.yearsInState() + more);
                Optional<Counterexample> fault =
                        longer.yearsInState() > life.age() - rows.firstAge() ? Optional.empty() : differs(life, longer);
                if (fault.isPresent()) {
                    return fault;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Counterexample> differs(Life life, Life longer) {
        double[] due = rows.bestEstimate(life);
        // A model may rely on the cap, and have no answer beyond it.
        double[] got = answer(longer).orElse(due);
        return IntStream.iterate(rows.death(), end -> end >= 0, end -> end - 1)
                .filter(end -> Math.abs(got[end] - due[end]) > NEGLIGIBLE * Math.abs(due[end]) + 1e-12)
                .mapToObj(end -> Counterexample.of(
                        "the chance of '" + rows.states().get(end) + "' for " + longer + " is not that after "
                                + Wording.count(life.yearsInState(), "year") + ", though memory(" + life.state()
                                + ") says that longer stays are alike; raise it, or cap yearsInState() at it",
                        due[end],
                        got[end]))
                .findFirst();
    }

    private Optional<double[]> answer(Life life) {
        try {
            return Optional.of(rows.bestEstimate(life));
        } catch (SoundnessFault e) {
            return Optional.empty();
        }
    }

    /** What goes wrong in a past year, as a backtest would meet. Most models are never asked, so it is no failure. */
    Optional<String> pastFault() {
        for (int age = rows.firstAge(); age < rows.closingAge(); age++) {
            Life life = Life.of(age, Sex.MALE, 0).inYear(PAST_YEAR);
            try {
                Optional<Counterexample> fault = notDistribution(life);
                if (fault.isPresent()) {
                    return fault.map(Counterexample::fault);
                }
            } catch (SoundnessFault e) {
                return Optional.of(e.counterexample().fault());
            }
        }
        return Optional.empty();
    }

    /** What no table of human lives would show, for those who retire in the first state. */
    Optional<String> implausible() {
        int age = Math.max(RETIREMENT, rows.firstAge());
        if (age > RETIREMENT + 5 || rows.closingAge() < age + 25) {
            return Optional.empty();
        }
        Map<Sex, Double> expectancies = new EnumMap<>(Sex.class);
        for (Sex sex : Sex.values()) {
            Life life = Life.of(age, sex, 0).inYear(start);
            Optional<Double> years = rows.expectancy(life);
            if (years.isEmpty()) {
                continue;
            }
            if (years.get() < SHORTEST_LIFE || years.get() > LONGEST_LIFE) {
                return Optional.of(life + " has " + Wording.number(years.get(), 3) + " years to live");
            }
            if (deathRate(Life.of(age + 20, sex, 0).inYear(start)) < deathRate(life)) {
                return Optional.of("death rates are lower at " + (age + 20) + " than at " + age);
            }
            expectancies.put(sex, years.get());
        }
        double gap =
                expectancies.getOrDefault(Sex.MALE, Double.NaN) - expectancies.getOrDefault(Sex.FEMALE, Double.NaN);
        return gap > 1
                ? Optional.of("men of " + age + " outlive women by " + Wording.number(gap, 2) + " years")
                : Optional.empty();
    }

    private double deathRate(Life life) {
        return answer(life).map(row -> row[rows.death()]).orElse(Double.NaN);
    }
}
