package org.fairpool.cli.verify;

import com.google.common.base.Splitter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Invariant;
import org.fairpool.cli.Context;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;
import org.fairpool.reports.output.Shell;
import org.fairpool.reports.verify.Replay;
import org.fairpool.verification.Verifier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that verify and review share. */
final class VerifierOptions {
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

    private static Invariant invariant(String id) {
        List<String> known = Stream.of(Invariant.values()).map(Invariant::id).toList();
        return Stream.of(Invariant.values())
                .filter(invariant -> invariant.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "--require", "rules have no invariant " + Names.quote(id) + "; " + Names.advice(id, known)));
    }

    Verifier verifier() {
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

    /** The commands that replay counterexamples, if those are saved. */
    static Replay replay(Context context, List<Path> plugins) {
        return saved -> context.out().map(out -> {
            List<String> words = new ArrayList<>(List.of(
                    "fairpool", saved.command(), out.resolve(saved.register()).toString(), "--rule", saved.rule()));
            saved.assignments().forEach(assignment -> words.addAll(List.of("--set", assignment)));
            saved.covariance()
                    .ifPresent(file -> words.addAll(
                            List.of("--covariance", out.resolve(file).toString())));
            if (saved.reserve() != 0) {
                words.add("--reserve=" + BigDecimal.valueOf(saved.reserve()).toPlainString());
            }
            plugins.forEach(path -> words.addAll(List.of("--plugin", path.toString())));
            return words.stream().map(Shell::quoted).collect(Collectors.joining(" "));
        });
    }
}
