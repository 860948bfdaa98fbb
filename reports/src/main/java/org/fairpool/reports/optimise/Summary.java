package org.fairpool.reports.optimise;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import java.util.function.Function;
import org.fairpool.engine.lifecycle.Optimum;
import org.fairpool.engine.lifecycle.Purchase;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.ResultTable;

/**
 * A plan's start, as a row of a table and as JSON.
 *
 * @param setting what was varied for it; empty for the file's own plan
 */
record Summary(
        @JsonInclude(JsonInclude.Include.NON_EMPTY) String setting,
        double annuityShare,
        double poolShare,
        double careCover,
        double riskyShare,
        double consumption,
        double worth,
        double certaintyEquivalent) {
    static final Display SHARE = Display.percent(1);

    static Summary of(String setting, Optimum best) {
        Purchase purchase = best.purchase();
        return new Summary(
                setting,
                purchase.annuityShare(),
                purchase.poolShare(),
                purchase.careCover(),
                best.start().riskyShare(),
                best.start().consumption(),
                best.worth(),
                best.certaintyEquivalent());
    }

    /** Money to the unit, unless the user's unit is so large that decimals matter. */
    Display money() {
        return consumption >= 1000 ? Display.WHOLE : Display.significant(5);
    }

    static ResultTable<Summary> table(String name, String title, List<Summary> plans) {
        Display money = plans.get(0).money();
        ResultTable.Builder<Summary> table = ResultTable.of(name, title, plans);
        if (!plans.get(0).setting().isEmpty()) {
            table.text("setting", "Setting", Summary::setting);
        }
        return columns(table, plan -> plan, money);
    }

    /** Ends a table with the columns of each row's plan. */
    static <T> ResultTable<T> columns(ResultTable.Builder<T> table, Function<T, Summary> plan, Display money) {
        return table.number(
                        "annuityShare", "Annuity", SHARE, row -> plan.apply(row).annuityShare())
                .number("poolShare", "Pool", SHARE, row -> plan.apply(row).poolShare())
                .number("careCover", "Care cover", SHARE, row -> plan.apply(row).careCover())
                .number(
                        "riskyShare",
                        "Risky share",
                        SHARE,
                        row -> plan.apply(row).riskyShare())
                .number(
                        "consumption",
                        "Consumption",
                        money,
                        row -> plan.apply(row).consumption())
                .unit("a year")
                .number("worth", "Worth", money, row -> plan.apply(row).worth())
                .caption("Annuity and pool are shares of wealth, cover is of care costs, and the risky share is of"
                        + " savings. Worth is the extra wealth that would do as much as the purchases.")
                .build();
    }
}
