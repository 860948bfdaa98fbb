package org.fairpool.reports.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.collect.Iterables;
import com.google.common.io.Resources;
import com.samskivert.mustache.Mustache;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Heading;
import org.fairpool.reports.result.Paragraph;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.Section;

/** Writes {@code report.html}: one file that needs no network. The template escapes every text that it is given. */
final class Page {
    static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final int SECTIONS_WITHOUT_CONTENTS = 5;

    private Page() {}

    static void write(Result result, RunRecord.Run run, List<String> dataFiles, Writer out) throws IOException {
        List<Map<String, Object>> sections = new ArrayList<>();
        Palette palette = new Palette(result.sections());
        for (Section section : chartFirst(result.sections())) {
            PageSections.of(section, "section-" + (sections.size() + 1), palette)
                    .ifPresent(sections::add);
        }
        Map<String, Object> page = new HashMap<>();
        page.put("command", run.command());
        page.put("headline", result.headline().isEmpty() ? "fairpool " + run.command() : result.headline());
        page.put("warnings", result.warnings());
        page.put("notes", result.notes());
        page.put("long", sections.size() > SECTIONS_WITHOUT_CONTENTS);
        page.put("sections", sections);
        page.put("commandLine", run.arguments().stream().map(Shell::quoted).collect(Collectors.joining(" ")));
        page.put("data", dataFiles);
        page.put("version", run.version());
        page.put("seed", run.seed() == null ? "" : run.seed().toString());
        page.put(
                "inputs",
                run.inputs().stream()
                        .map(input -> Map.of("path", input.path(), "sha256", input.sha256()))
                        .toList());
        StringWriter input = new StringWriter();
        if (run.input() != null) {
            Json.write(run.input(), input);
        }
        page.put("input", input.toString());
        page.put("style", resource("report.css"));
        page.put("scripts", List.of(resource(ECHARTS), resource("charts.js"), resource("page.js")));
        Mustache.compiler()
                .emptyStringIsFalse(true)
                .compile(resource("report.html"))
                .execute(page, out);
    }

    /** Moves the first chart up to follow the opening paragraphs, unless it belongs to a part with a heading. */
    private static List<Section> chartFirst(List<Section> sections) {
        List<Section> ordered = new ArrayList<>(sections);
        int first = Iterables.indexOf(
                sections,
                section -> section instanceof Heading
                        || (section instanceof Chart chart && !chart.views().isEmpty()));
        if (first >= 0 && sections.get(first) instanceof Chart) {
            ordered.add(Iterables.indexOf(sections, section -> !(section instanceof Paragraph)), ordered.remove(first));
        }
        return ordered;
    }

    static String resource(String name) throws IOException {
        return Resources.toString(Resources.getResource(Page.class, name), UTF_8);
    }
}
