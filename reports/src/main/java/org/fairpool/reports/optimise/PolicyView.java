package org.fairpool.reports.optimise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.fairpool.engine.lifecycle.Optimum;
import org.fairpool.engine.lifecycle.Policy;
import org.fairpool.engine.lifecycle.Retiree;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;

/** The policy on each birthday, in each state and at a range of wealth. */
final class PolicyView {
    /** Wealth, in multiples of that at the start. Closer near 0, where the policy bends. */
    private static final double[] MULTIPLES = {
        0, 0.02, 0.05, 0.1, 0.15, 0.25, 0.35, 0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.5, 3
    };

    private static final double[] CHARTED_MULTIPLES = {0.1, 0.5, 1, 2};
    private static final int CHARTED_AGES = 4;

    private final Retiree retiree;
    private final Display money;
    private final double unit;
    private final List<String> states;
    private final List<Row> rows = new ArrayList<>();

    record Row(int age, String state, double wealth, double consumption, double riskyShare) {}

    PolicyView(Optimum best, Display money) {
        this.retiree = best.retiree();
        this.money = money;
        this.unit = Math.max(retiree.means().wealth(), best.start().consumption());
        this.states =
                retiree.basis().states().subList(0, retiree.basis().states().size() - 1);
        for (int state = 0; state < states.size(); state++) {
            for (int age = retiree.life().age(); age < retiree.life().age() + retiree.years(); age++) {
                for (double multiple : MULTIPLES) {
                    Policy.Action action = best.policy().at(age, state, multiple * unit);
                    rows.add(new Row(
                            age, states.get(state), multiple * unit, action.consumption(), action.riskyShare()));
                }
            }
        }
    }

    List<Row> rows() {
        return rows;
    }

    void addTo(Result.Builder result) {
        Axis consumption = Axis.of("Consumption", "a year");
        Axis risky = Axis.percent("Risky share", "of savings");
        result.add(byWealth("consumption-by-wealth", consumption, Row::consumption))
                .add(byAge("consumption-by-age", consumption, Row::consumption))
                .add(byWealth("risky-share-by-wealth", risky, Row::riskyShare))
                .add(byAge("risky-share-by-age", risky, Row::riskyShare))
                .add(ResultTable.of("policy", "The policy", rows)
                        .whole("age", "Age", Row::age)
                        .text("state", "State", Row::state)
                        .number("wealth", "Wealth", money, Row::wealth)
                        .number("consumption", "Consumption", money, Row::consumption)
                        .number("riskyShare", "Risky share", Summary.SHARE, Row::riskyShare)
                        .shown(Shown.CSV)
                        .build());
    }

    private Chart byWealth(String name, Axis y, ToDoubleFunction<Row> value) {
        Chart.Builder chart = chart(name, y, "wealth", Axis.of("Wealth", "after the purchases"));
        int apart = Math.max(1, (retiree.years() + CHARTED_AGES) / CHARTED_AGES + 1);
        for (String state : states) {
            chart.view(state);
            for (int year = 0; year < retiree.years(); year += apart) {
                int age = retiree.life().age() + year;
                List<Row> line = rows.stream()
                        .filter(row -> row.state().equals(state) && row.age() == age)
                        .toList();
                chart.line("Age " + age, column(line, Row::wealth), column(line, value));
            }
        }
        return chart.build();
    }

    private Chart byAge(String name, Axis y, ToDoubleFunction<Row> value) {
        Chart.Builder chart = chart(name, y, "age", Axis.of("Age", "years"));
        for (String state : states) {
            chart.view(state);
            DoubleStream.of(CHARTED_MULTIPLES).map(multiple -> multiple * unit).forEach(wealth -> {
                List<Row> line = rows.stream()
                        .filter(row -> row.state().equals(state) && row.wealth() == wealth)
                        .toList();
                chart.line("Wealth " + money.of(wealth), column(line, Row::age), column(line, value));
            });
        }
        return chart.build();
    }

    private static Chart.Builder chart(String name, Axis y, String by, Axis x) {
        return Chart.of(name, y.label() + " by " + by, x, y)
                .selector("State")
                .caption("The best choice on a birthday, given the purchases, for a retiree who then has that wealth.");
    }

    private static double[] column(List<Row> line, ToDoubleFunction<Row> value) {
        return line.stream().mapToDouble(value).toArray();
    }
}
