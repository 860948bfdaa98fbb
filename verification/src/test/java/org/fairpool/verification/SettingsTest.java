package org.fairpool.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.Shrinkable;
import org.fairpool.api.Arguments;
import org.fairpool.api.Parameter;
import org.junit.jupiter.api.Test;

class SettingsTest {
    private static List<Arguments> settings(Parameter<?>... parameters) {
        return Settings.of(List.of(parameters), Arguments.none(), List.of("well", "ill"), 1, 4).stream()
                .map(Shrinkable::value)
                .toList();
    }

    private static <T> List<T> values(Parameter<T> parameter) {
        return settings(parameter).stream()
                .map(arguments -> arguments.find(parameter).orElse(null))
                .toList();
    }

    @Test
    void triesTheDefaultTheExampleTheEndsAndTheInside() {
        List<Double> values =
                values(Parameter.number("x", "").range(2, 4).withDefault(2.5).example(3.5));
        assertThat(values).hasSize(8).startsWith(2.5, 3.5, 2.0, 4.0);
        assertThat(values.subList(4, 8)).allMatch(x -> x > 2 && x < 4 && x == Math.rint(100 * x) / 100);
    }

    @Test
    void aRequiredNumberStartsAtItsExampleOrTheMiddleOfItsRange() {
        assertThat(values(Parameter.number("x", "").range(2, 4))).startsWith(3.0);
        assertThat(values(Parameter.number("x", "").example(7.0))).containsExactly(7.0);
        assertThat(values(Parameter.number("x", "").range(1.0001, 1.0002))).allMatch(x -> x >= 1.0001 && x <= 1.0002);
    }

    @Test
    void nothingIsDrawnFromAnEndlessRange() {
        assertThat(values(Parameter.number("x", "")
                        .range(0, Double.POSITIVE_INFINITY)
                        .optional()))
                .containsOnlyNulls();
    }

    @Test
    void coversEveryKindThatHasARange() {
        assertThat(values(Parameter.integer("n", "").range(0.5, 3.5))).containsExactlyInAnyOrder(1, 2, 3);
        assertThat(values(Parameter.flag("f", ""))).containsExactly(false, true);
        assertThat(values(Parameter.choice("c", "", "a", "b", "c").withDefault("b")))
                .containsExactly("b", "a", "c");
        assertThat(values(Parameter.numbers("xs", "").range(0, 1).withDefault(List.of(0.2, 0.3))))
                .contains(List.of(0.0, 0.0), List.of(1.0, 1.0));
        assertThat(values(Parameter.byState("by", "").range(1, 3)).get(0).asMap())
                .isEqualTo(Map.of("well", 2.0, "ill", 2.0));
    }

    @Test
    void triesEachAlternative() {
        Parameter<Double> number = Parameter.number("uplift", "").range(0, 1);
        Parameter<String> word = Parameter.choice("uplift", "", "fair");
        assertThat(settings(number, word).stream().map(Arguments::toString)).contains("uplift=0.5", "uplift=fair");
    }

    @Test
    void whatIsFixedStaysFixed() {
        Parameter<Double> fixed = Parameter.number("x", "").range(0, 1);
        Parameter<Boolean> free = Parameter.flag("f", "");
        assertThat(Settings.of(List.of(fixed, free), Arguments.none().with(fixed, 0.3), List.of(), 1, 4).stream()
                        .map(Shrinkable::value)
                        .map(Arguments::toString))
                .containsExactly("x=0.3, f=false", "x=0.3, f=true");
    }

    @Test
    void manyParametersMakeABoundedNumberOfSettings() {
        Parameter<?>[] many = IntStream.range(0, 30)
                .mapToObj(i -> Parameter.number("x" + i, "").range(0, 1))
                .toArray(Parameter[]::new);
        assertThat(settings(many)).hasSize(1 + 18 + 2 + 4);
    }

    @Test
    void aRequiredParameterWithNothingToTrySaysWhatToDo() {
        Report report =
                Verifier.seeded(1).verify(Stubs.configurable(List.of(Parameter.table("file", "")), arguments -> null));
        assertThat(report.finding("sound").detail()).contains("'file' has no default", "`set: file=VALUE`");
    }
}
