package org.fairpool.reports.price;

import org.fairpool.engine.insurance.Contract;
import org.fairpool.engine.insurance.Pricing;
import org.fairpool.engine.insurance.Valuation;
import org.fairpool.reports.price.PriceJson.Spread;

/** The figures at issue of one of many contracts: a point on a curve. The margin is NaN where there is none. */
record Quote(
        int age,
        int term,
        double interest,
        double loading,
        double premium,
        Spread benefit,
        Traditional traditional,
        double margin) {

    record Traditional(double premium, Spread benefit) {}

    static Quote of(Contract contract) {
        Pricing pricing = Pricing.of(contract);
        Valuation before = pricing.traditional();
        return new Quote(
                contract.age(),
                contract.term(),
                contract.interest(),
                contract.loading(),
                pricing.product().premium(),
                Spread.of(pricing.product().benefit()),
                new Traditional(before.premium(), Spread.of(before.benefit())),
                PriceJson.number(pricing.margin()));
    }
}
