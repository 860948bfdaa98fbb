package org.fairpool.cli.check;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairpool.api.BadInputException;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.engine.document.DocumentKind;
import org.fairpool.engine.input.Limits;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.plugin.PluginException;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;

/** Checks scenarios, contracts and retirees without running them. It goes on past a file that has faults. */
@AutoService(FairpoolCommand.class)
@Command(name = "check", description = "Lists all the faults of a scenario, contract or retiree, without running it.")
public final class CheckCommand extends FairpoolCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "YAML or JSON files.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--as",
            paramLabel = "KIND",
            description = "One of scenario, contract, retiree. Default: told from the file's keys.")
    @Nullable
    DocumentKind as;

    /** The kind is null if it could not be told, and the resolved document if there are faults. */
    record Checked(
            String file,
            @Nullable String kind,
            boolean valid,
            List<String> faults,
            @Nullable JsonNode resolved) {
        String sentence() {
            if (valid) {
                return file + " is a valid " + kind + ".";
            }
            String count = faults.size() > Limits.FAULTS ? "more than " + Limits.FAULTS : "" + faults.size();
            return file + (kind == null ? "" : ", read as a " + kind + ",") + " has " + count
                    + (faults.size() == 1 ? " fault." : " faults.");
        }
    }

    @Override
    protected Result run(Context context) {
        List<Checked> checked = files.stream().map(file -> check(file, context)).toList();
        Result.Builder result = Result.of(Map.of("files", checked))
                .passage("", checked.stream().map(Checked::sentence).collect(Collectors.joining("\n")))
                .add(ResultTable.of("files", "Files", checked)
                        .text("file", "File", Checked::file)
                        .text("kind", "Kind", Checked::kind)
                        .flag("valid", "Valid", Checked::valid)
                        .text("faults", "Faults", file -> String.join("\n", file.faults()))
                        .shown(Shown.CSV)
                        .build());
        checked.forEach(file -> file.faults().forEach(result::error));
        return result.build();
    }

    private Checked check(Path file, Context context) {
        Catalog catalog = context.catalog();
        String word = null;
        try {
            Node document = Node.read(file, context.inputs());
            DocumentKind kind = as == null ? DocumentKind.of(document) : as;
            word = kind.word();
            Node resolved = kind.check(document, catalog, context.inputs());
            return new Checked(file.toString(), word, true, List.of(), resolved.toJson());
        } catch (BadInputException refusal) {
            return new Checked(
                    file.toString(), word, false, refusal.at(file.toString()).faults(), null);
        } catch (PluginException failure) {
            return new Checked(file.toString(), word, false, List.of(file + ": " + failure.getMessage()), null);
        }
    }
}
