package org.fairpool.reports.model;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.engine.plugin.Configured;
import org.fairpool.engine.plugin.PluginException;
import org.fairpool.engine.projection.HealthProjection;
import org.fairpool.reports.result.Axis;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.result.ResultTable;
import org.fairpool.reports.result.Shown;

/** Lays out one person's projection. */
public final class ModelReport {
    private static final Display CHANCE = Display.decimals(4);
    private static final Display YEARS = Display.decimals(2);
    private static final int TERMINAL_STEP = 5;

    private record Later(int year, int age, Map<String, Double> chances) {}

    private final Configured<Basis> model;
    private final Life life;
    private final double interest;
    private final HealthProjection projection;
    private final List<String> states;
    private final List<Map<String, Double>> expectancies;
    private final List<Later> later;

    /** The model's best estimate for a person, with annuities at a yearly rate of interest. */
    public static Result of(Configured<Basis> model, Person person, double interest) {
        if (!(interest >= -0.5 && interest <= 1)) {
            throw new BadInputException(
                    "`interest`", interest + " is not a yearly rate from -0.5 to 1; write 3% as 0.03");
        }
        try {
            return PluginException.guard(
                    model.id(),
                    "at age " + person.age(),
                    () -> new ModelReport(model, person.life(model.value()), interest).result());
        } catch (BadInputException refusal) {
            throw refusal.at("model " + model.id());
        }
    }

    private ModelReport(Configured<Basis> model, Life life, double interest) {
        this.model = model;
        this.life = life;
        this.interest = interest;
        this.projection = HealthProjection.of(model.value(), life);
        this.states = projection.states();
        this.expectancies = IntStream.range(0, states.size() - 1)
                .mapToObj(projection::lifeExpectancy)
                .toList();
        double[][] chances = projection.chances(projection.state());
        this.later = IntStream.range(0, chances.length)
                .mapToObj(t -> new Later(
                        t,
                        life.age() + t,
                        byState(Arrays.stream(chances[t]).boxed().toList())))
                .toList();
    }

    private Result result() {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("model", model.id());
        json.put("age", life.age());
        json.put("sex", life.sex().id());
        if (life.hasYear()) {
            json.put("year", life.year());
        }
        json.put("state", states.get(projection.state()));
        json.put("interest", interest);
        json.put("closingAge", model.value().closingAge());
        json.putAll(oneYear(projection));
        json.put("lifeExpectancy", expectancies.get(projection.state()));
        json.put("lifeExpectancyFrom", byState(expectancies));
        json.put("years", later);
        Result.Builder result = Result.of(json)
                .headline(headline())
                .notes(model.value().notes())
                .input(model.config().toJson())
                .add(matrix("matrix", "The year ahead", projection));
        HealthProjection levels = projection.bySubLevel();
        if (levels.states().size() > states.size()) {
            json.put("subLevels", oneYear(levels));
            result.note("Sub-levels are added up. Figures from a state are for its first sub-level, unless `state` "
                            + "names another.")
                    .add(matrix("sub-levels", "The year ahead, by sub-level", levels));
        }
        List<Later> some = later.stream()
                .filter(row -> row.year() == 1 || row.year() % TERMINAL_STEP == 0)
                .toList();
        return result.add(expectancy())
                .add(chart())
                .add(chances("some-chances", some, Shown.TERMINAL))
                .add(chances("chances", later, Shown.REPORT))
                .build();
    }

    private Map<String, Object> oneYear(HealthProjection of) {
        Map<String, Object> json = new LinkedHashMap<>();
        json.put("states", of.states());
        json.put("matrix", of.matrix());
        json.put("annuityDue", of.annuityDue(interest));
        return json;
    }

    private String headline() {
        Map<String, Double> years = expectancies.get(projection.state());
        String split = years.entrySet().stream()
                .map(entry -> YEARS.of(entry.getValue()) + " in " + entry.getKey())
                .collect(Collectors.joining(", "));
        return "Under " + model.id() + ", a " + (life.sex() == Sex.MALE ? "man" : "woman") + " of " + life.age()
                + (years.size() > 1 ? " in the state " + states.get(projection.state()) : "")
                + (life.hasYear() ? " in " + life.year() : "") + " can expect " + YEARS.of(total(years))
                + " more years" + (years.size() > 1 ? ": " + split : "") + ".";
    }

    private ResultTable<Integer> matrix(String name, String title, HealthProjection of) {
        List<String> names = of.states();
        double[][] matrix = of.matrix();
        Map<String, Double> annuities = of.annuityDue(interest);
        ResultTable.Builder<Integer> table = ResultTable.indexed(name, title, names.size() - 1)
                .caption("The chance of each state a year on, and the value of 1 a year for life, paid in advance.")
                .text("from", "From", names::get);
        IntStream.range(0, names.size())
                .forEach(to -> table.number("to_" + names.get(to), names.get(to), CHANCE, from -> matrix[from][to]));
        String heading = "Annuity at " + Display.percent(2).of(interest);
        return table.number("annuityDue", heading, CHANCE, from -> annuities.get(names.get(from)))
                .build();
    }

    private ResultTable<Integer> expectancy() {
        ResultTable.Builder<Integer> table = ResultTable.indexed(
                        "life-expectancy", "Years to be spent in each state", expectancies.size())
                .caption("Complete expectations: moves and deaths fall in the middle of their year.")
                .text("from", "From", states::get);
        for (String state : states.subList(0, expectancies.size())) {
            table.number(
                    "in_" + state, state, YEARS, from -> expectancies.get(from).get(state));
        }
        return table.number("total", "Life expectancy", YEARS, from -> total(expectancies.get(from)))
                .build();
    }

    private ResultTable<Later> chances(String name, List<Later> rows, Shown shown) {
        ResultTable.Builder<Later> table = ResultTable.of(name, "The chance of each state in later years", rows)
                .shown(shown)
                .whole("year", "Years on", Later::year)
                .whole("age", "Age", Later::age);
        for (String state : states) {
            table.number("in_" + state, state, CHANCE, row -> row.chances().get(state));
        }
        return table.build();
    }

    private Chart chart() {
        Chart.Builder chart = Chart.of(
                "states-by-age",
                "The chance of each state, by age",
                Axis.of("Age", "years"),
                Axis.percent("Chance", ""));
        double[] ages = later.stream().mapToDouble(Later::age).toArray();
        for (String state : states) {
            chart.line(
                    state,
                    ages,
                    later.stream()
                            .mapToDouble(row -> row.chances().getOrDefault(state, 0.0))
                            .toArray());
        }
        return chart.build();
    }

    private <T> Map<String, T> byState(List<T> values) {
        Map<String, T> byState = new LinkedHashMap<>();
        for (int state = 0; state < values.size(); state++) {
            byState.put(states.get(state), values.get(state));
        }
        return byState;
    }

    private static double total(Map<String, Double> years) {
        return years.values().stream().mapToDouble(Double::doubleValue).sum();
    }
}
