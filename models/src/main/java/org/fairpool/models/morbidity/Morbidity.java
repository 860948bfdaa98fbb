package org.fairpool.models.morbidity;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.ByState;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Life;
import org.fairpool.api.Parameter;
import org.fairpool.api.Sex;

/**
 * Any model with a care state, given more years of life under one of three hypotheses. The forces of death and of entry
 * into care are each multiplied by one number for each sex, solved so that a life in the first state gains the years:
 * all out of care (compression), all in care (expansion), or in the present proportion (equilibrium).
 */
@AutoService(HealthModel.class)
public final class Morbidity implements HealthModel {
    /** The model whose lives are lengthened. */
    public static final Parameter<Basis> MODEL = Parameter.model("model", "The model whose lives are lengthened")
            .example(new HrsCohort().basis(Arguments.none()));

    /** Where the added years are spent. */
    public static final Parameter<String> HYPOTHESIS = Parameter.choice(
                    "hypothesis",
                    "Where the added years are spent: out of care, in care, or in the present proportion",
                    "compression",
                    "expansion",
                    "equilibrium")
            .example("compression");

    /** How many years are added. */
    public static final Parameter<Double> YEARS = Parameter.number("years", "Years added to life expectancy")
            .range(0, 10)
            .withDefault(2.0);

    private static final Parameter<Integer> AGE = Parameter.integer(
                    "age", "Age at which expectancies are measured, for a life in the first state")
            .withDefault(65);
    private static final Parameter<Integer> YEAR = Parameter.integer(
                    "year", "Calendar year in which that life has that age, if the model uses one")
            .optional();
    private static final Parameter<List<String>> CARE_STATES = Parameter.names(
                    "careStates", "The states that count as care; by default every living state but the first")
            .optional();

    @Override
    public String id() {
        return "morbidity";
    }

    @Override
    public String description() {
        return "Adds years of life to any model with a care state, as compression, expansion or equilibrium";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(MODEL, HYPOTHESIS, YEARS, CARE_STATES, AGE, YEAR);
    }

    @Override
    public Basis basis(Arguments arguments) {
        Basis model = arguments.get(MODEL);
        List<Boolean> care = careStates(model, arguments);
        Map<Sex, Supplier<Levels>> bySex = new EnumMap<>(Sex.class);
        List<BadInputException> refusals = new ArrayList<>();
        for (Sex sex : Sex.values()) {
            try {
                Levels found = levels(model, care, sex, arguments);
                bySex.put(sex, () -> found);
            } catch (BadInputException refusal) {
                // A model may have rates for one sex only, which is a fault only if the other is asked for.
                refusals.add(refusal);
                bySex.put(sex, () -> {
                    throw refusal;
                });
            }
        }
        if (refusals.size() == bySex.size()) {
            throw refusals.get(0);
        }
        return new Rescaled(
                model, care, sex -> Objects.requireNonNull(bySex.get(sex)).get(), note(model, care, arguments));
    }

    private static List<Boolean> careStates(Basis model, Arguments arguments) {
        Map<String, Double> named = new LinkedHashMap<>();
        arguments.find(CARE_STATES).orElse(List.of()).forEach(name -> named.put(name, 1.0));
        double[] marks = ByState.of(named).over(model, 0);
        List<Boolean> care = IntStream.range(0, marks.length)
                .mapToObj(state -> arguments.given(CARE_STATES)
                        ? marks[state] == 1
                        : !model.status(state).equals(model.status(0)))
                .toList();
        if (care.get(0) || !care.contains(true)) {
            throw new BadInputException("the morbidity setting needs a first state that is not care and another that"
                    + " is; give a model with two or more living states, and careStates other than '" + model.status(0)
                    + "'");
        }
        return care;
    }

    private static Levels levels(Basis model, List<Boolean> care, Sex sex, Arguments arguments) {
        Life undated = Life.of(arguments.get(AGE), sex, 0);
        Life life = arguments.find(YEAR).map(undated::inYear).orElse(undated);
        if (!life.hasYear() && usesYear(model, life)) {
            throw new BadInputException("the model's rates depend on the calendar year; give the morbidity setting a"
                    + " 'year', in which a life aged " + life.age() + " gains the added years");
        }
        Expectancies now = Expectancies.of(model, life, care::get);
        double added = arguments.get(YEARS);
        String hypothesis = arguments.get(HYPOTHESIS);
        double addedInCare = switch (hypothesis) {
            case "compression" -> 0;
            case "expansion" -> added;
            default -> added * now.inCare() / now.total();
        };
        return new Expectancies(now.healthy() + added - addedInCare, now.inCare() + addedInCare)
                .calibrate(levels -> new Rescaled(model, care, any -> levels, ""), life, care::get)
                .orElseThrow(() -> new BadInputException(String.format(
                        Locale.ROOT,
                        "no change in mortality and onset adds %s years by %s for a %s aged %d, who now expects %.2f"
                                + " years out of care and %.2f in it; give fewer years or a younger age",
                        added,
                        hypothesis,
                        sex.id(),
                        life.age(),
                        now.healthy(),
                        now.inCare())));
    }

    /** Whether the model refuses a life just as that life refuses to give its year. */
    private static boolean usesYear(Basis model, Life undated) {
        String noYear = refusal(undated::year);
        return refusal(() -> Expectancies.of(model, undated, state -> false)).equals(noYear);
    }

    private static String refusal(Supplier<?> question) {
        try {
            return String.valueOf(question.get());
        } catch (BadInputException refusal) {
            return refusal.faults().get(0);
        }
    }

    private static String note(Basis model, List<Boolean> care, Arguments arguments) {
        List<String> names = IntStream.range(0, care.size())
                .filter(care::get)
                .mapToObj(model.states()::get)
                .toList();
        return "The model's mortality and onset of care are rescaled to add " + arguments.get(YEARS)
                + " years to life expectancy at " + arguments.get(AGE) + ", by " + arguments.get(HYPOTHESIS)
                + "; care is " + String.join(", ", names) + ".";
    }
}
