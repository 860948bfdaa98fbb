package org.fairpool.verification;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;
import org.fairpool.api.Sex;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;

/** Asks a basis for rows of transition probabilities, within the time limit. */
final class BasisRates {
    private static final double SUM_TOLERANCE = 1e-9;

    private final PluginCaller caller;
    private final Basis basis;
    private final List<String> states;
    private final int firstAge;
    private final int closingAge;
    private final int[] memory;

    BasisRates(PluginCaller caller, Basis basis) {
        this.caller = caller;
        this.basis = basis;
        this.states = caller.get("states()", () -> List.copyOf(basis.states()));
        this.firstAge = caller.get("firstAge()", basis::firstAge);
        this.closingAge = caller.get("closingAge()", basis::closingAge);
        this.memory = IntStream.range(0, states.size() - 1)
                .map(state -> caller.get("memory()", () -> basis.memory(state)))
                .toArray();
        caller.get("notes()", () -> List.copyOf(basis.notes()));
        for (int state = 0; state < memory.length; state++) {
            int living = state;
            caller.get("status()", () -> basis.status(living));
            if (memory[state] < 0) {
                throw new SoundnessFault(Counterexample.of("the memory of '" + states.get(state) + "' is negative"));
            }
        }
    }

    List<String> states() {
        return states;
    }

    int death() {
        return memory.length;
    }

    int firstAge() {
        return firstAge;
    }

    int closingAge() {
        return closingAge;
    }

    int memory(int state) {
        return memory[state];
    }

    /** The states, ages and memory, in words. */
    String shape() {
        return "the states " + states + ", ages " + firstAge + " to " + closingAge + " and memory "
                + Arrays.toString(memory);
    }

    Optional<BasisRates> revised(YearRates rates) {
        return caller.get("revisedBasis()", rates::revisedBasis).map(revision -> new BasisRates(caller, revision));
    }

    /** Every undated life of an age that Fairpool may ask about. */
    List<Life> lives(int age) {
        List<Life> lives = new ArrayList<>();
        for (Sex sex : Sex.values()) {
            for (int state = 0; state < death(); state++) {
                for (int years = 0; years <= Math.min(memory[state], age - firstAge); years++) {
                    lives.add(Life.of(age, sex, state).inState(state, years));
                }
            }
        }
        return lives;
    }

    double[] bestEstimate(Life life) {
        return row("bestEstimate()", basis::bestEstimate, life);
    }

    double[] expected(YearRates rates, Life life) {
        return row("expected()", rates::expected, life);
    }

    double[] actual(YearRates rates, Life life) {
        return row("actual()", rates::actual, life);
    }

    private double[] row(String method, BiConsumer<Life, double[]> filler, Life life) {
        double[] row = new double[states.size()];
        try {
            caller.call(method, () -> filler.accept(life, row));
            if (!Arrays.stream(row).allMatch(Double::isFinite)) {
                throw new SoundnessFault(Counterexample.of(method + " gives " + Arrays.toString(row)));
            }
        } catch (SoundnessFault e) {
            throw e.about(life);
        }
        return row;
    }

    /** The years that a life has to live, unless the model cannot say. */
    Optional<Double> expectancy(Life life) {
        try {
            Outlook outlook = caller.get("bestEstimate()", () -> Outlook.of(basis, life));
            return Optional.of(outlook.annuityDue(0, outlook.stage(life.state(), 0), List.of(0.0)) - 0.5);
        } catch (SoundnessFault e) {
            return Optional.empty();
        }
    }

    /** The declared covariance of two lives' death rates. */
    double covariance(YearRates rates, Life first, Life second) {
        double covariance = caller.get(
                "deathCovariance()",
                () -> rates.deathCovariance()
                        .map(function -> function.applyAsDouble(first, second))
                        .orElse(0.0));
        if (!Double.isFinite(covariance)) {
            throw new SoundnessFault(Counterexample.of("deathCovariance() gives " + covariance)).about(first);
        }
        return covariance;
    }

    /** A path whose generator depends on the seed and its number alone. */
    Supplier<YearRates> path(long seed, int number, int start) {
        return path(number, start, new SplittableRandom(new SplittableRandom(seed).nextLong() + number).split());
    }

    Supplier<YearRates> path(int number, int start, RandomGenerator random) {
        Supplier<YearRates> years =
                caller.get("path()", () -> basis.path(SimulatedPath.of(number, OptionalInt.of(start), random)));
        return () -> caller.get("the path's get()", years);
    }

    static Optional<Counterexample> notDistribution(String name, Life life, double[] row) {
        double least = Double.POSITIVE_INFINITY;
        double sum = 0;
        for (double chance : row) {
            least = Math.min(least, chance);
            sum += chance;
        }
        if (least >= 0 && Math.abs(sum - 1) <= SUM_TOLERANCE) {
            return Optional.empty();
        }
        String which = "the " + name + " chances " + Arrays.toString(row) + " of " + life;
        return Optional.of(
                least < 0
                        ? Counterexample.of(which + " include a negative one", 0, least)
                        : Counterexample.of(which + " do not sum to 1", 1, sum));
    }

    /** The answer, unless the model refuses to give it: it may lack a sex, a calendar year or a path. */
    static <T> Optional<T> unlessRefused(RunningVerdicts verdicts, Supplier<T> question) {
        try {
            return Optional.of(question.get());
        } catch (SoundnessFault e) {
            if (!e.refusal()) {
                throw e;
            }
            verdicts.declined(e.counterexample().fault());
            return Optional.empty();
        }
    }
}
