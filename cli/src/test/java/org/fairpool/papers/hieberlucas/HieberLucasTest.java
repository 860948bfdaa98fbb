package org.fairpool.papers.hieberlucas;

import static org.assertj.core.api.Assertions.assertThat;

import org.fairpool.cli.Cli;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class HieberLucasTest {
    @Test
    void everyIdentityHoldsButTheTwoThatAreWrongInPrint() {
        JsonNode json = Cli.json("reproduce", "hieber-lucas-2022");

        assertThat(json.get("checks")).hasSizeGreaterThan(100);
        assertThat(json.get("checks")
                        .valueStream()
                        .filter(check -> !check.get("status").asString().equals("matches")))
                .extracting(check -> check.get("source").asString() + " "
                        + check.get("status").asString())
                .containsOnly("(3.26) explained", "(A.1) explained");
        assertThat(json.get("notes").toString()).contains("made up");
    }
}
