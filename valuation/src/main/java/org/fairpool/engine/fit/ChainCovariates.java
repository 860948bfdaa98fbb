package org.fairpool.engine.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Names;

/** The covariates of a chain at the earlier visit of each pair, standardised so that their units do not matter. */
final class ChainCovariates {
    static final String INTERCEPT = "intercept";

    /** The column of the {@code intensity} model that each covariate fills. */
    private static final Map<String, String> TERMS = Map.of(
            "age", "age", "year", "trend", "sex", "female", "gender", "female", "female", "female", "male", "female");

    private static final double COLLINEAR = 1e-10;

    private final List<String> terms = new ArrayList<>(List.of(INTERCEPT));
    private final List<String> warnings = new ArrayList<>();

    /** By pair and term, the intercept's 1 first. */
    private final double[][] values;

    private final RealMatrix toOwnUnits;

    ChainCovariates(Table table, List<Visits.Pair> pairs, List<String> named) {
        this.values = new double[pairs.size()][named.size() + 1];
        this.toOwnUnits = MatrixUtils.createRealIdentityMatrix(named.size() + 1);
        Arrays.stream(values).forEach(row -> row[0] = 1);
        for (String name : named) {
            String key = name.strip().toLowerCase(Locale.ROOT);
            String term = TERMS.get(key);
            if (term == null || terms.contains(term)) {
                throw new BadInputException(
                        "`covariates`",
                        Names.quote(name)
                                + " will not do: the intensity model knows a life's age, sex and year, so give"
                                + " any of age, sex (or female) and year, each once");
            }
            IntToDoubleFunction reader = reader(table.column(key), key, pairs);
            standardise(
                    pairs.stream()
                            .mapToDouble(pair -> reader.applyAsDouble(pair.earlier()))
                            .toArray(),
                    table.name() + ", covariate " + Names.quote(name));
            terms.add(term);
        }
        if (named.size() > 1) {
            RealMatrix slopes =
                    MatrixUtils.createRealMatrix(values).getSubMatrix(0, values.length - 1, 1, named.size());
            RealMatrix correlations = new PearsonsCorrelation().computeCorrelationMatrix(slopes);
            if (new SingularValueDecomposition(correlations).getInverseConditionNumber() < COLLINEAR) {
                throw new BadInputException(
                        table.name(),
                        "the covariates " + named + " are collinear, so their effects cannot be told apart; leave one"
                                + " out");
            }
        }
    }

    private IntToDoubleFunction reader(Table.Column column, String key, List<Visits.Pair> pairs) {
        return switch (key) {
            case "age", "year" -> column::number;
            case "female" -> row -> column.flag(row) ? 1 : 0;
            case "male" -> row -> column.flag(row) ? 0 : 1;
            default -> {
                if (!pairs.stream().allMatch(pair -> column.text(pair.earlier()).matches("[01]"))) {
                    yield row -> column.sex(row) == Sex.FEMALE ? 1 : 0;
                }
                warnings.add("Under " + Names.quote(column.header()) + ", 1 is taken to be female and 0 male. To say"
                        + " which, call the column and the covariate 'female' or 'male'.");
                yield column::number;
            }
        };
    }

    private void standardise(double[] own, String place) {
        if (StatUtils.min(own) == StatUtils.max(own)) {
            throw new BadInputException(place, "it is constant, so the intercepts already stand for it; leave it out");
        }
        int term = terms.size();
        double mean = StatUtils.mean(own);
        double deviation = Math.sqrt(StatUtils.populationVariance(own));
        for (int pair = 0; pair < own.length; pair++) {
            values[pair][term] = (own[pair] - mean) / deviation;
        }
        toOwnUnits.setEntry(term, term, 1 / deviation);
        toOwnUnits.setEntry(0, term, -mean / deviation);
    }

    /** The model's columns, the intercept first. */
    List<String> terms() {
        return List.copyOf(terms);
    }

    double[] of(int pair) {
        return values[pair];
    }

    /** The matrix that takes one move's coefficients to the panel's own units. */
    RealMatrix toOwnUnits() {
        return toOwnUnits;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }
}
