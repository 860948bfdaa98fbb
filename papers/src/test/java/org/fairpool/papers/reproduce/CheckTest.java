package org.fairpool.papers.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairpool.papers.reproduce.Check.Status.DIFFERS;
import static org.fairpool.papers.reproduce.Check.Status.EXPLAINED;
import static org.fairpool.papers.reproduce.Check.Status.MATCHES;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckTest {
    private static final Check OFF = Check.printed("Table 1", "a", "10.0", 9);

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "0.93; 0.9349; MATCHES",
                "0.930; 0.9349; DIFFERS",
                "0.93; 0.935; MATCHES",
                "0.93; 0.93501; DIFFERS",
                "1,200; 1200.4; MATCHES",
                "1,200; 1201; DIFFERS",
                "12.5%; 0.1254; MATCHES",
                "12.5%; 0.1256; DIFFERS",
                "0; NaN; DIFFERS"
            })
    void thePrintedDigitsGiveTheRounding(String printed, double computed, Check.Status status) {
        assertThat(Check.printed("Table 1", "a", printed, computed).status()).isEqualTo(status);
    }

    @Test
    void aSimulatedValueMatchesWithinItsStatedError() {
        Margin error = Margin.standardErrors(3, 0.1);
        assertThat(Check.simulated("", "", "10.0", 10.34, error).status()).isEqualTo(MATCHES);
        assertThat(Check.simulated("", "", "10.0", 10.36, error).status()).isEqualTo(DIFFERS);
    }

    @Test
    void aSlipExplainsOnlyIfItGivesThePrintedValue() {
        assertThat(OFF.orRecomputed("slip", 10.14, Margin.relative(0.01)).status())
                .isEqualTo(EXPLAINED);
        assertThat(OFF.orRecomputed("slip", 10.16, Margin.relative(0.01)).status())
                .isEqualTo(DIFFERS);
        assertThat(Check.printed("", "", "10.0", Double.NaN)
                        .orRecomputed("slip", 10, Margin.ROUNDING)
                        .status())
                .isEqualTo(DIFFERS);
    }

    @Test
    void anIdentityExplainsOnlyIfThePrintBreaksItAndWeKeepIt() {
        assertThat(OFF.orRuledOut("sum", 1, 0, 0.1).status()).isEqualTo(EXPLAINED);
        assertThat(OFF.orRuledOut("sum", 0.05, 0, 0.1).status()).isEqualTo(DIFFERS);
        assertThat(OFF.orRuledOut("sum", 1, 1, 0.1).status()).isEqualTo(DIFFERS);
    }

    @Test
    void aSecondMethodVouchesForOursAndTracesNothing() {
        Margin agreement = Margin.absolute(0.001);

        assertThat(OFF.orUntraced("unknown", 9.0005, agreement).status()).isEqualTo(Check.Status.UNTRACED);
        assertThat(OFF.orUntraced("unknown", 10, agreement).status()).isEqualTo(DIFFERS);
        assertThat(OFF.orRecomputed("slip", 10, Margin.ROUNDING)
                        .heldTo("second", 8, agreement)
                        .status())
                .isEqualTo(DIFFERS);
    }
}
