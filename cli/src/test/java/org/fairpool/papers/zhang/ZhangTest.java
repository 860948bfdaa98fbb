package org.fairpool.papers.zhang;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.fairpool.cli.Cli;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.papers.Disturbed;
import org.fairpool.papers.reproduce.Check;
import org.fairpool.papers.reproduce.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ZhangTest {
    @Test
    void noCellFailsAndThoseWithNoKnownCauseSaySo() {
        List<Check> checks = checks(Cli.file("examples"));

        assertThat(checks)
                .filteredOn(check -> check.status() == Check.Status.DIFFERS)
                .isEmpty();
        assertThat(checks)
                .filteredOn(check ->
                        check.source().matches("Table 5.[4-7]") || check.item().startsWith("Table 5.2, premium"))
                .allMatch(check -> check.status() == Check.Status.UNTRACED);
        assertThat(checks.stream().collect(groupingBy(Check::source, counting())))
                .isEqualTo(Map.of(
                        "Table 5.2", 76L,
                        "Table 5.3", 146L,
                        "Table 5.4", 29L,
                        "Table 5.5", 29L,
                        "Table 5.6", 59L,
                        "Table 5.7", 59L,
                        "Table C.1", 100L));
        assertThat(checks)
                .filteredOn(check -> check.source().equals("Table C.1")
                        || check.item().endsWith("traditional premium")
                        || check.item().startsWith("Table 5.3, premium"))
                .allMatch(check -> check.status() == Check.Status.MATCHES);
    }

    @Test
    void aCoefficientThatIsOnePerCentOffMakesChecksFail(@TempDir Path examples) throws IOException {
        String model = "{id: health-rewards, removed: {Blue: -0.6, Bronze: 0, Silver: 0.303, Gold: 0.75, Diamond: 1}}";
        Disturbed.copy(examples, "zhang-2016").edit("health-rewards", model);

        assertThat(checks(examples)).anyMatch(check -> check.status() == Check.Status.DIFFERS);
    }

    @Test
    void everyCheckCanFail(@TempDir Path examples) throws IOException {
        Disturbed.copy(examples, "zhang-2016")
                .edit("interest: 0.06", "interest: 0.05")
                .edit("startStates: .*", "startStates: {Blue: 1}")
                .edit("health-rewards", """
                        {id: health-rewards, transitions: [[0.9, 0.1, 0, 0, 0], [0.9, 0, 0.1, 0, 0],
                          [0.9, 0, 0, 0.1, 0], [0.9, 0, 0, 0, 0.1], [1, 0, 0, 0, 0]]}""");

        Disturbed.assertEachFailsOnce(checks(examples));
    }

    private static List<Check> checks(Path examples) {
        Inputs inputs = new Inputs();
        return new Zhang()
                .reproduce(new Workbench(Catalog.builtIn(), inputs, examples))
                .checks();
    }
}
