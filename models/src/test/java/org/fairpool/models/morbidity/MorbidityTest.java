package org.fairpool.models.morbidity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.ToDoubleBiFunction;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.projection.HealthProjection;
import org.fairpool.verification.HealthModelContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MorbidityTest implements HealthModelContract {
    private static final Catalog CATALOG = Catalog.builtIn();

    @Override
    public HealthModel model() {
        return new Morbidity();
    }

    private static Basis basis(String text) {
        Path data = Path.of(System.getProperty("fairpool.root"), "examples", "data");
        return CATALOG.model(Node.parse("model", text, data), new Inputs()).value();
    }

    /** Years out of care and in it. */
    private static double[] years(Basis basis, Sex sex, String care) {
        Map<String, Double> byState =
                HealthProjection.of(basis, Life.of(65, sex, 0).inYear(2022)).lifeExpectancy(0);
        double[] years = new double[2];
        byState.forEach((state, spent) -> years[List.of(care.split(", ")).contains(state) ? 1 : 0] += spent);
        return years;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            hrs-cohort                                    | poor
            sherris-wei                                   | D, MD
            {id: care-table, file: care-illustrative.csv} | dependent
            """)
    void addsTheYearsWhereEachHypothesisSays(String model, String care) {
        for (String hypothesis : List.of("compression", "expansion", "equilibrium")) {
            Basis longer = basis("{id: morbidity, years: 2, year: 2022, model: " + model + ", careStates: [" + care
                    + "], hypothesis: " + hypothesis + "}");
            for (Sex sex : Sex.values()) {
                double[] before = years(basis(model), sex, care);
                double[] after = years(longer, sex, care);
                double inCare = Map.of("compression", 0.0, "expansion", 1.0)
                        .getOrDefault(hypothesis, before[1] / (before[0] + before[1]));
                assertThat(after)
                        .containsExactly(
                                new double[] {before[0] + 2 * (1 - inCare), before[1] + 2 * inCare}, within(1e-7));
            }
        }
    }

    @Test
    void randomDeathRatesKeepTheirMeanAndScaleTheirCovariance() {
        Basis model = basis("hrs-cohort");
        YearRates doubled = new YearRates() {
            @Override
            public void expected(Life life, double[] row) {
                model.bestEstimate(life, row);
            }

            @Override
            public void actual(Life life, double[] row) {
                expected(life, row);
                row[2] *= 2;
            }

            @Override
            public Optional<ToDoubleBiFunction<Life, Life>> deathCovariance() {
                return Optional.of((first, second) -> 1e-6);
            }
        };
        Life life = Life.of(80, Sex.MALE, 0);
        Rescaled halved = new Rescaled(model, List.of(false, true), sex -> new Levels(0.5, 1), "");
        YearRates year = new Rescaled.Year(halved, doubled);
        double[] own = new double[3];
        double[] expected = new double[3];
        double[] actual = new double[3];
        model.bestEstimate(life, own);
        halved.path(SimulatedPath.of(0, OptionalInt.empty(), new Random(1)))
                .get()
                .expected(life, expected);
        year.actual(life, actual);
        assertThat(expected[2]).isCloseTo(1 - Math.sqrt(1 - own[2]), within(1e-15));
        assertThat(actual[2]).isCloseTo(2 * expected[2], within(1e-15));
        assertThat(actual[1] / actual[0]).isCloseTo(own[1] / own[0], within(1e-15));
        assertThat(year.deathCovariance().orElseThrow().applyAsDouble(life, life))
                .isCloseTo(1e-6 * Math.pow(expected[2] / own[2], 2), within(1e-18));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            model: sherris-wei                                   | give the morbidity setting a 'year'
            model: {id: life-table, file: cia-1997-04-male.csv}  | two or more living states
            model: hrs-cohort, careStates: [frail]               | 'frail'
            model: hrs-cohort, age: 108, years: 9                | give fewer years
            """)
    void refuses(String settings, String words) {
        assertThatThrownBy(() -> basis("{id: morbidity, hypothesis: expansion, " + settings + "}"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }
}
