package org.fairpool.models.trend;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;
import org.jspecify.annotations.Nullable;

/** A trend model as it stands when the indexes are known up to some year: at first, the last that was fitted. */
final class TrendBasis implements Basis {
    private static final List<String> STATES = List.of("alive", "dead");

    private final Trend trend;
    private final int knownYear;
    private final double[] known;

    TrendBasis(Trend trend) {
        this(trend, trend.walk().lastYear(), trend.walk().fitted(trend.walk().lastYear()));
    }

    private TrendBasis(Trend trend, int knownYear, double[] known) {
        this.trend = trend;
        this.knownYear = knownYear;
        this.known = known;
    }

    @Override
    public List<String> states() {
        return STATES;
    }

    @Override
    public int firstAge() {
        return trend.firstAge();
    }

    @Override
    public int closingAge() {
        return trend.closingAge();
    }

    @Override
    public List<String> notes() {
        return trend.notes();
    }

    @Override
    public void bestEstimate(Life life, double[] row) {
        fill(trend.rate(centralPredictor(life.age(), life.year())), row);
    }

    private double centralPredictor(int age, int year) {
        return year <= trend.walk().lastYear()
                ? trend.at(age).predictor(trend.walk().fitted(year), 0)
                : trend.at(age).predictor(known, year - knownYear);
    }

    private static void fill(double q, double[] row) {
        row[0] = 1 - q;
        row[1] = q;
    }

    @Override
    public Supplier<YearRates> path(SimulatedPath path) {
        int start = path.start();
        return new Supplier<>() {
            private TrendBasis latest = TrendBasis.this;
            private int year = start;

            @Override
            public YearRates get() {
                int now = year++;
                if (now <= knownYear) {
                    return TrendBasis.this::bestEstimate;
                }
                TrendBasis before = latest;
                latest = new TrendBasis(
                        trend, now, trend.walk().after(before.known, now - before.knownYear, path.random()));
                return new Year(before, latest);
            }
        };
    }

    /** One step of the walk. The first spans all the years since the fit, of which the pool has seen none. */
    private static final class Year implements YearRates {
        private final TrendBasis before;
        private final TrendBasis after;
        private final Trend trend;
        private final @Nullable RandomRate[] byAge;

        Year(TrendBasis before, TrendBasis after) {
            this.before = before;
            this.after = after;
            this.trend = before.trend;
            this.byAge = new RandomRate[trend.closingAge() - trend.firstAge() + 1];
        }

        @Override
        public void expected(Life life, double[] row) {
            fill(rate(life.age()).mean(), row);
        }

        @Override
        public void actual(Life life, double[] row) {
            fill(trend.rate(after.centralPredictor(life.age(), after.knownYear)), row);
        }

        @Override
        public Optional<ToDoubleBiFunction<Life, Life>> deathCovariance() {
            return Optional.of((one, other) -> rate(one.age())
                    .covariance(rate(other.age()), trend.at(one.age()).correlation(trend.at(other.age()))));
        }

        @Override
        public Optional<Basis> revisedBasis() {
            return Optional.of(after);
        }

        private RandomRate rate(int age) {
            double deviation = trend.at(age).deviation();
            RandomRate rate = byAge[age - trend.firstAge()];
            if (rate == null) {
                rate = new RandomRate(
                        trend::rate,
                        before.centralPredictor(age, after.knownYear),
                        deviation * Math.sqrt(after.knownYear - before.knownYear));
                byAge[age - trend.firstAge()] = rate;
            }
            return rate;
        }
    }
}
