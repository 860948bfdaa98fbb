package org.fairpool.reports.optimise;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.fairpool.engine.lifecycle.Optimum;
import org.fairpool.engine.lifecycle.RetireeFile;
import org.fairpool.engine.projection.HealthProjection;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;

/** The result of {@code optimise} for a population: each kind of retiree's own plan, and the mean for a head. */
final class PopulationReport {
    private record Row(
            String id, double share, @JsonUnwrapped Summary plan, Map<String, Double> lifeExpectancy) {}

    private record Json(
            @JsonUnwrapped Summary mean,
            Map<String, Double> lifeExpectancy,
            List<Row> population,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<Summary> variations) {}

    private final List<Row> rows = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    PopulationReport(List<RetireeFile.Kind> kinds, int threads) {
        for (RetireeFile.Kind kind : kinds) {
            Optimum best = Optimum.of(kind.retiree(), threads);
            HealthProjection health =
                    HealthProjection.of(kind.retiree().basis(), kind.retiree().life());
            rows.add(new Row(kind.id(), kind.share(), Summary.of("", best), health.lifeExpectancy(health.state())));
            notes.addAll(best.notes());
        }
    }

    Summary mean(String setting) {
        return new Summary(
                setting,
                mean(Summary::annuityShare),
                mean(Summary::poolShare),
                mean(Summary::careCover),
                mean(Summary::riskyShare),
                mean(Summary::consumption),
                mean(Summary::worth),
                mean(Summary::certaintyEquivalent));
    }

    private double mean(ToDoubleFunction<Summary> figure) {
        return rows.stream()
                .mapToDouble(row -> row.share() * figure.applyAsDouble(row.plan()))
                .sum();
    }

    Result.Builder result(List<Summary> variations) {
        Summary mean = mean("");
        Map<String, Double> years = new LinkedHashMap<>();
        rows.forEach(row ->
                row.lifeExpectancy().forEach((state, own) -> years.merge(state, row.share() * own, Double::sum)));
        List<Row> shown = new ArrayList<>(rows);
        shown.add(new Row("Mean", 1, mean, years));
        ResultTable.Builder<Row> health = named("life-expectancy", "Years to be lived in each state", shown);
        years.keySet()
                .forEach(state -> health.number(
                        "years." + state,
                        state,
                        Display.decimals(2),
                        row -> row.lifeExpectancy().getOrDefault(state, 0.0)));
        ResultTable<Row> plans =
                Summary.columns(named("population", "Each kind's plan at the start", shown), Row::plan, mean.money());
        Result.Builder result = Result.of(new Json(mean, years, rows, variations))
                .headline("On average, a member of this population puts "
                        + Summary.SHARE.of(mean.annuityShare() + mean.poolShare())
                        + " of wealth into income for life and covers " + Summary.SHARE.of(mean.careCover())
                        + " of care costs, which is worth " + mean.money().of(mean.worth()) + " of extra wealth.")
                .note("Each kind is quoted prices for its own health, and means are over heads, not over wealth.")
                .notes(notes.stream().distinct().toList());
        return variations.isEmpty()
                ? result.mainTable(plans).add(health.build())
                : result.add(plans)
                        .add(health.build())
                        .mainTable(Summary.table("variations", "The mean plan under other settings", variations));
    }

    private static ResultTable.Builder<Row> named(String name, String title, List<Row> rows) {
        return ResultTable.of(name, title, rows)
                .text("id", "Kind", Row::id)
                .number("share", "Share", Display.percent(2), Row::share);
    }
}
