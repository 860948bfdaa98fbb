package org.fairpool.reports;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Inputs;
import org.fairpool.reports.output.Csv;
import org.fairpool.reports.output.Figures;
import org.fairpool.reports.output.Json;
import org.fairpool.reports.output.OutFolder;
import org.fairpool.reports.output.RunRecord;
import org.fairpool.reports.output.Terminal;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;

/**
 * Shows or saves any result, as the command line does.
 *
 * <pre>{@code
 * Result result = ScheduleResult.of(scenario);
 * System.out.print(Reports.text(result));
 * Reports.save(result, inputs, Path.of("report"));
 * }</pre>
 */
public final class Reports {
    private Reports() {}

    /** The text for a terminal. */
    public static String text(Result result) {
        return string(result.formats().getOrDefault("table", out -> Terminal.write(result, out)));
    }

    /** The JSON document. {@link #save} streams it, and so suits a very large one better. */
    public static String json(Result result) {
        return string(result.formats().getOrDefault("json", out -> Json.write(result, out)));
    }

    /** The main table as CSV. */
    public static String csv(Result result) {
        ResultTable<?> main = result.mainTable();
        if (main == null) {
            throw new BadInputException("this result has no table; use its JSON");
        }
        return string(out -> Csv.write(main, out));
    }

    /**
     * Writes the page, the CSV files, the JSON, the result's own files and a record: all of them or none. It replaces
     * only what an earlier save wrote there.
     *
     * @param inputs what the run read; its notes and warnings join the result's
     * @return the page
     */
    public static Path save(Result result, Inputs inputs, Path folder) throws IOException {
        return write(result, inputs, new OutFolder(folder, OutFolder.Kind.REPORT));
    }

    /** Writes the charts of a saved result as SVG and its tables as LaTeX, and returns the folder that holds them. */
    public static Path figures(Path saved) throws IOException {
        Inputs inputs = new Inputs();
        Result figures = Figures.of(saved, List.of(), inputs);
        return write(figures, inputs, new OutFolder(saved.resolve("figures"), OutFolder.Kind.DATA));
    }

    private static Path write(Result result, Inputs inputs, OutFolder folder) throws IOException {
        if (!result.errors().isEmpty()) {
            throw BadInputException.of(result.errors());
        }
        folder.checkEarly();
        return folder.save(
                result.withRemarks(inputs.notes(), inputs.warnings()),
                RunRecord.Run.here(version(), List.of(), result, inputs));
    }

    private static String version() throws IOException {
        Properties artifact = new Properties();
        try (InputStream in =
                Reports.class.getResourceAsStream("/META-INF/maven/org.fairpool/fairpool-reports/pom.properties")) {
            if (in != null) {
                artifact.load(in);
            }
        }
        return artifact.getProperty("version", "unpackaged");
    }

    private static String string(Content content) {
        StringWriter text = new StringWriter();
        try {
            content.writeTo(text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }
}
