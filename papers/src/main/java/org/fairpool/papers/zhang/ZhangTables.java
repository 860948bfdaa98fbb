package org.fairpool.papers.zhang;

import com.google.common.io.Resources;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import org.fairpool.api.Table;
import org.fairpool.engine.insurance.Moments;
import org.fairpool.engine.insurance.PolicyYear;
import org.fairpool.engine.insurance.Pricing;
import org.fairpool.papers.reproduce.Check;
import org.fairpool.papers.reproduce.Findings;
import org.fairpool.papers.reproduce.Margin;

/** Checks the tables of one of the paper's two contracts. The paper's year 1 begins at time 0. */
final class ZhangTables {
    private static final Margin AGREEMENT = Margin.relative(1e-9);
    private static final String SECOND = "sums over the indicators of section 3.6, with Lemma 3.6.1 corrected";
    private static final String WITHOUT_DEATHS =
            "the paper has the chain without deaths, its Table C.1, in place of (4.8)";

    private final Findings findings;
    private final Pricing pricing;
    private final IndicatorMethod rewards;
    private final IndicatorMethod traditional;

    ZhangTables(Findings findings, Pricing pricing, int term, boolean endows) {
        this.findings = findings;
        this.pricing = pricing;
        this.rewards = IndicatorMethod.rewards(term, endows);
        this.traditional = IndicatorMethod.traditional(term, endows);
    }

    /** Table 5.2 or 5.3, with the premiums of its heading: the traditional one, and one for each status. */
    void premiums(String number, String before, List<String> byStatus) {
        String source = "Table " + number;
        findings.check(Check.printed(
                source, "traditional premium", before, pricing.traditional().premium()));
        List<Map.Entry<String, Double>> ours =
                List.copyOf(pricing.product().premiums().entrySet());
        Check full = Check.printed(
                        source,
                        "premium, " + ours.get(0).getKey(),
                        byStatus.get(0),
                        ours.get(0).getValue())
                .orConfirmed(
                        "the printed premium is not what the paper's formulas give; the second method is " + SECOND,
                        rewards.premium(),
                        AGREEMENT);
        findings.check(full);
        for (int status = 1; status < ours.size(); status++) {
            Map.Entry<String, Double> premium = ours.get(status);
            findings.check(
                    carried(full, source, "premium, " + premium.getKey(), byStatus.get(status), premium.getValue()));
        }
        Table table = printed(number);
        for (int t = 0; t < table.rows(); t++) {
            PolicyYear year = pricing.product().years().get(t);
            String row = "year " + (t + 1) + ", ";
            for (Map.Entry<String, Double> share : year.states().entrySet()) {
                findings.check(Check.printed(
                                source,
                                row + share.getKey(),
                                table.column(share.getKey()).text(t),
                                share.getValue())
                        .orRecomputed(
                                WITHOUT_DEATHS,
                                year.statesWithoutDeaths().getOrDefault(share.getKey(), Double.NaN),
                                Margin.ROUNDING));
            }
            findings.check(carried(
                    full,
                    source,
                    row + "average premium",
                    table.column("average premium").text(t),
                    year.averagePremium().orElseThrow()));
            findings.check(Check.printed(
                            source,
                            row + "share paying less",
                            table.column("paying less").text(t),
                            pricing.payingLess(t).orElseThrow())
                    .orRecomputed(WITHOUT_DEATHS, payingLessWithoutDeaths(year), Margin.ROUNDING));
        }
    }

    private double payingLessWithoutDeaths(PolicyYear year) {
        return pricing.product().premiums().entrySet().stream()
                .filter(premium -> premium.getValue() < pricing.traditional().premium())
                .mapToDouble(premium -> year.statesWithoutDeaths().getOrDefault(premium.getKey(), Double.NaN))
                .sum();
    }

    /** A cell in proportion to the full premium, and so off by as much where that is shown to be wrong in print. */
    private static Check carried(Check full, String source, String label, String printed, double computed) {
        Check check = Check.printed(source, label, printed, computed);
        return full.status() == Check.Status.EXPLAINED
                ? check.orRecomputed(
                        "the paper's wrong premium before discounts is carried into this cell",
                        computed * full.published().doubleValue() / full.computed(),
                        Margin.absolute(full.published().ulp().doubleValue() / 2))
                : check;
    }

    /** Table 5.4 or 5.6. */
    void stochasticSurplus(String number) {
        surplus(number, PolicyYear::stochasticSurplus, IndicatorMethod::stochasticSd);
    }

    /** Table 5.5 or 5.7. */
    void accountingSurplus(String number) {
        surplus(number, PolicyYear::accountingSurplus, IndicatorMethod::accountingSd);
    }

    private void surplus(
            String number, Function<PolicyYear, Moments> first, ToDoubleBiFunction<IndicatorMethod, Integer> second) {
        Table table = printed(number);
        for (int t = 1; t <= table.rows(); t++) {
            double before = first.apply(pricing.traditional().years().get(t)).sd();
            double after = first.apply(pricing.product().years().get(t)).sd();
            double secondBefore = second.applyAsDouble(traditional, t);
            double secondAfter = second.applyAsDouble(rewards, t);
            confirm(number, table.column("traditional"), t, before, secondBefore, AGREEMENT);
            confirm(number, table.column("new product"), t, after, secondAfter, AGREEMENT);
            confirm(
                    number,
                    table.column("relative difference"),
                    t,
                    after / before - 1,
                    secondAfter / secondBefore - 1,
                    Margin.absolute(1e-9));
        }
    }

    private void confirm(String number, Table.Column column, int t, double first, double second, Margin agreement) {
        if (!column.isBlank(t - 1)) {
            findings.check(
                    Check.printed("Table " + number, "time " + t + ", " + column.header(), column.text(t - 1), first)
                            .orConfirmed(
                                    "the printed deviations of the surplus are wrong; the second method is " + SECOND,
                                    second,
                                    agreement));
        }
    }

    /** Table C.1. */
    void statusChain() {
        Table table = printed("C.1");
        for (int t = 0; t < table.rows(); t++) {
            for (Map.Entry<String, Double> share :
                    pricing.product().years().get(t).statesWithoutDeaths().entrySet()) {
                findings.check(Check.printed(
                        "Table C.1",
                        "year " + (t + 1) + ", " + share.getKey(),
                        table.column(share.getKey()).text(t),
                        share.getValue()));
            }
        }
    }

    private static Table printed(String number) {
        String file = "table-" + number + ".csv";
        try {
            return Table.of(
                    file, Resources.toString(Resources.getResource(ZhangTables.class, file), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
