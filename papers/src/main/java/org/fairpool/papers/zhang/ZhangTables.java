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
    private static final String SECOND = "sums the indicators of section 3.6, with Lemma 3.6.1 corrected";
    private static final String WITHOUT_DEATHS =
            "consistent with the chain without deaths, that of Table C.1, in place of (4.8)";
    private static final String PREMIUM =
            "Table 5.2's premium is 0.03% above what the paper's formulas give us, and its other premiums with it; the second method "
                    + SECOND;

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
        for (int status = 0; status < ours.size(); status++) {
            Map.Entry<String, Double> premium = ours.get(status);
            findings.check(
                    Check.printed(source, "premium, " + premium.getKey(), byStatus.get(status), premium.getValue())
                            .orUntraced(PREMIUM, rewards.premium(status), AGREEMENT));
        }
        Table table = printed(number);
        for (int t = 0; t < table.rows(); t++) {
            PolicyYear year = pricing.product().years().get(t);
            String row = "year " + (t + 1) + ", ";
            for (Map.Entry<String, Double> share : year.states().entrySet()) {
                findings.check(share(t, source, row + share.getKey(), table.column(share.getKey()), share.getValue())
                        .orRecomputed(
                                WITHOUT_DEATHS,
                                year.statesWithoutDeaths().getOrDefault(share.getKey(), Double.NaN),
                                Margin.ROUNDING));
            }
            findings.check(Check.printed(
                            source,
                            row + "average premium",
                            table.column("average premium").text(t),
                            year.averagePremium().orElseThrow())
                    .orUntraced(PREMIUM, rewards.averagePremium(t), AGREEMENT));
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

    /** A status's share at a time. At time 0 that is the starting mix, an input. */
    private static Check share(int t, String source, String label, Table.Column printed, double computed) {
        return t == 0
                ? Check.input(source, label, printed.text(t), computed)
                : Check.printed(source, label, printed.text(t), computed);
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
                            .orUntraced(known(column, t) + "; the second method " + SECOND, second, agreement));
        }
    }

    private static String known(Table.Column column, int t) {
        if (column.text(t - 1).equals("0")) {
            return "the last year's deviations are printed as 0, perhaps as placeholders, since section 3.6.1 stops a"
                    + " year short";
        }
        return switch (column.header()) {
            case "traditional" ->
                "the traditional comparator's deviations are up to 1% (term) and 10% (endowment) from ours";
            case "new product" -> "the new product's deviations are within 0.02% (term) and 1.1% (endowment) of ours";
            default -> "the relative differences are those of the two printed columns";
        };
    }

    /** Table C.1. */
    void statusChain() {
        Table table = printed("C.1");
        for (int t = 0; t < table.rows(); t++) {
            for (Map.Entry<String, Double> share :
                    pricing.product().years().get(t).statesWithoutDeaths().entrySet()) {
                String label = "year " + (t + 1) + ", " + share.getKey();
                findings.check(share(t, "Table C.1", label, table.column(share.getKey()), share.getValue()));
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
