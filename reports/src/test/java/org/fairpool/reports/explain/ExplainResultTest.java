package org.fairpool.reports.explain;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.reports.result.Chart;
import org.fairpool.reports.result.Result;
import org.fairpool.reports.settle.RegisterRequest;
import org.junit.jupiter.api.Test;

class ExplainResultTest {
    @Test
    void theChartShowsNoCreditThatTheRuleCannotGive() {
        Path register = Path.of(System.getProperty("fairpool.root"), "examples/register.csv");
        Result result = ExplainResult.of(
                new RegisterRequest(register).rules("alive-only"),
                ExplainResult.Questions.USUAL,
                Catalog.builtIn(),
                new Inputs());
        Chart chart = result.sections().stream()
                .filter(Chart.class::isInstance)
                .map(Chart.class::cast)
                .findFirst()
                .orElseThrow();

        assertThat(chart.views())
                .hasSize(8)
                .allSatisfy(view -> assertThat(view.series().get(0).y().asList())
                        .hasSizeGreaterThan(3)
                        .allMatch(credit -> credit >= 0));
    }
}
