package org.fairpool.engine.lifetable;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.DeathRate;
import org.fairpool.api.Improvement;
import org.fairpool.api.Life;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Sex;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.input.Shape;
import org.fairpool.engine.lifetable.Published.Figure;
import org.fairpool.engine.lifetable.Published.Kind;
import org.fairpool.engine.lifetable.Published.Series;
import org.fairpool.engine.table.ReadOptions;
import org.fairpool.engine.table.TableFile;
import org.fairpool.engine.table.Tables;
import org.fairpool.engine.table.Words;

/**
 * Reads life tables and improvement scales: XTbML and CSV from the Society of Actuaries, the files of the Human
 * Mortality Database, US Social Security and the UK's ONS, and plain tables of q, m or l. The format is told from the
 * content.
 */
public final class LifeTables {
    private static final int MOST_BYTES = 32 << 20;
    private static final int MOST_RATES = 250_000;
    static final String ABRIDGED = "the table is abridged; give one with a rate for each single age";

    private static final Shape ONE_FILE = Shape.either(
            Shape.path(),
            Tables.WITH_OPTIONS
                    .optional("sex", Shape.choice("male", "female"), "Use this sex's rates for everyone")
                    .optional("year", Shape.integer().range(0, 9999), "Use this calendar year's rates in every year"));

    /** How a life table is named: a path, {@code {path: ..., sex: ..., year: ...}}, or {@code {male: ..., female: ...}}. */
    public static final Shape SHAPE = Shape.either(ONE_FILE, bySex(ONE_FILE));

    private static final Shape ONE_SCALE =
            Shape.either(Shape.number().above(-1).below(1), Shape.path(), Tables.WITH_OPTIONS);

    /** How improvement is given: one number, a file as in {@link Tables#SHAPE}, or one of those for each sex. */
    public static final Shape IMPROVEMENT_SHAPE =
            Shape.either(Shape.number().above(-1).below(1), Shape.path(), Tables.WITH_OPTIONS, bySex(ONE_SCALE));

    private LifeTables() {}

    private static Shape bySex(Shape each) {
        return Shape.object().required("male", each, "For males").required("female", each, "For females");
    }

    /** The life table that a value of {@link #SHAPE} names. */
    public static LifeTable read(Node file, Inputs inputs) {
        Node node = SHAPE.check(file);
        if (node.isObject() && node.find("male").isPresent()) {
            return join(read(node.get("male"), inputs), read(node.get("female"), inputs), node);
        }
        LifeTable table = read(Tables.path(node), ReadOptions.of(node), inputs);
        if (node.isObject()) {
            table = node.find("sex")
                    .flatMap(sex -> Words.sex(sex.text()))
                    .map(table::forSex)
                    .orElse(table);
            table = node.find("year").map(Node::integer).map(table::forYear).orElse(table);
        }
        return table;
    }

    /**
     * All the death rates in a file, as published.
     *
     * @throws BadInputException if it holds no life table with a rate for each single age
     */
    public static LifeTable read(Path path, ReadOptions options, Inputs inputs) {
        TableFile file = TableFile.read(path, MOST_BYTES, options, inputs);
        try {
            options.refuse(file.name(), "this file is read as a life table, not as an improvement scale", "negate");
            Published found = Formats.read(file, Kind.MORTALITY, inputs);
            checkSize(file.name(), found.figures().size());
            found = BirthYears.recognise(found);
            LifeTable table = table(name(found, file), found);
            Plausibility.warnOfRates(file.name(), found, inputs);
            List<String> remarks = new ArrayList<>(found.remarks());
            if (found.byBirthYear()) {
                remarks.add("The table is by year of birth. A rate's calendar year is that year plus the age.");
            }
            return table.from(source(found, file), remarks);
        } catch (BadInputException refusal) {
            throw refusal.at(file.name());
        }
    }

    private static LifeTable table(String name, Published found) {
        List<DeathRate> rates = Stream.concat(found.figures().stream(), gaps(found.figures()).stream())
                .map(figure -> rate(figure, found.byBirthYear()))
                .toList();
        return found.byBirthYear() ? LifeTable.ofCohorts(name, rates) : LifeTable.of(name, rates);
    }

    /** The improvement that a value of {@link #IMPROVEMENT_SHAPE} gives. */
    public static Improvement improvement(Node value, Inputs inputs) {
        Node node = IMPROVEMENT_SHAPE.check(value);
        if (node.isNumber()) {
            return Improvement.of(node.number());
        }
        if (node.isObject() && node.find("male").isPresent()) {
            return new BySex(improvement(node.get("male"), inputs), improvement(node.get("female"), inputs));
        }
        TableFile file = TableFile.read(Tables.path(node), MOST_BYTES, ReadOptions.of(node), inputs);
        try {
            Published found = Formats.read(file, Kind.IMPROVEMENT, inputs);
            if (found.byBirthYear()) {
                throw new BadInputException(
                        "the scale is by year of birth; give one by age, or by age and calendar year");
            }
            boolean negated = file.options().negate().orElse(false);
            List<Figure> falls = found.figures().stream()
                    .map(figure -> negated ? new Figure(figure.series(), figure.age(), 0 - figure.value()) : figure)
                    .toList();
            Scale scale = new Scale(
                    name(found, file) + (negated ? ", with its signs reversed" : "") + " (" + source(found, file) + ")",
                    falls);
            Plausibility.checkFalls(file.name(), falls, file.options(), inputs);
            found.remarks().forEach(remark -> inputs.note(file.name() + ": " + remark));
            return scale;
        } catch (BadInputException refusal) {
            throw refusal.at(file.name());
        }
    }

    private record BySex(Improvement male, Improvement female) implements Improvement {
        @Override
        public double rate(Life life) {
            return (life.sex() == Sex.MALE ? male : female).rate(life);
        }

        @Override
        public String toString() {
            return male + " for males and " + female + " for females";
        }
    }

    private static LifeTable join(LifeTable male, LifeTable female, Node node) {
        List<DeathRate> rates = new ArrayList<>();
        List<String> remarks = new ArrayList<>();
        for (Sex sex : Sex.values()) {
            LifeTable own = (sex == Sex.MALE ? male : female).forSex(sex);
            own.rates().forEach(rate -> rates.add(rate.forSex(sex)));
            own.missing().forEach(rate -> rates.add(rate.forSex(sex)));
            own.notes().stream()
                    .skip(1)
                    .filter(remark -> !remarks.contains(remark))
                    .forEach(remarks::add);
        }
        if (!male.years().equals(female.years())
                || male.birthYears().isEmpty() != female.birthYears().isEmpty()) {
            throw node.fault("the two tables are for different years; choose one year from each");
        }
        String name = male.name() + " for males and " + female.name() + " for females";
        return (male.birthYears().isEmpty() ? LifeTable.of(name, rates) : LifeTable.ofCohorts(name, rates))
                .from(male.source().orElse("") + "; " + female.source().orElse(""), remarks);
    }

    private static DeathRate rate(Figure figure, boolean byBirthYear) {
        Series series = figure.series();
        DeathRate rate = DeathRate.of(figure.age(), figure.value());
        rate = series.sex() == null ? rate : rate.forSex(series.sex());
        rate = series.year().isEmpty()
                ? rate
                : rate.inYear(series.year().getAsInt() + (byBirthYear ? figure.age() : 0));
        return series.selectAge().isEmpty()
                ? rate
                : rate.selectedAt(series.selectAge().getAsInt());
    }

    /** An age that is skipped is missing, but a table that mostly skips is abridged, and its rates are not yearly. */
    private static List<Figure> gaps(List<Figure> figures) {
        Map<Series, TreeSet<Integer>> ages = new HashMap<>();
        figures.forEach(figure -> ages.computeIfAbsent(figure.series(), key -> new TreeSet<>())
                .add(DeathRate.of(figure.age(), 0).age()));
        List<Figure> gaps = new ArrayList<>();
        ages.forEach((series, listed) -> {
            int before = gaps.size();
            for (int age = listed.first(); age < listed.last(); age++) {
                if (!listed.contains(age)) {
                    gaps.add(new Figure(series, age, Double.NaN));
                }
            }
            if (gaps.size() - before >= Math.max(2, listed.size() - 1)) {
                int age = gaps.get(before).age() - 1;
                throw new BadInputException(
                        "the ages go from " + age + " to " + listed.higher(age) + ", so " + ABRIDGED);
            }
        });
        return gaps;
    }

    private static String name(Published found, TableFile file) {
        return Optional.of(found.name()).filter(name -> !name.isEmpty()).orElse(file.shortName());
    }

    private static String source(Published found, TableFile file) {
        return (found.publisher().isEmpty() ? "" : found.publisher() + "; ") + file.shortName() + ", SHA-256 "
                + file.sha256();
    }

    static void checkSize(String place, long rates) {
        if (rates > MOST_RATES) {
            throw new BadInputException(
                    place,
                    "there are more rates than the limit of " + MOST_RATES
                            + "; pick the rows that you need with 'where'");
        }
    }
}
