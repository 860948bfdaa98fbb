package org.fairpool.engine.settlement;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.api.Table.Column;
import org.fairpool.engine.input.Faults;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.table.Ages;

/**
 * Each listed member's chance of dying in one year, at a model's best estimate. Real money moves by these rates, so
 * nothing that they depend on has a default.
 */
final class ModelRates {
    private final Table list;
    private final Basis model;
    private final int year;
    private final Inputs inputs;
    private final Ages ages;
    private final Optional<Column> sexes;
    private final Optional<Column> durations;
    private final Optional<Column> states;
    /** What users call each living state. Sub-levels repeat a name, which stands for the first. */
    private final List<String> statuses;

    private final List<String> choices;
    private final Map<Life, Double> known = new HashMap<>();

    ModelRates(Table list, Basis model, LocalDate start, Inputs inputs) {
        this.list = list;
        this.model = model;
        this.year = start.getYear();
        this.inputs = inputs;
        this.ages = Ages.find(list, start, "give `start`", inputs)
                .orElseThrow(() -> lacks("age", "the age; a 'date of birth' will do too"));
        this.sexes = list.find("sex");
        this.durations = list.find("yearsInState");
        this.statuses = IntStream.range(0, model.states().size() - 1)
                .mapToObj(model::status)
                .toList();
        this.choices = statuses.stream().distinct().toList();
        this.states = choices.size() > 1 ? Optional.of(list.column("state")) : Optional.empty();
    }

    /** A member's own {@code q}, where the list gives one, outranks the model's. */
    double[] read() {
        Optional<Column> own = list.find("q");
        double[] rates = new double[list.rows()];
        Faults faults = new Faults();
        int kept = 0;
        for (int row = 0; row < rates.length && !faults.isFull(); row++) {
            boolean hasOwn = own.isPresent() && !own.get().isBlank(row);
            kept += hasOwn ? 1 : 0;
            try {
                rates[row] = hasOwn ? own.orElseThrow().probability(row) : rate(row);
            } catch (BadInputException refusal) {
                faults.add(refusal.at(list.place(row)));
            }
        }
        faults.throwIfAny();
        if (kept > 0) {
            inputs.warn(list.name() + ": " + kept + " of the " + rates.length
                    + " members have a q of their own, which is kept; blank it to take the model's.");
        }
        return rates;
    }

    private double rate(int row) {
        int age = ages.age(row);
        boolean covered = age >= model.firstAge() && age < model.closingAge();
        double rate = covered ? rate(row, age) : 1;
        // A rate of 1 that only closes a table would credit a survivor with their whole balance again.
        if (rate == 1) {
            throw ages.column()
                    .fault(
                            row,
                            "the model has no rate below 1 for age " + age + "; give this member a 'q' of their own"
                                    + (age < model.firstAge()
                                            ? ""
                                            : ", or extend a life table, as in `model` '{id: life-table, file: FILE, extendTo: 120}'"));
        }
        return rate;
    }

    private double rate(int row, int age) {
        int state = states.map(column -> statuses.indexOf(choices.get(column.choice(row, choices))))
                .orElse(0);
        int years = years(row, state, age);
        if (sexes.isPresent()) {
            return rate(age, sexes.get().sex(row), state, years);
        }
        double rate = rate(age, Sex.MALE, state, years);
        if (rate != rate(age, Sex.FEMALE, state, years)) {
            throw lacks("sex", "it");
        }
        return rate;
    }

    private double rate(int age, Sex sex, int state, int years) {
        return known.computeIfAbsent(
                Life.of(age, sex, state).inState(state, years).inYear(year), life -> {
                    double[] chances = new double[model.states().size()];
                    model.bestEstimate(life, chances);
                    return chances[chances.length - 1];
                });
    }

    private int years(int row, int state, int age) {
        if (model.memory(state) == 0) {
            return 0;
        }
        Column column = durations.orElseThrow(() -> lacks(
                "yearsInState",
                "the whole years in the state or since selection; or give a life table 'select: false'"));
        int years = column.integer(row);
        if (years < 0 || years > age) {
            throw column.fault(row, years + " will not do; give whole years from 0 to the age");
        }
        return Math.min(years, model.memory(state));
    }

    private BadInputException lacks(String header, String what) {
        return new BadInputException(
                list.name(), "there is no column '" + header + "'; add one, since the death rates depend on " + what);
    }
}
