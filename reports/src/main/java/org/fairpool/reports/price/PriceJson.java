package org.fairpool.reports.price;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.fairpool.engine.insurance.CashFlows;
import org.fairpool.engine.insurance.Flow;
import org.fairpool.engine.insurance.Moments;
import org.fairpool.engine.insurance.PolicyYear;
import org.fairpool.engine.insurance.Pricing;
import org.fairpool.engine.insurance.Valuation;

/** The JSON of {@code price}. A figure that does not exist is NaN, which is written as null. */
final class PriceJson {
    private PriceJson() {}

    record Spread(double mean, double sd) {
        static Spread of(Moments moments) {
            return new Spread(moments.mean(), moments.sd());
        }
    }

    record SharedValue(
            double margin,
            double loading,
            double insurerShare,
            double memberShare,
            double saving,
            double insurerGain,
            double memberGain) {
        static SharedValue of(Pricing pricing) {
            double insurerShare = number(pricing.insurerShare());
            return new SharedValue(
                    number(pricing.margin()),
                    pricing.product().contract().loading(),
                    insurerShare,
                    1 - insurerShare,
                    pricing.saving(),
                    pricing.insurerGain(),
                    pricing.memberGain());
        }
    }

    static double number(OptionalDouble value) {
        return value.orElse(Double.NaN);
    }

    static Map<String, Object> of(Pricing pricing, List<Quote> varied) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("age", pricing.product().contract().age());
        json.put("term", pricing.product().contract().term());
        json.put("policies", pricing.product().contract().policies());
        json.putAll(valuation(pricing, pricing.product()));
        json.put("traditional", valuation(pricing, pricing.traditional()));
        json.put("sharedValue", SharedValue.of(pricing));
        json.put("assumptions", pricing.assumptions());
        if (!varied.isEmpty()) {
            json.put("vary", varied);
        }
        return json;
    }

    private static Map<String, Object> valuation(Pricing pricing, Valuation valuation) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("premium", valuation.premium());
        json.put("netPremium", valuation.netPremium());
        json.put("premiums", valuation.premiums());
        json.put("benefit", Spread.of(valuation.benefit()));
        json.put(
                "years",
                valuation.years().stream()
                        .map(year -> year(pricing, valuation, year))
                        .toList());
        json.put("cashFlowCovariance", valuation.cashFlows().covariance(Flow.NET, Flow.NET));
        return json;
    }

    private static Map<String, Object> year(Pricing pricing, Valuation valuation, PolicyYear year) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("year", year.year());
        json.put("inForce", year.inForce());
        json.put("states", year.states());
        json.put("statesWithoutDeaths", year.statesWithoutDeaths());
        json.put("reserve", year.reserve());
        json.put("averageReserve", number(year.averageReserve()));
        json.put("averagePremium", number(year.averagePremium()));
        if (valuation.equals(pricing.product())) {
            json.put("payingLess", number(pricing.payingLess(year.year())));
        }
        CashFlows flows = valuation.cashFlows();
        json.put("premiums", Spread.of(flows.at(Flow.PREMIUMS, year.year())));
        json.put("deathBenefits", Spread.of(flows.at(Flow.DEATH_BENEFITS, year.year())));
        json.put("endowments", Spread.of(flows.at(Flow.ENDOWMENTS, year.year())));
        json.put("cashFlow", Spread.of(flows.at(Flow.NET, year.year())));
        json.put("retrospectiveGain", Spread.of(year.retrospectiveGain()));
        json.put("prospectiveLoss", Spread.of(year.prospectiveLoss()));
        json.put("portfolioReserve", Spread.of(year.portfolioReserve()));
        json.put("stochasticSurplusMean", year.stochasticSurplus().mean());
        json.put("stochasticSurplusSd", year.stochasticSurplus().sd());
        json.put("accountingSurplusMean", year.accountingSurplus().mean());
        json.put("accountingSurplusSd", year.accountingSurplus().sd());
        return json;
    }
}
