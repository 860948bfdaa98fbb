package org.fairpool.models.trend;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.DeathRate;
import org.fairpool.api.Parameter;

/** What the two models share: a death rate is a function of a predictor that is linear in the walking indexes. */
final class Trend {
    static final Parameter<Integer> EXTEND_TO = Parameter.integer(
                    "extendTo", "The greatest age reached, if it is to be above the last that was fitted")
            .range(1, DeathRate.MAX_AGE)
            .optional();

    private final RandomWalk walk;
    private final DoubleUnaryOperator rateOf;
    private final int firstAge;
    private final Age[] ages;
    private final List<String> notes;

    /** An age's predictor: a level plus a weighted sum of the indexes. */
    static final class Age {
        private final double level;
        private final double[] weights;
        private final double drift;
        private final double[] loadings;
        private final double deviation;

        Age(RandomWalk walk, double level, double... weights) {
            this.level = level;
            this.weights = weights;
            this.drift = walk.drift(weights);
            this.loadings = walk.loadings(weights);
            this.deviation = Math.sqrt(RandomWalk.dot(loadings, loadings));
        }

        /** The central projection, some years after the indexes had some values. */
        double predictor(double[] indexes, int years) {
            return level + RandomWalk.dot(weights, indexes) + years * drift;
        }

        /** Of a year's step. */
        double deviation() {
            return deviation;
        }

        double correlation(Age other) {
            double scale = deviation * other.deviation;
            return scale == 0 ? 0 : RandomWalk.dot(loadings, other.loadings) / scale;
        }
    }

    /** The ages that were fitted, and the user's choice of a later end. */
    record Span(int first, int last, Optional<Integer> extendTo) {}

    Trend(ParameterFile file, RandomWalk walk, Span span, IntFunction<Age> ofAge, DoubleUnaryOperator rateOf) {
        if (span.last() <= span.first()) {
            throw new BadInputException(file.name(), "everyone dies at the last age, so give two ages or more");
        }
        int closingAge = span.extendTo().orElse(span.last());
        if (closingAge < span.last()) {
            throw new BadInputException(
                    "the fit already reaches age " + span.last() + "; give an 'extendTo' above that, or leave it out");
        }
        this.walk = walk;
        this.rateOf = rateOf;
        this.firstAge = span.first();
        this.ages = IntStream.rangeClosed(firstAge, closingAge).mapToObj(ofAge).toArray(Age[]::new);
        List<String> said = new ArrayList<>();
        said.add("Death rates are fitted to ages " + firstAge + " to " + span.last() + " in " + walk.firstYear()
                + " to " + walk.lastYear()
                + file.text("source").map(source -> " (" + source + ")").orElse("")
                + ", and then follow a random walk whose drift and variance are taken as known.");
        said.add("Men and women have the same rates"
                + file.text("sex")
                        .map(sex -> ", those fitted for '" + sex + "'")
                        .orElse("") + ".");
        said.add("Everyone aged " + closingAge + " dies within the year"
                + (closingAge > span.last()
                        ? "; rates above " + span.last() + " are extrapolated."
                        : "; 'extendTo' gives a later end."));
        this.notes = List.copyOf(said);
    }

    RandomWalk walk() {
        return walk;
    }

    int firstAge() {
        return firstAge;
    }

    int closingAge() {
        return firstAge + ages.length - 1;
    }

    List<String> notes() {
        return notes;
    }

    Age at(int age) {
        if (age < firstAge || age > closingAge()) {
            throw new BadInputException(
                    "there is no rate for age " + age + "; the model's ages are " + firstAge + " to " + closingAge());
        }
        return ages[age - firstAge];
    }

    /** The chance of dying within the year. */
    double rate(double predictor) {
        return rateOf.applyAsDouble(predictor);
    }
}
