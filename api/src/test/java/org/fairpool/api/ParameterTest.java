package org.fairpool.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ParameterTest {
    private static final Parameter<Double> POWER =
            Parameter.number("power", "The exponent").range(0, 4);
    private static final Arguments NONE = Arguments.none();

    @Test
    void modifiersLeaveTheOriginalAlone() {
        assertThat(List.of(
                        POWER.withDefault(1.0).required(),
                        POWER.optional().required(),
                        POWER.example(2.0).required(),
                        POWER.required()))
                .containsExactly(false, false, true, true);
        assertThat(POWER.example(2.0).withDefault(1.0).exampleValue()).contains(2.0);
    }

    @Test
    void aValueIsTheUsersOrElseTheDefault() {
        Parameter<Double> power = POWER.withDefault(1.0);
        Arguments given = NONE.with(power, 0.0).with(power, 4.0);
        assertThat(List.of(given.get(power), NONE.get(power))).containsExactly(4.0, 1.0);
        assertThat(List.of(given.given(power), NONE.given(power))).containsExactly(true, false);
        assertThat(given).hasToString("power=4.0");
        assertThatThrownBy(() -> NONE.get(POWER.example(2.0)))
                .isInstanceOf(BadInputException.class)
                .hasMessage("'power' is missing: The exponent");
    }

    @Test
    void aValueThatAnAlternativeTookHidesTheDefault() {
        Parameter<String> word = Parameter.choice("power", "A word", "fair");
        Arguments given = NONE.with(word, "fair");
        assertThat(given.find(word)).contains("fair");
        assertThat(given.find(POWER.withDefault(1.0))).isEmpty();
        assertThatThrownBy(() -> NONE.with(word, "foul")).hasMessageContaining("give one of fair");
    }

    @Test
    void aRangeBindsEveryNumberOfAValue() {
        assertThatThrownBy(() -> NONE.with(POWER, 4.5))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("from 0.0 to 4.0");
        assertThatThrownBy(() -> NONE.with(Parameter.number("x", "Any"), Double.POSITIVE_INFINITY))
                .hasMessageContaining("finite");
        assertThatThrownBy(() -> NONE.with(Parameter.matrix("m", "Rows").range(0, 1), List.of(List.of(0.0, -1.0))))
                .hasMessageContaining("-1.0");
        assertThatThrownBy(() -> NONE.with(Parameter.byState("s", "Rates").range(0, 1), ByState.of(Map.of("ill", 2.0))))
                .hasMessageContaining("2.0");
    }

    @Test
    void aDeclarationThatContradictsItselfIsRefusedInEitherOrder() {
        assertThatThrownBy(() -> POWER.withDefault(5.0)).hasMessageContaining("5.0");
        assertThatThrownBy(() -> POWER.example(3.0).range(0, 1)).hasMessageContaining("3.0");
        assertThatIllegalArgumentException().isThrownBy(() -> POWER.range(1, 0));
        for (String name : List.of("id", " ", "a.b")) {
            assertThatIllegalArgumentException().isThrownBy(() -> Parameter.flag(name, "A flag"));
        }
    }

    @Test
    void numbersByStateComeInTheModelsOrder() {
        ByState ill = ByState.of(Map.of("ill", 3.0));
        assertThat(ill.over(new CareBasis(), 1)).containsExactly(1, 3);
        assertThatThrownBy(() -> ill.over(new CareBasis())).hasMessageContaining("'well' is left out");
        assertThatThrownBy(() -> ByState.of(Map.of("dead", 1.0)).over(new CareBasis(), 1))
                .hasMessageContaining("use well, ill");
    }

    @Test
    void aFaultKeepsTheFirstPlaceThatItIsGiven() {
        assertThat(new BadInputException("too high").at("line 2").at("pool.yaml"))
                .hasMessage("line 2: too high");
    }
}
