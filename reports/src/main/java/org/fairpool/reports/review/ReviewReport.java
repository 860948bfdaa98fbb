package org.fairpool.reports.review;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.engine.simulation.IncomeRisk;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.reports.pool.Comparison;
import org.fairpool.reports.pool.Metrics;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;
import org.fairpool.reports.verify.Replay;
import org.fairpool.reports.verify.VerifyJson;
import org.fairpool.reports.verify.VerifyResult;
import org.fairpool.verification.Finding;
import org.fairpool.verification.Report;
import org.fairpool.verification.Verdict;
import tools.jackson.databind.JsonNode;

/** Lays out a review: what the rule guarantees, where it stands, who gains and who pays, and what beats it. */
final class ReviewReport {
    private static final Display PERCENT = Display.percent(2);
    private static final String MEASURES =
            "The equivalent annuity is the sure income, as a share of a fair life annuity's, that is worth as much to a"
                    + " member; it leaves out what estates get. Luck is how far incomes scatter. "
                    + Metrics.POOL_SUBSIDY;

    record Document(
            String id,
            String label,
            Map<String, JsonNode> parameters,
            long seed,
            boolean passed,
            List<VerifyJson.InvariantJson> invariants,
            List<String> beatenBy,
            List<PoolEntry> pools) {}

    /** The refusals are those of the rules that could not serve the pool, by label. */
    record PoolEntry(
            String id, String description, int paths, List<Comparison.RuleEntry> rules, Map<String, String> refusals) {}

    private record Row(PoolRace race, PoolResult rule) {
        Estimate estimate(Metric metric) {
            return rule.pool().estimate(metric);
        }
    }

    private final Review review;
    private final Report report;
    private final String label;
    private final List<Row> own;
    private final List<Row> all;

    ReviewReport(Review review) {
        this.review = review;
        this.report = review.judged().report();
        this.label = review.label();
        this.all = review.races().stream()
                .flatMap(race -> race.result().contenders().stream().map(rule -> new Row(race, rule)))
                .toList();
        this.own = all.stream().filter(row -> row.rule().label().equals(label)).toList();
    }

    Result result(Replay replay) {
        boolean passed =
                report.passed() && own.stream().noneMatch(row -> row.rule().brokeItsClaim());
        Result.Builder result = Result.of(document(passed))
                .seed(report.seed())
                .input(review.config().toJson())
                .failed(!passed)
                .headline(claims(passed) + " " + rivals())
                .paragraph(guarantees());
        for (PoolRace race : review.races()) {
            Optional.ofNullable(race.refusals().get(label))
                    .ifPresent(why -> result.warning("On " + race.pool().id() + " it could not run: " + why));
            race.refusals().keySet().stream()
                    .filter(rival -> !rival.equals(label))
                    .forEach(rival -> result.note(
                            rival + " cannot serve the pool " + race.pool().id() + ", and is left out there."));
        }
        own.forEach(row -> row.rule()
                .warnings()
                .forEach(warning -> result.warning("On " + row.race().pool().id() + ": " + warning)));
        if (!all.isEmpty()) {
            if (!raced().isEmpty()) {
                result.paragraph(raced().strip());
            }
            result.add(standing()).add(transfers()).add(chart()).mainTable(everyRule());
            result.note(
                    "The pools are the scenarios under examples/review, all on the plan annuity. The members and the trend are made up.");
        }
        VerifyResult.addTo(result, review.judged(), replay);
        return result.build();
    }

    private Document document(boolean passed) {
        List<PoolEntry> pools = review.races().stream()
                .map(race -> new PoolEntry(
                        race.pool().id(),
                        race.pool().description(),
                        race.result().paths(),
                        comparison(race).rules(),
                        race.refusals()))
                .toList();
        return new Document(
                report.id(),
                label,
                parameters(),
                report.seed(),
                passed,
                VerifyJson.invariants(report),
                review.beatenBy(),
                pools);
    }

    private static Comparison comparison(PoolRace race) {
        return Comparison.of(race.race(), race.result(), IncomeRisk.USUAL, Metric.EQUIVALENT_ANNUITY);
    }

    /** The values at which the rule is raced, with its defaults filled in. */
    private Map<String, JsonNode> parameters() {
        Map<String, JsonNode> values = new LinkedHashMap<>();
        review.config().toJson().properties().forEach(value -> values.put(value.getKey(), value.getValue()));
        values.remove("id");
        return values;
    }

    /** A sentence, after a space, that gives those values; empty if there are none. */
    private String raced() {
        String values = parameters().entrySet().stream()
                .map(value -> value.getKey() + "="
                        + (value.getValue().isString() ? value.getValue().asString() : value.getValue()))
                .collect(Collectors.joining(", "));
        return values.isEmpty()
                ? ""
                : " The races ran " + report.id() + " with " + values + ", and its rivals with their defaults.";
    }

    private String claims(boolean passed) {
        if (!report.passed()) {
            return label + " fails " + invariants(Finding::broken) + ".";
        }
        return label + (passed ? " is sound, and no claim fails." : " broke a claim in a race.");
    }

    private String rivals() {
        if (own.isEmpty()) {
            return review.races().isEmpty()
                    ? "An unsound rule is not raced."
                    : "It could serve none of the standard pools.";
        }
        String where = own.size() == review.races().size()
                ? "everywhere"
                : "on all of the " + own.size() + " pools that it could serve";
        List<String> better = review.beatenBy();
        return better.isEmpty()
                ? "No built-in rule beats it " + where + "."
                : "It is beaten " + where + " by " + String.join(", ", better)
                        + ": never worse in equivalent annuity, luck or subsidy, and sometimes better.";
    }

    private String guarantees() {
        Map<String, String> lists = new LinkedHashMap<>();
        lists.put(
                "It is held to, and keeps: ",
                invariants(finding -> finding.claimed() && finding.verdict() == Verdict.HOLDS));
        lists.put("It also keeps: ", invariants(finding -> !finding.claimed() && finding.verdict() == Verdict.HOLDS));
        lists.put("It does not keep: ", invariants(finding -> finding.verdict() == Verdict.FAILS));
        lists.put("Not judged: ", invariants(finding -> finding.verdict() == Verdict.SKIPPED));
        return lists.entrySet().stream()
                .filter(list -> !list.getValue().isEmpty())
                .map(list -> list.getKey() + list.getValue() + ".")
                .collect(Collectors.joining(
                        " ",
                        "",
                        " Those from non-negative to survivors-only are judged only where death alone"
                                + " releases money, and may fail with couples or health factors."));
    }

    private String invariants(Predicate<Finding> which) {
        return report.findings().stream().filter(which).map(Finding::invariant).collect(Collectors.joining(", "));
    }

    private ResultTable<Row> standing() {
        ResultTable.Builder<Row> table = ResultTable.of("standing", "Where it stands", own)
                .text("pool", "Pool", row -> row.race().pool().id())
                .text("members", "Members", row -> row.race().pool().description())
                .columnShown(Shown.PAGE)
                .whole("rules", "Rules", row -> row.race().result().contenders().size());
        for (Metric metric : PoolRace.MEASURES) {
            table.text(metric.id(), heading(metric), row -> shown(row.estimate(metric)))
                    .whole(metric.id() + "Place", "Place", row -> row.race().place(label, metric));
        }
        return table.caption(MEASURES
                        + " After ± is one standard error. A place is 1 plus the number of rules that are better by over four"
                        + " standard errors of the paired difference, and over 0.05 points." + raced())
                .shown(Shown.READERS)
                .build();
    }

    private ResultTable<Row> transfers() {
        ResultTable.Builder<Row> table = ResultTable.of("transfers", "Who gains and who pays", own)
                .text("pool", "Pool", row -> row.race().pool().id())
                .text("gains", "Gains most", row -> furthest(row, 1))
                .text("pays", "Pays most", row -> furthest(row, -1))
                .text("toEstates", "To estates", row -> shown(row.estimate(Metric.TO_ESTATES)));
        if (own.stream().anyMatch(row -> !row.rule().reserve().isEmpty())) {
            table.number(
                    "reserveLeft",
                    "Left in the reserve",
                    PERCENT,
                    row -> comparison(row.race()).reserveLeft());
        }
        return table.caption("Present values, as shares of what was paid in. A group's subsidy is below 0 if it pays."
                        + " One within four standard errors of 0, or under 0.05%, is not shown." + raced())
                .shown(Shown.READERS)
                .build();
    }

    private static String furthest(Row row, int sign) {
        return row.rule().groups().stream()
                .filter(group -> PoolRace.sign(group.estimate(Metric.SUBSIDY)) == sign)
                .max(Comparator.comparingDouble(
                        group -> sign * group.estimate(Metric.SUBSIDY).mean()))
                .map(group -> group.id() + (group.joined() == 0 ? "" : " (joined " + group.joined() + ")") + ", "
                        + shown(group.estimate(Metric.SUBSIDY)))
                .orElse("none seen");
    }

    private Chart chart() {
        Chart.Builder chart = Chart.of(
                        "subsidy-luck",
                        "Subsidy against luck",
                        Axis.percent("Luck", ""),
                        Axis.percent(heading(Metric.SUBSIDY), "of the money paid in"))
                .selector("Pool")
                .caption(
                        "Lower and further left is better. Bars reach two standard errors each way. Rules that share alike lie on one another."
                                + raced());
        // Identical members cannot subsidise one another, so that pool is not the one to open on.
        all.stream()
                .sorted(Comparator.comparing(row -> row.race().pool() == StandardPool.IDENTICAL))
                .forEach(row -> chart.view(row.race().pool().id())
                        .estimates(
                                row.rule().label(),
                                new double[] {row.estimate(Metric.LUCK).mean()},
                                new double[] {row.estimate(Metric.SUBSIDY).mean()},
                                new double[] {2 * row.estimate(Metric.SUBSIDY).standardError()}));
        return chart.build();
    }

    private ResultTable<Row> everyRule() {
        ResultTable.Builder<Row> table = ResultTable.of("rules", "Every rule on every pool", all)
                .text("pool", "Pool", row -> row.race().pool().id())
                .text("label", "Rule", row -> row.rule().label());
        for (Metric metric : List.of(Metric.EQUIVALENT_ANNUITY, Metric.LUCK, Metric.SUBSIDY, Metric.TO_ESTATES)) {
            table.number(
                            metric.id(),
                            heading(metric),
                            PERCENT,
                            row -> row.estimate(metric).mean())
                    .number(
                            metric.id() + "Se",
                            "±",
                            PERCENT,
                            row -> row.estimate(metric).standardError());
        }
        return table.whole(
                        "fallbackYears", "Years it fell back", row -> row.rule().fallbackYears())
                .caption("Under ± is one standard error. " + Metrics.POOL_SUBSIDY + raced())
                .shown(Shown.REPORT)
                .build();
    }

    private static String heading(Metric metric) {
        String words = Metrics.ofPool(metric);
        return Character.toUpperCase(words.charAt(0)) + words.substring(1);
    }

    private static String shown(Estimate estimate) {
        return PERCENT.of(estimate.mean())
                + (Double.isFinite(estimate.standardError()) ? " ± " + PERCENT.of(estimate.standardError()) : "");
    }
}
