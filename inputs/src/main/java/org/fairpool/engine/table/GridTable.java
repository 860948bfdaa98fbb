package org.fairpool.engine.table;

import com.google.common.base.Suppliers;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.table.ReadOptions.DecimalMark;

/** Some rows of a {@link Grid} under their header. */
final class GridTable implements Table {
    private static final int HEADERS_LISTED = 20;
    private static final Pattern UNNAMED = Pattern.compile("|Unnamed: 0|\\.\\.\\.1");

    final Grid grid;
    final ReadOptions options;
    final Inputs inputs;
    private final String sha256;
    private final List<String> headers;
    private final int[] rows;
    private final List<GridColumn> all;
    private final List<Column> named;
    private final Supplier<Set<DecimalMark>> marks = Suppliers.memoize(this::findMarks);

    /** A table with a header, perhaps empty, for each of the grid's columns. */
    GridTable(Grid grid, List<String> headers, int[] rows, String sha256, ReadOptions options, Inputs inputs) {
        this.grid = grid;
        this.headers = headers;
        this.rows = rows;
        this.sha256 = sha256;
        this.options = options;
        this.inputs = inputs;
        this.all = IntStream.range(0, headers.size())
                .mapToObj(i -> new GridColumn(this, i, isUnnamed(i) ? "" : headers.get(i)))
                .toList();
        this.named = all.stream()
                .filter(column -> !column.header().isEmpty())
                .map(Column.class::cast)
                .toList();
    }

    /** R calls row numbers X when it reads them back, which must not pass for the actuary's x. */
    private boolean isUnnamed(int column) {
        boolean numbering = column == 0
                && headers.get(0).equals("X")
                && IntStream.range(0, rows.length)
                        .allMatch(row -> grid.cell(rows[row], 0).equals(Integer.toString(row + 1)));
        return numbering || UNNAMED.matcher(headers.get(column)).matches();
    }

    /** The rows that have a value in a column. */
    GridTable where(String header, String value) {
        Column column = column(header);
        int[] kept = IntStream.range(0, rows.length)
                .filter(row -> column.text(row).equalsIgnoreCase(value))
                .map(row -> rows[row])
                .toArray();
        if (kept.length == 0) {
            throw new BadInputException(
                    name(),
                    "no row has " + Names.quote(value) + " under " + Names.quote(header) + "; give one of "
                            + IntStream.range(0, rows.length)
                                    .mapToObj(column::text)
                                    .distinct()
                                    .limit(HEADERS_LISTED)
                                    .map(Names::quote)
                                    .collect(Collectors.joining(", ")));
        }
        return new GridTable(grid, headers, kept, sha256, options, inputs);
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

    @Override
    public Optional<Column> rowNames() {
        return all.stream()
                .takeWhile(column -> column.header().isEmpty())
                .filter(column -> rows.length > 0 && !column.text(0).isEmpty())
                .map(Column.class::cast)
                .findFirst();
    }

    @Override
    public Optional<Column> find(String header, String... synonyms) {
        List<Column> same =
                named.stream().filter(column -> column.header().equals(header)).toList();
        if (!same.isEmpty()) {
            return only(header, same);
        }
        for (Set<String> keys : Headers.ranks(header, synonyms)) {
            List<Column> found = all.stream()
                    .filter(column -> column.isCalled(keys))
                    .map(Column.class::cast)
                    .toList();
            if (found.size() == 1 && !keys.contains(Headers.key(header))) {
                inputs.note(name() + ": the column " + list(found) + " is read as '" + header + "'.");
            }
            if (!found.isEmpty()) {
                return only(header, found);
            }
        }
        return Optional.empty();
    }

    private Optional<Column> only(String header, List<Column> found) {
        if (found.size() > 1) {
            throw new BadInputException(
                    name(),
                    "the columns " + list(found) + " could each be '" + header + "'; give that header to the one you"
                            + " mean, and to no other");
        }
        return Optional.of(found.get(0));
    }

    @Override
    public Column column(String header, String... synonyms) {
        return find(header, synonyms).orElseThrow(() -> {
            boolean headless = headers.stream().anyMatch(Numerals::isNumber)
                    && headers.stream().noneMatch(Headers::isCommon);
            return new BadInputException(
                    name(),
                    "there is no column '" + header + "'; "
                            + (headless
                                    ? "the table seems to have no header, so add one above "
                                    : "add one, or rename one of ")
                            + list(named));
        });
    }

    private static String list(List<Column> columns) {
        return columns.stream()
                        .limit(HEADERS_LISTED)
                        .map(column -> Names.quote(column.header()))
                        .collect(Collectors.joining(", "))
                + (columns.size() > HEADERS_LISTED ? ", ..." : "");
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
