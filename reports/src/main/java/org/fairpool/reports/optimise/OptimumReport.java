package org.fairpool.reports.optimise;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.lifecycle.Offer;
import org.fairpool.engine.lifecycle.Optimum;
import org.fairpool.engine.lifecycle.Purchase;
import org.fairpool.engine.lifecycle.RetireeFile;
import org.fairpool.engine.lifecycle.WithinYear;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;
import org.jspecify.annotations.Nullable;

/** The result of {@code optimise}. */
public final class OptimumReport {
    private static final int MOST_THREADS = 1024;

    private final Optimum best;
    private final Summary summary;
    private final List<Summary> variations;

    private record Json(
            @JsonUnwrapped Summary summary,
            double income,
            double carePremium,
            double wealthLeft,
            Optimum.Prices prices,

            @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable
            Alternative withoutPool,

            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Summary> variations,
            int grid,
            double value,
            Division withinYear,
            LivesView.Json simulated,
            List<PolicyView.Row> policy) {}

    private record Alternative(@JsonUnwrapped Purchase purchase, double worth) {}

    private record Outlay(String use, double amount, String buys) {}

    private record Division(String method, List<Integer> agesWithoutRoot) {}

    /**
     * Reads a retiree and finds their best plan.
     *
     * @param vary keys with other values for which to solve, such as {@code loading=0,0.1}; or none
     * @param threads how many to use, which changes no digit
     */
    public static Result of(Node node, List<String> vary, int threads, Catalog catalog, Inputs inputs) {
        if (threads < 1 || threads > MOST_THREADS) {
            throw new BadInputException("`threads`", threads + " will not do; give a number from 1 to " + MOST_THREADS);
        }
        RetireeFile read = RetireeFile.read(node, catalog, inputs);
        // All are read before any is solved, so that a fault is heard of at once.
        Map<String, RetireeFile> varied = new LinkedHashMap<>();
        for (String assignment : assignments(vary)) {
            varied.put(assignment, RetireeFile.read(node.set("`vary`", assignment), catalog, inputs));
        }
        List<Summary> others = new ArrayList<>();
        varied.forEach((setting, file) -> others.add(
                file.population().isEmpty()
                        ? Summary.of(setting, Optimum.of(file.retiree(), threads))
                        : new PopulationReport(file.population(), threads).mean(setting)));
        if (!read.population().isEmpty()) {
            return new PopulationReport(read.population(), threads)
                    .result(others)
                    .input(read.resolved().toJson())
                    .build();
        }
        return new OptimumReport(Optimum.of(read.retiree(), threads), others)
                .result()
                .input(read.resolved().toJson())
                .seed(read.retiree().method().seed())
                .build();
    }

    private static List<String> assignments(List<String> variations) {
        List<String> assignments = new ArrayList<>();
        for (String variation : variations) {
            int values = variation.indexOf('=') + 1;
            if (values < 2 || values == variation.length()) {
                throw new BadInputException(
                        "`vary`", Names.quote(variation) + " is not KEY=A,B,...; write, say, loading=0,0.1,0.2");
            }
            for (Node value : Node.argument("`vary`", "[" + variation.substring(values) + "]")
                    .list()) {
                assignments.add(variation.substring(0, values) + value);
            }
        }
        return assignments;
    }

    private OptimumReport(Optimum best, List<Summary> variations) {
        this.best = best;
        this.summary = Summary.of("", best);
        this.variations = variations;
    }

    private Result.Builder result() {
        PolicyView policy = new PolicyView(best, summary.money());
        LivesView lives = new LivesView(best, summary.money());
        Purchase purchase = best.purchase();
        WithinYear withinYear = best.withinYear();
        Json json = new Json(
                summary,
                purchase.income(),
                purchase.carePremium(),
                purchase.wealthLeft(),
                best.prices(),
                best.withoutPool()
                        .map(choice -> new Alternative(choice.purchase(), choice.worth()))
                        .orElse(null),
                variations,
                best.retiree().method().grid(),
                best.value(),
                new Division(
                        withinYear.kind().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                        withinYear.agesWithoutRoot()),
                lives.json(),
                policy.rows());
        Result.Builder result = Result.of(json)
                .headline(headline())
                .notes(best.notes())
                .add(Summary.table("plan", "The plan at the start", List.of(summary)));
        if (purchase.income() > 0 || purchase.careCover() > 0) {
            result.add(outlays());
        }
        best.withoutPool().ifPresent(choice -> result.add(poolBesideAnnuity(choice)));
        if (!variations.isEmpty()) {
            result.mainTable(Summary.table("variations", "The plan under other settings", variations));
        }
        policy.addTo(result);
        lives.addTo(result);
        return result;
    }

    private String headline() {
        Display money = summary.money();
        Purchase purchase = best.purchase();
        List<String> bought = new ArrayList<>();
        if (purchase.income() > 0) {
            bought.add((purchase.poolShare() > 0 ? "a share in the pool" : "an annuity") + " with "
                    + Summary.SHARE.of(purchase.annuityShare() + purchase.poolShare()) + " of wealth");
        }
        if (purchase.careCover() > 0) {
            bought.add("cover for " + Summary.SHARE.of(purchase.careCover()) + " of care costs");
        }
        String spending = "consuming " + money.of(summary.consumption()) + " a year"
                + (best.start().saving() > 0
                        ? ", with " + Summary.SHARE.of(summary.riskyShare()) + " of savings in the risky asset."
                        : " and saving nothing.");
        if (bought.isEmpty()) {
            return (best.retiree().offers().products().isEmpty() ? "Start by " : "Buy nothing, and start by ")
                    + spending;
        }
        return "Buy " + String.join(" and ", bought) + ", which is worth " + money.of(best.worth())
                + " of extra wealth; start by " + spending;
    }

    private ResultTable<Outlay> outlays() {
        Display money = summary.money();
        Purchase purchase = best.purchase();
        List<Outlay> outlays = new ArrayList<>();
        if (purchase.income() > 0) {
            outlays.add(new Outlay(
                    purchase.poolShare() > 0 ? "Pool" : "Annuity",
                    (purchase.annuityShare() + purchase.poolShare())
                            * best.retiree().means().wealth(),
                    money.of(purchase.income()) + " a year"));
        }
        if (purchase.careCover() > 0) {
            outlays.add(new Outlay(
                    "Care cover", purchase.carePremium(), Summary.SHARE.of(purchase.careCover()) + " of each cost"));
        }
        outlays.add(new Outlay("Kept", purchase.wealthLeft(), ""));
        return ResultTable.of("outlays", "Where the wealth goes", outlays)
                .text("use", "Use", Outlay::use)
                .number("amount", "Amount", money, Outlay::amount)
                .text("buys", "Buys", Outlay::buys)
                .shown(Shown.READERS)
                .build();
    }

    private ResultTable<Integer> poolBesideAnnuity(Optimum.Choice insured) {
        Display money = summary.money();
        List<Optimum.Choice> choices = List.of(new Optimum.Choice(best.purchase(), best.worth()), insured);
        return ResultTable.indexed("pool", "The pool beside the loaded annuity", choices.size())
                .text("source", "Income from", row -> (row == 0 ? Offer.POOL : Offer.ANNUITY).id())
                .number(
                        "price",
                        "Price of 1 a year",
                        Display.decimals(3),
                        row -> row == 0 ? best.prices().pool() : best.prices().annuity())
                .number(
                        "share",
                        "Share of wealth",
                        Summary.SHARE,
                        row -> choices.get(row).purchase().annuityShare()
                                + choices.get(row).purchase().poolShare())
                .number(
                        "careCover",
                        "Care cover",
                        Summary.SHARE,
                        row -> choices.get(row).purchase().careCover())
                .number("worth", "Worth", money, row -> choices.get(row).worth())
                .caption("The best purchases if only that one sold income for life.")
                .build();
    }
}
