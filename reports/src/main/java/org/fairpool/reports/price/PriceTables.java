package org.fairpool.reports.price;

import static org.fairpool.reports.price.PriceJson.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fairpool.engine.insurance.CashFlows;
import org.fairpool.engine.insurance.Flow;
import org.fairpool.engine.insurance.Moments;
import org.fairpool.engine.insurance.PolicyYear;
import org.fairpool.engine.insurance.Pricing;
import org.fairpool.engine.insurance.Valuation;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;

/** The tables of {@code price}: layouts for readers, and tidy ones for programs. */
final class PriceTables {
    static final Display AMOUNT = value -> (Math.abs(value) < 100 ? Display.decimals(4) : Display.MONEY).of(value);
    static final Display MARGIN = Display.percent(3);
    private static final Display SHARE = Display.percent(2);

    private final Pricing pricing;
    private final Valuation product;
    private final Valuation traditional;

    private record Figure(String name, double product, double traditional) {}

    private record Year(String product, Valuation valuation, PolicyYear year) {}

    private record Status(String product, PolicyYear year, String state) {}

    PriceTables(Pricing pricing) {
        this.pricing = pricing;
        this.product = pricing.product();
        this.traditional = pricing.traditional();
    }

    static List<String> statuses(Valuation valuation) {
        return List.copyOf(valuation.years().get(0).reserve().keySet());
    }

    ResultTable<?> summary() {
        List<Figure> figures = new ArrayList<>();
        figures.add(new Figure("Premium before discounts", product.premium(), traditional.premium()));
        if (product.contract().loading() != 0) {
            figures.add(new Figure("Premium without the loading", product.netPremium(), traditional.premium()));
        }
        product.premiums()
                .forEach(
                        (status, paid) -> figures.add(new Figure("Premium in " + status, paid, traditional.premium())));
        figures.add(new Figure(
                "Benefit, mean present value",
                product.benefit().mean(),
                traditional.benefit().mean()));
        figures.add(new Figure(
                "Benefit, standard deviation",
                product.benefit().sd(),
                traditional.benefit().sd()));
        return ResultTable.of("summary", "One policy at issue", figures)
                .text("figure", "Figure", Figure::name)
                .number("contract", "Contract", AMOUNT, Figure::product)
                .number("traditional", "Traditional", AMOUNT, Figure::traditional)
                .number("difference", "Difference", MARGIN, f -> PriceCharts.relative(f.product(), f.traditional()))
                .build();
    }

    ResultTable<?> survivors() {
        List<PolicyYear> paying = product.years().subList(0, product.contract().term());
        return byStatus("survivors", "Survivors by status, and their premiums", paying, SHARE, PolicyYear::states)
                .number("averagePremium", "Average premium", AMOUNT, year -> number(year.averagePremium()))
                .number("payingLess", "Paying less", SHARE, year -> number(pricing.payingLess(year.year())))
                .caption("Paying less is the share of survivors whose premium is below the traditional one.")
                .build();
    }

    ResultTable<?> reserves() {
        return byStatus("reserves", "Reserve per policy in force", product.years(), AMOUNT, PolicyYear::reserve)
                .number("average", "Average", AMOUNT, year -> number(year.averageReserve()))
                .number(
                        "traditional",
                        "Traditional",
                        AMOUNT,
                        year -> number(before(year).averageReserve()))
                .build();
    }

    ResultTable<?> surplus() {
        String size = Display.WHOLE.of((double) product.contract().policies());
        return ResultTable.of("surplus", "Surplus of a portfolio of " + size, product.years())
                .shown(Shown.READERS)
                .whole("year", "Year", PolicyYear::year)
                .number(
                        "mean",
                        "Mean",
                        Display.MONEY,
                        year -> year.stochasticSurplus().mean())
                .number(
                        "stochastic",
                        "Stochastic SD",
                        Display.MONEY,
                        year -> year.stochasticSurplus().sd())
                .number(
                        "stochasticBefore",
                        "Traditional",
                        Display.MONEY,
                        y -> before(y).stochasticSurplus().sd())
                .number(
                        "accounting",
                        "Accounting SD",
                        Display.MONEY,
                        year -> year.accountingSurplus().sd())
                .number(
                        "accountingBefore",
                        "Traditional",
                        Display.MONEY,
                        y -> before(y).accountingSurplus().sd())
                .build();
    }

    ResultTable<?> cashFlows() {
        ResultTable.Builder<PolicyYear> table = ResultTable.of(
                        "cash-flows", "The portfolio's cash flows", product.years())
                .shown(Shown.REPORT)
                .caption("Expected amounts at each time, undiscounted, and the standard deviation of the net flow.")
                .whole("year", "Year", PolicyYear::year);
        Function<Flow, Function<PolicyYear, Number>> mean =
                flow -> year -> product.cashFlows().at(flow, year.year()).mean();
        return table.number("premiums", "Premiums", Display.MONEY, mean.apply(Flow.PREMIUMS))
                .number("deathBenefits", "Death benefits", Display.MONEY, mean.apply(Flow.DEATH_BENEFITS))
                .number("endowments", "Endowments", Display.MONEY, mean.apply(Flow.ENDOWMENTS))
                .number("net", "Net", Display.MONEY, mean.apply(Flow.NET))
                .number(
                        "netSd",
                        "Net SD",
                        Display.MONEY,
                        year -> product.cashFlows().at(Flow.NET, year.year()).sd())
                .build();
    }

    /** A row for each product and year. */
    ResultTable<?> years() {
        ResultTable.Builder<Year> table = ResultTable.of("years", "Both products by year", bothProducts())
                .shown(Shown.CSV)
                .text("product", "Product", Year::product)
                .whole("year", "Year", row -> row.year().year());
        exact(table, "premium", row -> row.valuation().premium());
        exact(table, "inForce", row -> row.year().inForce());
        exact(table, "averagePremium", row -> number(row.year().averagePremium()));
        exact(
                table,
                "payingLess",
                row -> row.valuation().equals(product)
                        ? number(pricing.payingLess(row.year().year()))
                        : Double.NaN);
        exact(table, "averageReserve", row -> number(row.year().averageReserve()));
        spread(
                table,
                "cashFlow",
                row -> row.valuation().cashFlows().at(Flow.NET, row.year().year()));
        spread(table, "retrospectiveGain", row -> row.year().retrospectiveGain());
        spread(table, "prospectiveLoss", row -> row.year().prospectiveLoss());
        spread(table, "portfolioReserve", row -> row.year().portfolioReserve());
        spread(table, "stochasticSurplus", row -> row.year().stochasticSurplus());
        spread(table, "accountingSurplus", row -> row.year().accountingSurplus());
        return table.build();
    }

    /** A row for each product, year and status. */
    ResultTable<?> states() {
        List<Status> rows = bothProducts().stream()
                .flatMap(row ->
                        statuses(row.valuation()).stream().map(state -> new Status(row.product(), row.year(), state)))
                .toList();
        return ResultTable.of("states", "Both products by year and status", rows)
                .shown(Shown.CSV)
                .text("product", "Product", Status::product)
                .whole("year", "Year", row -> row.year().year())
                .text("state", "Status", Status::state)
                .number(
                        "share",
                        "Share",
                        Display.EXACT,
                        row -> row.year().states().get(row.state()))
                .number(
                        "shareWithoutDeaths",
                        "Without deaths",
                        Display.EXACT,
                        row -> row.year().statesWithoutDeaths().get(row.state()))
                .number(
                        "reserve",
                        "Reserve",
                        Display.EXACT,
                        row -> row.year().reserve().get(row.state()))
                .build();
    }

    /** A row for each pair of times, and a column for each pair of flows. */
    ResultTable<?> covariances() {
        int times = product.years().size();
        ResultTable.Builder<Integer> table = ResultTable.indexed(
                        "covariances", "Cash flows' covariances", times * times)
                .shown(Shown.CSV)
                .whole("year", "Year", cell -> cell / times)
                .whole("otherYear", "Other year", cell -> cell % times);
        CashFlows flows = product.cashFlows();
        Map<Flow, String> names = Map.of(
                Flow.NET,
                "net",
                Flow.PREMIUMS,
                "premiums",
                Flow.DEATH_BENEFITS,
                "deathBenefits",
                Flow.ENDOWMENTS,
                "endowments");
        for (Flow first : Flow.values()) {
            for (Flow second : Flow.values()) {
                if (first == second || (first.compareTo(second) < 0 && second != Flow.NET)) {
                    double[][] matrix = flows.covariance(first, second);
                    exact(
                            table,
                            names.get(first) + "." + names.get(second),
                            cell -> matrix[cell / times][cell % times]);
                }
            }
        }
        return table.build();
    }

    private ResultTable.Builder<PolicyYear> byStatus(
            String name,
            String title,
            List<PolicyYear> years,
            Display display,
            Function<PolicyYear, Map<String, Double>> figures) {
        ResultTable.Builder<PolicyYear> table =
                ResultTable.of(name, title, years).shown(Shown.READERS).whole("year", "Year", PolicyYear::year);
        for (String status : statuses(product)) {
            table.number(
                    "status." + status,
                    status,
                    display,
                    year -> figures.apply(year).get(status));
        }
        return table;
    }

    private PolicyYear before(PolicyYear year) {
        return traditional.years().get(year.year());
    }

    private List<Year> bothProducts() {
        List<Year> rows = new ArrayList<>();
        product.years().forEach(year -> rows.add(new Year("contract", product, year)));
        traditional.years().forEach(year -> rows.add(new Year("traditional", traditional, year)));
        return rows;
    }

    private static <R> void exact(ResultTable.Builder<R> table, String name, ToDoubleFunction<R> value) {
        table.number(name, name, Display.EXACT, value::applyAsDouble);
    }

    private static void spread(ResultTable.Builder<Year> table, String name, Function<Year, Moments> moments) {
        exact(table, name + "Mean", row -> moments.apply(row).mean());
        exact(table, name + "Sd", row -> moments.apply(row).sd());
    }
}
