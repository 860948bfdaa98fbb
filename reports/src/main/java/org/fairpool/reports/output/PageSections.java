package org.fairpool.reports.output;

import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Heading;
import org.fairpool.reports.result.Paragraph;
import org.fairpool.reports.result.Passage;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Section;
import org.fairpool.reports.result.Series;
import org.fairpool.reports.result.VerdictGrid;
import org.fairpool.reports.result.VerdictGrid.Cell;

/** The values with which the page's template shows each kind of section. */
final class PageSections {
    private static final int MOST_ROWS = 1500;
    private static final int UNSCROLLED_ROWS = 40;
    private static final int SHORT_TEXT = 30;
    private static final int PINNED_TEXT = 16;

    private PageSections() {}

    /** Empty for a section that the report does not show. */
    static Optional<Map<String, Object>> of(Section section, String id, Palette palette) {
        Map<String, Object> values = new HashMap<>(Map.of("id", id, "title", section.title()));
        List.of("heading", "chart", "table", "grid", "passage", "paragraph").forEach(kind -> values.put(kind, false));
        if (section instanceof Chart chart && !chart.views().isEmpty()) {
            values.put("chart", Map.of("caption", chart.caption(), "data", data(chart, palette)));
        } else if (section instanceof ResultTable<?> table && table.shown().inReport()) {
            values.put("table", table(table));
        } else if (section instanceof VerdictGrid grid && !grid.cells().isEmpty()) {
            values.put("grid", grid(grid));
        } else if (section instanceof Passage passage && passage.shown().inReport()) {
            values.put("passage", Map.of("text", passage.text()));
        } else if (section instanceof Paragraph paragraph && paragraph.shown().inReport()) {
            values.put("paragraph", Map.of("text", paragraph.text()));
        } else if (section instanceof Heading) {
            values.put("heading", true);
        } else {
            return Optional.empty();
        }
        return Optional.of(values);
    }

    /** JSON that is safe inside a script element, since it has no opening angle bracket. */
    private static String data(Chart chart, Palette palette) {
        List<Map<String, Object>> views = chart.views().stream()
                .map(view -> Map.of(
                        "name",
                        view.name(),
                        "series",
                        view.series().stream()
                                .map(series -> series(series, palette))
                                .toList(),
                        "values",
                        Optional.ofNullable(view.values())))
                .toList();
        StringWriter json = new StringWriter();
        Json.writeCompactly(
                Map.of(
                        "name", chart.name(),
                        "title", chart.title(),
                        "x", chart.x(),
                        "y", chart.y(),
                        "selector", chart.selector(),
                        "references", chart.references(),
                        "views", views),
                json);
        return json.toString().replace("<", "\\u003c");
    }

    private static Map<String, Object> series(Series series, Palette palette) {
        return Map.of(
                "name", series.name(),
                "style", palette.styleOf(series.name()),
                "mark", series.mark(),
                "x", series.x().toArray(),
                "y", series.y().toArray(),
                "low", series.low().toArray(),
                "high", series.high().toArray(),
                "shade", series.shade().toArray());
    }

    private static Map<String, Object> table(ResultTable<?> table) {
        Layout layout = Layout.of(table, column -> column.shown().inReport(), MOST_ROWS);
        return Map.of(
                "name", table.name(),
                "caption", table.caption(),
                "csv", table.shown().inCsv(),
                "headings",
                        cells(
                                layout.headings().stream()
                                        .map(PageSections::unitUnbroken)
                                        .toList(),
                                layout),
                "tall",
                        isTall(layout)
                                ? String.format(
                                        Locale.ROOT, "%,d", layout.rows().size())
                                : "",
                "pinned",
                        layout.rows().stream()
                                .allMatch(row -> !row.isEmpty() && row.get(0).length() <= PINNED_TEXT),
                "rows",
                        layout.rows().stream()
                                .map(row -> Map.of("cells", cells(row, layout)))
                                .toList(),
                "omitted", layout.omitted() == 0 ? "" : String.format(Locale.ROOT, "%,d", layout.omitted()),
                "latex", Latex.table(table.name(), table.title(), table.caption(), layout));
    }

    /** Rows of sentences wrap, so fewer of them fill the page. */
    private static boolean isTall(Layout layout) {
        boolean wraps = layout.rows().stream().flatMap(List::stream).anyMatch(text -> text.length() > SHORT_TEXT);
        return layout.rows().size() > (wraps ? UNSCROLLED_ROWS / 2 : UNSCROLLED_ROWS);
    }

    private static String unitUnbroken(String heading) {
        return heading.replaceAll(" (?=" + Layout.REST_OF_UNIT + ")", "\u00a0");
    }

    private static List<Map<String, String>> cells(List<String> texts, Layout layout) {
        return IntStream.range(0, texts.size())
                .mapToObj(c -> Map.of(
                        "text",
                        texts.get(c),
                        "kind",
                        layout.numeric().get(c) ? "n" : texts.get(c).length() > SHORT_TEXT ? "prose" : "t"))
                .toList();
    }

    private static Map<String, Object> grid(VerdictGrid grid) {
        Table<String, String, Cell> cells = HashBasedTable.create();
        grid.cells().forEach(cell -> cells.put(cell.row(), cell.column(), cell));
        List<String> columns =
                grid.cells().stream().map(Cell::column).distinct().toList();
        List<Map<String, Object>> rows = new ArrayList<>();
        List<List<String>> plain = new ArrayList<>();
        cells.rowMap().forEach((name, row) -> {
            List<String> labels = new ArrayList<>(List.of(name));
            List<Map<String, String>> verdicts = new ArrayList<>();
            for (String column : columns) {
                Cell cell = row.getOrDefault(column, new Cell(name, column, VerdictGrid.Tone.SKIPPED, "", ""));
                labels.add(cell.label());
                verdicts.add(Map.of(
                        "column", column,
                        "tone", cell.tone().name().toLowerCase(Locale.ROOT),
                        "label", cell.label(),
                        "details", cell.details()));
            }
            plain.add(labels);
            rows.add(Map.of("row", name, "cells", verdicts));
        });
        List<String> headings = new ArrayList<>(List.of(""));
        headings.addAll(columns);
        Layout layout = new Layout(headings, Collections.nCopies(headings.size(), false), plain, 0);
        return Map.of(
                "name",
                "verdicts",
                "caption",
                grid.caption(),
                "columns",
                columns,
                "rows",
                rows,
                "latex",
                Latex.table("verdicts", grid.title(), "", layout));
    }
}
