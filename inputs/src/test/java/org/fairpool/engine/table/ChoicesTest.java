package org.fairpool.engine.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairpool.engine.table.Saved.numbers;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Table;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The user's choice of columns, and the naming of those that nobody asks for. */
class ChoicesTest {
    private final Inputs inputs = new Inputs();

    private Table read(String text, Map<String, ?> choices) {
        return Saved.table(text.getBytes(UTF_8), choices, inputs);
    }

    @Test
    void theNotesNameTheColumnsThatAreNotYetAskedFor() {
        Table table = read("id,balance,income,bonus,town\na,1,2,3,Ely\n", Map.of());
        table.column("id");
        table.columns().get(1).number(0);
        assertThat(Tables.numbers(table, table.columns().get(2)).orElseThrow()).containsExactly(2);
        assertThat(Tables.numbers(table, table.columns().get(4))).isEmpty();

        assertThat(inputs.notes()).singleElement().asString().endsWith("'income', 'bonus', 'town' are not read.");
        inputs.columnAsked("income");
        assertThat(inputs.notes()).singleElement().asString().endsWith("columns 'bonus', 'town' are not read.");
    }

    @Test
    void aSynonymThatLosesBringsAWarningUnlessItIsReadAsSomethingElse() {
        Table table = read("balance,Fund Value\n1,2\n", Map.of());
        table.column("balance");
        assertThat(inputs.warnings()).singleElement().asString().endsWith("`columns: {balance: Fund Value}`");

        table.column("fund value");
        assertThat(inputs.warnings()).isEmpty();
    }

    @Test
    void aChosenColumnOutranksTheHeaderAndIsNoOtherField() {
        Table table = read("balance,age\n1,2\n", Map.of("columns", Map.of("balance", "age")));

        assertThat(numbers(table, "balance")).containsExactly(2);
        assertThat(table.find("age")).isEmpty();
    }

    @Test
    void anyUniquePartOfStackedHeadingsWillDo() {
        String text = ",Opening,,Closing,\nid,Value,Units,Value,Units\na,1,2,3,4\n";

        assertThat(numbers(read(text, Map.of("columns", Map.of("balance", "closing / value"))), "balance"))
                .containsExactly(3);
        assertThatThrownBy(() -> read(text, Map.of("columns", Map.of("balance", "Closing")))
                        .column("balance"))
                .hasMessageEndingWith("`columns: {balance: Closing / Value}`");
    }

    @Test
    void aUnitIsForRatesAloneAndAChoiceWithoutEffectBringsAWarning() {
        Table table = read("balance,q,z\n5,5,5\n", Map.of("unit", "per-mille", "columns", Map.of("blance", "z")));
        assertThat(numbers(table, "balance")).containsExactly(5);
        assertThat(inputs.warnings()).hasSize(2);

        assertThat(table.column("q").probability(0)).isEqualTo(0.005);
        assertThat(inputs.warnings()).singleElement().asString().contains("'blance'");
        assertThatThrownBy(() -> read("q\n1\n", Map.of("cohort", true))).hasMessageEndingWith("leave out `cohort`");
    }

    @Test
    void yearsOfBirthAreNotHandedOverAsCalendarYears() {
        String counts = "Nowhere, Deaths (cohort 1x1)\n\nYear Age Total\n1900 65 10\n1900 66 12\n1900 67 14\n";

        assertThatThrownBy(() -> read(counts, Map.of())).hasMessageEndingWith("`cohort: false`");
        assertThat(read(counts, Map.of("cohort", false)).rows()).isEqualTo(3);
        assertThat(read("year,year of birth\n2030,1960\n", Map.of()).rows()).isEqualTo(1);
    }

    @Test
    void whatARefusalEndsWithCanBePastedInPlaceOfThePath() {
        double balance = Saved.with("\"their age\",\"Paid: [net]\"\n65,7\n".getBytes(UTF_8), file -> {
            try {
                Tables.require(Tables.read(Node.of("test", file), inputs), List.of("age", "balance"), List.of());
                return Double.NaN;
            } catch (BadInputException refusal) {
                String message = refusal.faults().get(0);
                Node pasted = Node.parse("test", message.substring(message.indexOf("{path:")));
                return numbers(Tables.read(pasted, inputs), "balance")[0];
            }
        });

        assertThat(balance).isEqualTo(7);
    }

    @Test
    void aSuggestedColumnCouldBeTheField() {
        String list = "Office,Paid,Roll,Widow %\nYork,1.5,r1,50\nYork,2.5,r2,60\n";

        assertThatThrownBy(() -> read(list, Map.of()).column("id")).hasMessageEndingWith("{id: Roll}`");
        assertThatThrownBy(() -> read(list, Map.of()).column("balance")).hasMessageEndingWith("{balance: Paid}`");
        assertThatThrownBy(() -> read(list.replace("r2", "r1"), Map.of()).column("id"))
                .hasMessageEndingWith("{id: HEADER}`");
    }

    @Test
    void aChoiceSetUnderAFilesNameGoesBesideItsPath() {
        for (String key : ReadOptions.SHAPE.keys()) {
            assertThat(Node.parse("test", "{file: a.csv}")
                            .set("test", "file." + key + "=x")
                            .get("file")
                            .entries())
                    .containsOnlyKeys("path", key);
        }
        assertThat(Node.parse("test", "{rule: mean}")
                        .set("test", "rule.unit=1")
                        .get("rule")
                        .entries())
                .containsOnlyKeys("id", "unit");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-32LE", "UTF-32BE"})
    void utf32NeedsNoByteOrderMark(String encoding) {
        byte[] bytes = "âge,q\n65,0.1\n".getBytes(Charset.forName(encoding));

        assertThat(numbers(Saved.table(bytes, Map.of(), inputs), "age")).containsExactly(65);
    }
}
