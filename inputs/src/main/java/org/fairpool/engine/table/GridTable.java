package org.fairpool.engine.table;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.ColumnUse;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.table.ReadOptions.DecimalMark;

/** Some rows of a {@link Grid} under their headings, with the user's choice of columns. */
public final class GridTable implements Table {
    private static final int SAMPLE_ROWS = 200;
    private static final Pattern UNNAMED = Pattern.compile("|Unnamed: 0|\\.\\.\\.1");
    private static final Pattern FRACTION = Pattern.compile("\\p{Sc}?[\\d, ]*\\d[.,]\\d+");

    final Grid grid;
    final ReadOptions options;
    final Inputs inputs;
    final ColumnUse use;
    private final String sha256;
    private final Headings headings;
    private final int[] rows;
    private final boolean reported;
    private final List<GridColumn> all;
    private final List<Column> named;
    private final Supplier<Set<DecimalMark>> marks = Suppliers.memoize(this::findMarks);
    private final Supplier<Map<String, List<Column>>> chosen = Suppliers.memoize(this::findChosen);

    /**
     * A table with headings, perhaps empty, for each of the grid's columns.
     *
     * @param reported whether the run's notes are to name the columns that nobody asks for
     */
    GridTable(
            Grid grid,
            Headings headings,
            int[] rows,
            String sha256,
            ReadOptions options,
            Inputs inputs,
            boolean reported) {
        this.grid = grid;
        this.headings = headings;
        this.rows = rows;
        this.sha256 = sha256;
        this.options = options;
        this.inputs = inputs;
        this.reported = reported;
        this.all = IntStream.range(0, headings.size())
                .mapToObj(i -> new GridColumn(this, i, isUnnamed(i) ? "" : headings.header(i)))
                .toList();
        this.named = all.stream()
                .filter(column -> !column.header().isEmpty())
                .map(Column.class::cast)
                .toList();
        List<String> names = all.stream()
                .map(column ->
                        column.header().isEmpty() && (column.index() == 0 || !holdsNumbers(column)) ? "" : name(column))
                .toList();
        this.use = reported ? inputs.columnsOf(grid.name(), names) : new ColumnUse(grid.name(), "column", names);
        if (reported) {
            warnOfIdleChoices();
        }
    }

    private void warnOfIdleChoices() {
        chosen.get()
                .forEach((field, columns) -> use.warnIfIdle(
                        field,
                        name() + ": the column " + list(columns) + " was chosen as " + Names.quote(field)
                                + ", but nothing here reads a " + Names.quote(field) + "."));
        if (options.unit().isPresent()) {
            use.warnIfIdle(ReadOptions.UNIT, name() + ": a unit was given, but no rates are read from this file.");
        }
    }

    /** R calls row numbers X when it reads them back, which must not pass for the actuary's x. */
    private boolean isUnnamed(int column) {
        boolean numbering = column == 0
                && headings.header(0).equals("X")
                && IntStream.range(0, rows.length)
                        .allMatch(row -> grid.cell(rows[row], 0).equals(Integer.toString(row + 1)));
        return numbering || UNNAMED.matcher(headings.header(column)).matches();
    }

    /** The rows that have a value in a column. */
    GridTable where(String header, String value) {
        Column column = find(header).orElseGet(() -> only(header, matching(header)));
        int[] kept = IntStream.range(0, rows.length)
                .filter(row -> column.text(row).equalsIgnoreCase(value))
                .map(row -> rows[row])
                .toArray();
        if (kept.length == 0) {
            throw new BadInputException(
                    name(),
                    "no row has " + Names.quote(value) + " under " + Names.quote(header) + "; give one of "
                            + Names.list(IntStream.range(0, rows.length)
                                    .mapToObj(column::text)
                                    .distinct()
                                    .toList()));
        }
        if (kept.length < rows.length) {
            inputs.note(name() + ": only the rows with " + Names.quote(value) + " under " + Names.quote(name(column))
                    + " are read.");
        }
        return new GridTable(grid, headings, kept, sha256, options, inputs, reported);
    }

    int gridRow(int row) {
        return rows[row];
    }

    /** The decimal marks of which any column gives evidence. */
    Set<DecimalMark> marks() {
        return marks.get();
    }

    private Set<DecimalMark> findMarks() {
        Set<DecimalMark> found = EnumSet.noneOf(DecimalMark.class);
        all.stream()
                .filter(column -> !Headers.means(column.header(), "id"))
                .forEach(column -> found.addAll(column.marks()));
        return found;
    }

    @Override
    public String name() {
        return grid.name();
    }

    /** The shortest name that tells a column from the others, and by which a user may choose it. */
    public String name(Column column) {
        return headings.name(((GridColumn) column).index());
    }

    /** All that stands over a column, from the top. */
    public List<String> headings(Column column) {
        return headings.stack(((GridColumn) column).index());
    }

    /** Whether there is a number among a column's first or last cells. */
    public boolean holdsNumbers(Column column) {
        return IntStream.concat(
                        IntStream.range(0, Math.min(rows.length, SAMPLE_ROWS)),
                        IntStream.range(Math.max(SAMPLE_ROWS, rows.length - SAMPLE_ROWS), rows.length))
                .anyMatch(row -> Numerals.isNumber(column.text(row)));
    }

    @Override
    public Optional<String> sha256() {
        return Optional.of(sha256);
    }

    @Override
    public int rows() {
        return rows.length;
    }

    @Override
    public List<Column> columns() {
        return named;
    }

    /** Every column, those without a header too. */
    public List<Column> allColumns() {
        return List.copyOf(all);
    }

    @Override
    public Optional<Column> rowNames() {
        return all.stream()
                .takeWhile(column -> column.header().isEmpty())
                .filter(column -> rows.length > 0 && !column.text(0).isEmpty())
                .map(Column.class::cast)
                .findFirst();
    }

    /** The columns that a user's words fit best: a header, parts of stacked headings, or a place such as #3. */
    public List<Column> matching(String words) {
        List<Column> found = headings.matching(words).stream()
                .map(all::get)
                .map(Column.class::cast)
                .toList();
        if (found.isEmpty()) {
            throw new BadInputException(
                    name(), "there is no column " + Names.quote(words) + "; the columns are " + list(named));
        }
        return found;
    }

    /** The columns that fit what the user chose for a field; none if there was no such choice. */
    public List<Column> chosen(String field, String... synonyms) {
        List<Set<String>> ranks = chosen.get().isEmpty() ? List.of() : Headers.ranks(field, synonyms);
        for (Set<String> keys : ranks) {
            for (Map.Entry<String, List<Column>> choice : chosen.get().entrySet()) {
                if (keys.contains(Headers.key(choice.getKey()))) {
                    use.applied(choice.getKey());
                    return choice.getValue();
                }
            }
        }
        return List.of();
    }

    private Map<String, List<Column>> findChosen() {
        Map<String, List<Column>> found = new LinkedHashMap<>();
        options.columns().forEach((field, words) -> found.put(field, words.equals("*") ? List.of() : matching(words)));
        return found;
    }

    /** A column that the user chose as one field is not found as another. */
    private boolean isFree(Column column) {
        return chosen.get().values().stream().noneMatch(columns -> columns.equals(List.of(column)));
    }

    @Override
    public Optional<Column> find(String header, String... synonyms) {
        List<Column> choice = chosen(header, synonyms);
        if (!choice.isEmpty()) {
            return Optional.of(only(header, choice));
        }
        List<Column> found = named.stream()
                .filter(column -> column.header().equals(header) && isFree(column))
                .toList();
        List<Column> others = new ArrayList<>();
        for (Set<String> keys : Headers.ranks(header, synonyms)) {
            List<Column> fitting = named.stream()
                    .filter(column -> ((GridColumn) column).isCalled(keys) && isFree(column))
                    .toList();
            if (found.isEmpty() && fitting.size() == 1 && !keys.contains(Headers.key(header))) {
                inputs.note(name() + ": the column " + list(fitting) + " is read as '" + header + "'.");
            }
            found = found.isEmpty() ? fitting : found;
            others.addAll(fitting);
        }
        if (found.isEmpty()) {
            return Optional.empty();
        }
        Column column = only(header, found);
        // A member may well have both a number and a name, and no figure depends on which is the id.
        if (!header.equals("id")) {
            others.forEach(other -> use.warnIfUnread(
                    ((GridColumn) other).index(),
                    name() + ": the column " + list(List.of(column)) + " is read as '" + header + "', and "
                            + list(List.of(other)) + " is not. To read that one, "
                            + options.giveColumns(Map.of(header, name(other)))));
        }
        return Optional.of(column);
    }

    private Column only(String header, List<Column> found) {
        if (found.size() > 1) {
            throw new BadInputException(
                    name(),
                    "the columns " + list(found) + " could each be '" + header + "'; to choose the first, "
                            + options.giveColumns(Map.of(header, name(found.get(0)))));
        }
        GridColumn column = (GridColumn) found.get(0);
        column.ask();
        return column;
    }

    @Override
    public Column column(String header, String... synonyms) {
        return find(header, synonyms).orElseThrow(() -> missing(List.of(header), List.of()));
    }

    /** The refusal for fields that have no column, with the choices that their names and the spare columns suggest. */
    public BadInputException missing(List<String> needed, List<String> optional) {
        String cause = "there is no column "
                + String.join(" or ", needed.stream().map(Names::quote).toList()) + "; ";
        if (named.stream().anyMatch(column -> Numerals.isNumber(column.header()))
                && named.stream().noneMatch(column -> Headers.isCommon(column.header()))) {
            return new BadInputException(
                    name(), cause + "the table seems to have no header, so add one above " + list(named));
        }
        List<Column> spare = new ArrayList<>(named.stream()
                .filter(column -> !use.isAsked(((GridColumn) column).index()) && !Headers.isCommon(column.header()))
                .toList());
        Map<String, String> likely = new LinkedHashMap<>();
        List<String> fields = new ArrayList<>(optional);
        fields.addAll(needed);
        for (String field : fields) {
            spare.stream()
                    .filter(column -> Headers.mentions(column.header(), field))
                    .findFirst()
                    .ifPresent(column -> {
                        likely.put(field, name(column));
                        spare.remove(column);
                    });
        }
        for (String field : needed) {
            likely.computeIfAbsent(field, unused -> {
                List<Column> fitting =
                        spare.stream().filter(column -> couldBe(field, column)).toList();
                // Any column that tells the rows apart will serve as an id.
                if (fitting.isEmpty() || (fitting.size() > 1 && !field.equals("id"))) {
                    return "HEADER";
                }
                spare.remove(fitting.get(0));
                return name(fitting.get(0));
            });
        }
        return new BadInputException(
                name(),
                cause + "the columns are " + list(named) + ". Say which is meant: for example, "
                        + options.giveColumns(likely));
    }

    /** Whether a column's cells could be those of a field that every row needs. */
    private boolean couldBe(String field, Column column) {
        List<String> cells = IntStream.range(0, Math.min(rows.length, SAMPLE_ROWS))
                .mapToObj(column::text)
                .toList();
        if (cells.contains("")) {
            return false;
        }
        boolean shares = Units.power(column.header()) < 0 || cells.stream().anyMatch(cell -> cell.endsWith("%"));
        return switch (field) {
            case "id" ->
                !shares
                        && cells.stream().noneMatch(FRACTION.asMatchPredicate())
                        && IntStream.range(0, rows.length)
                                        .mapToObj(column::text)
                                        .distinct()
                                        .count()
                                == rows.length;
            case "age", "balance" -> !shares && holdsNumbers(column);
            default -> holdsNumbers(column);
        };
    }

    /** The end of a message: what to paste so that a column of any table is read as a field. */
    public static String giveAs(String field, Column column) {
        return column instanceof GridColumn own
                ? own.table().options.giveColumns(Map.of(field, own.table().name(column)))
                : "call it '" + field + "'";
    }

    /**
     * The header under which a copy of a column is read as the column was, with no choices. One chosen as the id becomes
     * {@code id (Ref)}, and one that the choice set aside becomes {@code former id}.
     */
    public static String lastingHeader(Column column) {
        String header = column.header();
        Map<String, List<Column>> choices =
                column instanceof GridColumn own ? own.table().chosen.get() : Map.of();
        for (Map.Entry<String, List<Column>> choice : choices.entrySet()) {
            if (choice.getValue().equals(List.of(column))) {
                String field = choice.getKey();
                return Stream.of(header, Headers.remarked(field, header), field)
                        .filter(name -> Headers.bareKey(name).equals(Headers.key(field))
                                && Units.power(name) == Units.power(header))
                        .findFirst()
                        .orElse(header);
            }
        }
        return choices.keySet().stream().map(Headers::key).anyMatch(Headers.bareKey(header)::equals)
                ? "former " + header
                : header;
    }

    /** The names of some columns, for a message. */
    public String list(List<Column> columns) {
        return Names.list(columns.stream().map(this::name).toList());
    }

    @Override
    public String place(int row) {
        return grid.place(rows[row]);
    }

    @Override
    public String toString() {
        return name();
    }
}
