package org.fairpool.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.reports.output.Csv;
import org.fairpool.reports.output.Json;
import org.fairpool.reports.output.OutFolder;
import org.fairpool.reports.output.RunRecord;
import org.fairpool.reports.output.Terminal;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;

/**
 * The base of every command. A subclass declares its own options and returns a {@link Result}; this class adds
 * {@code --format}, {@code --plugin} and {@code --out}, prints the result and saves it.
 *
 * <pre>
 * &#64;AutoService(FairpoolCommand.class)
 * &#64;Command(name = "price", description = "Values life insurance.")
 * public final class PriceCommand extends FairpoolCommand { ... }
 * </pre>
 */
@Command(sortOptions = false, abbreviateSynopsis = true)
public abstract class FairpoolCommand {
    private static final List<String> PRESENTATION = List.of("--out", "--format");

    @Option(
            names = "--plugin",
            paramLabel = "JAR",
            order = 1000,
            description = "A plugin: a jar, a folder, or a .java, .py or .R file. May be repeated.")
    List<Path> pluginPaths = new ArrayList<>();

    @Option(names = "--format", paramLabel = "FORMAT", order = 1001)
    @Nullable
    String outputFormat;

    @Option(names = "--out", paramLabel = "DIR", order = 1002)
    @Nullable
    Path outFolder;

    private UnaryOperator<String> wording = UnaryOperator.identity();

    /** Does the work. It prints nothing and writes nothing; for bad input it throws {@link BadInputException}. */
    protected abstract Result run(Context context) throws IOException;

    /** The values of {@code --format}, the default first. Supply any but these three with {@code Result.format}. */
    protected List<String> formats() {
        return List.of("table", "json", "csv");
    }

    /** What {@code --out} writes beside the result's own files. */
    protected OutFolder.Kind outKind() {
        return OutFolder.Kind.REPORT;
    }

    /** The help for {@code --out}. */
    protected String outHelp() {
        return "Also write report.html, CSV files, the JSON and a record of the run in this folder.";
    }

    /** Where to write when there is no {@code --out}; by default nowhere. */
    protected @Nullable Path defaultOut() {
        return null;
    }

    /** Whether the JSON is printed or saved. If not, a command may spare itself what only that and the report show. */
    protected final boolean showsEverything() {
        return outFolder != null || "json".equals(outputFormat);
    }

    /** The options whose names do not follow from the keys that messages give them, by key. */
    protected Map<String, String> renamedOptions() {
        return Map.of();
    }

    /** What shows a message's keys as this command's options, for a message that a result holds as data. */
    protected final UnaryOperator<String> wording() {
        return wording;
    }

    /** A document with each {@code KEY=VALUE} of {@code --set} in place. */
    protected static Node withSettings(Node document, List<String> settings) {
        Node changed = document;
        for (String setting : settings) {
            changed = changed.set("--set", setting);
        }
        return changed;
    }

    final CommandLine commandLine() {
        CommandLine line = new CommandLine(this);
        describe(
                line,
                "--format",
                "One of " + String.join(", ", formats()) + ". Default: "
                        + formats().get(0) + ".");
        describe(line, "--out", outHelp());
        return line;
    }

    private static void describe(CommandLine line, String name, String help) {
        OptionSpec option = line.getCommandSpec().findOption(name);
        line.getCommandSpec()
                .remove(option)
                .addOption(option.toBuilder().description(help).build());
    }

    final int execute(List<String> arguments, OptionNames options, Writer out, PrintWriter err) throws IOException {
        String format = outputFormat == null ? formats().get(0) : outputFormat;
        if (!formats().contains(format)) {
            throw new BadInputException(
                    "--format", "'" + format + "' is not a format here; use one of " + String.join(", ", formats()));
        }
        Path destination = outFolder == null ? defaultOut() : outFolder;
        OutFolder folder = destination == null ? null : new OutFolder(destination, outKind());
        if (folder != null) {
            folder.checkEarly();
        }
        wording = options::reword;
        Context context = new Context(pluginPaths, destination, err);
        Result result = complete(context).reworded(options::reword);
        Content printout = printout(result, format, options::reword);
        result.warnings().forEach(warning -> err.println("warning: " + Terminal.lines(warning)));
        if (!format.equals("table") && !format.equals("json")) {
            result.notes().forEach(note -> err.println("note: " + Terminal.lines(note)));
        }
        Path saved = null;
        if (folder != null && result.errors().isEmpty()) {
            try {
                saved = folder.save(result, describeRun(arguments, result, context.inputs()));
            } catch (BadInputException | IOException unsaved) {
                // A long run's figures are not lost with its report. Other kinds of result speak of their files.
                if (outKind() == OutFolder.Kind.REPORT) {
                    print(printout, out);
                }
                throw unsaved;
            }
        }
        print(printout, out);
        result.errors().forEach(error -> Failures.print(error, err));
        if (saved != null && outKind() != OutFolder.Kind.PROJECT) {
            err.println("Wrote " + Terminal.line(saved.toString()));
        }
        return result.exitCode();
    }

    private Result complete(Context context) throws IOException {
        try {
            for (Path plugin : pluginPaths) {
                if (!Files.exists(plugin)) {
                    throw new BadInputException("--plugin " + plugin, Inputs.noSuchFile(plugin));
                }
            }
            return run(context)
                    .withRemarks(context.inputs().notes(), context.inputs().warnings());
        } finally {
            context.end();
        }
    }

    private static void print(Content printout, Writer out) throws IOException {
        printout.writeTo(out);
        out.flush();
    }

    private static Content printout(Result result, String format, UnaryOperator<String> wording) {
        Content own = result.formats().get(format);
        if (own != null) {
            return own;
        }
        ResultTable<?> main = result.mainTable();
        if (format.equals("csv") && main == null) {
            throw new BadInputException("--format csv", "this result has no table; use --format json");
        }
        if (format.equals("csv") && main != null) {
            return out -> Csv.write(main, out);
        }
        return format.equals("json") ? out -> Json.write(result, out) : out -> Terminal.write(result, wording, out);
    }

    private static RunRecord.Run describeRun(List<String> arguments, Result result, Inputs inputs) {
        List<String> essential = new ArrayList<>();
        for (Iterator<String> each = arguments.iterator(); each.hasNext(); ) {
            String argument = each.next();
            if (argument.equals("--")) {
                essential.add(argument);
                each.forEachRemaining(essential::add);
            } else if (PRESENTATION.contains(argument)) {
                each.next();
            } else if (PRESENTATION.stream().noneMatch(option -> argument.startsWith(option + "="))) {
                essential.add(argument);
            }
        }
        return RunRecord.Run.here(Main.version(), essential, result, inputs);
    }
}
