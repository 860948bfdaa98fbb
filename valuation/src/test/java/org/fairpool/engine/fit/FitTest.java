package org.fairpool.engine.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.fit.Fit.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FitTest {
    private static final List<String> STATES = List.of("good", "poor", "dead");
    private static final String HEADER = "id,age,state,income,thousands,region,one,dies,doomed\n";
    private static final List<String> SMALL = simulate(400);

    /** The index is 1.2·poor + 0.04·age − income/500,000 + 0.3·south − 0.2·west, and the cuts are 3.5 and 4.1. */
    private static List<String> simulate(int people) {
        Random random = new Random(5);
        List<String> rows = new ArrayList<>();
        for (int id = 0; id < people; id++) {
            int income = 100_000 + random.nextInt(400_000);
            int region = random.nextInt(3);
            int state = 0;
            int first = 65 + random.nextInt(20);
            for (int age = first; age < first + 12 && state >= 0; age += 2) {
                double latent = 1.2 * state
                        + 0.04 * age
                        - income / 5e5
                        + new double[] {0, 0.3, -0.2}[region]
                        + random.nextGaussian();
                int next = state == 2 ? -1 : latent <= 3.5 ? 0 : latent <= 4.1 ? 1 : 2;
                rows.add(String.join(
                        ",",
                        "p" + id,
                        "" + age,
                        STATES.get(state),
                        "" + income,
                        "" + income / 1000.0,
                        List.of("north", "south", "west").get(region),
                        "1",
                        next == 2 ? "1" : "0",
                        next == 2 && id % 20 == 0 ? "yes" : "no"));
                state = next;
            }
        }
        return rows;
    }

    private static Panel panel(List<String> rows) {
        return Panel.of(Table.of("panel.csv", HEADER + String.join("\n", rows)), STATES, "age");
    }

    private static Fit fit(List<String> rows, String terms) {
        return Fit.of(panel(rows), List.of(terms.split(" ")));
    }

    @Test
    void returnsASimulatedPanelsCoefficients() {
        Fit fit = fit(simulate(8000), "age income region");
        List<Estimate> all =
                Stream.concat(fit.coefficients().stream(), fit.cuts().stream()).toList();
        double[] truth = {1.2, 0.04, -2e-6, 0.3, -0.2, 3.5, 4.1};
        assertThat(all)
                .extracting(Estimate::name)
                .containsExactly("state=poor", "age", "income", "region=south", "region=west", "good", "poor");
        for (int at = 0; at < truth.length; at++) {
            assertThat(all.get(at).value())
                    .isCloseTo(truth[at], within(4 * all.get(at).standardError()));
        }
    }

    /** With two states and one dummy the fit is saturated, so the delta method on two proportions is exact. */
    @Test
    void aSaturatedFitHasTheClosedForm() {
        StringBuilder text = new StringBuilder("id,wave,state,x\n");
        for (int id = 0; id < 150; id++) {
            boolean dies = id < 10 || id >= 130;
            text.append(id + ",1,alive," + id / 100 + "\n" + id + ",2," + (dies ? "dead" : "alive") + ",\n");
        }
        Fit fit = Fit.of(Panel.of(Table.of("t", text.toString()), List.of("alive", "dead"), "wave"), List.of("x"));
        NormalDistribution normal = new NormalDistribution();
        double base = normal.inverseCumulativeProbability(0.9);
        double other = normal.inverseCumulativeProbability(0.6);
        double baseError = Math.sqrt(0.09 / 100) / normal.density(base);
        double otherError = Math.sqrt(0.24 / 50) / normal.density(other);
        assertThat(fit.cuts().get(0).value()).isCloseTo(base, within(1e-7));
        assertThat(fit.cuts().get(0).standardError()).isCloseTo(baseError, within(1e-7));
        assertThat(fit.coefficients().get(0).value()).isCloseTo(base - other, within(1e-7));
        assertThat(fit.coefficients().get(0).standardError())
                .isCloseTo(Math.hypot(baseError, otherError), within(1e-7));
    }

    @Test
    void neitherTheOrderOfRowsNorUnitsMatter() {
        List<String> shuffled = new ArrayList<>(SMALL);
        Collections.shuffle(shuffled, new Random(1));
        Fit fit = fit(SMALL, "age age^2 income state*age region*age");
        assertThat(fit(shuffled, "age age^2 income state*age region*age").modelFile(1))
                .isEqualTo(fit.modelFile(1));
        Fit rescaled = fit(SMALL, "age age^2 thousands state*age region*age");
        assertThat(rescaled.logLikelihood()).isCloseTo(fit.logLikelihood(), within(1e-8));
        assertThat(rescaled.coefficients().get(3).value())
                .isCloseTo(1000 * fit.coefficients().get(3).value(), withinPercentage(1e-5));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            age one              | covariate 'one': it is constant
            income age thousands | covariate 'thousands': it is collinear with 'income', so
            age age              | collinear with 'age'
            age dies             | covariate 'dies': it separates
            age doomed income    | covariate 'doomed=yes': it separates
            age weight           | no column 'weight'
            region^2             | no powers
            age^0.5              | cannot be read
            id                   | 400 different texts
            """)
    void refusesACovariate(String terms, String words) {
        assertThatThrownBy(() -> fit(SMALL, terms))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            70,good,1 | 70,poor,1  | person 'ann' has two rows at age 70
            70,good,1 | 73,poor,1  | person 'ann' is seen at age 70 and next at age 73, an uneven gap
            70,dead,1 | 72,good,1  | person 'ann' is 'good' at age 72, after being 'dead'
            70,good,1 | 72,frail,1 | person 'ann' is in the state 'frail'
            70,good,x | 72,good,1  | 'x' is not a number
            70,good,  | 72,good,1  | blank
            """)
    void refusesAPerson(String first, String second, String words) {
        List<String> rows = new ArrayList<>(SMALL);
        Stream.of(first, second).forEach(row -> rows.add("ann," + row + ",1,north,1,0,no"));
        assertThatThrownBy(() -> fit(rows, "income"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void refusesAStateThatNobodyHas() {
        Table table = Table.of("panel.csv", HEADER + String.join("\n", SMALL));
        assertThatThrownBy(() -> Panel.of(table, List.of("good", "fair", "poor", "dead"), "age"))
                .hasMessageContaining("nobody is 'fair'");
    }

    @Test
    void saysWhenItDoesNotConverge() {
        assertThatThrownBy(() -> new Fit(panel(SMALL), List.of("age"), 2))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("does not converge");
    }
}
