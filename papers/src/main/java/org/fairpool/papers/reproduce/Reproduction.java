package org.fairpool.papers.reproduce;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.fairpool.papers.reproduce.Check.Kind;
import org.fairpool.papers.reproduce.Check.Status;
import org.fairpool.reports.output.Terminal;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Heading;
import org.fairpool.reports.result.Passage;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;

/** Presents what the papers' experiments found. */
public final class Reproduction {
    private static final Display COMPUTED = Display.significant(7);

    /** More digits than any table prints, so that only the value of a formula is shortened. */
    private static final MathContext STATED = new MathContext(10);

    record Row(
            String paper,
            String source,
            String item,
            BigDecimal published,
            double computed,
            String kind,
            String status,
            String reason,
            String evidence) {}

    /** The matches are the sum of the next three. */
    record Counts(
            long matches, long reproduced, long properties, long inputs, long explained, long untraced, long differs) {
        static Counts of(List<Row> rows) {
            List<Row> matching = having(rows, Status.MATCHES);
            ToLongFunction<Kind> ofKind = kind -> matching.stream()
                    .filter(row -> row.kind().equals(kind.toString()))
                    .count();
            return new Counts(
                    matching.size(),
                    ofKind.applyAsLong(Kind.RESULT),
                    ofKind.applyAsLong(Kind.PROPERTY),
                    ofKind.applyAsLong(Kind.INPUT),
                    having(rows, Status.EXPLAINED).size(),
                    having(rows, Status.UNTRACED).size(),
                    having(rows, Status.DIFFERS).size());
        }
    }

    record Tally(String paper, String source, @JsonUnwrapped Counts counts) {}

    record Explanation(String paper, String reason, long checks) {}

    record Remark(String paper, String item, String reason) {}

    record Document(
            Counts totals,
            List<Tally> summary,
            List<Explanation> explanations,
            List<Explanation> notTraced,
            List<Remark> notChecked,
            List<Row> checks) {}

    private final Map<Paper, Findings> findings;
    private final List<Row> rows = new ArrayList<>();
    private final List<Tally> tallies = new ArrayList<>();
    private final List<Explanation> explanations = new ArrayList<>();
    private final List<Explanation> notTraced = new ArrayList<>();
    private final List<Remark> notChecked = new ArrayList<>();

    public Reproduction(Map<Paper, Findings> findings) {
        this.findings = findings;
        findings.forEach((paper, found) -> gather(paper.id(), found));
    }

    private void gather(String paper, Findings found) {
        List<Row> own = found.checks().stream()
                .map(check -> new Row(
                        paper,
                        check.source(),
                        check.item(),
                        check.published(),
                        check.computed(),
                        check.kind().toString(),
                        check.status().toString(),
                        check.reason(),
                        check.evidence()))
                .toList();
        rows.addAll(own);
        own.stream()
                .collect(groupingBy(Row::source, LinkedHashMap::new, toList()))
                .forEach((source, cells) -> tallies.add(new Tally(paper, source, Counts.of(cells))));
        explanations.addAll(reasons(paper, having(own, Status.EXPLAINED)));
        notTraced.addAll(reasons(paper, having(own, Status.UNTRACED)));
        found.unchecked().forEach(item -> notChecked.add(new Remark(paper, item.item(), item.reason())));
    }

    public Result result(boolean listAll) {
        List<Row> differing = having(rows, Status.DIFFERS);
        Result.Builder result = Result.of(
                        new Document(Counts.of(rows), tallies, explanations, notTraced, notChecked, rows))
                .headline(headline())
                .failed(!differing.isEmpty())
                .add(summary());
        if (!differing.isEmpty()) {
            result.add(checks("differs", "Values that differ", differing, Shown.READERS));
        }
        addReasons(result, "explanations", "Differences traced to a cause", explanations);
        addReasons(result, "not-traced", "Differences not traced", notTraced);
        if (!notChecked.isEmpty()) {
            addRemarks(result, "not-checked", "What cannot be checked", notChecked);
        }
        findings.forEach((paper, found) -> {
            found.notes().forEach(note -> result.note(findings.size() > 1 ? paper.id() + ": " + note : note));
            result.add(new Heading(paper.citation()));
            found.figures().forEach(result::add);
            List<Row> own =
                    rows.stream().filter(row -> row.paper().equals(paper.id())).toList();
            if (!own.isEmpty()) {
                String title = "Every check of " + paper.citation();
                result.add(checks(paper.id(), title, own, listAll ? Shown.READERS : Shown.PAGE));
            }
        });
        return result.mainTable(tidy()).build();
    }

    private String headline() {
        String where =
                findings.size() == 1 ? findings.keySet().iterator().next().citation() : findings.size() + " papers";
        Counts all = Counts.of(rows);
        return "Of " + values(rows.size()) + " checked in " + where + ": printed results reproduced, "
                + all.reproduced() + "; properties that hold, " + all.properties() + "; inputs confirmed, "
                + all.inputs() + "; differences traced to a cause, " + all.explained() + "; differences not traced, "
                + all.untraced() + ". "
                + (all.differs() == 0 ? "No check fails." : all.differs() == 1 ? "1 fails." : all.differs() + " fail.");
    }

    private ResultTable<Tally> summary() {
        return ResultTable.of("summary", "Checks by table", tallies)
                .text("paper", "Paper", Tally::paper)
                .text("source", "Where", Tally::source)
                .whole("matches", "Match", tally -> tally.counts().matches())
                .columnShown(Shown.CSV)
                .whole("reproduced", "Results", tally -> tally.counts().reproduced())
                .whole("properties", "Properties", tally -> tally.counts().properties())
                .whole("inputs", "Inputs", tally -> tally.counts().inputs())
                .whole("explained", "Traced", tally -> tally.counts().explained())
                .whole("untraced", "Untraced", tally -> tally.counts().untraced())
                .whole("differs", "Fail", tally -> tally.counts().differs())
                .build();
    }

    private static List<Explanation> reasons(String paper, List<Row> rows) {
        return rows.stream().collect(groupingBy(Row::reason, LinkedHashMap::new, counting())).entrySet().stream()
                .map(reason -> new Explanation(paper, reason.getKey(), reason.getValue()))
                .toList();
    }

    private static void addReasons(Result.Builder result, String name, String title, List<Explanation> reasons) {
        if (!reasons.isEmpty()) {
            addRemarks(
                    result,
                    name,
                    title,
                    reasons.stream()
                            .map(each -> new Remark(each.paper(), values(each.checks()), each.reason()))
                            .toList());
        }
    }

    /** Sentences do not fit a terminal's columns, so there they are a list. */
    private static void addRemarks(Result.Builder result, String name, String title, List<Remark> remarks) {
        result.add(ResultTable.of(name, title, remarks)
                .text("paper", "Paper", Remark::paper)
                .text("item", "What", Remark::item)
                .text("reason", "Why", Remark::reason)
                .shown(Shown.PAGE)
                .build());
        List<String> items = remarks.stream()
                .map(remark -> remark.paper() + ", " + remark.item() + ": " + remark.reason())
                .toList();
        result.add(new Passage(title, Terminal.bullets(items), Shown.TERMINAL));
    }

    private static ResultTable<Row> checks(String name, String title, List<Row> rows, Shown shown) {
        ResultTable.Builder<Row> table = ResultTable.of(name, title, rows).shown(shown);
        if (name.equals("differs")) {
            table.text("paper", "Paper", Row::paper);
        }
        return table.text("item", "Item", Row::item)
                .exact("published", "Printed", row -> row.published().round(STATED))
                .number("computed", "Ours", COMPUTED, Row::computed)
                .text("status", "Status", Row::status)
                .text("kind", "Kind", Row::kind)
                .text(
                        "evidence",
                        "Evidence",
                        row -> (row.reason().isEmpty() ? "" : row.reason() + ": ") + row.evidence())
                .columnShown(Shown.PAGE)
                .build();
    }

    private ResultTable<Row> tidy() {
        return ResultTable.of("checks", "Checks", rows)
                .text("paper", "Paper", Row::paper)
                .text("source", "Where", Row::source)
                .text("item", "Item", Row::item)
                .exact("published", "Printed", Row::published)
                .number("computed", "Ours", COMPUTED, Row::computed)
                .text("status", "Status", Row::status)
                .text("reason", "Reason", Row::reason)
                .text("evidence", "Evidence", Row::evidence)
                .text("kind", "Kind", Row::kind)
                .shown(Shown.CSV)
                .build();
    }

    private static String values(long count) {
        return Display.WHOLE.of((double) count) + (count == 1 ? " value" : " values");
    }

    private static List<Row> having(List<Row> rows, Status status) {
        return rows.stream()
                .filter(row -> row.status().equals(status.toString()))
                .toList();
    }
}
