package org.fairpool.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;

class TableTest {
    private final Table table = Table.of("made up", """
            Death Rate,state,sex,born,died
            0.5,ILL,female,1960-12-31,yes
            1.5,NA,x,1960,maybe
            """);

    @Test
    void cellsAreReadByKind() {
        assertThat(table.column("q", "death_rate").probability(0)).isEqualTo(0.5);
        assertThat(table.column("state").choice(0, List.of("well", "ill"))).isEqualTo(1);
        assertThat(table.column("state").isBlank(1)).isTrue();
        assertThat(table.column("sex").sex(0)).isEqualTo(Sex.FEMALE);
        assertThat(table.column("born").date(0)).isEqualTo(LocalDate.of(1960, 12, 31));
        assertThat(table.column("died").flag(0)).isTrue();
    }

    @Test
    void aFaultNamesItsLineAndColumn() {
        Table.Column rate = table.column("death rate");
        assertThatThrownBy(() -> rate.probability(1))
                .hasMessageStartingWith("made up, line 3, column 'Death Rate': '1.5' is not a probability");
        assertThatThrownBy(() -> rate.integer(1)).hasMessageContaining("not a whole number");
        assertThatThrownBy(() -> table.column("died").flag(1)).hasMessageContaining("not yes or no");
        assertThatThrownBy(() -> table.column("age")).hasMessageContaining("no column 'age'");
    }
}
