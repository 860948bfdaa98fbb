package org.fairpool.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class OptionNamesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            `riskAversion`: too high     | --risk-aversion: too high
            give `cohort: true`          | give --cohort
            give `sheet: $(Men) 2020`    | give --sheet '$(Men) 2020'
            give `columns: {q: TAB1F}`   | give --column q=TAB1F
            give `start`                 | give --year
            give `extendTo: 120`         | give 'extendTo: 120'
            """)
    void aKeyIsShownAsTheCommandsOption(String message, String shown) {
        CommandSpec command =
                CommandSpec.create().addOption(OptionSpec.builder("--cohort").build());
        for (String name : new String[] {"--risk-aversion", "--sheet", "--column", "--year"}) {
            command.addOption(OptionSpec.builder(name).type(String.class).build());
        }
        assertThat(new OptionNames(command, Map.of("start", "--year")).reword(message))
                .isEqualTo(shown);
    }
}
