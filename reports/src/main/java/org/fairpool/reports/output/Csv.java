package org.fairpool.reports.output;

import java.io.Writer;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import org.fairpool.reports.result.Column;
import org.fairpool.reports.result.ResultTable;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.StreamWriteFeature;
import tools.jackson.core.io.NumberOutput;
import tools.jackson.dataformat.csv.CsvMapper;
import tools.jackson.dataformat.csv.CsvWriteFeature;

/** Writes a table as CSV that R and pandas read as it is: one header, every digit, and nothing for a missing value. */
public final class Csv {
    private static final CsvMapper MAPPER = CsvMapper.builder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET, StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .enable(CsvWriteFeature.STRICT_CHECK_FOR_QUOTING)
            .build();
    private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|\\s*[=+\\-@]");
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.\\d+)?([eE][+-]?\\d+)?%?");

    private Csv() {}

    public static <R> void write(ResultTable<R> table, Writer out) {
        write(table, table.rows(), true, out);
    }

    /** Writes further rows in a table's columns, with no header. */
    public static <R> void append(ResultTable<R> table, Iterable<R> rows, Writer out) {
        write(table, rows, false, out);
    }

    private static <R> void write(ResultTable<R> table, Iterable<R> rows, boolean withHeader, Writer out) {
        List<Column<R>> columns = table.columns().stream()
                .filter(column -> column.shown().inCsv())
                .toList();
        try (JsonGenerator csv = MAPPER.createGenerator(out)) {
            if (withHeader) {
                csv.writeStartArray();
                columns.forEach(column -> csv.writeString(asText(column.name())));
                csv.writeEndArray();
            }
            for (R row : rows) {
                csv.writeStartArray();
                columns.forEach(column -> csv.writeString(cell(column.value().apply(row))));
                csv.writeEndArray();
            }
        }
    }

    /** Puts an apostrophe before text that a spreadsheet would take for a formula. */
    public static String asText(String text) {
        return FORMULA.matcher(text).lookingAt() && !NUMBER.matcher(text).matches() ? "'" + text : text;
    }

    private static String cell(@Nullable Object value) {
        if (value instanceof String text) {
            return asText(text);
        }
        if (value instanceof BigDecimal exact) {
            return exact.toPlainString();
        }
        if (value instanceof Double number) {
            return number(number);
        }
        return value == null ? "" : value.toString();
    }

    private static String number(double value) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : value > 0 ? "Inf" : "-Inf";
        }
        boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
        return whole ? Long.toString((long) value) : NumberOutput.toString(value, true);
    }
}
