package org.fairpool.engine.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IntensityFitTest {
    private static final List<String> MOVES = List.of("1-2", "1-3", "2-1", "2-3");

    /** By move: the intercept, and the coefficients of age and of being a woman. */
    private static final double[][] TRUE = {{-5, 0.04, 0.3}, {-9, 0.08, -0.5}, {0.5, -0.03, 0}, {-6, 0.06, -0.3}};

    private static IntensityFit fit(String rows, List<String> moves, boolean exactDeath) {
        return IntensityFit.of(
                Table.of("panel.csv", "id,age,state\n" + rows.replace(' ', '\n')),
                new IntensityFit.Terms(moves, List.of(), List.of(), "age", 1, exactDeath));
    }

    /** Lives jump in continuous time, at the intensities of their last visit, and are seen at uneven times. */
    private static Table simulated(boolean exactDeath) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("id,age,female,state\n");
        for (int id = 0; id < 1500; id++) {
            double age = 60 + 30 * random.nextDouble();
            int state = 0;
            for (int visit = 0; visit < 5; visit++) {
                text.append(id + "," + age + "," + id % 2 + "," + (state + 1) + "\n");
                double gap = 0.5 + 2 * random.nextDouble();
                double time = 0;
                if (state == 2) {
                    break;
                }
                while (state < 2) {
                    double[] moving = TRUE[2 * state];
                    double[] dying = TRUE[2 * state + 1];
                    double move = Math.exp(moving[0] + moving[1] * age + moving[2] * (id % 2));
                    double all = move + Math.exp(dying[0] + dying[1] * age + dying[2] * (id % 2));
                    time -= Math.log(random.nextDouble()) / all;
                    if (time > gap) {
                        break;
                    }
                    state = random.nextDouble() < move / all ? 1 - state : 2;
                }
                age += state == 2 && exactDeath ? time : gap;
            }
        }
        return Table.of("simulated", text.toString());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void getsBackTheCoefficientsOfSimulatedLives(boolean exactDeath) {
        IntensityFit fit = IntensityFit.of(
                simulated(exactDeath),
                new IntensityFit.Terms(MOVES, List.of(), List.of("age", "female"), "age", 1, exactDeath));
        for (int move = 0; move < TRUE.length; move++) {
            List<Fit.Estimate> found = fit.moves().get(move).coefficients();
            assertThat(found.get(1).standardError()).isLessThan(0.02);
            for (int term = 0; term < 3; term++) {
                assertThat(found.get(term).value())
                        .isCloseTo(
                                TRUE[move][term], within(3.5 * found.get(term).standardError()));
            }
        }
    }

    @Test
    void exactDeathsGiveDeathsOverExposureAndAMissingStateIsBridged() {
        IntensityFit fit = fit("a,70,1 a,71,NA a,73,2 b,60,1 b,65,1 b,67,2 c,80,1 c,90,1", List.of("1-2"), true);
        assertThat(fit.moves().get(0).intensity()).isCloseTo(2 / 20.0, within(1e-9));
        assertThat(fit.moves().get(0).coefficients().get(0).standardError())
                .isCloseTo(Math.sqrt(0.5), withinPercentage(0.01));
        assertThat(fit.logLikelihood()).isCloseTo(2 * Math.log(0.1) - 2, within(1e-12));
        assertThat(fit.warnings()).singleElement().asString().contains("line 3", "missing");
    }

    @Test
    void deathsFoundAtTheNextVisitGiveTheBinomialEstimate() {
        IntensityFit fit = fit("a,70,1 a,72,1 a,74,1 a,76,2 b,60,1 b,62,1", List.of("1-2"), false);
        assertThat(fit.moves().get(0).intensity()).isCloseTo(-Math.log(0.75) / 2, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            a,1,1 a,2,2 a,3,1 a,4,3             | 1-2,2-3     | line 4, column 'age': person 'a' is seen at age 2
            a,1,1 a,2,2 a,3,1 a,4,3             | 1-2,2-3     | which `moves` makes impossible
            a,1,1 a,2,4                         | 1-2,2-3     | the state '4'
            a,1,1 a,2,3                         | 1-2,2-3     | nobody is '2'
            a,1,1 a,2,2 b,1,1 b,3,2             | 1-2         | does not converge
            a,1,1 a,2,1                         | 1-2         | does not converge
            a,1,1 a,2,2                         | 1-2,2-1     | every state can be left
            a,1,1 a,2,2                         | 1-2,1-3     | no move leaves any of
            a,1,1 a,2,2                         | 1-2,1-2     | give each move once
            """)
    void refusesWhatCannotBeFitted(String rows, String moves, String message) {
        assertThatThrownBy(() -> fit(rows, List.of(moves.split(",")), false))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void theOrderedProbitPointsHereOnceAndLeavesOutMovesBesideAMissingState() {
        assertThatThrownBy(() -> Panel.of(simulated(false), List.of("1", "2", "3"), "age"))
                .isInstanceOfSatisfying(
                        BadInputException.class,
                        refusal -> assertThat(refusal.faults())
                                .singleElement()
                                .asString()
                                .contains("`model: intensity`"));
        Panel panel =
                Panel.of(Table.of("p", "id,age,state\na,1,1\na,2,1\na,3,\na,4,1\na,5,2"), List.of("1", "2"), "age");
        assertThat(panel.counts()[0]).containsExactly(1, 1);
        assertThat(panel.warnings()).singleElement().asString().contains("line 4", "left out");
    }
}
