package org.fairpool.engine.settlement;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Sex;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Death rates from a model, and fates from dates or a list of deaths. In the text of a table a bar ends a line. */
class CompletedRegisterTest {
    private static final LocalDate START = LocalDate.of(2025, 1, 1);

    /** In 1,024ths: the age, 100 more for a man, 200 for the ill, and 10 for each of their first two years. */
    private record Sums(List<String> states, int firstAge, int closingAge) implements Basis {
        @Override
        public int memory(int state) {
            return 2 * state;
        }

        @Override
        public void bestEstimate(Life life, double[] row) {
            int man = life.sex() == Sex.MALE ? 100 : 0;
            row[row.length - 1] = (life.age() + man + 200 * life.state() + 10 * life.yearsInState()) / 1024.0;
        }
    }

    private static final Basis MODEL = new Sums(List.of("well", "ill", "dead"), 60, 70);

    private final Inputs inputs = new Inputs();

    private static Table table(String text) {
        return Table.of("r.csv", text.replace('|', '\n'));
    }

    private static List<String> cells(Table table, String header) {
        return IntStream.range(0, table.rows())
                .mapToObj(table.column(header)::text)
                .toList();
    }

    @Test
    void ratesFollowTheAgeSexStateAndItsYearsUnlessAMemberHasTheirOwn() {
        Table list = table(
                "age,sex,state,yearsInState,q|60,female,well,5,|69,male,ill,0,|65,female,ill,65,|99,male,ill,1,0.5");
        Table register = CompletedRegister.of(list, START, MODEL, inputs);
        assertThat(IntStream.range(0, 4)
                        .mapToDouble(row -> 1024 * register.column("q").number(row)))
                .containsExactly(60.0, 369.0, 285.0, 512.0);
        assertThat(cells(register, "q")).endsWith("0.5");
        assertThat(inputs.warnings()).singleElement().asString().contains("r.csv: 1 of the 4 members");
        assertThat(register.columns()).isEqualTo(list.columns());
    }

    @Test
    void aModelOfOneStateNeedsNoColumnForIt() {
        Basis model = new Sums(List.of("alive", "dead"), 60, 70);
        Table register = CompletedRegister.of(table("age,sex|64,female"), START, model, inputs);
        assertThat(register.column("q").number(0)).isEqualTo(0.0625);
        assertThat(inputs.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "sex,state|male,well; no column 'age'",
                "age,state|60,well; no column 'sex'",
                "age,sex,state|60,male,ill; no column 'yearsInState'",
                "age,sex,state,yearsInState|60,male,ill,61; 61 will not do",
                "age,sex,state|59,male,well; no rate below 1 for age 59",
                "age,sex,state|70,male,well; extend a life table",
                "age,sex,state,date of death|60,male,well,2024-12-31; before the year"
            })
    void whatTheModelNeedsIsNeverGuessed(String list, String words) {
        assertThatThrownBy(() -> CompletedRegister.of(table(list), START, MODEL, inputs))
                .hasMessageContaining(words);
    }

    @Test
    void theDeadAreThoseWhoseDateFallsInTheYear() {
        Table list = table("id,date of death|a,2026-01-01|b,2025-01-01|c,2025-12-31|d,|e,2027-01-01");
        assertThat(cells(CompletedRegister.of(list, START, null, inputs), "died"))
                .containsExactly("no", "yes", "yes", "no", "no");
        assertThat(inputs.warnings()).singleElement().asString().contains("line 2", "after 2025-12-31");
        assertThat(inputs.notes()).singleElement().asString().contains("from 2025-01-01 to 2025-12-31");
    }

    @Test
    void withoutAStartAMissingColumnSaysHowToGetIt() {
        Table register = CompletedRegister.of(table("age,date of death|60,2025-03-01"), null, MODEL, inputs);
        assertThatThrownBy(() -> register.column("q")).hasMessageContaining("`table: FILE`");
        assertThatThrownBy(() -> register.column("died")).hasMessageContaining("`start: YEAR`");
        Table bare = CompletedRegister.of(table("id,x|a,1"), null, null, inputs);
        assertThatThrownBy(() -> bare.column("q")).hasMessageNotContaining("`table");
    }

    @Test
    void deathsMayBeListedApartWithOrWithoutDates() {
        Table list = table("id|a|b|c");
        assertThat(cells(CompletedRegister.withDeaths(list, table("id|c|a"), null, inputs), "died"))
                .containsExactly("yes", "no", "yes");
        Table dated = table("id,date of death|c,2025-06-01|a,2026-06-01");
        assertThat(cells(CompletedRegister.withDeaths(list, dated, START, inputs), "died"))
                .containsExactly("no", "no", "yes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "id,died|a,no; id|a; keep one of the two",
                "id|a; id|a|a; twice",
                "id|a; id|b; 'b' is not in r.csv",
                "id|a; id,date of death|a,; blank"
            })
    void aListOfDeathsMustMatchTheMembers(String list, String deaths, String words) {
        assertThatThrownBy(() -> CompletedRegister.withDeaths(table(list), table(deaths), START, inputs))
                .hasMessageContaining(words);
    }
}
