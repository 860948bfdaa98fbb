package org.fairpool.reports.price;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.insurance.Contract;
import org.fairpool.engine.insurance.ContractFile;
import org.fairpool.engine.insurance.Pricing;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.reports.output.Terminal;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;

/** Puts together what {@code price} says of a contract and of its variations. */
public final class PriceResult {
    private PriceResult() {}

    /**
     * Reads a contract and values it.
     *
     * @param vary keys with other values at which to price it, such as {@code age=20..65:5}; or none
     */
    public static Result of(Node contract, List<String> vary, Catalog catalog, Inputs inputs) {
        List<Variation> variations = vary.stream().map(Variation::parse).toList();
        ContractFile file = ContractFile.read(contract, catalog, inputs);
        return of(Pricing.of(file.contract()), variations)
                .input(file.resolved().toJson())
                .build();
    }

    public static Result.Builder of(Pricing pricing, List<Variation> variations) {
        Contract contract = pricing.product().contract();
        PriceTables tables = new PriceTables(pricing);
        Result.Builder result;
        if (variations.isEmpty()) {
            result = Result.of(PriceJson.of(pricing, List.of())).add(tables.summary());
            addYears(result, pricing, tables);
        } else {
            Curves curves = Curves.of(contract, variations);
            result = Result.of(PriceJson.of(pricing, curves.quotes()))
                    .add(tables.summary())
                    .add(curves.benefit("benefit", "Present value of the benefit"))
                    .add(curves.relativeBenefit("benefit-difference", "The benefit against the traditional product's"))
                    .add(curves.premium("premium", "Premium"))
                    .mainTable(curves.table());
        }
        if (contract.loading() != 0) {
            result.passage("Shared value", split(pricing));
        }
        List<String> assumptions = pricing.assumptions().stream()
                .map(each -> each.id() + (each.holds() ? " holds. " : " does not hold. ") + each.evidence())
                .toList();
        if (!assumptions.isEmpty()) {
            result.passage("Zhang's (2016) assumptions, which no figure here needs", Terminal.bullets(assumptions));
        }
        if (contract.wholeLife() && contract.endowment() > 0) {
            result.warning("The endowment is never paid, since nobody outlives the model's closing age of "
                    + contract.basis().closingAge() + ". Give a 'term' that ends by then.");
        }
        return result.headline(headline(pricing))
                .notes(contract.basis().notes())
                .note("The traditional product's death rates are "
                        + contract.basis()
                                .standardTable()
                                .map(table -> "those of the model's standard table, " + table.name() + ".")
                                .orElse("the average of the starting mix at each age."));
    }

    private static void addYears(Result.Builder result, Pricing pricing, PriceTables tables) {
        PriceCharts charts = new PriceCharts(Map.of("", pricing));
        result.add(charts.reserves("reserves", "Reserves by status"))
                .add(charts.relativeReserves("reserves-difference", "Reserves against the traditional product's"))
                .add(charts.states("survivors", "Survivors by status"))
                .add(charts.averagePremium("average-premium", "Average premium"))
                .add(charts.surplus("surplus", "Standard deviation of the surplus"))
                .add(tables.survivors())
                .add(tables.reserves())
                .add(tables.surplus())
                .add(tables.cashFlows())
                .mainTable(tables.years())
                .add(tables.states())
                .add(tables.covariances());
    }

    private static String headline(Pricing pricing) {
        Contract contract = pricing.product().contract();
        String kind = contract.wholeLife()
                ? "Whole-life"
                : contract.term() + "-year " + (contract.endowment() > 0 ? "endowment" : "term");
        OptionalDouble margin = pricing.margin();
        return kind + " insurance at age " + contract.age() + " costs "
                + PriceTables.AMOUNT.of(pricing.product().premium()) + " a year before discounts, against "
                + PriceTables.AMOUNT.of(pricing.traditional().premium()) + " for the traditional product"
                + (margin.isPresent()
                        ? "; the shared-value margin is " + PriceTables.MARGIN.of(margin.getAsDouble())
                        : "")
                + ".";
    }

    private static String split(Pricing pricing) {
        String loading = "The loading of "
                + PriceTables.MARGIN.of(pricing.product().contract().loading());
        OptionalDouble share = pricing.insurerShare();
        String portion = share.isPresent()
                ? " gives the insurer " + Display.percent(1).of(share.getAsDouble()) + " of the margin."
                : " has no positive margin to split.";
        return loading + portion + " Per policy, the benefits cost " + PriceTables.AMOUNT.of(pricing.saving())
                + " less than before: the insurer gains " + PriceTables.AMOUNT.of(pricing.insurerGain())
                + " and the member " + PriceTables.AMOUNT.of(pricing.memberGain()) + ".";
    }
}
