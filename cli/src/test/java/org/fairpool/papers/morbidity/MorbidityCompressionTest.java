package org.fairpool.papers.morbidity;

import static org.assertj.core.api.Assertions.assertThat;

import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class MorbidityCompressionTest {
    @Test
    void everyExpectancyMatchesAndEveryOtherCellIsAccountedFor() {
        JsonNode checks = Cli.json("reproduce", "morbidity-compression").get("checks");
        assertThat(checks)
                .hasSize(35)
                .noneMatch(check -> check.get("status").asString().equals("differs"));
        assertThat(checks)
                .filteredOn(check -> check.get("item").asString().contains("years"))
                .hasSize(24)
                .allMatch(check -> check.get("status").asString().equals("matches"));
    }
}
