package org.fairpool.reports.output;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.fairpool.reports.result.Column;
import org.fairpool.reports.result.ResultTable;

/**
 * A table as people read it: rounded, and cut to a length.
 *
 * @param omitted how many rows were cut
 */
record Layout(List<String> headings, List<Boolean> numeric, List<List<String>> rows, long omitted) {
    /** Matches after a space inside a heading's short unit, as in "(a year)", where a line should not break. */
    static final String REST_OF_UNIT = "[^()]{1,10}\\)$";

    static <R> Layout of(ResultTable<R> table, Predicate<Column<?>> wanted, int mostRows) {
        List<Column<R>> columns = table.columns().stream().filter(wanted).toList();
        List<List<String>> rows = new ArrayList<>();
        long omitted = 0;
        for (R row : table.rows()) {
            if (rows.size() < mostRows) {
                rows.add(columns.stream().map(column -> column.displayed(row)).toList());
            } else {
                omitted++;
            }
        }
        return new Layout(
                columns.stream().map(Column::label).toList(),
                columns.stream().map(Column::numeric).toList(),
                rows,
                omitted);
    }
}
