package org.fairpool.reports.optimise;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.fairpool.api.Basis;
import org.fairpool.engine.lifecycle.Optimum;
import org.fairpool.engine.lifecycle.SimulatedLives;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;

/** Simulated lives under the plan. */
final class LivesView {
    private static final int TABLE_STRIDE = 5;

    private final double value;
    private final Display money;
    private final Json json;

    record Json(int lives, Estimate utility, double toppedUp, Spread bequest, List<Age> ages) {}

    record Estimate(double mean, double standardError) {}

    record Age(
            int age, double alive, Map<String, Double> inState, Spread wealth, Spread consumption, Spread riskyShare) {}

    record Spread(
            double mean,
            @JsonProperty("p2.5") double low,
            @JsonProperty("p50") double median,
            @JsonProperty("p97.5") double high) {
        static Spread of(SimulatedLives.Spread spread) {
            return new Spread(spread.mean(), spread.low(), spread.median(), spread.high());
        }
    }

    LivesView(Optimum best, Display money) {
        SimulatedLives lives = best.simulate();
        this.value = best.value();
        this.money = money;
        this.json = new Json(
                lives.lives(),
                new Estimate(lives.meanUtility(), lives.standardError()),
                lives.toppedUp(),
                Spread.of(lives.bequest()),
                lives.ages().stream()
                        .map(birthday -> age(birthday, best.retiree().basis()))
                        .toList());
    }

    private static Age age(SimulatedLives.Birthday birthday, Basis basis) {
        Map<String, Double> inState = new LinkedHashMap<>();
        for (int state = 0; state < birthday.inState().size(); state++) {
            inState.merge(basis.status(state), birthday.inState().get(state), Double::sum);
        }
        return new Age(
                birthday.age(),
                birthday.alive(),
                inState,
                Spread.of(birthday.wealth()),
                Spread.of(birthday.consumption()),
                Spread.of(birthday.riskyShare()));
    }

    Json json() {
        return json;
    }

    void addTo(Result.Builder result) {
        Display utility = Display.significant(5);
        int firstAge = json.ages().get(0).age();
        List<Age> some = json.ages().stream()
                .filter(age -> (age.age() - firstAge) % TABLE_STRIDE == 0)
                .toList();
        result.add(table("lives-summary", some)
                        .caption("Medians among the survivors of " + Display.WHOLE.of(json.lives()) + " lives, of whom "
                                + Summary.SHARE.of(json.toppedUp()) + " are ever topped up to the floor. They bequeath "
                                + money.of(json.bequest().mean()) + " on average. Their mean utility is "
                                + utility.of(json.utility().mean()) + " (standard error "
                                + Display.significant(2).of(json.utility().standardError())
                                + "), and the solver's value is " + utility.of(value) + ".")
                        .shown(Shown.READERS)
                        .build())
                .add(everyAge())
                .add(fan("lives-consumption", Axis.of("Consumption", "a year"), Age::consumption))
                .add(fan("lives-wealth", Axis.of("Wealth", "after the purchases"), Age::wealth))
                .add(health());
    }

    private ResultTable.Builder<Age> table(String name, List<Age> ages) {
        return ResultTable.of(name, "Simulated lives", ages)
                .whole("age", "Age", Age::age)
                .number("alive", "Alive", Summary.SHARE, Age::alive)
                .number("wealthP50", "Wealth", money, age -> age.wealth().median())
                .number(
                        "consumptionP50",
                        "Consumption",
                        money,
                        age -> age.consumption().median())
                .unit("a year")
                .number(
                        "riskyShareP50",
                        "Risky share",
                        Summary.SHARE,
                        age -> age.riskyShare().median());
    }

    private ResultTable<Age> everyAge() {
        ResultTable.Builder<Age> table = table("lives", json.ages());
        addSpread(table, "wealth", Age::wealth);
        addSpread(table, "consumption", Age::consumption);
        addSpread(table, "riskyShare", Age::riskyShare);
        return table.shown(Shown.CSV).build();
    }

    private static void addSpread(ResultTable.Builder<Age> table, String name, Function<Age, Spread> spread) {
        table.number(
                        name + "Mean",
                        "Mean",
                        Display.EXACT,
                        age -> spread.apply(age).mean())
                .number(
                        name + "P2.5",
                        "2.5%",
                        Display.EXACT,
                        age -> spread.apply(age).low())
                .number(
                        name + "P97.5",
                        "97.5%",
                        Display.EXACT,
                        age -> spread.apply(age).high());
    }

    private Chart fan(String name, Axis y, Function<Age, Spread> spread) {
        return Chart.of(name, y.label() + " of simulated lives", Axis.of("Age", "years"), y)
                .caption("Among survivors, in all states.")
                .fan(
                        "Median and 95% range",
                        column(Age::age),
                        column(age -> spread.apply(age).low()),
                        column(age -> spread.apply(age).median()),
                        column(age -> spread.apply(age).high()))
                .dashed(
                        "Mean",
                        column(Age::age),
                        column(age -> spread.apply(age).mean()))
                .build();
    }

    private Chart health() {
        Chart.Builder chart = Chart.of(
                "lives-health", "Health of simulated lives", Axis.of("Age", "years"), Axis.percent("Lives", "of all"));
        for (String state : json.ages().get(0).inState().keySet()) {
            chart.line(state, column(Age::age), column(age -> age.inState().getOrDefault(state, 0.0)));
        }
        return chart.build();
    }

    private double[] column(ToDoubleFunction<Age> figure) {
        return json.ages().stream().mapToDouble(figure).toArray();
    }
}
