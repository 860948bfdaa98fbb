package org.fairpool.cli.verify;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.fairpool.api.BadInputException;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.cli.Progress;
import org.fairpool.engine.input.Limits;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.plugin.Installed;
import org.fairpool.engine.plugin.PluginKind;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.review.Review;
import org.fairpool.reports.review.StandardPool;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fairpool review}. */
@AutoService(FairpoolCommand.class)
@Command(
        name = "review",
        description = "Verifies a rule, and races it against the built-in ones on five standard pools.")
public final class ReviewCommand extends FairpoolCommand {
    @Parameters(
            paramLabel = "RULE",
            description = "A rule's id, {id: A, parameter: value}, or a file that holds one rule.")
    String rule = "";

    @Mixin
    VerifierOptions options;

    @Option(
            names = "--paths",
            paramLabel = "N",
            description = "The paths of each race. Default: 200 to 1,000, by pool.")
    @Nullable
    Integer paths;

    @Override
    protected Result run(Context context) throws IOException {
        if (paths != null && (paths < 2 || paths > Limits.PATHS)) {
            throw new BadInputException("--paths", "is " + paths + "; give 2 to " + Limits.PATHS);
        }
        Catalog catalog = context.catalog();
        List<Path> plugins = new ArrayList<>(context.plugins());
        String chosen = rule;
        if (catalog.find(rule).isEmpty() && rule.matches("(?i)[^{].*\\.(jar|java|py|r)")) {
            List<String> before = catalog.plugins().stream()
                    .map(plugin -> plugin.id() + plugin.origin())
                    .toList();
            plugins.add(Path.of(rule));
            catalog = catalog.load(List.of(Path.of(rule)), context.inputs());
            List<String> ids = catalog.plugins(PluginKind.RULE).stream()
                    .filter(plugin -> !before.contains(plugin.id() + plugin.origin()))
                    .map(Installed::id)
                    .toList();
            if (ids.size() != 1) {
                throw new BadInputException(
                        rule, "holds " + ids.size() + " new rules; give it as --plugin, and name the one to review");
            }
            chosen = ids.get(0);
        }
        Node written = Node.argument("RULE", chosen);
        Node settings =
                withSettings(written.isObject() ? written : Node.of("RULE", Map.of("id", chosen)), options.settings);
        Progress progress = context.progress("Reviewing", 1 + StandardPool.values().length);
        return Review.of(
                        settings,
                        catalog,
                        context.inputs(),
                        options.verifier(),
                        paths == null ? OptionalInt.empty() : OptionalInt.of(paths),
                        () -> progress.advance(1))
                .result(VerifierOptions.replay(context, plugins));
    }
}
