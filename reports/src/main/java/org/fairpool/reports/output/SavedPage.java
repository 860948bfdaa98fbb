package org.fairpool.reports.output;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the charts and tables back from a {@code report.html} of any version. The template escapes all text, so every
 * angle bracket in its sections is the template's own.
 *
 * @param remarks the page's warnings and notes
 */
record SavedPage(List<SavedChart> charts, List<SavedTable> tables, List<String> remarks) {
    private static final Pattern CELL = Pattern.compile("<t[dh]([^>]*)>(?:<(?:button|span)[^>]*>)?([^<]*)");
    private static final Pattern ENTITY = Pattern.compile("&(?:#(x?)(\\p{XDigit}{1,4})|(amp|lt|gt|quot));");
    private static final Map<String, String> NAMED = Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"");

    record SavedChart(String caption, String json) {}

    record SavedTable(String name, String title, String caption, Layout layout) {}

    static SavedPage of(String html) {
        List<SavedChart> charts = new ArrayList<>();
        List<SavedTable> tables = new ArrayList<>();
        for (String section : all("<section id=", "</section>", first("<main>", "</main>", html))) {
            String caption = text(first("</h2>\n<p class=\"caption\">", "</p>", section));
            String json = first("<script type=\"application/json\">", "</script>", section);
            if (!json.isEmpty()) {
                charts.add(new SavedChart(caption, json));
            } else if (section.contains("<thead>")) {
                String title = text(first("<h2>", "</h2>", section));
                // A grid's caption tells how to use the page.
                String printed = section.contains("<table class=\"grid\">") ? "" : caption;
                tables.add(new SavedTable(first("data-name=\"", "\"", section), title, printed, layout(section)));
            }
        }
        List<String> remarks = all("<div class=\"remark", "</div>", first("<body>", "</footer>", html)).stream()
                .flatMap(remark -> all("<p>", "</p>", remark).stream())
                .map(remark -> text(remark.replaceAll("</?b>", "")))
                .toList();
        return new SavedPage(charts, tables, remarks);
    }

    private static Layout layout(String section) {
        List<MatchResult> headings =
                CELL.matcher(first("<thead>", "</thead>", section)).results().toList();
        List<List<String>> rows = Pattern.compile("<tr>")
                .splitAsStream(first("<tbody>", "</tbody>", section))
                .skip(1)
                .map(row -> CELL.matcher(row).results().map(SavedPage::text).toList())
                .toList();
        Matcher omitted =
                Pattern.compile(">([\\d,]+) more rows are in the files").matcher(section);
        return new Layout(
                headings.stream().map(cell -> text(cell).replace('\u00a0', ' ')).toList(),
                headings.stream().map(cell -> cell.group(1).contains("\"n\"")).toList(),
                rows,
                omitted.find() ? Long.parseLong(omitted.group(1).replace(",", "")) : 0);
    }

    private static String first(String opening, String closing, String html) {
        return all(opening, closing, html).stream().findFirst().orElse("");
    }

    private static List<String> all(String opening, String closing, String html) {
        return Pattern.compile(Pattern.quote(opening) + "(.*?)" + Pattern.quote(closing), Pattern.DOTALL)
                .matcher(html)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private static String text(MatchResult cell) {
        return text(cell.group(2).stripTrailing());
    }

    private static String text(String html) {
        return ENTITY.matcher(html)
                .replaceAll(entity -> Matcher.quoteReplacement(
                        entity.group(3) != null
                                ? NAMED.get(entity.group(3))
                                : Character.toString(Integer.parseInt(
                                        entity.group(2), entity.group(1).isEmpty() ? 10 : 16))));
    }
}
