package org.fairpool.reports.pool;

import static org.fairpool.reports.pool.Estimates.PER_STAKE;
import static org.fairpool.reports.pool.Estimates.money;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.Measures;
import org.fairpool.engine.simulation.Metric;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;

/** The words that open a comparison: who wins, by how much, how surely and at whose cost. */
final class Verdict {
    private static final Metric WORTH = Metric.EQUIVALENT_ANNUITY;

    /** A share of what was paid in that is too small to speak of: 1 in the stated sum. */
    static final double TRIFLE = 1 / Estimates.STAKE;

    private static final int MOST_IN_HEADLINE = 3;

    private Verdict() {}

    /** The entries are those that are {@link Influence#once shown}. */
    static void addTo(
            Result.Builder result,
            Sweep sweep,
            List<Cell> cells,
            Metric metric,
            Influence influence,
            List<Entry> entries) {
        Cell first = cells.get(0);
        List<Entry> ranked = Entry.ranked(first, metric);
        String headline;
        if (cells.size() > 1) {
            headline = overCells(result, sweep, cells, metric, influence, entries);
        } else if (!Estimates.exists(ranked.get(0).standing().value())) {
            headline = first.at() + "No contender has a value of " + metric.words() + ".";
            result.paragraph(first.run().sizeSentence());
        } else if (ranked.size() == 1) {
            headline = alone(result, ranked.get(0), metric);
        } else {
            headline = race(result, ranked, metric);
        }
        result.headline(headline + byHead(first.run(), metric) + Reserves.caveat(entries));
        if (cells.stream().anyMatch(cell -> cell.run().isReal())) {
            result.paragraph(Run.REAL_TERMS);
        }
    }

    /** Where balances differ, a mean over members is not a share of the pool's money. */
    private static String byHead(Run run, Metric metric) {
        boolean differ = run.scenario().population().groups().stream()
                        .map(Group::balance)
                        .distinct()
                        .limit(2)
                        .count()
                > 1;
        return metric == WORTH && differ ? " Members count alike, whatever they paid in." : "";
    }

    /** Adds the paragraphs, and returns the headline; as do {@link #race} and {@link #overCells}. */
    private static String alone(Result.Builder result, Entry only, Metric metric) {
        Measures pool = only.pool();
        String opening = only.cell().at() + "Under " + only.label();
        String headline = metric == WORTH
                ? opening + ", the income " + PER_STAKE + " is as good as an insured annuity that costs "
                        + money(pool.estimate(WORTH)) + "."
                : opening + ", the " + Metrics.ofPool(metric) + " is " + Estimates.shown(pool.estimate(metric)) + ".";
        Estimate start = pool.estimate(Metric.STARTING_INCOME);
        Estimate luck = pool.estimate(Metric.LUCK);
        String income = Estimates.exists(start) && Estimates.exists(luck)
                ? Estimates.capitalised(PER_STAKE) + ", income starts at " + money(start)
                        + " a year if the first credit is the expected loss, and luck moves it by about "
                        + Display.percent(1).of(luck.mean()) + ". "
                : "";
        result.paragraph(income + subsidy(only) + only.cell().run().sizeSentence());
        return headline;
    }

    private static String race(Result.Builder result, List<Entry> ranked, Metric metric) {
        Entry best = ranked.get(0);
        Entry next = ranked.get(1);
        Cell cell = best.cell();
        Estimate lead = best.less(next, metric);
        String headline;
        if (best.standing().tied()) {
            List<String> leaders = ranked.stream()
                    .filter(entry -> entry.standing().rank() == 1)
                    .map(Entry::label)
                    .toList();
            headline = cell.at() + listed(leaders) + " tie, within the noise, for the " + extreme(metric) + ".";
        } else if (metric == WORTH && Estimates.exists(lead)) {
            headline = cell.at() + best.label() + " ranks first: " + PER_STAKE + ", its income is worth "
                    + rounded(lead.mean()) + " more than that of " + next.label() + ".";
        } else {
            headline = cell.at() + best.label() + " has the " + extreme(metric) + ": "
                    + Estimates.shown(best.standing().value())
                    + (Estimates.exists(lead)
                            ? ", against " + Estimates.shown(next.standing().value()) + " under " + next.label()
                            : "")
                    + ".";
        }
        result.paragraph(
                worth(best, next) + certainty(lead, metric) + cell.run().sizeSentence());
        String cost = estates(best, next) + loser(best, next) + subsidy(best);
        if (!cost.isEmpty()) {
            result.paragraph(("Who gains and who pays, " + PER_STAKE + ": " + Character.toLowerCase(cost.charAt(0))
                            + cost.substring(1))
                    .strip());
        }
        return headline;
    }

    private static String worth(Entry best, Entry next) {
        return Estimates.exists(best.less(next, WORTH))
                ? "To a member who dislikes risk and pays in " + Display.WHOLE.of(Estimates.STAKE)
                        + ", the income under " + best.label()
                        + " is as good as an insured annuity that costs "
                        + money(best.pool().estimate(WORTH)) + "; under " + next.label()
                        + ", " + money(next.pool().estimate(WORTH)) + ". "
                : "";
    }

    private static String certainty(Estimate lead, Metric metric) {
        if (!Estimates.exists(lead)) {
            return "";
        }
        if (Double.isNaN(lead.standardError())) {
            return "One path cannot tell a lead from noise. ";
        }
        double low = Math.abs(lead.mean()) - 2 * lead.standardError();
        double high = Math.abs(lead.mean()) + 2 * lead.standardError();
        Display display = metric == WORTH
                ? Verdict::rounded
                : share -> Display.significant(3).of(100 * share);
        String unit = metric == WORTH ? "" : " percentage points";
        if (high < 1e-10) {
            return "Their " + Metrics.ofPool(metric) + " is the same. ";
        }
        return display.of(low).equals(display.of(high))
                ? "More paths would not move the lead. "
                : "With 95% confidence, the lead in " + Metrics.ofPool(metric) + " is between " + display.of(low)
                        + " and " + display.of(high) + unit + ". ";
    }

    static String rounded(double share) {
        double amount = share * Estimates.STAKE;
        return (Math.abs(amount) < 10 ? Display.MONEY : Display.WHOLE).of(amount);
    }

    private static String estates(Entry best, Entry next) {
        Estimate change = best.less(next, Metric.TO_ESTATES);
        return isClear(Estimates.size(change), 1, best)
                ? "Estates get " + rounded(Math.abs(change.mean())) + (change.mean() < 0 ? " less" : " more")
                        + " under " + best.label() + " than under " + next.label() + ". "
                : "";
    }

    /** Those whose income loses most by the winner. */
    private static String loser(Entry best, Entry next) {
        List<Cohort> cohorts = cohorts(best.cell().run());
        if (cohorts.isEmpty() || !Estimates.exists(best.less(next, WORTH))) {
            return "";
        }
        Function<GroupResult, Estimate> fromFirst =
                group -> group.difference(WORTH).orElse(new Estimate(0, 0));
        Function<Cohort, Estimate> loss = cohort -> {
            Estimate mine = cohort.mean(best.contender(), fromFirst);
            Estimate theirs = cohort.mean(next.contender(), fromFirst);
            // Groups are paired only with the first contender; the sum of two such errors is an upper bound.
            return new Estimate(theirs.mean() - mine.mean(), mine.standardError() + theirs.standardError());
        };
        return largest(cohorts, loss, best)
                .map(cohort -> "The income of " + cohort.name() + " is worth "
                        + rounded(loss.apply(cohort).mean()) + " less under " + best.label()
                        + ", the largest clear loss. ")
                .orElse("No group's income is clearly worth less under " + best.label() + ". ");
    }

    /** Those who pay most towards the others. */
    private static String subsidy(Entry entry) {
        List<Cohort> cohorts = cohorts(entry.cell().run());
        if (cohorts.isEmpty()) {
            return "";
        }
        Function<Cohort, Estimate> paid = cohort -> {
            Estimate gained = cohort.mean(entry.contender(), group -> group.estimate(Metric.SUBSIDY));
            return new Estimate(-gained.mean(), gained.standardError());
        };
        return largest(cohorts, paid, entry)
                .map(cohort -> "Under " + entry.label() + ", " + cohort.name() + " is credited "
                        + rounded(paid.apply(cohort).mean()) + " less than is fair, the most of any. ")
                .orElse("Under " + entry.label() + ", no group is clearly credited less than is fair. ");
    }

    /** The parts of a pool that could gain at one another's cost; none if one path hides the noise. */
    private static List<Cohort> cohorts(Run run) {
        return Stream.of(Cohort.byName(run), Cohort.byGeneration(run).values())
                .filter(parts -> parts.size() > 1 && run.result().paths() > 1)
                .flatMap(parts -> parts.stream())
                .toList();
    }

    private static Optional<Cohort> largest(List<Cohort> cohorts, Function<Cohort, Estimate> amount, Entry entry) {
        return cohorts.stream()
                .filter(cohort -> isClear(amount.apply(cohort), cohorts.size(), entry))
                .max(Comparator.comparingDouble(cohort -> amount.apply(cohort).mean()));
    }

    /** Whether an amount is more than noise would make the largest of so many, one time in twenty. */
    private static boolean isClear(Estimate amount, int among, Entry entry) {
        double normal = Math.sqrt(2 * StrictMath.log(20.0 * among));
        // A small group's figures are skewed. This is Cornish and Fisher's first term, for a skewness of 6.
        double skew = (2 * normal * normal + 1)
                / Math.sqrt(entry.cell().run().result().paths());
        return amount.mean() > Math.max(TRIFLE, (normal + skew) * amount.standardError());
    }

    private static String overCells(
            Result.Builder result,
            Sweep sweep,
            List<Cell> cells,
            Metric metric,
            Influence influence,
            List<Entry> entries) {
        List<Entry> leaders = cells.stream()
                .map(cell -> Entry.ranked(cell, metric).get(0))
                .filter(entry -> Estimates.exists(entry.standing().value()))
                .toList();
        if (leaders.isEmpty()) {
            return "No contender has a value of " + metric.words() + ".";
        }
        String headline;
        if (cells.get(0).contenders().size() == 1) {
            headline = under(leaders, metric);
        } else {
            Map<String, Long> wins = leaders.stream()
                    .filter(entry -> !entry.standing().tied())
                    .collect(Collectors.groupingBy(Entry::label, LinkedHashMap::new, Collectors.counting()));
            String winners = winners(wins, cells.size(), listed(sweep.keys()), metric);
            if (influence.isUneven()) {
                headline = influence.order().stream()
                        .map(index -> entries.stream()
                                .filter(entry -> entry.index() == index
                                        && Estimates.exists(entry.standing().value()))
                                .toList())
                        .filter(own -> !own.isEmpty())
                        .limit(MOST_IN_HEADLINE)
                        .map(own -> under(own, metric))
                        .collect(Collectors.joining(" "));
                result.paragraph(winners + leads(cells, metric));
            } else {
                headline = winners;
                result.paragraph("The leader's " + extent(leaders, metric) + leads(cells, metric));
            }
        }
        List<String> sizes =
                cells.stream().map(cell -> cell.run().size()).distinct().toList();
        result.paragraph((metric == WORTH
                        ? "At 100%, the income is as good as an insured annuity; each 1% is worth " + rounded(0.01)
                                + " " + PER_STAKE + ". "
                        : "")
                + (sizes.size() == 1
                        ? "Each run is of " + sizes.get(0) + "."
                        : "The first run is of " + sizes.get(0) + ", and the last of "
                                + cells.get(cells.size() - 1).run().size() + "."));
        return headline;
    }

    private static String under(List<Entry> entries, Metric metric) {
        boolean one = entries.stream().map(Entry::label).distinct().count() == 1;
        return (one ? "Under " + entries.get(0).label() + ", the " : "The ") + extent(entries, metric);
    }

    private static String extent(List<Entry> leaders, Metric metric) {
        Comparator<Entry> rising =
                Comparator.comparingDouble(entry -> entry.standing().value().mean());
        Entry low = leaders.stream().min(rising).orElseThrow();
        Entry high = leaders.stream().max(rising).orElseThrow();
        if (Estimates.shown(low.standing().value())
                .equals(Estimates.shown(high.standing().value()))) {
            return Metrics.ofPool(metric) + " is "
                    + Estimates.shown(low.standing().value()) + " throughout.";
        }
        return Metrics.ofPool(metric) + " runs from "
                + Estimates.shown(low.standing().value()) + " ("
                + low.cell().name() + ") to " + Estimates.shown(high.standing().value()) + " ("
                + high.cell().name() + ").";
    }

    /** The least and the most by which a cell's leader beats the next. */
    private static String leads(List<Cell> cells, Metric metric) {
        List<Estimate> leads = cells.stream()
                .map(cell -> Entry.ranked(cell, metric))
                .map(ranked -> Estimates.size(ranked.get(0).less(ranked.get(1), metric)))
                .filter(Estimates::exists)
                .sorted(Comparator.comparingDouble(Estimate::mean))
                .toList();
        Function<Estimate, String> shown = metric == WORTH ? Estimates::money : Estimates::shownFinely;
        return leads.isEmpty()
                ? ""
                : " The lead runs from " + shown.apply(leads.get(0)) + " to " + shown.apply(leads.get(leads.size() - 1))
                        + (metric == WORTH ? " " + PER_STAKE : "") + ".";
    }

    private static String winners(Map<String, Long> wins, int cells, String keys, Metric metric) {
        long decided = wins.values().stream().mapToLong(Long::longValue).sum();
        if (decided == 0) {
            return "At no value of " + keys + " does one contender clearly have the " + extreme(metric) + ".";
        }
        if (wins.size() == 1 && decided == cells) {
            return "At each value of " + keys + ", the " + extreme(metric) + " is that of "
                    + wins.keySet().iterator().next() + ".";
        }
        return "Of " + Run.counted(cells, "race") + " over " + keys + ", the " + extreme(metric) + " is that of "
                + listed(wins.entrySet().stream()
                        .map(won -> won.getKey() + " in " + Display.WHOLE.of(won.getValue()))
                        .toList())
                + (decided < cells ? "; the rest have no clear winner." : ".");
    }

    private static String extreme(Metric metric) {
        return (metric.higherIsBetter() ? "highest " : "lowest ") + Metrics.ofPool(metric);
    }

    static String listed(List<String> items) {
        int last = items.size() - 1;
        return last == 0 ? items.get(0) : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
    }
}
