package org.fairpool.models.matrices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.verification.HealthModelContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatricesTest implements HealthModelContract {
    @Override
    public HealthModel model() {
        return new Matrices();
    }

    private Basis basis(String lines) {
        return model().basis(Arguments.none().with(Matrices.FILE, Table.of("m.csv", lines.replace('/', '\n'))));
    }

    private static double[] row(Basis basis, Life life) {
        double[] row = new double[basis.states().size()];
        basis.bestEstimate(life, row);
        return row;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    age,state,H1,H2,Death/50,1,0.5,0.25,0.25/50,2.0,0,0.5,0.5/50,0,0,0,1        | H1 H2 Death
                    dead,D,H,from,age/0.25,0.25,0.5,H,50/0.5,0.5,0,D,50                       | H D dead
                    age,from,to_a,to_b,gone/50,a,0.5,0.25,0.25/50,b,,0.5,0.5                  | a b gone
                    age,from,good,poor,dead/50,1,0.5,0.25,0.25/50,2,0,0.5,0.5                 | good poor dead
                    age,from,to,p/50,H,X,0.25/50,H,H,0.5/50,H,D,0.25/50,D,D,0.5/50,D,X,0.5    | H D X
                    """)
    void readsEachLayoutWithDeathLast(String lines, String states) {
        Basis basis = basis(lines);
        assertThat(basis.states()).containsExactly(states.split(" "));
        assertThat(row(basis, Life.of(50, Sex.MALE, 0))).containsExactly(0.5, 0.25, 0.25);
        assertThat(row(basis, Life.of(50, Sex.MALE, 1))).containsExactly(0, 0.5, 0.5);
        assertThat(basis.closingAge()).isEqualTo(51);
    }

    @Test
    void aRowThatNearlySumsToOneIsRescaled() {
        Basis basis = basis("age,from,a,dead/50,a,0.75,0.25000001");
        assertThat(row(basis, Life.of(50, Sex.MALE, 0))[0]).isCloseTo(0.75 / 1.00000001, within(1e-15));
        assertThat(String.join(" ", basis.notes())).contains("rescaled", "0.00000001");
    }

    @Test
    void matricesMayDifferBySexAndYear() {
        Basis basis = basis("sex,year,age,from,a,dead/male,2020,50,a,0.5,0.5/male,2030,50,a,0.6,0.4"
                + "/female,2020,50,a,0.7,0.3/female,2030,50,a,0.8,0.2");
        assertThat(row(basis, Life.of(50, Sex.FEMALE, 0).inYear(2029))).containsExactly(0.7, 0.3);
        assertThat(row(basis, Life.of(50, Sex.MALE, 0).inYear(2050))).containsExactly(0.6, 0.4);
        assertThatThrownBy(() -> row(basis, Life.of(50, Sex.MALE, 0).inYear(2019)))
                .hasMessageContaining("in 2020");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    age,from,a,dead/50,a,0.9,0.1/51,a,0.4,0.1       | line 3: the row for age 51, state 'a' sums to 0.5
                    age,from,a,dead/50,a,0.9,0.1/52,a,0.9,0.1       | no row for age 51
                    age,from,a,b,dead/50,a,0.8,0.1,0.1              | no row for age 50, state 'b'
                    age,from,a,dead/50,a,0.9,0.1/50,a,0.8,0.2       | given twice
                    age,from,a,dead/50,a,0.9,0.1/50,dead,0.1,0.9    | nobody may leave death
                    age,from,a,b/50,a,0.9,0.1/50,b,0.1,0.9          | which of [a, b] is death
                    age,from,a,dead/50,c,0.9,0.1                    | 'c' has rows but no column
                    age,from,a,dead/50,a,0.9,0.1/51,aa,0.8,0.2      | 'aa' has rows but no column
                    age,from,a,dead/50,a,90,10                      | not a probability
                    """)
    void refusesWhatIsNoModel(String lines, String cause) {
        assertThatThrownBy(() -> basis(lines)).hasMessageContaining(cause);
    }
}
