package org.fairpool.engine.lifecycle;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import org.fairpool.api.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RetireeFileTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            age=101; untilAge=110        | give an age from 0 to 100
            untilAge=80                  | give an untilAge above 80
            state=dead                   | 'dead' is not a living state
            pension={well: 15}           | the state 'ill' is left out
            careCost={sick: 3}           | 'sick'
            consumptionFloor=0           | give a consumptionFloor above 0
            bequest={strength: 3}        | give a shift above 0
            offers=[anuity]              | did you mean 'annuity'
            riskAversion=0               | riskAversion
            grid=10000; stepsPerYear=365 | give a grid of at most 684
            model=dated; careCost={}     | `start`
            careCost={}; wealth=0; pension=0; consumptionFloor=0 | nothing to live on
            """)
    void refuses(String settings, String words) {
        assertThatThrownBy(() -> Retirees.patient(settings))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void reportsAllFaultsAtOnceAndEachOnce() {
        BadInputException refusal = catchThrowableOfType(
                BadInputException.class,
                () -> Retirees.patient(
                        "wealth=-1; state=frail; careCost={sick: 3}; untilAge=70; gird=9; sex=x; pension=much"));
        assertThat(refusal.faults()).hasSize(7);
    }
}
