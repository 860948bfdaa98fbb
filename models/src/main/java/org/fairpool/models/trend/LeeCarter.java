package org.fairpool.models.trend;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Parameter;
import org.fairpool.api.Table;

/** Lee and Carter (1992): ln m = a + b·k by age and year, where k is a random walk with drift, and q = 1 − exp(−m). */
@AutoService(HealthModel.class)
public final class LeeCarter implements HealthModel {
    /** The fitted parameters. */
    public static final Parameter<Table> FILE = Parameter.table("file", "The model.csv of a Lee-Carter fit")
            .example(Table.of("made-up parameters", example()));

    /** How many of the oldest ages give the line that carries on past them. */
    private static final int AGES_IN_LINE = 10;

    private static String example() {
        return "entry,at,value\nformat,lee-carter,1\ndrift,k,-1\ncovariance,k*k,2\nk,1950,0\n"
                + IntStream.rangeClosed(40, 105)
                        .mapToObj(age ->
                                "a," + age + "," + (age - 108) / 10.0 + "\nb," + age + "," + (120 - age) / 3135.0)
                        .collect(Collectors.joining("\n"));
    }

    @Override
    public String id() {
        return "lee-carter";
    }

    @Override
    public String description() {
        return "Death rates with a lasting random trend, from a fit (Lee and Carter 1992)";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, Trend.EXTEND_TO);
    }

    @Override
    public Basis basis(Arguments arguments) {
        ParameterFile file = new ParameterFile(arguments.get(FILE), id(), "a", "b", "k");
        NavigableMap<Integer, Double> byAge = file.byAge("a");
        NavigableMap<Integer, Double> weights = file.byAge("b");
        if (!byAge.keySet().equals(weights.keySet())) {
            throw new BadInputException(file.name(), "a and b must be given for the same ages");
        }
        Trend.Span span = new Trend.Span(byAge.firstKey(), byAge.lastKey(), arguments.find(Trend.EXTEND_TO));
        double[] a = byAge.values().stream().mapToDouble(Double::doubleValue).toArray();
        double[] b = weights.values().stream().mapToDouble(Double::doubleValue).toArray();
        RandomWalk walk = new RandomWalk(file, List.of("k"));
        IntFunction<Trend.Age> ofAge = age -> age <= span.last()
                ? new Trend.Age(walk, a[age - span.first()], b[age - span.first()])
                : beyond(walk, a, b, age - span.first());
        return new TrendBasis(
                new Trend(file, walk, span, ofAge, predictor -> -StrictMath.expm1(-StrictMath.exp(predictor))));
    }

    /** An age past the fit lies on the line through the oldest ages' ln m in the last year, and has their mean b. */
    private static Trend.Age beyond(RandomWalk walk, double[] a, double[] b, int position) {
        double k = walk.fitted(walk.lastYear())[0];
        SimpleRegression line = new SimpleRegression();
        double sum = 0;
        for (int at = Math.max(0, a.length - AGES_IN_LINE); at < a.length; at++) {
            line.addData(at, a[at] + b[at] * k);
            sum += b[at];
        }
        if (!(line.getSlope() > 0)) {
            throw new BadInputException("the oldest fitted rates do not rise with age, so there is no line to carry"
                    + " on; leave out 'extendTo', or fit up to a lower age");
        }
        double weight = sum / line.getN();
        return new Trend.Age(walk, line.predict(position) - weight * k, weight);
    }
}
