package org.fairpool.papers.zhoudhaene;

import static java.util.Objects.requireNonNull;
import static org.fairpool.papers.zhoudhaene.Experiments.INTEREST;
import static org.fairpool.papers.zhoudhaene.Experiments.LIVING;
import static org.fairpool.papers.zhoudhaene.Experiments.START;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;

/**
 * A second method for Tables 2 and 3: (10) to (15) for one member of an endless pool, where the credit is its mean. Only
 * the frailty is drawn. It shares the health model with the simulation, but no rule, plan, engine or scenario key.
 */
final class EndlessValues {
    private static final int YEARS = 20;
    private static final int PATHS = 400;
    private static final int DEAD = LIVING.size();

    /**
     * One of the paper's pools.
     *
     * @param factors c by state
     * @param multiples of (15); empty for the payments of (13)
     */
    record Design(List<Double> factors, List<Double> multiples) {
        static final Design PLAIN = new Design(List.of(1.0, 1.0, 1.0, 1.0), List.of());
        static final Design FACTORS = new Design(List.of(1.0, 1.01, 1.02, 1.08), List.of());
        static final Design LEVEL = new Design(List.of(1.0, 1.01, 1.40, 1.45), List.of(1.0, 1.25, 3.0, 3.25));
    }

    private final Basis basis;
    private final List<List<YearRates>> paths;
    private final Map<List<Integer>, Map<String, Double>> annuities = new HashMap<>();

    EndlessValues(Basis basis) {
        this.basis = basis;
        SplittableRandom random = new SplittableRandom(1);
        this.paths = IntStream.range(0, PATHS)
                .mapToObj(path -> {
                    Supplier<YearRates> years = basis.path(SimulatedPath.of(path, OptionalInt.of(START), random));
                    return Stream.generate(years).limit(YEARS).toList();
                })
                .toList();
    }

    /** Over the paths, the value of the incomes of one who joins healthy, moves to a state in year 1 and stays. */
    SummaryStatistics of(Design design, int age, String state) {
        SummaryStatistics values = new SummaryStatistics();
        paths.forEach(path -> values.addValue(value(design, age, LIVING.indexOf(state), path)));
        return values;
    }

    private double value(Design design, int age, int state, List<YearRates> path) {
        double balance = 1;
        double value = 0;
        for (int t = 1; t <= YEARS; t++) {
            double[] chances = new double[DEAD + 1];
            path.get(t - 1)
                    .expected(Life.of(age + t - 1, Sex.MALE, t == 1 ? 0 : state).inYear(START + t - 1), chances);
            double weighted = IntStream.range(0, DEAD)
                    .mapToDouble(end -> design.factors().get(end) * chances[end])
                    .sum();
            double q = chances[DEAD];
            balance *= (1 + INTEREST) * (design.factors().get(state) * (1 - q) / weighted + q);
            double payment = design.multiples().isEmpty()
                    ? balance / annuity(age, t, state)
                    : Math.min(balance, design.multiples().get(state) / annuity(age, 0, 0));
            balance -= payment;
            value += payment / StrictMath.pow(1 + INTEREST, t);
        }
        return value;
    }

    private double annuity(int age, int t, int state) {
        return requireNonNull(annuities
                .computeIfAbsent(
                        List.of(age, t),
                        unused -> Experiments.man(basis, age + t, START + t).annuityDue(INTEREST))
                .get(LIVING.get(state)));
    }
}
