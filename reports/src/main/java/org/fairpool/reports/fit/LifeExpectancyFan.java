package org.fairpool.reports.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;
import org.fairpool.engine.fit.Span;

/** The complete period expectation of life in the fitted years, and its spread over simulated years after them. */
record LifeExpectancyFan(int age, int closingAge, List<Year> years) {
    static final int PATHS = 1000;

    private static final int HORIZON = 25;
    private static final int USUAL_AGE = 65;
    private static final int LEAST_SPAN = 10;

    /** The central projection, and the 2.5th and 97.5th percentiles, which equal it in a fitted year. */
    record Year(int year, double central, double low, double high) {}

    static LifeExpectancyFan of(Basis model, Span fitted) {
        int age =
                model.closingAge() < USUAL_AGE + LEAST_SPAN ? model.firstAge() : Math.max(USUAL_AGE, model.firstAge());
        Life life = Life.of(age, Sex.MALE, 0);
        double[][] drawn = new double[HORIZON][PATHS];
        Random random = new Random(1);
        for (int path = 0; path < PATHS; path++) {
            Supplier<YearRates> future = model.path(SimulatedPath.of(path, OptionalInt.of(fitted.last() + 1), random));
            for (int t = 0; t < HORIZON; t++) {
                drawn[t][path] = expectation(model, future.get()::actual, life.inYear(fitted.last() + 1 + t));
            }
        }
        List<Year> years = new ArrayList<>();
        for (int year = fitted.first(); year <= fitted.last() + HORIZON; year++) {
            double central = expectation(model, model::bestEstimate, life.inYear(year));
            double[] paths = year > fitted.last() ? drawn[year - fitted.last() - 1] : new double[] {central};
            Percentile percentile = new Percentile();
            years.add(new Year(year, central, percentile.evaluate(paths, 2.5), percentile.evaluate(paths, 97.5)));
        }
        return new LifeExpectancyFan(age, model.closingAge(), years);
    }

    private static double expectation(Basis model, BiConsumer<Life, double[]> rates, Life life) {
        double[] row = new double[2];
        double alive = 1;
        double years = 0.5;
        for (int age = life.age(); age < model.closingAge(); age++) {
            rates.accept(Life.of(age, life.sex(), 0).inYear(life.year()), row);
            alive *= row[0];
            years += alive;
        }
        return years;
    }
}
