package org.fairpool.models.intensity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Life;
import org.fairpool.api.Parameter;
import org.fairpool.api.Sex;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.Table;
import org.fairpool.api.YearRates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntensityTest {
    private static final Life MAN = Life.of(70, Sex.MALE, 0);

    @SuppressWarnings("unchecked")
    private static Basis basis(HealthModel model, Map<String, Object> values) {
        Arguments arguments = Arguments.none();
        for (Parameter<?> parameter : model.parameters()) {
            if (values.containsKey(parameter.name())) {
                arguments = arguments.with((Parameter<Object>) parameter, values.get(parameter.name()));
            }
        }
        return model.basis(arguments);
    }

    private static Table table(String lines) {
        return Table.of("rates.csv", lines.replace(';', '\n'));
    }

    private static Supplier<YearRates> path(Basis basis, int seed) {
        return basis.path(SimulatedPath.of(seed, OptionalInt.empty(), new SplittableRandom(seed)));
    }

    private static double[] row(YearRates rates, Life life, int states) {
        double[] row = new double[states];
        rates.expected(life, row);
        return row;
    }

    private static double logIntensity(YearRates rates, Life life) {
        return Math.log(-Math.log(row(rates, life, 2)[0]));
    }

    @Test
    void putsAgeAndTimeOnTheUsersScales() {
        Table file = table("from,to,intercept,age,female,trend,source;alive,dead,-3,0.8,-0.4,-0.1,made up");
        Basis basis = basis(
                new Intensity(),
                Map.of("file", file, "ageOrigin", 65.0, "ageUnit", 10.0, "yearOrigin", 2000.0, "yearUnit", 4.0));

        assertThat(logIntensity(basis::bestEstimate, Life.of(70, Sex.FEMALE, 0).inYear(2020)))
                .isCloseTo(-3 + 0.4 - 0.4 - 0.5, within(1e-13));
        assertThatThrownBy(() -> row(basis::bestEstimate, MAN, 2)).hasMessageContaining("calendar year");
        assertThat(basis.notes()).noneMatch(note -> note.contains("ageOrigin"));
        assertThat(basis(new Intensity(), Map.of("file", file)).notes()).anyMatch(note -> note.contains("ageOrigin"));
    }

    @Test
    void averagesOverTheYearOfAgeAndNeedsNoYearWithoutATrend() {
        Table file = table("from,to,intercept,age;alive,dead,-15,2");
        Basis basis = basis(new Intensity(), Map.of("file", file, "ageUnit", 10.0, "averageOverAge", true));

        double integral = (Math.exp(-15 + 0.2 * 71) - Math.exp(-15 + 0.2 * 70)) / 0.2;
        assertThat(row(path(basis, 1).get(), MAN, 2)[0]).isCloseTo(Math.exp(-integral), within(1e-14));
    }

    @Test
    void frailtyStartsAtItsLevelAndTakesAUnitStepInAUnitOfTime() {
        Table file = table("from,to,intercept,frailty;alive,dead,-3,0.1");
        Basis basis = basis(new Intensity(), Map.of("file", file, "yearUnit", 4.0, "frailtyLevel", 2.0));
        SummaryStatistics afterTwoYears = new SummaryStatistics();
        for (int seed = 0; seed < 4000; seed++) {
            Supplier<YearRates> path = path(basis, seed);
            YearRates first = path.get();
            path.get();
            afterTwoYears.addValue((logIntensity(path.get(), MAN) + 3) / 0.1);
            assertThat(logIntensity(first, MAN)).isCloseTo(-2.8, within(1e-12));
        }

        assertThat(afterTwoYears.getMean()).isCloseTo(2, within(4 * Math.sqrt(0.5 / 4000)));
        assertThat(afterTwoYears.getVariance()).isCloseTo(0.5, within(4 * 0.5 * Math.sqrt(2.0 / 4000)));
    }

    @Test
    void sherrisWeiIsTheExampleFileOnItsScalesWithOrWithoutFrailty() throws IOException {
        Path csv = Path.of(System.getProperty("fairpool.root"), "examples/data/sherris-wei-2021-frailty.csv");
        Table file = Table.of("file", Files.readString(csv));
        Basis general = basis(
                new Intensity(), Map.of("file", file, "yearOrigin", 1996.0, "yearUnit", 2.0, "averageOverAge", true));
        Supplier<YearRates> fromFile = path(general, 7);
        Supplier<YearRates> builtIn = path(basis(new SherrisWei(), Map.of()), 7);
        Supplier<YearRates> still = path(basis(new SherrisWei(), Map.of("frailty", false)), 7);

        for (int year = 2022; year < 2026; year++) {
            Life life = Life.of(80, Sex.FEMALE, 2).inYear(year);
            double[] walked = row(builtIn.get(), life, 5);
            assertThat(walked).isEqualTo(row(fromFile.get(), life, 5));
            assertThat(row(still.get(), life, 5)).isEqualTo(row(general::bestEstimate, life, 5));
            assertThat(walked[4] == row(general::bestEstimate, life, 5)[4]).isEqualTo(year == 2022);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            from,to,intercept                        | there are no rows
            from,to,age;a,d,1                        | no column 'intercept'
            from,to,intercept,trnd;a,d,1,2           | column 'trnd'
            from,to,intercept;a,a,1                  | line 2, column 'to': 'a' leads to itself
            from,to,intercept;a,d,1;a,d,2            | line 3, column 'to': the move from 'a' to 'd' is given twice
            from,to,intercept;,d,1                   | line 2, column 'from': the cell is empty
            from,to,intercept;a,b,1;b,a,1            | every state can be left
            from,to,intercept;a,b,1;b,d,1;a,D,1      | no move leaves any of [d, D]
            from,to,intercept,age;a,d,1,20           | the move from 'a' to 'd' overflows at age 70
            """)
    void refusesATableThatIsNoModel(String lines, String cause) {
        assertThatThrownBy(() -> row(basis(new Intensity(), Map.of("file", table(lines)))::bestEstimate, MAN, 2))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("rates.csv", cause);
    }
}
