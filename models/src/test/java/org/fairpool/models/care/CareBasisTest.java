package org.fairpool.models.care;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CareBasisTest {
    private static Basis basis(String lines) {
        return new CareBasis(Table.of(
                "mine.csv",
                lines.replace("@", "age,active_q,incidence,dependent_q_0").replace(';', '\n')));
    }

    private static double[] row(Basis basis, Life life) {
        double[] row = new double[3];
        basis.bestEstimate(life, row);
        return row;
    }

    @Test
    void readsAgesInAnyOrderAndLetsTheLastDurationServeLongerStays() {
        Basis basis = basis("@,Dependent Q 1;71,1,0,1,1;70,0.25,0.125,0.75,0.5");
        Life life = Life.of(70, Sex.FEMALE, 0);

        assertThat(row(basis, life)).containsExactly(0.625, 0.125, 0.25);
        assertThat(row(basis, life.inState(1, 0))).containsExactly(0, 0.25, 0.75);
        assertThat(row(basis, life.inState(1, 8))).containsExactly(0, 0.5, 0.5);
        assertThat(List.of(basis.firstAge(), basis.closingAge(), basis.memory(0), basis.memory(1)))
                .containsExactly(70, 71, 0, 1);
        assertThat(basis.notes()).containsExactly("Rates from mine.csv.");
    }

    @Test
    void saysWhenItClosesATable() {
        assertThat(basis("@;70,0.1,0.1,0.5;71,0.2,0.1,0.6").notes()).anyMatch(note -> note.contains("aged 71 dies"));
    }

    @Test
    void ratesThatSumToOneLeaveNobodyActive() {
        assertThat(row(basis("@;70,0.9,0.1,1;71,1,0,1"), Life.of(70, Sex.MALE, 0)))
                .containsExactly(0, 0.1, 0.9);
    }

    @Test
    void givesEachSexItsOwnRowsAndNeverTheOthers() {
        Basis both = basis("@,sex;70,0.5,0,1,male;71,1,0,1,male;70,0.25,0,1,female;71,1,0,1,female");
        Basis women = basis("@,sex;70,0.25,0,1,female;71,1,0,1,female");

        assertThat(row(both, Life.of(70, Sex.MALE, 0))[2]).isEqualTo(0.5);
        assertThat(row(both, Life.of(70, Sex.FEMALE, 0))[2]).isEqualTo(0.25);
        assertThatThrownBy(() -> row(women, Life.of(70, Sex.MALE, 0)))
                .hasMessageContaining("no rates for the sex male");
    }

    @Test
    void callsTheExampleTableMadeUpWhenRenamedAndCut() throws IOException {
        List<String> lines =
                Files.readAllLines(Path.of(System.getProperty("fairpool.root"), "examples/data/care-illustrative.csv"));
        for (int first = 1; first + 10 < lines.size(); first += 10) {
            Basis part = basis(lines.get(0) + ";" + String.join(";", lines.subList(first, first + 10)));

            assertThat(part.notes().get(0)).contains("made up");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            @                                    | there are no rows
            @;70,0.7,0.4,0.5                     | line 2, column 'incidence': at age 70 the incidence 0.4 and the death
            @;70,0.1,0.1,1.5                     | column 'dependent_q_0': '1.5' is not a probability
            @;70,0.1,0.1,0.5;72,1,0,1            | age 71 is missing
            @;70,0.1,0.1,0.5;70,1,0,1            | line 3, column 'age': age 70 is given twice
            @;-1,0.1,0.1,0.5                     | -1 is not an age
            @,dependent_q_2;70,0.1,0.1,0.5,0.4   | the duration 'dependent_q_1' is missing
            age,active_q,incidence;70,0.1,0.1    | the duration 'dependent_q_0' is missing
            @,recovery;70,0.1,0.1,0.5,0.2        | column 'recovery'
            @,sex;70,1,0,1,male;71,1,0,1,female  | give both the same ages
            """)
    void refusesABadTable(String lines, String cause) {
        assertThatThrownBy(() -> basis(lines))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("mine.csv", cause);
    }
}
