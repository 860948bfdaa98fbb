package org.fairpool.models.lifetable;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.DeathRate;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Improvement;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Parameter;
import org.fairpool.api.Sex;

/** {@code life-table}: alive or dead, at a life table's rates, with its select rates and any improvement. */
@AutoService(HealthModel.class)
public final class LifeTableModel implements HealthModel {
    /** The table. */
    public static final Parameter<LifeTable> FILE = Parameter.lifeTable(
                    "file", "Death rates by age, in any publisher's format")
            .example(LifeTable.of(
                    "A made-up Gompertz table",
                    20,
                    IntStream.rangeClosed(20, 110)
                            .mapToDouble(age -> -StrictMath.expm1(-StrictMath.exp((age - 112) / 10.0)))
                            .toArray()));

    /** The yearly fall in its rates. */
    public static final Parameter<Improvement> IMPROVEMENT = Parameter.improvement(
                    "improvement", "Yearly fall in death rates after the table's year: a number or a scale's file")
            .optional();

    /** The one sex whose rates everyone has. */
    public static final Parameter<String> SEX = Parameter.choice(
                    "sex", "Give everyone this sex's rates; by default each has their own", "male", "female")
            .optional();

    /** The table's calendar year. */
    public static final Parameter<Integer> YEAR = Parameter.integer(
                    "year",
                    "The calendar year to take from a file of several; otherwise the year that its rates are for")
            .range(1600, 2300)
            .optional();

    /** Whether select rates apply. */
    public static final Parameter<Boolean> SELECT = Parameter.flag(
                    "select",
                    "Whether members are selected on joining; by default they are if the table has select rates")
            .optional();

    /** The one age at which everyone was selected. */
    public static final Parameter<Integer> SELECT_AGE = Parameter.integer(
                    "selectAge", "The age at which everyone was selected, in place of their age on joining")
            .range(0, DeathRate.MAX_AGE)
            .optional();

    /** An earlier end than the table's. */
    public static final Parameter<Integer> CLOSING_AGE = Parameter.integer(
                    "closingAge", "The greatest age reached, if it is to be lower than the table's last")
            .range(1, DeathRate.MAX_AGE)
            .optional();

    /** A later end than the table's. */
    public static final Parameter<Integer> EXTEND_TO = Parameter.integer(
                    "extendTo", "The greatest age reached, if the table's last rates are to be carried on to it")
            .range(1, DeathRate.MAX_AGE)
            .optional();

    private static final int OLD_AGE = 100;

    /** A year that stands alone, and not in a span such as 1997-04. */
    private static final Pattern NAMED_YEAR = Pattern.compile("(?<![\\d]|\\d[-–/])(?:19|20)\\d\\d(?!\\d|[-–/]\\d)");

    @Override
    public String id() {
        return "life-table";
    }

    @Override
    public String description() {
        return "Alive or dead, at the rates of a life table";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(FILE, IMPROVEMENT, SEX, YEAR, SELECT, SELECT_AGE, CLOSING_AGE, EXTEND_TO);
    }

    @Override
    public Basis basis(Arguments arguments) {
        LifeTable table = arguments.get(FILE);
        table = arguments
                .find(SEX)
                .map(sex -> Sex.valueOf(sex.toUpperCase(Locale.ROOT)))
                .map(table::forSex)
                .orElse(table);
        if (!table.birthYears().isEmpty()) {
            checkCohorts(table, arguments);
        }
        table = arguments.find(YEAR).map(table::forYear).orElse(table);
        List<String> notes = new ArrayList<>(table.notes());
        Optional<Improvement> improvement = arguments.find(IMPROVEMENT);
        if (improvement.isPresent() && table.years().isEmpty()) {
            table = table.forYear(yearInName(table));
            notes.add("The table's rates are taken to be for " + table.years().get(0)
                    + ", the year in its name; give 'year' if they are for another.");
        }
        Selection selection = Selection.of(table, arguments.find(SELECT), arguments.find(SELECT_AGE));
        int closingAge = arguments.find(CLOSING_AGE).orElse(table.closingAge());
        if (closingAge > table.closingAge() || closingAge < selection.firstAge()) {
            throw new BadInputException("the table cannot close at " + closingAge + "; give a 'closingAge' from "
                    + selection.firstAge() + " to " + table.closingAge() + ", or 'extendTo' for a later end");
        }
        Optional<Integer> extendTo = arguments.find(EXTEND_TO);
        if (extendTo.isPresent() && arguments.find(CLOSING_AGE).isPresent()) {
            throw new BadInputException("'closingAge' and 'extendTo' each say where the table ends; give one of them");
        }
        if (extendTo.isPresent() && extendTo.get() <= closingAge) {
            throw new BadInputException("the table already reaches " + closingAge
                    + "; give an 'extendTo' above that, or 'closingAge' for an earlier end");
        }
        return new LifeTableBasis(table, selection, improvement.orElse(null), extendTo.orElse(closingAge), notes);
    }

    /** One calendar year of a cohort table is a period table only if it reaches the old ages. */
    private static void checkCohorts(LifeTable table, Arguments arguments) {
        Optional<Integer> year = arguments.find(YEAR);
        if (year.isEmpty() && arguments.find(IMPROVEMENT).isPresent()) {
            throw new BadInputException(
                    "the table is by year of birth, so its rates improve already; leave out 'improvement'");
        }
        if (year.isPresent() && table.forYear(year.get()).lastAge() < Math.min(table.lastAge(), OLD_AGE)) {
            throw new BadInputException("the table is by year of birth, and its rates for " + year.get()
                    + " stop at age " + table.forYear(year.get()).lastAge()
                    + "; leave out the model's 'year', so that each life follows its own cohort");
        }
    }

    private static int yearInName(LifeTable table) {
        List<String> years = NAMED_YEAR
                .matcher(table.name())
                .results()
                .map(MatchResult::group)
                .distinct()
                .toList();
        if (years.size() != 1) {
            throw new BadInputException("improvement runs from the year that the table's rates are for, which '"
                    + table.name() + "' does not say; give it as 'year', such as year: 2012");
        }
        return Integer.parseInt(years.get(0));
    }
}
