package org.fairpool.reports.price;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.insurance.Contract;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.ResultTable;

/** Contracts priced along one varied key, in one or more named views. */
public final class Curves {
    private final Variation.Key key;
    private final Map<String, Curve> views = new LinkedHashMap<>();

    private record Curve(List<BigDecimal> positions, List<Quote> quotes) {
        double[] x() {
            return positions.stream().mapToDouble(BigDecimal::doubleValue).toArray();
        }

        double[] y(ToDoubleFunction<Quote> figure) {
            return quotes.stream().mapToDouble(figure).toArray();
        }
    }

    /** No curves yet, along a key. */
    public Curves(Variation.Key key) {
        this.key = key;
    }

    /** Every combination of the values: the first key runs along the curves, and the others make the views. */
    static Curves of(Contract contract, List<Variation> variations) {
        Set<Variation.Key> keys = EnumSet.noneOf(Variation.Key.class);
        double contracts = 1;
        for (Variation variation : variations) {
            contracts *= variation.values().size();
            if (!keys.add(variation.key())) {
                throw new BadInputException(
                        "`vary`", "'" + variation.key().id() + "' is varied twice; give all its values at once");
            }
        }
        if (contracts > Variation.MOST_CONTRACTS) {
            throw new BadInputException(
                    "`vary`",
                    "the values make " + Display.WHOLE.of(contracts) + " contracts; give at most "
                            + Display.WHOLE.of(Variation.MOST_CONTRACTS));
        }
        Curves curves = new Curves(variations.get(0).key());
        curves.combine(contract.toBuilder(), variations, List.of());
        return curves;
    }

    private void combine(Contract.Builder contract, List<Variation> variations, List<String> settings) {
        if (settings.size() == variations.size() - 1) {
            add(String.join(", ", settings), contract, variations.get(0).values());
            return;
        }
        Variation next = variations.get(settings.size() + 1);
        for (BigDecimal value : next.values()) {
            List<String> more = new ArrayList<>(settings);
            more.add(next.key().id() + " " + value.toPlainString());
            combine(next.key().set(contract, value), variations, more);
        }
    }

    /** Prices a contract at each value of the key, as a view. */
    public Curves add(String view, Contract.Builder contract, List<BigDecimal> values) {
        List<Quote> quotes = new ArrayList<>();
        for (BigDecimal value : values) {
            try {
                quotes.add(Quote.of(key.set(contract, value).build()));
            } catch (BadInputException fault) {
                String point = key.id() + " " + value.toPlainString() + (view.isEmpty() ? "" : ", " + view);
                throw new BadInputException("`vary`, at " + point, String.join("; ", fault.faults()));
            }
        }
        views.put(view, new Curve(values, quotes));
        return this;
    }

    List<Quote> quotes() {
        return views.values().stream().flatMap(curve -> curve.quotes().stream()).toList();
    }

    ResultTable<Quote> table() {
        return ResultTable.of("vary", "Varied contracts", quotes())
                .whole("age", "Age", Quote::age)
                .whole("term", "Term", Quote::term)
                .number("interest", "Interest", Display.EXACT, Quote::interest)
                .number("loading", "Loading", Display.EXACT, Quote::loading)
                .number("premium", "Premium", PriceTables.AMOUNT, Quote::premium)
                .number(
                        "traditionalPremium",
                        "Traditional",
                        PriceTables.AMOUNT,
                        q -> q.traditional().premium())
                .number(
                        "benefitMean",
                        "Benefit",
                        PriceTables.AMOUNT,
                        q -> q.benefit().mean())
                .number("traditionalBenefitMean", "Traditional", PriceTables.AMOUNT, Curves::traditionalMean)
                .number(
                        "benefitSd",
                        "Benefit's SD",
                        PriceTables.AMOUNT,
                        q -> q.benefit().sd())
                .number("traditionalBenefitSd", "Traditional", PriceTables.AMOUNT, Curves::traditionalSd)
                .number("margin", "Margin", PriceTables.MARGIN, Quote::margin)
                .terminalRows(150)
                .build();
    }

    /** The mean and deviation of the benefit's present value, under both products. */
    public Chart benefit(String name, String title) {
        Chart.Builder chart = chart(name, title, Axis.of("Present value of the benefit", "per policy"));
        views.forEach((view, curve) -> chart.view(view)
                .line("Mean", curve.x(), curve.y(q -> q.benefit().mean()))
                .dashed("Mean, traditional", curve.x(), curve.y(Curves::traditionalMean))
                .line("Standard deviation", curve.x(), curve.y(q -> q.benefit().sd()))
                .dashed("Standard deviation, traditional", curve.x(), curve.y(Curves::traditionalSd)));
        return chart.build();
    }

    /** The same as differences from the traditional product. */
    public Chart relativeBenefit(String name, String title) {
        Chart.Builder chart = chart(name, title, PriceCharts.RELATIVE)
                .caption("The difference in the mean is the shared-value margin with its sign reversed.")
                .reference(0);
        views.forEach((view, curve) -> chart.view(view)
                .line("Mean", curve.x(), curve.y(q -> -q.margin()))
                .line(
                        "Standard deviation",
                        curve.x(),
                        curve.y(q -> PriceCharts.relative(q.benefit().sd(), traditionalSd(q)))));
        return chart.build();
    }

    Chart premium(String name, String title) {
        Chart.Builder chart = chart(name, title, Axis.of("Premium", "a year"));
        views.forEach((view, curve) -> chart.view(view)
                .line("Before discounts", curve.x(), curve.y(Quote::premium))
                .dashed("Traditional", curve.x(), curve.y(q -> q.traditional().premium())));
        return chart.build();
    }

    private Chart.Builder chart(String name, String title, Axis y) {
        return Chart.of(name, title, key.axis(), y).selector("Contract");
    }

    private static double traditionalMean(Quote quote) {
        return quote.traditional().benefit().mean();
    }

    private static double traditionalSd(Quote quote) {
        return quote.traditional().benefit().sd();
    }
}
