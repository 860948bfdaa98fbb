package org.fairpool.cli.check;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.engine.document.DocumentKind;
import org.fairpool.reports.output.Json;
import org.fairpool.reports.output.OutFolder;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;
import tools.jackson.databind.JsonNode;

/** Prints the JSON Schema of Fairpool's files. */
@AutoService(FairpoolCommand.class)
@Command(
        name = "schema",
        description = "Prints a JSON Schema, installed plugins included, so an editor completes keys.")
public final class SchemaCommand extends FairpoolCommand {
    private static final String FILE = "fairpool.schema.json";

    @Parameters(paramLabel = "KIND", description = "One of scenario, contract, retiree. Default: any of them.")
    List<DocumentKind> kinds = new ArrayList<>();

    @Override
    protected Result run(Context context) {
        JsonNode schema =
                DocumentKind.schema(kinds.isEmpty() ? List.of(DocumentKind.values()) : kinds, context.catalog());
        // Written as it is, since the usual JSON would gain notes and warnings as if they were keywords.
        Content content = out -> Json.write(schema, out);
        return Result.of(schema).format("json", content).file(FILE, content).build();
    }

    @Override
    protected List<String> formats() {
        return List.of("json");
    }

    @Override
    protected OutFolder.Kind outKind() {
        return OutFolder.Kind.DATA;
    }

    @Override
    protected String outHelp() {
        return "Also write it in this folder, as " + FILE + ".";
    }
}
