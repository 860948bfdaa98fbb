package org.fairpool.papers.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.fairpool.reports.output.Json;
import org.fairpool.reports.output.Terminal;
import org.fairpool.reports.result.Result;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ReproductionTest {
    record MadeUp(String id, String citation) implements Paper {
        @Override
        public Findings reproduce(Workbench workbench) {
            return new Findings()
                    .check(Check.printed("Table 1", "a", "1.50", 1.504))
                    .check(Check.printed("Table 1", "b", "3.0", 2).orRecomputed("a slip", 3, Margin.ROUNDING))
                    .check(Check.printed("Table 1", "d", "3.0", 2).orUntraced("no cause", 2, Margin.absolute(0.1)))
                    .check(Check.input("Table 1", "e", "4", 4))
                    .check(Check.identity("(1)", "", 0, 0, Margin.ROUNDING))
                    .cannotCheck("Figure 2", "its data are not public");
        }
    }

    private static final Paper FIRST = new MadeUp("sample-one", "One");
    private static final Paper SECOND = new MadeUp("sample-two", "Two");

    @Test
    void onlyAValueThatDiffersFailsTheRun() throws IOException {
        Findings findings = FIRST.reproduce(null);
        assertThat(new Reproduction(Map.of(FIRST, findings)).result(false).exitCode())
                .isZero();

        findings.check(Check.printed("Table 2", "c", "5", 6));
        Result result = new Reproduction(Map.of(FIRST, findings)).result(false);
        assertThat(result.exitCode()).isEqualTo(1);
        StringWriter text = new StringWriter();
        Terminal.write(result, text);
        assertThat(text.toString())
                .contains("1 fails", "no cause", "Table 2, c", "a slip", "its data are not public")
                .doesNotContain("Table 1, a");
    }

    @Test
    void theJsonHasEachCheckWithItsPaperAndStatus() throws IOException {
        StringWriter text = new StringWriter();
        Json.write(new Reproduction(Map.of(FIRST, FIRST.reproduce(null))).result(false), text);
        JsonNode checks = JsonMapper.shared().readTree(text.toString()).get("checks");
        assertThat(checks.findValuesAsString("status"))
                .containsExactly("matches", "explained", "untraced", "matches", "matches");
        assertThat(JsonMapper.shared().readTree(text.toString()).get("totals").toString())
                .isEqualTo("""
                        {"matches":3,"reproduced":1,"properties":1,"inputs":1,"explained":1,"untraced":1,"differs":0}""");
        assertThat(checks.at("/0/paper").asString()).isEqualTo("sample-one");
        assertThat(checks.at("/0/item").asString()).isEqualTo("Table 1, a");
        assertThat(checks.at("/0/published").doubleValue()).isEqualTo(1.5);
        assertThat(checks.at("/0/computed").doubleValue()).isEqualTo(1.504);
    }

    @Test
    void aPaperIsChosenByAnUnambiguousStartOfItsId() {
        List<Paper> papers = List.of(FIRST, SECOND);
        assertThat(Papers.choose(papers, List.of("sample-t", "sample-two"))).containsExactly(SECOND);
        assertThatThrownBy(() -> Papers.choose(papers, List.of("sample")))
                .hasMessageContainingAll("more than one", "sample-one, sample-two");
        assertThatThrownBy(() -> Papers.choose(papers, List.of("other")))
                .hasMessageContainingAll("not a paper", "sample-one, sample-two");
    }
}
