package org.fairpool.engine.table;

import java.io.StringReader;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairpool.api.BadInputException;
import tools.jackson.core.JacksonException;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectReadContext;
import tools.jackson.core.StreamReadConstraints;
import tools.jackson.core.exc.StreamConstraintsException;
import tools.jackson.dataformat.csv.CsvFactory;
import tools.jackson.dataformat.csv.CsvReadFeature;
import tools.jackson.dataformat.csv.CsvSchema;

/** Reads the cells of a text file. */
final class TextGrids {
    private static final int SAMPLE_CHARACTERS = 1 << 20;
    private static final int SAMPLE_LINES = 200;
    private static final int SAMPLE_WIDTH = 2000;
    private static final Pattern EXCEL_HINT = Pattern.compile("\"?sep=([,;|\t])\"?[,;\t ]*");
    private static final Pattern WORD = Pattern.compile("\"([^\"]*+)\"|\\S++");
    private static final Pattern EUROSTAT = Pattern.compile("(?i)\\w{1,40},[\\w,]{1,400}\\\\time\\w{0,20} ?\\t");
    private static final Pattern FLAGS = Pattern.compile("(?m)(?<=[\\d:]) [a-z]{1,4}(?=\\t|$)");
    /** A mapper would take a tenth of a small job's time to load. */
    private static final CsvFactory CSV = CsvFactory.builder()
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(TableLimits.CELL_CHARACTERS)
                    .build())
            .enable(CsvReadFeature.TRIM_SPACES)
            .build();

    private TextGrids() {}

    static Grid read(String name, String written, ReadOptions options) {
        String text = EUROSTAT.matcher(written).lookingAt() ? unpackEurostat(written) : written;
        String head = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
        refuseBinary(name, head);
        List<String> sample = head.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE_LINES)
                .map(line -> line.substring(0, Math.min(line.length(), SAMPLE_WIDTH)))
                .toList();
        if (sample.isEmpty()) {
            throw new BadInputException(name, "the file is empty; give a header and a line for each row");
        }
        Matcher hint = EXCEL_HINT.matcher(sample.get(0));
        char separator = options.separator()
                .orElseGet(() -> hint.matches() ? hint.group(1).charAt(0) : Separators.detect(sample));
        Grid grid =
                allocate(name, text, separator, sample.get(sample.size() - 1).startsWith("\""));
        if (separator == ' ') {
            readWords(text, grid);
        } else {
            readSeparated(text, grid);
        }
        return grid;
    }

    /** Eurostat's bulk files pack a row's keys into its first cell, and may put letters after a figure. */
    private static String unpackEurostat(String text) {
        return FLAGS.matcher(text.replaceFirst("\\\\\\w+", "").replace(',', '\t'))
                .replaceAll("");
    }

    private static void refuseBinary(String name, String head) {
        long controls = head.chars()
                .limit(4096)
                .filter(c -> c < ' ' && "\t\n\r\f\0\033\032".indexOf(c) < 0)
                .count();
        if (head.startsWith("%PDF") || controls > 1 + Math.min(head.length(), 4096) / 50) {
            throw new BadInputException(name, "this is neither text nor a workbook; save the table as CSV or .xlsx");
        }
    }

    /** One quick pass bounds the rows and cells, so that too large a table is refused before any of it is built. */
    private static Grid allocate(String name, String text, char separator, boolean quotedRows) {
        long lines = 1;
        long separators = 0;
        char last = '\n';
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            lines += c == '\r' || (c == '\n' && last != '\r') ? 1 : 0;
            separators += c == separator && !(c == ' ' && last == ' ') ? 1 : 0;
            last = c;
        }
        TableLimits.check(name, lines - 2, TableLimits.ROWS, "lines");
        TableLimits.check(name, lines + separators, TableLimits.CELLS, "cells");
        TableLimits.reserve(name, 3L * text.length() + 4 * separators + 16 * lines);
        return new Grid(
                name, separator, quotedRows, text.length() - (int) separators, (int) (lines + separators) + 1, (int)
                        lines);
    }

    private static void readWords(String text, Grid grid) {
        Iterator<String> lines = text.lines().iterator();
        for (int line = 1; lines.hasNext(); line++) {
            Matcher word = WORD.matcher(lines.next());
            while (word.find()) {
                TableLimits.check(
                        grid.name(), word.end() - word.start(), TableLimits.CELL_CHARACTERS, "characters in a cell");
                grid.add(word.group(word.start(1) < 0 ? 0 : 1));
            }
            grid.endRow(line);
        }
    }

    private static void readSeparated(String text, Grid grid) {
        CsvSchema schema = CsvSchema.emptySchema().withColumnSeparator(grid.separator());
        int line = 1;
        int breaks = 0;
        ObjectReadContext separated = new ObjectReadContext.Base() {
            @Override
            public CsvSchema getSchema() {
                return schema;
            }
        };
        try (JsonParser parser = CSV.createParser(separated, new StringReader(text))) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.END_ARRAY) {
                    grid.endRow(line);
                    line += 1 + breaks;
                    breaks = 0;
                } else if (token != JsonToken.START_ARRAY) {
                    String cell = parser.getString();
                    for (int at = cell.indexOf('\n'); at >= 0; at = cell.indexOf('\n', at + 1)) {
                        breaks++;
                    }
                    grid.add(cell);
                }
            }
        } catch (StreamConstraintsException tooLong) {
            throw new BadInputException(
                    grid.name() + ", line " + line,
                    "a cell is longer than the limit of " + TableLimits.CELL_CHARACTERS
                            + " characters; look for a quote that is not closed");
        } catch (JacksonException malformed) {
            throw new BadInputException(
                    grid.name() + ", line " + line,
                    "a quote is not closed, or text follows it; put the whole cell in quotes, and double any quote"
                            + " within it");
        }
    }
}
