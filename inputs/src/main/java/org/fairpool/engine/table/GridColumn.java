package org.fairpool.engine.table;

import com.google.common.base.Suppliers;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.table.ReadOptions.DateOrder;
import org.fairpool.engine.table.ReadOptions.DecimalMark;
import org.jspecify.annotations.Nullable;

/** A column of a {@link GridTable}. Its decimal mark and order of dates are told from all its cells, when first needed. */
final class GridColumn implements Table.Column {
    private static final String UNCALCULATED =
            " is a formula with no saved value, so the workbook has yet to be calculated; open it in a spreadsheet, recalculate it and save it";

    private final GridTable table;
    private final int index;
    private final String header;
    private final Supplier<List<String>> keys;
    private final Supplier<Integer> power;
    private final Supplier<Set<DecimalMark>> marks = Suppliers.memoize(this::findMarks);
    private final Supplier<Optional<DecimalMark>> mark = Suppliers.memoize(this::chooseMark);
    private final Supplier<Optional<DateOrder>> order = Suppliers.memoize(this::chooseOrder);

    private final Supplier<Integer> ratePower = Suppliers.memoize(this::chooseRatePower);
    private boolean asked;

    GridColumn(GridTable table, int index, String header) {
        this.table = table;
        this.index = index;
        this.header = header;
        this.keys = Suppliers.memoize(() -> List.of(Headers.key(header), Headers.bareKey(header)));
        this.power = Suppliers.memoize(() -> Units.power(header));
    }

    /** Records that the column is used, and refuses it if it was never calculated. The flag spares the lock for all cells but the first. */
    void ask() {
        if (!asked) {
            for (int row = 0; table.grid.hasPending() && row < table.rows(); row++) {
                if (table.grid.isPending(table.gridRow(row), index)) {
                    throw fault(row, Names.quote(text(row)) + UNCALCULATED);
                }
            }
            table.use.ask(index);
            asked = true;
        }
    }

    GridTable table() {
        return table;
    }

    int index() {
        return index;
    }

    boolean isCalled(Set<String> wanted) {
        return !header.isEmpty() && keys.get().stream().anyMatch(wanted::contains);
    }

    @Override
    public String header() {
        return header;
    }

    @Override
    public String text(int row) {
        String text = table.grid.cell(table.gridRow(row), index);
        int scaling = table.grid.scaling(table.gridRow(row), index);
        if (scaling == 0 || power.get() <= 0) {
            return text;
        }
        // A header's "thousands" speaks of what is shown, and the stored number is the whole amount.
        return new BigDecimal(text)
                .scaleByPowerOfTen(scaling == Grid.Entry.OWN_UNIT ? -power.get() : -scaling)
                .toPlainString();
    }

    private boolean isTyped(int row) {
        return table.grid.isTypedNumber(table.gridRow(row), index);
    }

    @Override
    public double number(int row) {
        ask();
        return number(row, power.get());
    }

    @Override
    public double rate(int row) {
        ask();
        return number(row, ratePower.get());
    }

    private int chooseRatePower() {
        table.use.applied(ReadOptions.UNIT);
        return table.options.unit().orElseGet(power::get);
    }

    @Override
    public double probability(int row) {
        double value = rate(row);
        if (value < 0 || value > 1) {
            String unit = value > 1000 ? "per-100000" : value > 100 ? "per-mille" : "per-cent";
            throw fault(
                    row,
                    Names.quote(text(row)) + " is not a probability; give a number from 0 to 1"
                            + (value > 1 && value <= 100_000 && ratePower.get() == 0
                                    ? ", or the rates' unit: per-cent, per-mille or per-100000. For example, "
                                            + table.options.give(ReadOptions.UNIT, unit)
                                    : ""));
        }
        return value;
    }

    @Override
    public int choice(int row, List<String> names) {
        ask();
        return Table.Column.super.choice(row, names);
    }

    /** Every cell as a number, if each is one. This does not count as asking for the column. */
    Optional<double[]> numbers() {
        try {
            return Optional.of(IntStream.range(0, table.rows())
                    .mapToDouble(row -> number(row, power.get()))
                    .toArray());
        } catch (BadInputException text) {
            return Optional.empty();
        }
    }

    private double number(int row, int powerOfTen) {
        String text = text(row);
        boolean marked = (text.indexOf('.') >= 0 || text.indexOf(',') >= 0) && !isTyped(row);
        DecimalMark chosen = marked ? mark.get().orElse(null) : DecimalMark.POINT;
        double value = chosen == null ? Double.NaN : Numerals.parse(text, chosen, powerOfTen);
        if (Double.isNaN(value)) {
            throw fault(row, whyNoNumber(text, chosen));
        }
        return value;
    }

    private String whyNoNumber(String text, @Nullable DecimalMark chosen) {
        if (text.isEmpty()) {
            return "the cell is empty; give a number";
        }
        if (text.startsWith("=")) {
            return Names.quote(text) + UNCALCULATED;
        }
        if (!Numerals.isNumber(text)) {
            return Names.quote(text) + " is not a number; give one, such as 1234.5";
        }
        if (chosen != null) {
            return Names.quote(text) + " is not a number with a decimal "
                    + (chosen == DecimalMark.POINT ? "point" : "comma")
                    + "; write it as the column's other numbers are written";
        }
        return marks().size() > 1
                ? "this column has numbers with a decimal point and others with a decimal comma; write them all one way"
                : "the mark in " + Names.quote(text) + " may be a decimal mark or part the thousands; "
                        + table.options.giveEither("decimal", "comma", "point");
    }

    /** The marks that some cell of this column can only be read with. */
    Set<DecimalMark> marks() {
        return marks.get();
    }

    private Set<DecimalMark> findMarks() {
        Set<DecimalMark> found = EnumSet.noneOf(DecimalMark.class);
        for (int row = 0; row < table.rows(); row++) {
            String text = text(row);
            // A cell can only tell against a mark by having the other one.
            boolean news = found.isEmpty()
                    || text.indexOf(found.contains(DecimalMark.POINT) ? ',' : '.') >= 0
                    || text.indexOf('.') != text.lastIndexOf('.')
                    || text.indexOf(',') != text.lastIndexOf(',');
            DecimalMark evidence = news && !isTyped(row) ? Numerals.evidence(text) : null;
            if (evidence != null) {
                found.add(evidence);
            }
        }
        return found;
    }

    private Optional<DecimalMark> chooseMark() {
        if (table.options.decimal() != null) {
            return Optional.of(table.options.decimal());
        }
        Set<DecimalMark> found = marks().isEmpty() ? table.marks() : marks();
        if (found.size() == 1) {
            return Optional.of(found.iterator().next());
        }
        if (!found.isEmpty() || (table.grid.separator() != ',' && table.grid.separator() != ' ')) {
            return Optional.empty();
        }
        for (int row = 0; row < table.rows(); row++) {
            if (text(row).indexOf(',') >= 0 && Numerals.isNumber(text(row))) {
                table.inputs.warn(place(row) + ": the comma in " + Names.quote(text(row))
                        + " is taken to part the thousands; if it is a decimal mark, "
                        + table.options.give("decimal", "comma"));
                break;
            }
        }
        return Optional.of(DecimalMark.POINT);
    }

    @Override
    public LocalDate date(int row) {
        ask();
        String text = text(row);
        DateOrder chosen = order.get().orElse(null);
        LocalDate date = Dates.parse(text, chosen == null ? DateOrder.DAY_FIRST : chosen);
        if (!Dates.isDate(text)) {
            throw fault(
                    row,
                    quoted(text) + " is not a date; give one with a year of four digits, such as 1960-12-31"
                            + (Numerals.isNumber(text) ? ", or format the column as dates in the spreadsheet" : ""));
        }
        if (date == null || (chosen == null && !date.equals(Dates.parse(text, DateOrder.MONTH_FIRST)))) {
            throw fault(
                    row,
                    Dates.evidence(text) == null
                            ? quoted(text) + " may have the day first or the month first; "
                                    + table.options.giveEither("dates", "day-first", "month-first")
                            : quoted(text) + " has its day and month in another order than "
                                    + (table.options.dates() == null ? "other dates in the column" : "was chosen")
                                    + "; write them all one way, such as 1960-12-31");
        }
        return date;
    }

    private Optional<DateOrder> chooseOrder() {
        if (table.options.dates() != null) {
            return Optional.of(table.options.dates());
        }
        Set<DateOrder> found = EnumSet.noneOf(DateOrder.class);
        for (int row = 0; row < table.rows(); row++) {
            DateOrder evidence = Dates.evidence(text(row));
            if (evidence != null) {
                found.add(evidence);
            }
        }
        return found.size() == 1 ? Optional.of(found.iterator().next()) : Optional.empty();
    }

    @Override
    public boolean flag(int row) {
        ask();
        return Words.flag(text(row))
                .orElseThrow(() ->
                        fault(row, quoted(text(row)) + " is not yes or no; give yes or no, true or false, or 1 or 0"));
    }

    @Override
    public Sex sex(int row) {
        ask();
        return Words.sex(text(row))
                .orElseThrow(() -> fault(row, quoted(text(row)) + " is not a sex; give male or female, or M or F"));
    }

    private static String quoted(String text) {
        return text.isEmpty() ? "an empty cell" : Names.quote(text);
    }

    @Override
    public BadInputException fault(int row, String cause) {
        return new BadInputException(place(row), cause);
    }

    private String place(int row) {
        return table.place(row) + ", column " + (header.isEmpty() ? index + 1 : Names.quote(header));
    }

    @Override
    public String toString() {
        return header;
    }
}
