package org.fairpool.engine.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairpool.engine.table.Saved.numbers;
import static org.fairpool.engine.table.Saved.table;
import static org.fairpool.engine.table.Saved.texts;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,balance\na,1234.5\nb,20",
                "id;balance\ra;1234,5\rb;20\r",
                "sep=;\r\nid;balance;\r\na;1.234,50 €;\r\n;;\r\nb;20;\r\n",
                "ID\tAccount Value (€)\na\t1 234,5\n\nb\t20\n",
                "Members, 2024\nExported,2024-01-31\n\nMember No.,Balance\na,\"$1,234.50\"\nb,$20\n",
                "# Source: a fund, its books\n# id,balance\na,1234.5\n# a comment\nb,20\n",
                "Details,Values\nid,balance\n,EUR\na,1234.5\nb,20\nTotal,1254.5\nSource: made up\n",
                "\"\",\"id\",\"balance\"\n\"1\",\"a\",1234.5\n\"2\",\"b\",2e+01\n",
                "\"id\" \"balance\"\n\"1\" \"a\" 1234.5\n\"2\" \"b\" 20\n",
                "\"id\",\"balance\"\n\"7\",\"a\",1234.5\n\"9\",\"b\",20\n",
                "  id   balance\n  a    1234.5\n  b      20\n",
                "id, balance, note\n\"a\", \"1'234.5\", x;y\nid, balance, note\nb, ２０, x;y\n",
                "```csv\nid,Balance (£000)\na,1.2345\nb,0.02\n```\n",
                "Name:,Fund\nDate:,2024-01-31\n\nid,balance,note\na,1234.5,x\nb,20,y\n",
                "id|balance\na\u0000|1234.5\nb\u00A0|20\n"
            })
    void readsTheSameTableHoweverItIsSaved(String text) {
        Table table = table(text);
        assertThat(texts(table, "id")).containsExactly("a", "b");
        assertThat(numbers(table, "balance")).containsExactly(1234.5, 20);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    q             | 0.07%       | 0.0007
                    q (%)         | 0.07        | 0.0007
                    q (%)         | 0.07 %      | 0.0007
                    q per mille   | 7           | 0.007
                    1000 qx       | 7           | 0.007
                    1000qx        | 7           | 0.007
                    qx x 1000     | 7           | 0.007
                    q_per_100000  | 7           | 0.00007
                    q             | 7‰          | 0.007
                    q             | 9E-05       | 0.00009
                    q             | (12.5)      | -12.5
                    q             | −12.5       | -12.5
                    q             | 12.5-       | -12.5
                    q             | -€12.5      | -12.5
                    q             | 12,34,567.5 | 1234567.5
                    q             | 1.234.567   | 1234567
                    """)
    void readsNumbersWithTheirUnits(String header, String cell, double expected) {
        assertThat(numbers(table("id;" + header + "\na;" + cell), "q")).containsExactly(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "about 5", "#DIV/0!", "NaN", "inf", "1e999", "1,23,4", "1.2.3", "5d", "0x10", "--5", "(5", "12 34"
            })
    void refusesWhatIsNoNumber(String cell) {
        assertThatThrownBy(() -> numbers(table("id;balance\na;1\nb;" + cell), "balance"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("line 3", "column 'balance'", cell);
    }

    @Test
    void aMarkThatCouldBeEitherIsSettledByOtherCellsOrByTheUser() {
        String unclear = "id;balance\na;1.234\n";
        assertThatThrownBy(() -> numbers(table(unclear), "balance"))
                .hasMessageContainingAll("1.234", "`decimal: comma`");
        assertThat(numbers(table(unclear, Map.of("decimal", "comma")), "balance"))
                .containsExactly(1234);
        assertThat(numbers(table(unclear, Map.of("decimal", "point")), "balance"))
                .containsExactly(1.234);
        assertThat(numbers(table("id;balance;q\na;1.234;0,01\n"), "balance")).containsExactly(1234);
        assertThatThrownBy(() -> numbers(table("id;balance\na;1.5\nb;2,5\n"), "balance"))
                .hasMessageContaining("write them all one way");
    }

    @Test
    void aCommaInACommaSeparatedFilePartsThousandsWithAWarning() {
        Inputs inputs = new Inputs();
        assertThat(numbers(table("id,balance\na,\"720,000\"\n".getBytes(UTF_8), Map.of(), inputs), "balance"))
                .containsExactly(720_000);
        assertThat(inputs.warnings()).singleElement().asString().contains("720,000", "`decimal: comma`");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,balance\na,720,000\nb,480,000\n",
                "id,balance\n1,720,000\n2,480,000\n",
                "age,q\n60,0,005\n61,0,006\n",
                "return\n0,05\n0,06\n"
            })
    void aNumberCutInTwoIsNotTakenForRowNames(String text) {
        assertThatThrownBy(() -> table(text)).hasMessageContainingAll("line 2", "cells and the header");
    }

    @Test
    void theHeaderItselfWinsAndTwoSynonymsAreAFault() {
        assertThat(numbers(table("Fund value,balance\n1,2\n"), "balance")).containsExactly(2);
        assertThat(texts(table("Name,Member ID,age\nAnn,m1,60\n"), "id")).containsExactly("m1");
        assertThatThrownBy(() -> table("Fund value,Account value\n1,2\n").column("balance"))
                .hasMessageContainingAll("Fund value", "Account value");
        assertThat(table("X,dob\n1,1960-01-01\n2,1950-01-01\n").find("age")).isEmpty();
        assertThat(table("id,Amount x1000,Balance (m)\na,1,2\n").find("balance"))
                .isEmpty();
        assertThat(table("sex,age\nM,60\nTotal,60\nTotal,61\n").rows()).isEqualTo(3);
        assertThat(table("id,age (months)\na,720\n").find("age")).isEmpty();
        assertThatThrownBy(() -> table("60,0.1\n61,0.2\n").column("age")).hasMessageContaining("no header");
    }

    @ParameterizedTest
    @ValueSource(strings = {"state,dead,,,\nstep,years,,1,\n", "step,years,,1,\nstate,dead,,,\nlevel,health,dead,,\n"})
    void aShortRowOfFamiliarWordsIsNotTakenForTheHeader(String rows) {
        Table table = table("entry,label,level,value,error\n" + rows + "cut,a,,0.5,0.1\n");
        assertThat(texts(table, "entry")).contains("state", "step", "cut");
    }

    @Test
    void faultsNameTheLineOfTheFile() {
        Table table = table("Title\r\n\r\nid,note,died\r\na,\"two\r\nlines\",yes\r\n\r\nb,,perhaps\r\n");
        assertThatThrownBy(() -> table.column("died").flag(1)).hasMessageContainingAll("line 7", "perhaps");
        assertThatThrownBy(() -> table("id,q\na,1\n\"b,2\nc,3\n")).hasMessageContainingAll("line 3", "quote");
    }

    @Test
    void readsWords() {
        Table table = table("Gender,Deceased?,Health\nM,Y,h\nfemale,FALSE,D\n");
        assertThat(List.of(table.column("sex").sex(0), table.column("sex").sex(1)))
                .containsExactly(Sex.MALE, Sex.FEMALE);
        assertThat(List.of(table.column("died").flag(0), table.column("died").flag(1)))
                .containsExactly(true, false);
        assertThat(table.column("state").choice(0, List.of("D", "H"))).isEqualTo(1);
        assertThatThrownBy(() -> table("sex,age\n1,60\n").column("sex").sex(0)).hasMessageContaining("male or female");
    }

    @Test
    void keepsTheRowsAskedFor() {
        String text = "set,q\nold,0.1\nnew,0.2\n";
        assertThat(numbers(table(text, Map.of("where", Map.of("set", "new"))), "q"))
                .containsExactly(0.2);
        assertThatThrownBy(() -> table(text, Map.of("where", Map.of("set", "x"))))
                .hasMessageContaining("'old', 'new'");
    }

    @Test
    void anAgeWithAFractionIsAgeLastBirthdayWithOneWarning() {
        Inputs inputs = new Inputs();
        Ages ages =
                Ages.find(table("id,age\na,23.75\nb,60.5\n"), null, "", inputs).orElseThrow();
        assertThat(List.of(ages.age(0), ages.age(1))).containsExactly(23, 60);
        assertThat(inputs.warnings()).singleElement().asString().contains("23.75 is 23");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1960-07-01|65",
                "1960-07-02|64",
                "1960/7/2 00:00:00|64",
                "02.07.1960|64",
                "13/06/1960|65",
                "7/13/1960|64",
                "1 Jul 1960|65",
                "July 2nd, 1960|64",
                "19600702|64"
            })
    void aDateOfBirthGivesAnAge(String born, int age) {
        assertThat(ages(table("id;DOB\na;" + born)).age(0)).isEqualTo(age);
    }

    @Test
    void aDateThatCouldBeEitherIsSettledByOtherCellsOrByTheUser() {
        String unclear = "id,Date of birth\na,03/08/1960\n";
        assertThatThrownBy(() -> ages(table(unclear)).age(0))
                .hasMessageContainingAll("03/08/1960", "`dates: day-first`");
        assertThat(ages(table(unclear, Map.of("dates", "month-first"))).age(0)).isEqualTo(65);
        assertThat(ages(table(unclear + "b,25/12/1950\n")).age(0)).isEqualTo(64);
        assertThatThrownBy(() -> ages(table("id,dob\na,25/12/50\n")).age(0)).hasMessageContaining("four digits");
        assertThatThrownBy(() -> ages(table("id,dob\na,2030-01-01\n")).age(0)).hasMessageContaining("is after");
        assertThatThrownBy(() -> Ages.find(table(unclear), null, "give 'start'", new Inputs()))
                .hasMessageContaining("give 'start'");
    }

    static Ages ages(Table table) {
        return Ages.find(table, LocalDate.of(2025, 7, 1), "", new Inputs()).orElseThrow();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "class,60,70\n60,1,2\n70,3,4\n",
                "70,60,class\n2,1,60\n4,3,70\n",
                "Covariance\nage,60,70,Remarks\n60,1,2,checked\n70,3,4,checked\n",
                "\"\",\"X60\",\"X70\"\n\"60\",1,2\n\"70\",3,4\n",
                "\"60\" \"70\"\n\"60\" 1 2\n\"70\" 3 4\n",
                ",60,70\n0,1,2\n1,3,4\n",
                "60,70\n1,2\n3,4\n"
            })
    void readsASquareMatrix(String text) {
        SquareMatrix matrix = SquareMatrix.read(table(text));
        assertThat(matrix.names()).containsExactly("60", "70");
        assertThat(matrix.values()).isDeepEqualTo(new double[][] {{1, 2}, {3, 4}});
    }

    @Test
    void refusesAMatrixThatIsNotSquare() {
        assertThat(SquareMatrix.read(Table.of("c", "class,60\n60,1")).names()).containsExactly("60");
        assertThatThrownBy(() -> SquareMatrix.read(table("class,a,b\na,1,2\n"))).hasMessageContaining("'b' has no row");
        assertThatThrownBy(() -> SquareMatrix.read(table("class,a\na,1\nb,2\n")))
                .hasMessageContaining("'b' has no column");
    }

    @Test
    void refusesWhatIsPastALimit() {
        assertThatThrownBy(() -> table("a,b\n1," + "x".repeat(40_000))).hasMessageContainingAll("line 2", "limit");
        assertThatThrownBy(() -> table("a,b\n" + "1,".repeat(TableLimits.COLUMNS + 1)))
                .hasMessageContaining("more columns");
        assertThatThrownBy(() -> table("a,b\n1,2" + "\n".repeat(TableLimits.ROWS + 1)))
                .hasMessageContaining("more lines");
    }
}
