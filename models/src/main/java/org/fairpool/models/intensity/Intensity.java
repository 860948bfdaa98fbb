package org.fairpool.models.intensity;

import com.google.auto.service.AutoService;
import java.util.List;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Parameter;
import org.fairpool.api.Table;

/**
 * Any states and moves, from a file of coefficients. A move's yearly intensity has the logarithm intercept + age·x +
 * female·[woman] + trend·w + frailty·ψ, where x and w are the age and the calendar year on the user's scales. Intensities
 * are constant within a year, so the one-year matrix is exp(Q).
 */
@AutoService(HealthModel.class)
public final class Intensity implements HealthModel {
    static final Parameter<Boolean> FRAILTY = Parameter.flag(
                    "frailty", "Whether the frailty walks at random on a path; false keeps it at frailtyLevel")
            .withDefault(true);
    static final Parameter<Double> FRAILTY_LEVEL = Parameter.number(
                    "frailtyLevel", "The frailty at the best estimate and in a path's first year")
            .range(-20, 20)
            .withDefault(0.0);

    private static final Parameter<Table> FILE = Parameter.table(
                    "file", "A row for each move: from, to, intercept, and any of age, female, trend, frailty")
            .example(Table.of("made-up intensities", """
                    from,to,intercept,age,female,frailty
                    able,frail,-9,0.07,0.2,0.05
                    able,dead,-10,0.085,-0.4,0.02
                    frail,able,0,-0.03,0,0
                    frail,dead,-7,0.07,-0.3,0.02
                    """));
    private static final Parameter<Double> AGE_ORIGIN =
            Parameter.number("ageOrigin", "The age at which the age term is 0").withDefault(0.0);
    private static final Parameter<Double> AGE_UNIT = unit("ageUnit", "Years of age in a unit of the age term");
    private static final Parameter<Double> YEAR_ORIGIN = Parameter.number(
                    "yearOrigin", "The calendar year in which the trend term is 0")
            .withDefault(0.0);
    private static final Parameter<Double> YEAR_UNIT = unit("yearUnit", "Calendar years in a unit of the trend term");
    private static final Parameter<Boolean> AVERAGE_OVER_AGE = Parameter.flag(
                    "averageOverAge", "Whether to average intensities over the year of age, not take them at its start")
            .withDefault(false);
    private static final Parameter<Integer> CLOSING_AGE = Parameter.integer(
                    "closingAge", "Everyone of this age dies within the year")
            .range(1, 150)
            .withDefault(110);
    private static final Parameter<Double> FRAILTY_VARIANCE = Parameter.number(
                    "frailtyVariance", "Variance of the frailty's yearly step; 1/yearUnit if left out")
            .range(0, 100)
            .optional();

    private static Parameter<Double> unit(String name, String help) {
        return Parameter.number(name, help)
                .range(0.001, Double.POSITIVE_INFINITY)
                .withDefault(1.0);
    }

    @Override
    public String id() {
        return "intensity";
    }

    @Override
    public String description() {
        return "Any states, with log intensities linear in age, sex, time and a random frailty, from a file";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(
                FILE,
                AGE_ORIGIN,
                AGE_UNIT,
                YEAR_ORIGIN,
                YEAR_UNIT,
                AVERAGE_OVER_AGE,
                CLOSING_AGE,
                FRAILTY,
                FRAILTY_LEVEL,
                FRAILTY_VARIANCE);
    }

    @Override
    public Basis basis(Arguments arguments) {
        Table table = arguments.get(FILE);
        double yearUnit = arguments.get(YEAR_UNIT);
        Terms terms = new Terms(
                arguments.get(AGE_ORIGIN),
                arguments.get(AGE_UNIT),
                arguments.get(YEAR_ORIGIN),
                yearUnit,
                arguments.get(AVERAGE_OVER_AGE),
                arguments.get(CLOSING_AGE),
                arguments.get(FRAILTY_LEVEL),
                arguments.get(FRAILTY) ? arguments.find(FRAILTY_VARIANCE).orElse(1 / yearUnit) : 0);
        return new IntensityBasis(table, terms, "Intensities from " + table.name() + ".");
    }
}
