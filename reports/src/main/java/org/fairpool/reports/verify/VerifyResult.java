package org.fairpool.reports.verify;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairpool.engine.plugin.PluginKind;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Content;
import org.fairpool.reports.result.Passage;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;
import org.fairpool.reports.result.VerdictGrid;
import org.fairpool.verification.Bias;
import org.fairpool.verification.Finding;
import org.fairpool.verification.Verdict;

/** Lays out the verdicts for the terminal, the report and programs. */
public final class VerifyResult {
    /** With more plugins than this, the terminal explains only the failures that count. */
    private static final int MOST_IN_DETAIL = 3;

    private static final int TEXT_WIDTH = 100;

    static final String NO_PROOF =
            "'holds' means that no case that was tried broke the invariant, which is not a proof.";

    private record Row(Judged plugin, Finding finding) {}

    private final List<Judged> judged;
    private final List<Row> rows;
    private final Result.Builder result;
    private final Map<Row, String> explanations = new LinkedHashMap<>();

    private VerifyResult(List<Judged> judged, Result.Builder result, Replay replay) {
        this.judged = judged;
        this.result = result;
        this.rows = judged.stream()
                .flatMap(plugin -> plugin.report().findings().stream().map(finding -> new Row(plugin, finding)))
                .toList();
        CounterexampleFiles files = new CounterexampleFiles(result, replay);
        for (Row row : rows) {
            Optional<String> command =
                    row.finding().counterexample().flatMap(found -> files.add(row.plugin(), row.finding(), found));
            explanations.put(
                    row,
                    wrapped(row.finding().explanation())
                            + command.map("\n  "::concat).orElse(""));
        }
    }

    public static Result of(List<Judged> judged, long seed, Replay replay) {
        VerifyJson json = VerifyJson.of(judged, seed);
        Content junit = out -> JunitXml.write(judged, out);
        Content markdown = Content.of(GitHubText.summary(judged, headline(judged), seed));
        Result.Builder result = Result.of(json)
                .seed(seed)
                .failed(!json.passed())
                .format("junit", junit)
                .file("junit.xml", junit)
                .format("markdown", markdown)
                .file("summary.md", markdown)
                .file("annotations.txt", Content.of(GitHubText.annotations(judged)))
                .headline(headline(judged) + " Replay with `seed: " + seed + "`.")
                .note(NO_PROOF);
        VerifyResult layout = new VerifyResult(judged, result, replay);
        layout.tables();
        layout.grids();
        layout.fading();
        layout.failures();
        layout.unclaimedFailures();
        return result.build();
    }

    /** Adds one plugin's grid of verdicts, broken claims, warnings and counterexamples to another result. */
    public static void addTo(Result.Builder result, Judged plugin, Replay replay) {
        VerifyResult layout = new VerifyResult(List.of(plugin), result.note(NO_PROOF), replay);
        layout.grids();
        layout.failures();
    }

    /** What needs a look though nothing fails, each with the plugin's id. */
    static List<String> warnings(Judged plugin) {
        Stream<String> unjudged = plugin.report().findings().stream()
                .filter(finding -> unjudgedClaim(finding) && plugin.report().passed())
                .map(finding -> finding.invariant() + " is claimed but could not be judged: " + finding.detail());
        return Stream.concat(unjudged, plugin.report().warnings().stream())
                .map(warning -> plugin.id() + ": " + warning)
                .toList();
    }

    private static String headline(List<Judged> judged) {
        List<String> failing = judged.stream()
                .filter(plugin -> !plugin.report().passed())
                .map(plugin -> plugin.id() + " fails " + names(plugin, Finding::broken))
                .toList();
        if (!failing.isEmpty()) {
            return String.join("; ", failing) + ".";
        }
        boolean unjudged = judged.stream()
                .anyMatch(plugin -> !names(plugin, VerifyResult::unjudgedClaim).isEmpty());
        long warnings = judged.stream()
                .mapToLong(plugin -> plugin.report().warnings().size())
                .sum();
        return (judged.size() == 1 ? judged.get(0).id() + " is" : "All " + judged.size() + " plugins are")
                + (unjudged
                        ? " sound, and no claim fails, but some could not be judged."
                        : " sound, and every claim holds.")
                + (warnings == 0 ? "" : warnings == 1 ? " See the warning." : " See the warnings.");
    }

    private static boolean unjudgedClaim(Finding finding) {
        return finding.claimed() && finding.verdict() == Verdict.SKIPPED;
    }

    private static String names(Judged plugin, Predicate<Finding> which) {
        return plugin.report().findings().stream()
                .filter(which)
                .map(Finding::invariant)
                .collect(Collectors.joining(", "));
    }

    static String label(Finding finding) {
        return finding.broken() ? "FAILS" : finding.verdict().id();
    }

    private void tables() {
        result.add(ResultTable.of("verdicts", "Verdicts", rows)
                .text("plugin", "Plugin", row -> row.plugin().id())
                .text("kind", "Kind", row -> row.plugin().kind().word())
                .text("invariant", "Invariant", row -> row.finding().invariant())
                .flag("claimed", "Claimed", row -> row.finding().claimed())
                .text("verdict", "Verdict", row -> row.finding().verdict().id())
                .text("method", "Method", row -> row.finding().method())
                .text("detail", "Detail", row -> row.finding().detail())
                .whole("judged", "Judged", row -> row.finding().judged())
                .whole("declined", "Declined", row -> row.finding().declined())
                .shown(Shown.CSV)
                .build());
        if (judged.size() > MOST_IN_DETAIL) {
            result.add(ResultTable.of("summary", "", judged)
                    .text("plugin", "Plugin", Judged::id)
                    .text("kind", "Kind", plugin -> plugin.kind().word())
                    .text("verdict", "Claims", plugin -> plugin.report().passed() ? "hold" : "FAIL")
                    .text(
                            "fails",
                            "Invariants that fail",
                            plugin -> names(plugin, finding -> finding.verdict() == Verdict.FAILS))
                    .caption("Name a plugin to see each of its verdicts and counterexamples.")
                    .shown(Shown.TERMINAL)
                    .build());
            return;
        }
        for (Judged plugin : judged) {
            result.add(ResultTable.of(
                            "plugin",
                            "The " + plugin.kind().word() + " " + plugin.id(),
                            plugin.report().findings())
                    .text("invariant", "Invariant", Finding::invariant)
                    .flag("claimed", "Claimed", Finding::claimed)
                    .text("verdict", "Verdict", VerifyResult::label)
                    .text(
                            "evidence",
                            "Evidence",
                            finding -> finding.verdict() == Verdict.FAILS
                                    ? "see below; found by " + finding.method()
                                    : finding.detail())
                    .shown(Shown.TERMINAL)
                    .build());
        }
    }

    private void grids() {
        for (PluginKind kind : List.of(PluginKind.RULE, PluginKind.MODEL, PluginKind.PLAN)) {
            List<VerdictGrid.Cell> cells = new ArrayList<>();
            explanations.forEach((row, text) -> {
                if (row.plugin().kind() == kind) {
                    Finding finding = row.finding();
                    String claim = finding.claimed() ? "Claimed.\n" : "Not claimed.\n";
                    cells.add(new VerdictGrid.Cell(
                            row.plugin().id(),
                            finding.invariant(),
                            tone(finding),
                            finding.verdict().id(),
                            claim + text));
                }
            });
            if (!cells.isEmpty()) {
                result.add(new VerdictGrid(
                        "Verdicts on " + kind.word() + "s",
                        "Open a cell for its evidence or its counterexample.",
                        cells));
            }
        }
    }

    private static VerdictGrid.Tone tone(Finding finding) {
        return switch (finding.verdict()) {
            case HOLDS -> VerdictGrid.Tone.GOOD;
            case FAILS -> finding.claimed() ? VerdictGrid.Tone.BAD : VerdictGrid.Tone.NOTED;
            case SKIPPED -> VerdictGrid.Tone.SKIPPED;
        };
    }

    private void fading() {
        Chart.Builder chart = Chart.of(
                        "fading",
                        "How unfairness fades as the pool grows",
                        Axis.logarithmic("Members", ""),
                        Axis.logarithmic("Bias", "% of the expected loss"))
                .caption("Exact, for the worse of two equal groups: 1,000 at q = 0.1 and 3,000 at q = 0.3.");
        boolean any = false;
        for (Row row : rows) {
            List<Bias> biases = row.finding().fading();
            if (biases.stream().anyMatch(bias -> bias.share() > 0)) {
                any = true;
                chart.line(
                        row.plugin().id() + ", " + row.finding().invariant(),
                        biases.stream().mapToDouble(Bias::members).toArray(),
                        biases.stream().mapToDouble(bias -> 100 * bias.share()).toArray());
            }
        }
        if (any) {
            result.add(chart.build());
        }
    }

    private void failures() {
        explanations.forEach((row, text) -> {
            Finding finding = row.finding();
            String title = row.plugin().id() + ": " + finding.invariant();
            if (finding.broken()) {
                result.passage(title + " FAILS", text);
            }
        });
        judged.forEach(plugin -> result.warnings(warnings(plugin)));
    }

    private void unclaimedFailures() {
        explanations.forEach((row, text) -> {
            if (row.finding().verdict() == Verdict.FAILS
                    && !row.finding().claimed()
                    && judged.size() <= MOST_IN_DETAIL) {
                String title = row.plugin().id() + ": " + row.finding().invariant() + " fails, and is not claimed";
                result.add(new Passage(title, text, Shown.TERMINAL));
            }
        });
    }

    /** Indents the prose and breaks it at spaces. The members' lines are indented already, and stay whole. */
    private static String wrapped(String explanation) {
        return explanation
                .lines()
                .map(line -> line.startsWith("  ")
                        ? "  " + line
                        : line.replaceAll("(.{1," + TEXT_WIDTH + "}|\\S+)(?: +|$)", "  $1\n")
                                .stripTrailing())
                .collect(Collectors.joining("\n"));
    }
}
