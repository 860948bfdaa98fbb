package org.fairpool.models.lognormal;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;

/** Each calendar year has the moments of the window of history that ends in it, and the last window holds on. */
final class RollingBasis implements Basis {
    private final String source;
    private final NavigableMap<Integer, LognormalBasis> windows;
    private final int firstAge;
    private final int closingAge;
    private final List<String> notes;

    RollingBasis(String source, NavigableMap<Integer, LognormalBasis> windows, List<String> notes) {
        this.source = source;
        this.windows = windows;
        this.firstAge =
                windows.values().stream().mapToInt(Basis::firstAge).max().orElseThrow();
        this.closingAge =
                windows.values().stream().mapToInt(Basis::closingAge).max().orElseThrow();
        boolean sooner = windows.values().stream().anyMatch(window -> window.closingAge() < closingAge);
        String end = "Everyone aged " + closingAge + " dies within the year"
                + (sooner ? ", or sooner in a year whose window ends at a younger age." : ".");
        this.notes = Stream.concat(notes.stream(), Stream.of(end)).toList();
    }

    private LognormalBasis window(int year) {
        Map.Entry<Integer, LognormalBasis> latest = windows.floorEntry(year);
        if (latest == null) {
            throw new BadInputException(
                    source,
                    "no whole window ends by " + year + "; start in " + windows.firstKey()
                            + " or later, or give a shorter 'window'");
        }
        return latest.getValue();
    }

    @Override
    public List<String> states() {
        return List.of("alive", "dead");
    }

    @Override
    public int firstAge() {
        return firstAge;
    }

    @Override
    public int closingAge() {
        return closingAge;
    }

    @Override
    public List<String> notes() {
        return notes;
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        LognormalBasis window = window(life.year());
        new Year(window.closingAge(), window::bestEstimate).expected(life, row);
    }

    @Override
    public Supplier<YearRates> path(SimulatedPath path) {
        int[] year = {path.start()};
        return () -> {
            LognormalBasis window = window(year[0]++);
            return new Year(window.closingAge(), window.path(path).get());
        };
    }

    /** A window's rates, and certain death from the age at which it closes. */
    private record Year(int closingAge, YearRates rates) implements YearRates {
        @Override
        public void expected(Life life, double[] row) {
            if (life.age() < closingAge) {
                rates.expected(life, row);
            } else {
                LognormalBasis.fill(1, row);
            }
        }

        @Override
        public void actual(Life life, double[] row) {
            if (life.age() < closingAge) {
                rates.actual(life, row);
            } else {
                LognormalBasis.fill(1, row);
            }
        }

        @Override
        public Optional<ToDoubleBiFunction<Life, Life>> deathCovariance() {
            return rates.deathCovariance()
                    .map(covariance -> (one, other) ->
                            Math.max(one.age(), other.age()) < closingAge ? covariance.applyAsDouble(one, other) : 0);
        }
    }
}
