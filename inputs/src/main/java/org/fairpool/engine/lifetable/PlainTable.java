package org.fairpool.engine.lifetable;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table.Column;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.lifetable.Blocks.Block;
import org.fairpool.engine.lifetable.Conversion.Cell;
import org.fairpool.engine.lifetable.Durations.Duration;
import org.fairpool.engine.lifetable.Durations.Entry;
import org.fairpool.engine.lifetable.Published.Figure;
import org.fairpool.engine.lifetable.Published.Kind;
import org.fairpool.engine.lifetable.Published.Series;
import org.fairpool.engine.table.GridTable;
import org.fairpool.engine.table.Headers;
import org.fairpool.engine.table.ReadOptions;
import org.fairpool.engine.table.Sheet;

/**
 * Reads rates under a header, by age and perhaps sex, year and select age, whether those run down columns or across the
 * header. That covers users' own tables and those of statistics offices, whose titles say the rest.
 */
final class PlainTable {
    private static final Set<String> MISSING = Set.of("-", "–", "..", "...", "…", ":", "n/a", "nan");

    private final Sheet sheet;
    private final Series labelled;
    private final Kind kind;
    private final ReadOptions options;
    private final Inputs inputs;
    private final GridTable table;
    private final Titles titles;
    private final Keys keys;
    private final RateColumns columns;
    private final Set<String> remarks = new LinkedHashSet<>();
    private List<RateColumn> chosen = List.of();

    /** The table in a sheet, whose name may give its rates a sex or a year. */
    PlainTable(Sheet sheet, Series labelled, Kind kind, ReadOptions options, Inputs inputs) {
        this.sheet = sheet;
        this.labelled = labelled;
        this.kind = kind;
        this.options = options;
        this.inputs = inputs;
        this.table = sheet.stackedTable(Labels::areHeadings);
        this.titles = new Titles(sheet.titles());
        this.keys = Keys.of(table);
        this.columns = new RateColumns(
                table, keys.ages().isEmpty() ? List.of() : RateColumn.find(sheet, table, keys), kind, options);
    }

    Sheet sheet() {
        return sheet;
    }

    Series labelled() {
        return labelled;
    }

    boolean hasRates() {
        return columns.any();
    }

    /** The columns of numbers that {@link #read} left. */
    List<String> unread() {
        return columns.unread(chosen);
    }

    Published read() {
        titles.refuseOtherFigures(table.name(), kind);
        if (table.rows() == 0) {
            throw new BadInputException(table.name(), "the table has a header but no rows; give a rate for each age");
        }
        if (keys.ages().isEmpty()) {
            throw table.missing(List.of("age"), List.of());
        }
        chosen = columns.choose(inputs);
        LifeTables.checkSize(table.name(), (long) chosen.size() * table.rows());
        Blocks blocks = new Blocks(
                table, keys.ages().get(0), titles.upwards().stream().findFirst().orElse(""));
        Parts parts = new Parts(table.name(), blocks.names(), options);
        Measure stated = stated();
        List<Entry> entries = new ArrayList<>();
        List<String> names = blocks.names();
        Set<String> wanted = Set.copyOf(parts.chosen().stream().map(names::get).toList());
        chosen.forEach(column -> collect(column, stated, blocks, wanted, entries));
        List<String> said = new ArrayList<>();
        Map<Series, Map<Integer, Cell>> cells = new LinkedHashMap<>();
        for (Entry entry : Durations.place(entries, this::rowsAreSelectAges, said)) {
            Cell earlier = cells.computeIfAbsent(entry.series(), key -> new LinkedHashMap<>())
                    .put(entry.age(), entry.cell());
            if (earlier != null) {
                throw clash(entry, earlier, blocks, parts);
            }
        }
        boolean dated = cells.keySet().stream().anyMatch(series -> series.year().isPresent());
        boolean byBirthYear = dated
                && ((options.cohort().isEmpty() && keys.born())
                        || BirthYears.decide(table.name(), saidOfYears(blocks), options, inputs));
        Measure measure = stated == Measure.UNSAID ? assumed(cells, byBirthYear, said) : stated;
        String words = chosen.size() == 1 ? table.name(chosen.get(0).values()) : "*";
        Conversion conversion = new Conversion(measure, titles, options, words, said);
        List<Figure> figures = conversion.figures(cells);
        conversion.doubtOfUnit(cells).ifPresent(doubt -> inputs.warn(table.name() + ": " + doubt));
        if (!dated && options.cohort().orElse(false)) {
            said.add("The table names no years, so its rates apply by age to everyone.");
        }
        parts.noteUnread(inputs);
        said.addAll(remarks);
        return new Published(titles.name(), titles.publisher(), figures, byBirthYear, said);
    }

    /** What the headings say the figures are; or else a column that says the same in every row, or the sheet's name. */
    private Measure stated() {
        Measure measure = Objects.requireNonNullElse(chosen.get(0).measure(), Measure.UNSAID);
        if (kind == Kind.IMPROVEMENT || measure == Measure.FALL) {
            if (kind != Kind.IMPROVEMENT) {
                throw new BadInputException(
                        table.name(), "an improvement scale is no life table; give it as 'improvement'");
            }
            return Measure.FALL;
        }
        return measure != Measure.UNSAID
                ? measure
                : Stream.concat(
                                table.columns().stream()
                                        .filter(column -> !keys.all().contains(column)
                                                && values(column).size() == 1)
                                        .map(column -> column.text(0)),
                                Stream.of(sheet.label()))
                        .filter(text -> text.length() > 1)
                        .flatMap(text -> Measure.statedIn(text).stream())
                        .filter(said -> said != Measure.FALL)
                        .findFirst()
                        .orElse(Measure.UNSAID);
    }

    private Measure assumed(Map<Series, Map<Integer, Cell>> cells, boolean byBirthYear, List<String> said) {
        if (titles.areCentralRates()) {
            return Measure.M;
        }
        if (byBirthYear
                && cells.values().stream().anyMatch(Conversion::areLikeSurvivors)
                && options.unit().isEmpty()) {
            said.add(
                    "The header does not say what the figures are; they fall with age, so they are taken as survivors.");
            return Measure.L;
        }
        boolean likeDatabase = keys.years().isPresent()
                && table.columns().stream().anyMatch(column -> column.header().equalsIgnoreCase("total"));
        said.add("The header does not say what the rates are, so they are taken as "
                + (likeDatabase
                        ? "central rates m. If they are probabilities, "
                        : "probabilities q. If they are central rates, ")
                + options.giveColumns(Map.of(likeDatabase ? "q" : "m", "*")));
        return likeDatabase ? Measure.M : Measure.Q;
    }

    private List<String> saidOfYears(Blocks blocks) {
        Column dated = keys.years().orElse(chosen.get(0).values());
        return Stream.of(
                        List.of(String.join(" ", table.headings(dated))),
                        table.headings(dated),
                        // A corner such as "Age \ Year of birth" speaks of the years to its right.
                        keys.years().isEmpty() ? table.headings(keys.ages().get(0)) : List.<String>of(),
                        blocks.names(),
                        List.of(sheet.label()),
                        titles.upwards())
                .flatMap(List::stream)
                .toList();
    }

    private boolean rowsAreSelectAges() {
        Column ages = keys.ages().get(0);
        List<String> texts = new ArrayList<>();
        chosen.forEach(column -> texts.addAll(table.headings(column.values())));
        texts.addAll(titles.upwards());
        if (keys.selectAges().isPresent()) {
            return true;
        }
        if (texts.stream().anyMatch(Durations::saysAttained)
                || Headers.key(ages.header()).contains("att")) {
            return false;
        }
        if (texts.stream().anyMatch(Durations::saysSelected)
                || ages.header().contains("[x]")
                || chosen.stream().anyMatch(column -> column.duration().ahead().orElse(0) > 0)) {
            return true;
        }
        if (options.chooses("age")) {
            return false;
        }
        String name = table.name(ages);
        throw new BadInputException(
                table.name(),
                "the rates run by duration, and " + Names.quote(name) + " may be the age attained or the select age."
                        + " For the age attained, " + options.giveColumns(Map.of("age", name))
                        + ". If a row follows those selected at its age, "
                        + options.giveColumns(Map.of("selectAge", name)));
    }

    private void collect(RateColumn column, Measure measure, Blocks blocks, Set<String> parts, List<Entry> entries) {
        Optional<Column> sexes = keys.sexes()
                .filter(named -> IntStream.range(0, table.rows())
                        .anyMatch(row -> blocks.of(row).isPresent() && !Labels.isBothSexes(named.text(row))));
        boolean blocksBySex = blocks.anyHasSex();
        // Across a select table, only the ultimate rate is for the age attained that may stand beside it.
        Column ages = column.duration().years().isPresent() ? keys.selectAges().orElse(column.ages()) : column.ages();
        boolean beside = column.duration().years().isEmpty()
                && keys.selectAges().filter(select -> select != ages).isPresent();
        boolean attained = beside
                && chosen.stream().allMatch(other -> other.duration().years().isEmpty());
        Series own = surroundings(column.series());
        for (int row = 0; row < table.rows(); row++) {
            Block block =
                    blocks.of(row).filter(found -> parts.contains(found.name())).orElse(null);
            if (block == null
                    || (!keys.across() && ages.isBlank(row) && column.values().isBlank(row))) {
                continue;
            }
            if ((block.both() && blocksBySex)
                    || (sexes.isPresent() && Labels.isBothSexes(sexes.get().text(row)))) {
                remarks.add("The rows for both sexes together are not read.");
                continue;
            }
            Series series = sexes.isPresent()
                    ? own.forSex(sexes.get().sex(row))
                    : block.sex() != null && sexOnlyFromTitle(column) ? own.forSex(block.sex()) : own;
            if (column.series().year().isEmpty()
                    && (keys.years().isPresent() || block.year().isPresent())) {
                series = series.inYear(
                        keys.years().isPresent()
                                ? year(keys.years().get(), row)
                                : block.year().getAsInt());
            }
            if (attained && !keys.selectAges().orElseThrow().isBlank(row)) {
                series = series.selectedAt(keys.selectAges().orElseThrow().integer(row));
            }
            Duration duration = keys.durations().isPresent()
                    ? duration(keys.durations().get(), row)
                    : beside ? Duration.NONE : column.duration();
            entries.add(new Entry(
                    series,
                    Labels.age(keys.across() ? ages.header() : ages.text(row), ages, row),
                    duration,
                    new Cell(column.values(), row, value(column, measure, row))));
        }
    }

    /** A title that names a sex is only the first block's. */
    private boolean sexOnlyFromTitle(RateColumn column) {
        return chosen.stream()
                .allMatch(other -> other.series().sex() == column.series().sex());
    }

    private static Duration duration(Column durations, int row) {
        return durations.isBlank(row)
                ? Duration.ULTIMATE
                : Durations.of(durations.text(row))
                        .orElseThrow(() -> durations.fault(
                                row,
                                Names.quote(durations.text(row)) + " is not a whole number of years, or 'ultimate'"));
    }

    private double value(RateColumn column, Measure measure, int row) {
        Column exposure = column.exposure();
        if (isMissing(column.values(), row)) {
            return Double.NaN;
        }
        if (exposure == null) {
            return measure == Measure.L
                    ? column.values().number(row)
                    : column.values().rate(row);
        }
        remarks.add("The central rate m is " + Names.quote(table.name(column.values())) + " divided by "
                + Names.quote(table.name(exposure)) + ", which is taken as the years lived.");
        return isMissing(exposure, row) || exposure.number(row) == 0
                ? Double.NaN
                : column.values().number(row) / exposure.number(row);
    }

    static boolean isMissing(Column column, int row) {
        return column.isBlank(row) || MISSING.contains(column.text(row).toLowerCase(Locale.ROOT));
    }

    private Series surroundings(Series own) {
        if (Labels.isSpan(sheet.label())) {
            remarks.add("A period's rates are taken as those of its middle year.");
        }
        return new Series(
                Optional.ofNullable(own.sex())
                        .or(() -> Optional.ofNullable(labelled.sex()))
                        .or(titles::sex)
                        .orElse(null),
                own.year().isPresent() ? own.year() : labelled.year(),
                OptionalInt.empty());
    }

    private int year(Column years, int row) {
        if (Labels.isSpan(years.text(row))) {
            remarks.add("A period's rates are taken as those of its middle year.");
        }
        return Labels.year(years.text(row)).orElseGet(() -> years.integer(row));
    }

    /** Two rates for the same people are in two columns, in two blocks, or in rows that some other column tells apart. */
    private BadInputException clash(Entry entry, Cell earlier, Blocks blocks, Parts parts) {
        int row = entry.cell().row();
        if (earlier.column() != entry.cell().column()) {
            return columns.unclear(chosen);
        }
        if (!blocks.of(row).map(Block::name).equals(blocks.of(earlier.row()).map(Block::name))) {
            return parts.clash();
        }
        String cause = "age " + entry.age() + " already has a rate, at " + table.place(earlier.row());
        for (Column column : table.columns()) {
            List<String> values = values(column);
            if (!column.text(row).equals(column.text(earlier.row()))
                    && chosen.stream().noneMatch(rates -> rates.values() == column)
                    && (!table.holdsNumbers(column) || 2 * values.size() <= table.rows())) {
                String likeliest = values.stream()
                        .filter(value -> Measure.statedIn(value).equals(Optional.of(Measure.Q)))
                        .findFirst()
                        .orElse(column.text(earlier.row()));
                return earlier.column()
                        .fault(
                                row,
                                cause + ". The rows differ under " + Names.quote(table.name(column)) + ", which has "
                                        + Names.list(values) + ". Say if that is the sex, year, birthYear or selectAge,"
                                        + " or keep some rows: for example, "
                                        + options.give("where", Map.of(table.name(column), likeliest)));
            }
        }
        return earlier.column().fault(row, cause + ", and nothing tells the two rows apart");
    }

    private List<String> values(Column column) {
        return IntStream.range(0, table.rows())
                .mapToObj(column::text)
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
    }
}
