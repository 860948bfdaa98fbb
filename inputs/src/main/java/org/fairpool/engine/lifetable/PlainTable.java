package org.fairpool.engine.lifetable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.lifetable.Published.Figure;
import org.fairpool.engine.lifetable.Published.Kind;
import org.fairpool.engine.lifetable.Published.Series;
import org.fairpool.engine.table.Sheet;

/**
 * Reads rates under a header, by age and perhaps sex, year and select age, whether those run down columns or across the
 * header. That covers users' own tables and those of statistics offices, whose titles say the rest.
 */
final class PlainTable {
    private static final Pattern OPEN_AGE =
            Pattern.compile("(?i)(\\d{1,3}) ?(?:years )?(?:\\+|(?:and|or|&) (?:over|older|above))");
    private static final Pattern AGE_BAND = Pattern.compile("(\\d{1,3}) ?(?:[-–]|to) ?(\\d{1,3})");
    private static final Pattern PERIOD = Pattern.compile("((?:1[6-9]|2[0-2])\\d\\d)(?: ?(?:[-–]|to) ?([12]\\d{3}))?");
    private static final Set<String> MISSING = Set.of("-", "–", "..", "...", ":", "n/a", "nan");
    private static final Set<String> BOTH_SEXES = Set.of("total", "both", "both sexes", "all", "persons", "t");

    private final Sheet sheet;
    private final Table table;
    private final Titles titles;
    private final List<RateColumn> columns;

    PlainTable(Sheet sheet) {
        this.sheet = sheet;
        this.table = sheet.table();
        this.titles = new Titles(sheet.titles());
        this.columns = RateColumn.find(sheet, table);
    }

    Sheet sheet() {
        return sheet;
    }

    boolean hasRates() {
        return !columns.isEmpty();
    }

    /** The year or sex that the sheet's name gives to its rates, as in a workbook with a sheet a period. */
    Series labelled() {
        return new Series(
                RateColumn.sexIn(sheet.label()).orElse(null),
                middle(sheet.label().strip()),
                OptionalInt.empty());
    }

    Published as(Kind kind) {
        titles.refuseOtherFigures(table.name(), kind);
        List<RateColumn> chosen = choose(kind);
        LifeTables.checkSize(table.name(), (long) chosen.size() * table.rows());
        List<String> remarks = new ArrayList<>();
        Measure measure =
                kind == Kind.IMPROVEMENT ? Measure.FALL : chosen.get(0).measure();
        if (measure == Measure.UNSAID) {
            boolean likeDatabase =
                    table.find("total").isPresent() && table.find("year").isPresent();
            measure = titles.areCentralRates() || likeDatabase ? Measure.M : Measure.Q;
            if (!titles.areCentralRates()) {
                remarks.add("The header does not say what the rates are, so they are taken as "
                        + (measure == Measure.M ? "central rates m" : "probabilities q")
                        + "; head them q or m to choose.");
            }
        }
        Map<Series, Map<Integer, Cell>> cells = new LinkedHashMap<>();
        chosen.forEach(column -> collect(column, cells));
        List<Figure> figures = new Conversion(measure, titles, remarks).figures(cells);
        if (sheet.label().matches("\\s*\\d{4}\\D+\\d{4}\\s*")) {
            remarks.add("A period's rates are taken as those of its middle year.");
        }
        return new Published(titles.name(), titles.publisher(), figures, remarks);
    }

    private List<RateColumn> choose(Kind kind) {
        if (table.rows() == 0) {
            throw new BadInputException(table.name(), "the table has a header but no rows; give a rate for each age");
        }
        if (columns.stream().noneMatch(column -> suits(column, kind))) {
            if (columns.isEmpty()) {
                table.column("age");
            }
            throw new BadInputException(
                    table.name(),
                    kind == Kind.IMPROVEMENT
                            ? "there is no column of yearly falls in death rates; head one 'improvement'"
                            : "there is no column of death rates; head one q (probabilities), m (central rates) or l"
                                    + " (survivors)"
                                    + (columns.isEmpty() ? "" : ". This seems to be an improvement scale"));
        }
        Measure best = columns.stream()
                .filter(column -> suits(column, kind))
                .map(RateColumn::measure)
                .min(Comparator.naturalOrder())
                .orElseThrow();
        List<RateColumn> chosen = new ArrayList<>(
                columns.stream().filter(column -> column.measure() == best).toList());
        // Beside lx, Lx is the years lived; beside a column for each sex, one for neither is their total.
        if (chosen.stream().anyMatch(column -> column.values().header().startsWith("l"))) {
            chosen.removeIf(column -> column.values().header().startsWith("L"));
        }
        if (chosen.stream().anyMatch(column -> column.series().sex() != null)) {
            chosen.removeIf(column -> column.series().sex() == null);
        }
        Map<Series, RateColumn> seen = new HashMap<>();
        for (RateColumn column : chosen) {
            RateColumn twin = seen.put(column.series(), column);
            if (twin != null && twin.ages() == column.ages()) {
                throw new BadInputException(
                        table.name(),
                        "the columns " + Names.quote(twin.values().header()) + " and "
                                + Names.quote(column.values().header())
                                + " could each be the rates; rename one, or add a sex or year to each header");
            }
        }
        return chosen;
    }

    private static boolean suits(RateColumn column, Kind kind) {
        return column.measure() == Measure.UNSAID || (column.measure() == Measure.FALL) == (kind == Kind.IMPROVEMENT);
    }

    /** A figure as written, with its place for messages. */
    record Cell(Table.Column column, int row, double value) {}

    private void collect(RateColumn column, Map<Series, Map<Integer, Cell>> cells) {
        Optional<Table.Column> sexes = filled("sex");
        Optional<Table.Column> years = filled("year");
        Optional<Table.Column> selectAges = filled("select age");
        if (filled("duration").isPresent() && selectAges.isEmpty()) {
            throw new BadInputException(
                    table.name(),
                    "the rates run by duration; give the columns 'age' (attained) and 'select age', which is empty for"
                            + " ultimate rates");
        }
        boolean bySex =
                sexes.isPresent() && IntStream.range(0, table.rows()).anyMatch(row -> !isBoth(sexes.get(), row));
        Series base = surroundings(column.series());
        for (int row = 0; row < table.rows(); row++) {
            if ((column.ages().isBlank(row) && column.values().isBlank(row)) || (bySex && isBoth(sexes.get(), row))) {
                continue;
            }
            Series series = bySex ? base.forSex(sexes.get().sex(row)) : base;
            if (years.isPresent() && column.series().year().isEmpty()) {
                series = series.inYear(year(years.get(), row));
            }
            int age = age(column.ages(), row);
            if (selectAges.isPresent() && !selectAges.get().isBlank(row)) {
                series = series.selectedAt(selectAges.get().integer(row));
            }
            Table.Column values = column.values();
            boolean missing =
                    values.isBlank(row) || MISSING.contains(values.text(row).toLowerCase(Locale.ROOT));
            Cell earlier = cells.computeIfAbsent(series, key -> new LinkedHashMap<>())
                    .put(age, new Cell(values, row, missing ? Double.NaN : values.number(row)));
            if (earlier != null) {
                throw values.fault(
                        row,
                        "age " + age + " already has a rate, at " + table.place(earlier.row())
                                + "; keep one, tell them apart by a column 'sex', 'year' or 'select age', or pick rows"
                                + " with 'where'");
            }
        }
    }

    /** A column, unless it is empty throughout, as some are in what {@code table} prints as CSV. */
    private Optional<Table.Column> filled(String header) {
        return table.find(header)
                .filter(column -> !IntStream.range(0, table.rows()).allMatch(column::isBlank));
    }

    private static boolean isBoth(Table.Column sexes, int row) {
        return BOTH_SEXES.contains(sexes.text(row).toLowerCase(Locale.ROOT));
    }

    private Series surroundings(Series own) {
        Series label = labelled();
        Sex sex = Optional.ofNullable(own.sex())
                .or(() -> Optional.ofNullable(label.sex()))
                .or(titles::sex)
                .orElse(null);
        return new Series(sex, own.year().isPresent() ? own.year() : label.year(), OptionalInt.empty());
    }

    private static int age(Table.Column ages, int row) {
        Matcher open = OPEN_AGE.matcher(ages.text(row));
        Matcher band = AGE_BAND.matcher(ages.text(row));
        if (band.matches()) {
            // Between two birthdays, as in 0-1, 1-2. Bands of two years, as in 0-1, 2-3, leave gaps and are refused.
            int from = Integer.parseInt(band.group(1));
            if (Integer.parseInt(band.group(2)) == from + 1) {
                return from;
            }
            throw ages.fault(row, Names.quote(ages.text(row)) + " is a band of ages, so " + LifeTables.ABRIDGED);
        }
        return open.matches() ? Integer.parseInt(open.group(1)) : ages.integer(row);
    }

    private static int year(Table.Column years, int row) {
        return middle(years.text(row)).orElseGet(() -> years.integer(row));
    }

    private static OptionalInt middle(String period) {
        Matcher years = PERIOD.matcher(period);
        if (!years.matches()) {
            return OptionalInt.empty();
        }
        int first = Integer.parseInt(years.group(1));
        return OptionalInt.of(years.group(2) == null ? first : (first + Integer.parseInt(years.group(2))) / 2);
    }
}
