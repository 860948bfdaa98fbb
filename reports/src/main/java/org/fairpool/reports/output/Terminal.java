package org.fairpool.reports.output;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.fairpool.reports.result.Paragraph;
import org.fairpool.reports.result.Passage;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Section;
import org.fairpool.reports.result.Shown;
import org.jline.utils.WCWidth;

/** Writes a result as text for a person at a terminal. */
public final class Terminal {
    private static final int PROSE_WIDTH = 100;
    /** An estimate stays on one line with its error. */
    private static final Splitter WORDS = Splitter.onPattern("(?<!\\d(?= ±)|±) ");

    private static final Splitter HEADING_WORDS = Splitter.onPattern(" (?!" + Layout.REST_OF_UNIT + ")");

    private Terminal() {}

    public static void write(Result result, Writer out) throws IOException {
        write(result, UnaryOperator.identity(), out);
    }

    /** With other words for the hints that only the terminal shows, which mark their keys with backticks. */
    public static void write(Result result, UnaryOperator<String> wording, Writer out) throws IOException {
        List<String> blocks = new ArrayList<>();
        blocks.add(prose(result.headline()));
        for (Section section : result.sections()) {
            if (section instanceof ResultTable<?> table && table.shown().onTerminal()) {
                blocks.add(prose(table.title()) + table(table, wording));
            } else if (section instanceof Passage passage && passage.shown().onTerminal()) {
                blocks.add(prose(passage.title()) + lines(passage.text().stripTrailing()) + "\n");
            } else if (section instanceof Paragraph paragraph
                    && paragraph.shown().onTerminal()) {
                blocks.add(prose(
                        paragraph.shown() == Shown.TERMINAL ? wording.apply(paragraph.text()) : paragraph.text()));
            }
        }
        StringBuilder notes = new StringBuilder();
        result.notes().forEach(note -> notes.append(prose("Note: " + note)));
        blocks.add(notes.toString());
        blocks.removeIf(String::isBlank);
        out.write(String.join("\n", blocks));
    }

    /** Text on one line, with control characters spelt out so that none can move the cursor or reorder the line. */
    public static String line(String text) {
        StringBuilder safe = new StringBuilder();
        text.codePoints().forEach(c -> {
            boolean reorders = (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
            if (c == '\n') {
                safe.append("\\n");
            } else if (c == '\t') {
                safe.append("    ");
            } else if (Character.isISOControl(c) || reorders) {
                safe.append(String.format(Locale.ROOT, "\\u%04x", c));
            } else {
                safe.appendCodePoint(c);
            }
        });
        return safe.toString();
    }

    /** The same for text that keeps its line breaks. */
    public static String lines(String text) {
        return String.join("\n", text.lines().map(Terminal::line).toList());
    }

    /** Sentences as a list, wrapped to the width of the other text. */
    public static String bullets(List<String> items) {
        StringBuilder list = new StringBuilder();
        items.forEach(item -> list.append("- " + String.join("\n  ", wrap(line(item), PROSE_WIDTH - 2)) + "\n"));
        return list.toString();
    }

    private static String prose(String text) {
        return text.isEmpty() ? "" : String.join("\n", wrap(line(text), PROSE_WIDTH)) + "\n";
    }

    private static String table(ResultTable<?> table, UnaryOperator<String> wording) {
        Layout layout = Layout.of(table, column -> column.shown().onTerminal(), table.terminalRows());
        List<List<String>> rows = layout.rows().stream()
                .map(row -> row.stream().map(Terminal::line).toList())
                .toList();
        int count = layout.headings().size();
        int[] widths = new int[count];
        for (List<String> row : rows) {
            for (int c = 0; c < count; c++) {
                widths[c] = Math.max(widths[c], width(row.get(c)));
            }
        }
        List<List<String>> headings = new ArrayList<>();
        for (int c = 0; c < count; c++) {
            headings.add(wrap(HEADING_WORDS.split(line(layout.headings().get(c))), Math.max(widths[c], 14)));
            for (String part : headings.get(c)) {
                widths[c] = Math.max(widths[c], width(part));
            }
        }
        StringBuilder text = new StringBuilder();
        for (int above = headings.stream().mapToInt(List::size).max().orElse(0); above > 0; above--) {
            List<String> parts = new ArrayList<>();
            for (List<String> heading : headings) {
                parts.add(heading.size() < above ? "" : heading.get(heading.size() - above));
            }
            text.append(row(parts, widths, layout));
        }
        List<String> rules = new ArrayList<>();
        for (int width : widths) {
            rules.add("-".repeat(width));
        }
        text.append(row(rules, widths, layout));
        rows.forEach(row -> text.append(row(row, widths, layout)));
        if (layout.omitted() > 0) {
            text.append(String.format(
                    Locale.ROOT,
                    wording.apply("... and %,d more; `format: json` or `out: DIR` gives them all.\n"),
                    layout.omitted()));
        }
        return text + prose(table.caption());
    }

    private static String row(List<String> cells, int[] widths, Layout layout) {
        StringBuilder row = new StringBuilder();
        for (int c = 0; c < widths.length; c++) {
            String padding = " ".repeat(widths[c] - width(cells.get(c)));
            row.append(layout.numeric().get(c) ? padding + cells.get(c) : cells.get(c) + padding)
                    .append("  ");
        }
        return row.toString().stripTrailing() + "\n";
    }

    private static List<String> wrap(String text, int width) {
        return wrap(WORDS.split(text), width);
    }

    private static List<String> wrap(Iterable<String> words, int width) {
        List<String> lines = new ArrayList<>();
        for (String word : words) {
            int last = lines.size() - 1;
            if (last >= 0 && width(lines.get(last)) + 1 + width(word) <= width) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }

    private static int width(String text) {
        return text.codePoints().map(c -> Math.max(0, WCWidth.wcwidth(c))).sum();
    }
}
