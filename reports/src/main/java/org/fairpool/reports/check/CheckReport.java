package org.fairpool.reports.check;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.document.DocumentKind;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Limits;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.plugin.PluginException;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/** Checks scenarios, contracts and retirees without running them. It goes on past a file that has faults. */
public final class CheckReport {
    private CheckReport() {}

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

    /**
     * Each fault is one of the result's errors.
     *
     * @param as what the files are, or null to tell from their keys
     */
    public static Result of(List<Path> files, @Nullable DocumentKind as, Catalog catalog, Inputs inputs) {
        List<Checked> checked =
                files.stream().map(file -> check(file, as, catalog, inputs)).toList();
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

    private static Checked check(Path file, @Nullable DocumentKind as, Catalog catalog, Inputs inputs) {
        String word = null;
        try {
            Node document = Node.read(file, inputs);
            DocumentKind kind = as == null ? DocumentKind.of(document) : as;
            word = kind.word();
            Node resolved = kind.check(document, catalog, inputs);
            return new Checked(file.toString(), word, true, List.of(), resolved.toJson());
        } catch (BadInputException refusal) {
            return new Checked(
                    file.toString(), word, false, refusal.at(file.toString()).faults(), null);
        } catch (PluginException failure) {
            return new Checked(file.toString(), word, false, List.of(file + ": " + failure.getMessage()), null);
        }
    }
}
