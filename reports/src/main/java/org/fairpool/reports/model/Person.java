package org.fairpool.reports.model;

import java.util.Arrays;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.engine.input.LivingStates;
import org.fairpool.engine.input.Names;
import org.jspecify.annotations.Nullable;

/**
 * Someone whose health is projected, in the user's words.
 *
 * @param sex {@code male} or {@code female}
 * @param year the calendar year, which a model with a trend needs
 * @param state the state now, or null for the model's first
 */
public record Person(
        int age,
        String sex,
        @Nullable Integer year,
        @Nullable String state,
        int yearsInState) {
    private static final int LAST_YEAR = 9999;

    Life life(Basis basis) {
        if (yearsInState < 0 || yearsInState > Math.max(0, age)) {
            throw new BadInputException("`yearsInState`", yearsInState + " will not do; give 0 to the age");
        }
        if (year != null && (year < 0 || year > LAST_YEAR)) {
            throw new BadInputException("`year`", year + " is not a calendar year; give one such as 2022");
        }
        Sex chosen = Arrays.stream(Sex.values())
                .filter(known -> known.id().equalsIgnoreCase(sex))
                .findFirst()
                .orElseThrow(() ->
                        new BadInputException("`sex`", Names.quote(sex) + " is not a sex here; use male or female"));
        Life life = Life.of(age, chosen, 0).inState(state == null ? 0 : index(basis, state), yearsInState);
        return year == null ? life : life.inYear(year);
    }

    private static int index(Basis basis, String name) {
        try {
            return LivingStates.of(basis).index(name);
        } catch (BadInputException unknown) {
            throw unknown.at("`state`");
        }
    }
}
