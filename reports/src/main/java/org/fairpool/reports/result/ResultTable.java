package org.fairpool.reports.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table of a result: rows of any type, and columns that pick values from them.
 *
 * <pre>{@code
 * ResultTable.of("groups", "Value by group", groups)
 *         .text("id", "Group", Group::id)
 *         .number("presentValue", "Present value", Display.decimals(4), Group::presentValue)
 *         .unit("per unit paid in")
 *         .build();
 * }</pre>
 *
 * @param <R> the type of a row
 * @param name the CSV file's name without {@code .csv}: letters, digits, {@code -} and {@code _}
 * @param caption a sentence on how to read it, or empty
 * @param rows may be lazy, and are read more than once
 * @param terminalRows the most rows that the terminal shows; it says how many it left out
 */
public record ResultTable<R>(
        String name,
        String title,
        String caption,
        Iterable<R> rows,
        List<Column<R>> columns,
        Shown shown,
        int terminalRows)
        implements Section {

    public static <R> Builder<R> of(String name, String title, Iterable<R> rows) {
        return new Builder<>(name, title, rows);
    }

    /** A table whose rows are the numbers from 0 to {@code count - 1}, for data held in arrays. */
    public static Builder<Integer> indexed(String name, String title, int count) {
        return of(name, title, () -> IntStream.range(0, count).iterator());
    }

    /** Adds columns from left to right. A cell with no value is null or NaN. */
    public static final class Builder<R> {
        private final String name;
        private final String title;
        private final Iterable<R> rows;
        private final List<Column<R>> columns = new ArrayList<>();
        private String caption = "";
        private Shown shown = Shown.EVERYWHERE;
        private int terminalRows = Integer.MAX_VALUE;

        private Builder(String name, String title, Iterable<R> rows) {
            this.name = Names.checked(name);
            this.title = title;
            this.rows = rows;
        }

        public Builder<R> text(String name, String heading, Function<? super R, @Nullable String> value) {
            return add(name, heading, false, Display.EXACT, value);
        }

        /** Yes or no for people, {@code true} or {@code false} in CSV. */
        public Builder<R> flag(String name, String heading, Function<? super R, @Nullable Boolean> value) {
            return add(name, heading, false, Display.EXACT, value);
        }

        /** A year, an age or a count, with no separators. For one that may be missing, use {@link #number}. */
        public Builder<R> whole(String name, String heading, ToLongFunction<? super R> value) {
            return add(name, heading, true, Display.EXACT, value::applyAsLong);
        }

        public Builder<R> number(
                String name, String heading, Display display, Function<? super R, @Nullable Number> value) {
            return add(name, heading, true, display, row -> {
                Number number = value.apply(row);
                return number == null ? Double.NaN : number.doubleValue();
            });
        }

        /** A number that keeps exactly its own decimals everywhere, such as settled money. */
        public Builder<R> exact(String name, String heading, Function<? super R, @Nullable BigDecimal> value) {
            return add(name, heading, true, Display.EXACT, value);
        }

        /** Gives the column last added a unit. */
        public Builder<R> unit(String unit) {
            return amendLast(unit, last().shown());
        }

        /** Limits where the column last added appears. */
        public Builder<R> columnShown(Shown where) {
            return amendLast(last().unit(), where);
        }

        /** Limits where the whole table appears. */
        public Builder<R> shown(Shown where) {
            shown = where;
            return this;
        }

        public Builder<R> caption(String sentence) {
            caption = sentence;
            return this;
        }

        /** Keeps a long table from flooding the terminal. CSV has every row. */
        public Builder<R> terminalRows(int most) {
            terminalRows = most;
            return this;
        }

        public ResultTable<R> build() {
            return new ResultTable<>(name, title, caption, rows, List.copyOf(columns), shown, terminalRows);
        }

        private Builder<R> add(
                String name,
                String heading,
                boolean numeric,
                Display display,
                Function<? super R, ? extends @Nullable Object> value) {
            columns.add(new Column<>(name, heading, "", numeric, display, Shown.EVERYWHERE, value));
            return this;
        }

        private Column<R> last() {
            return columns.get(columns.size() - 1);
        }

        private Builder<R> amendLast(String unit, Shown where) {
            Column<R> last = last();
            columns.set(
                    columns.size() - 1,
                    new Column<>(
                            last.name(), last.heading(), unit, last.numeric(), last.display(), where, last.value()));
            return this;
        }
    }
}
