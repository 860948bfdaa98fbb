package org.fairpool.papers.zhang;

import com.google.auto.service.AutoService;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fairpool.engine.insurance.Contract;
import org.fairpool.engine.insurance.ContractFile;
import org.fairpool.engine.insurance.Pricing;
import org.fairpool.papers.reproduce.Findings;
import org.fairpool.papers.reproduce.Paper;
import org.fairpool.papers.reproduce.Workbench;
import org.fairpool.reports.price.Curves;
import org.fairpool.reports.price.PriceCharts;
import org.fairpool.reports.price.Variation;

/** Chapter 5 and Appendix C of Zhang (2016), from the paper's two contracts. */
@AutoService(Paper.class)
public final class Zhang implements Paper {
    @Override
    public String id() {
        return "zhang-2016";
    }

    @Override
    public String citation() {
        return "Zhang (2016)";
    }

    @Override
    public Findings reproduce(Workbench workbench) {
        Contract term = contract(workbench, "term");
        Contract endowment = contract(workbench, "endowment");
        Findings findings = new Findings().addNotes(term.basis().notes());
        findings.addNotes(List.of("The paper does not state the sum insured; 10,000 gives its premiums."));

        ZhangTables ofTerm = new ZhangTables(findings, Pricing.of(term), 10, false);
        ZhangTables ofEndowment = new ZhangTables(findings, Pricing.of(endowment), 20, true);
        ofTerm.premiums("5.2", "8.1558", List.of("8.5094", "8.2967", "8.0840", "7.8712", "7.6585"));
        ofEndowment.premiums("5.3", "262.29", List.of("277.12", "270.19", "263.27", "256.34", "249.41"));
        ofTerm.stochasticSurplus("5.4");
        ofTerm.accountingSurplus("5.5");
        ofEndowment.stochasticSurplus("5.6");
        ofEndowment.accountingSurplus("5.7");
        ofEndowment.statusChain();

        drawBenefits(findings, term, endowment);
        drawPremiumsAndReserves(findings, term, endowment);
        return findings;
    }

    private static Contract contract(Workbench workbench, String name) {
        return ContractFile.read(
                        workbench.read("papers/zhang-2016/" + name + ".yaml"), workbench.catalog(), workbench.inputs())
                .contract();
    }

    private static void drawBenefits(Findings findings, Contract term, Contract endowment) {
        Variation terms = Variation.parse("term=1..60");
        Curves byTerm = new Curves(terms.key())
                .add("5.1 and 5.2: term insurance", term.toBuilder().age(25), terms.values())
                .add("5.5 and 5.6: endowment", endowment.toBuilder().age(25), terms.values());
        Variation ages = Variation.parse("age=20..65");
        Curves byAge = new Curves(ages.key())
                .add("5.3 and 5.4: 10-year term insurance", term.toBuilder(), ages.values())
                .add("5.7 and 5.8: 20-year endowment", endowment.toBuilder(), ages.values());
        String atAge25 = "Figures 5.1, 5.2, 5.5 and 5.6: the benefit at age 25, by term";
        String byIssueAge = "Figures 5.3, 5.4, 5.7 and 5.8: the benefit, by age at issue";
        String against = ", against the traditional product's";
        findings.figure(byTerm.benefit("zhang-benefit-by-term", atAge25))
                .figure(byTerm.relativeBenefit("zhang-benefit-by-term-difference", atAge25 + against))
                .figure(byAge.benefit("zhang-benefit-by-age", byIssueAge))
                .figure(byAge.relativeBenefit("zhang-benefit-by-age-difference", byIssueAge + against));
    }

    private static void drawPremiumsAndReserves(Findings findings, Contract term, Contract endowment) {
        Map<String, Pricing> premiums = new LinkedHashMap<>();
        view(premiums, "5.9", term, 30, 10);
        view(premiums, "5.10", endowment, 30, 20);
        Map<String, Pricing> reserves = new LinkedHashMap<>();
        view(reserves, "5.11 and 5.12", term, 30, 10);
        view(reserves, "5.13 and 5.14", term, 50, 10);
        view(reserves, "5.15 and 5.16", term, 30, 20);
        view(reserves, "5.17 and 5.18", endowment, 30, 20);
        view(reserves, "5.19 and 5.20", endowment, 30, 30);
        view(reserves, "5.21 and 5.22", endowment, 50, 20);
        String title = "Figures 5.11 to 5.22: reserves by status and on average";
        findings.figure(new PriceCharts(premiums)
                        .averagePremium("zhang-premium", "Figures 5.9 and 5.10: the average premium"))
                .figure(new PriceCharts(reserves).reserves("zhang-reserves", title))
                .figure(new PriceCharts(reserves)
                        .relativeReserves("zhang-reserves-difference", title + ", against the traditional product's"));
    }

    private static void view(Map<String, Pricing> views, String figures, Contract contract, int age, int years) {
        String kind = contract.endowment() > 0 ? "endowment" : "term insurance";
        views.put(
                figures + ": " + years + "-year " + kind + " at age " + age,
                Pricing.of(contract.toBuilder().age(age).term(years).build()));
    }
}
