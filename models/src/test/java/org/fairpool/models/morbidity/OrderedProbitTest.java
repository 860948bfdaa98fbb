package org.fairpool.models.morbidity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Life;
import org.fairpool.api.MatrixRoot;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.engine.projection.HealthProjection;
import org.fairpool.verification.HealthModelContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OrderedProbitTest implements HealthModelContract {
    private static final String FILE = """
            entry,name,level,value
            format,ordered-probit,,1
            step,years,,2
            state,good,,
            state,poor,,
            state,dead,,
            level,region,north,
            level,region,south%2C far,
            cut,good,,3
            cut,poor,,3.6
            coefficient,state=poor,,0.9
            factor,state,poor,1
            coefficient,age^2,,0.0003
            factor,age,,2
            coefficient,age*female,,-0.002
            factor,age,,1
            factor,female,,1
            coefficient,region,,0.2
            factor,region,south%2C far,1
            """;
    private static final Map<String, String> SOUTH = Map.of("region", "south, far");

    @Override
    public HealthModel model() {
        return new OrderedProbit();
    }

    private Basis basis(String file, Map<String, String> covariates) {
        return model().basis(Arguments.none()
                .with(OrderedProbit.FILE, Table.of("model.csv", file))
                .with(OrderedProbit.COVARIATES, covariates));
    }

    private static double[][] year(Basis basis, Sex sex) {
        return HealthProjection.of(basis, Life.of(75, sex, 0)).matrix();
    }

    /** The fitted chances of a southern woman. */
    private static double[][] fitted(double age, double poor) {
        double[][] matrix = {null, null, {0, 0, 1}};
        for (int from = 0; from < 2; from++) {
            double index = poor * from + 0.0003 * age * age - 0.002 * age + 0.2;
            double good = new NormalDistribution().cumulativeProbability(3 - index);
            double alive = new NormalDistribution().cumulativeProbability(3.6 - index);
            matrix[from] = new double[] {good, alive - good, 1 - alive};
        }
        return matrix;
    }

    @Test
    void twoYearsMakeTheFittedStep() {
        assertThat(MatrixRoot.distance(year(basis(FILE, SOUTH), Sex.FEMALE), 2, fitted(75, 0.9)))
                .isCloseTo(0, within(1e-12));
    }

    @Test
    void twoHalfYearStepsMakeAYear() {
        double[][] year = year(basis(FILE.replace("years,,2", "years,,0.5"), SOUTH), Sex.FEMALE);
        assertThat(MatrixRoot.distance(year, 1, MatrixRoot.product(fitted(75, 0.9), fitted(75.5, 0.9))))
                .isCloseTo(0, within(1e-12));
    }

    @Test
    void aGivenCovariateOverridesTheLifesSex() {
        Basis women = basis(FILE, Map.of("region", "south, far", "female", "1"));
        assertThat(year(women, Sex.MALE)).isDeepEqualTo(year(basis(FILE, SOUTH), Sex.FEMALE));
    }

    /** If the poor do better than the good, the matrix has a negative eigenvalue and so no real root. */
    @Test
    void saysHowFarTheNearestRootIs() {
        Basis basis = basis(FILE.replace("0.9", "-0.3") + "least,age,,75\nmost,age,,90\n", SOUTH);
        double distance = MatrixRoot.distance(year(basis, Sex.FEMALE), 2, fitted(75, -0.3));
        String note = basis.notes().get(2);
        assertThat(note).contains("no valid root at 35 of the ages from 75 to 109");
        assertThat(distance).isBetween(1e-4, Double.parseDouble(note.replaceAll(".*at most (\\S+) .*", "$1")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            region | west  | give one of north, south, far
            female | 1     | needs the covariate 'region'
            female | much  | give a number
            age    | 70    | each life's own
            height | 2     | no covariate 'height'
            """)
    void refusesACovariate(String name, String value, String words) {
        assertThatThrownBy(() -> basis(FILE, Map.of(name, value)))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            probit,,1     | probit,,2   | reads format 1
            entry,        | age,        | not a fitted model
            poor,,3.6     | poor,,2     | cuts must rise
            cut,poor,,3.6 | most,age,,9 | incomplete
            state,poor,1  | state,bad,1 | give one of the levels
            """)
    void refusesAFile(String right, String wrong, String words) {
        assertThatThrownBy(() -> basis(FILE.replace(right, wrong), SOUTH))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(words);
    }
}
