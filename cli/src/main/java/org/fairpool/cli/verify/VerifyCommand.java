package org.fairpool.cli.verify;

import com.google.auto.service.AutoService;
import com.google.common.base.Splitter;
import com.google.common.util.concurrent.Futures;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Invariant;
import org.fairpool.api.Plugin;
import org.fairpool.api.SharingRule;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.cli.Progress;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.plugin.Installed;
import org.fairpool.engine.plugin.LoadFailure;
import org.fairpool.engine.plugin.PluginKind;
import org.fairpool.reports.result.Result;
import org.fairpool.verification.Report;
import org.fairpool.verification.Verifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Judges plugins by their invariants. */
@AutoService(FairpoolCommand.class)
@Command(name = "verify", description = "Checks rules, models and plans, and shows the smallest case where one fails.")
public final class VerifyCommand extends FairpoolCommand {
    private static final int MOST_AT_ONCE = 4;

    @Parameters(paramLabel = "ID", description = "The plugins to check. Default: those of --plugin, or else all.")
    List<String> ids = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the random cases. Default: 1.")
    long seed = Verifier.DEFAULT_SEED;

    @Option(
            names = "--require",
            paramLabel = "INVARIANT",
            split = ",",
            description = "Hold rules to these invariants, such as fair, whether or not they claim them.")
    List<String> required = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Fix a parameter, which is otherwise drawn from its range. May be repeated.")
    List<String> settings = new ArrayList<>();

    @Option(
            names = "--fact",
            paramLabel = "NAME=X,Y",
            description = "Give members a numeric column that the rule reads, with these values. May be repeated.")
    List<String> facts = new ArrayList<>();

    @Option(
            names = "--patience",
            paramLabel = "SECONDS",
            description = "How long one call of a plugin may take. Default: 10.")
    @Nullable
    Double patience;

    @Override
    protected List<String> formats() {
        return List.of("table", "json", "csv", "junit");
    }

    @Override
    protected String outHelp() {
        return "Also write report.html, junit.xml and each counterexample's pool in this folder.";
    }

    @Override
    protected Result run(Context context) {
        Verifier verifier = verifier();
        Catalog catalog = context.lenientCatalog();
        Selection selection = Selection.of(catalog, ids, context.inputs());
        if (!required.isEmpty()
                && selection.failures().isEmpty()
                && selection.plugins().stream().noneMatch(plugin -> plugin.kind() == PluginKind.RULE)) {
            throw new BadInputException("--require", "is for rules, and none is being verified; leave it out");
        }
        List<Arguments> fixed = selection.arguments(settings, catalog, context.inputs());
        List<Judged> judged = new ArrayList<>();
        Progress progress = context.progress("Verifying", fixed.size());
        ExecutorService threads = Executors.newFixedThreadPool(
                Math.min(MOST_AT_ONCE, Runtime.getRuntime().availableProcessors()));
        try {
            List<Future<Judged>> pending = IntStream.range(0, fixed.size())
                    .mapToObj(
                            i -> threads.submit(() -> judge(selection.plugins().get(i), verifier.fixing(fixed.get(i)))))
                    .toList();
            for (Future<Judged> next : pending) {
                judged.add(Futures.getUnchecked(next));
                progress.advance(1);
            }
        } finally {
            threads.shutdownNow();
        }
        for (LoadFailure failure : selection.failures()) {
            judged.add(new Judged(failure.kind(), Report.unloadable(failure.name(), seed, failure.reason())));
        }
        return VerifyResult.of(judged, seed, context);
    }

    private static Judged judge(Installed installed, Verifier verifier) {
        Plugin plugin = installed.plugin();
        Report report = switch (installed.kind()) {
            case RULE -> verifier.verify((SharingRule) plugin);
            case MODEL -> verifier.verify((HealthModel) plugin);
            case PLAN -> verifier.verify((DecumulationPlan) plugin);
        };
        return new Judged(installed.kind(), report);
    }

    private static Invariant invariant(String id) {
        List<String> known = Stream.of(Invariant.values()).map(Invariant::id).toList();
        return Stream.of(Invariant.values())
                .filter(invariant -> invariant.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--require", "rules have no invariant " + Names.quote(id) + "; " + Names.advice(id, known)));
    }

    private Verifier verifier() {
        Verifier verifier = Verifier.seeded(seed)
                .requiring(required.stream().map(id -> invariant(id.strip())).toArray(Invariant[]::new));
        if (patience != null) {
            if (patience < 0.1 || patience > 86_400) {
                throw new BadInputException("--patience", "is " + patience + "; give seconds from 0.1 to 86400");
            }
            verifier = verifier.withPatience(Duration.ofMillis(Math.round(1000 * patience)));
        }
        for (String fact : facts) {
            List<String> parts = Splitter.on('=').limit(2).trimResults().splitToList(fact);
            if (parts.size() < 2 || parts.contains("")) {
                throw new BadInputException(
                        "--fact",
                        Names.quote(fact) + " is not a name with values; write one such as income=20000,50000");
            }
            double[] values = Splitter.on(',')
                    .trimResults()
                    .splitToStream(parts.get(1))
                    .mapToDouble(value ->
                            Node.argument("--fact " + parts.get(0), value).number())
                    .toArray();
            verifier = verifier.withFact(parts.get(0), values);
        }
        return verifier;
    }
}
