package org.fairpool.cli.verify;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairpool.api.BadInputException;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.cli.Progress;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.verify.ScenarioMembers;
import org.fairpool.reports.verify.Selection;
import org.fairpool.reports.verify.VerifyResult;
import org.fairpool.verification.Verifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Judges plugins by their invariants. */
@AutoService(FairpoolCommand.class)
@Command(name = "verify", description = "Checks rules, models and plans, and shows the smallest case where one fails.")
public final class VerifyCommand extends FairpoolCommand {

    @Parameters(paramLabel = "ID", description = "The plugins to check. Default: those of --plugin, or else all.")
    List<String> ids = new ArrayList<>();

    @Mixin
    VerifierOptions options;

    @Option(
            names = "--scenario",
            paramLabel = "FILE",
            description =
                    "Also draw pools from this scenario's members and model. Its rule is then the default, and is judged with its arguments.")
    @Nullable
    Path scenario;

    @Override
    protected List<String> formats() {
        return List.of("table", "json", "csv", "junit", "markdown");
    }

    @Override
    protected String outHelp() {
        return "Also write report.html, junit.xml and each counterexample's pool in this folder.";
    }

    @Override
    protected Result run(Context context) {
        Verifier verifier = options.verifier();
        Catalog catalog = context.lenientCatalog();
        Selection selection = Selection.of(catalog, ids, context.inputs());
        Map<String, Node> given = new HashMap<>();
        if (scenario != null && selection.failures().isEmpty()) {
            Scenario own = Scenario.read(scenario, catalog, context.inputs());
            verifier = verifier.withMembers(ScenarioMembers.of(own));
            Node rule = own.document().get("rule");
            if (rule.isObject()) {
                given.put(own.rule().id(), rule.without("id"));
            }
            if (ids.isEmpty() && context.plugins().isEmpty()) {
                selection = Selection.of(catalog, List.of(own.rule().id()), context.inputs());
            }
        }
        if (!selection.hasRule() && (scenario != null || !options.required.isEmpty())) {
            throw new BadInputException(
                    scenario != null ? "--scenario" : "--require",
                    "is for rules, and none is being verified; leave it out");
        }
        selection = selection.fixing("--set", options.settings, given, catalog, context.inputs());
        Progress progress = context.progress("Verifying", selection.plugins().size());
        return VerifyResult.of(
                selection.verify(verifier, () -> progress.advance(1)),
                verifier.seed(),
                VerifierOptions.replay(context, context.plugins()));
    }
}
