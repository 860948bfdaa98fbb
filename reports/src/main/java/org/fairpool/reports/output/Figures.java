package org.fairpool.reports.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Inputs;
import org.fairpool.reports.output.SavedPage.SavedChart;
import org.fairpool.reports.output.SavedPage.SavedTable;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** The charts of a saved run as SVG, and its tables as LaTeX. */
public final class Figures {
    private static final int LONGEST_NAME = 100;

    private final List<Figure> figures = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private @Nullable SvgCharts drawer;

    private record Figure(String file, String title, Content content) {}

    private record Listed(String file, String title) {}

    private record Index(List<Listed> figures) {}

    private Figures() {}

    /**
     * A result whose files are the figures, each drawn when it is written.
     *
     * @param folder where a run was saved
     * @param only patterns for the files' names, in which {@code *} is any text; or none, for all the files
     */
    public static Result of(Path folder, List<String> only, Inputs inputs) {
        Path page = folder.resolve(OutFolder.PAGE);
        if (!Files.isRegularFile(page)) {
            throw new BadInputException(
                    folder.toString(),
                    Files.exists(folder)
                            ? "holds no " + OutFolder.PAGE + "; name the folder in which a run's report was saved"
                            : Inputs.noSuchFile(folder));
        }
        Figures all = new Figures();
        try {
            SavedPage saved = SavedPage.of(new String(inputs.read(page), UTF_8));
            saved.charts().forEach(chart -> all.add(chart, String.join(" ", saved.remarks())));
            String run = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
            saved.tables().forEach(table -> all.add(table, run));
        } catch (JacksonException e) {
            throw new BadInputException(page.toString(), "has a chart that cannot be read; save the run again");
        }
        if (all.figures.isEmpty()) {
            throw new BadInputException(page.toString(), "has no chart or table of Fairpool's");
        }
        return result(all.matching(only));
    }

    private List<Figure> matching(List<String> only) {
        for (String pattern : only) {
            if (figures.stream().noneMatch(figure -> matches(pattern, figure))) {
                throw new BadInputException(
                        "`only: " + pattern + "`",
                        "matches no figure; they are "
                                + figures.stream().map(Figure::file).collect(Collectors.joining(", ")));
            }
        }
        return figures.stream()
                .filter(figure -> only.isEmpty() || only.stream().anyMatch(pattern -> matches(pattern, figure)))
                .toList();
    }

    private static boolean matches(String pattern, Figure figure) {
        return figure.file().matches(Pattern.quote(pattern).replace("*", "\\E.*\\Q") + "(\\.svg|\\.tex)?");
    }

    private static Result result(List<Figure> figures) {
        List<Listed> listed = figures.stream()
                .map(figure -> new Listed(figure.file(), figure.title()))
                .toList();
        long charts =
                listed.stream().filter(each -> each.file().endsWith(".svg")).count();
        Result.Builder result = Result.of(new Index(listed))
                .headline("Charts as SVG: " + charts + ". Tables as LaTeX: " + (listed.size() - charts) + ".")
                .add(ResultTable.of("figures", "", listed)
                        .text("file", "File", Listed::file)
                        .text("title", "Shows", Listed::title)
                        .build());
        figures.forEach(figure -> result.file(figure.file(), figure.content()));
        return result.build();
    }

    /** The first view has the chart's name, and the others add their own. */
    private void add(SavedChart saved, String remarks) {
        JsonNode chart = Json.MAPPER.readTree(saved.json());
        boolean first = true;
        for (JsonNode view : chart.path("views")) {
            String shows = view.path("name").asString("");
            Supplier<String> alone = () -> {
                ObjectNode copy = Json.MAPPER.createObjectNode().setAll((ObjectNode) chart);
                copy.putArray("views").add(view);
                return copy.toString();
            };
            figures.add(new Figure(
                    file(chart.path("name").asString("") + (first ? "" : "-" + shows), ".svg"),
                    chart.path("title").asString("") + (shows.isEmpty() ? "" : ": " + shows),
                    out -> out.write(drawer().svg(alone.get(), saved.caption(), remarks))));
            first = false;
        }
    }

    /** The label holds the run's name, so that one paper can have the tables of several. */
    private void add(SavedTable table, String run) {
        String file = file(table.name(), ".tex");
        String label = stem(run + "-" + file.replace(".tex", ""));
        figures.add(new Figure(
                file,
                table.title(),
                out -> out.write(Latex.table(label, table.title(), table.caption(), table.layout()))));
    }

    /** A name that is new, and is safe on every system and in {@code \input}. */
    private String file(String words, String extension) {
        String stem = stem(words);
        String name = stem + extension;
        for (int copy = 2; !taken.add(name); copy++) {
            name = stem + "-" + copy + extension;
        }
        return name;
    }

    private static String stem(String words) {
        String plain = words.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        return plain.substring(0, Math.min(plain.length(), LONGEST_NAME)).replaceAll("^-|-$", "");
    }

    private SvgCharts drawer() throws IOException {
        if (drawer == null) {
            drawer = new SvgCharts();
        }
        return drawer;
    }
}
