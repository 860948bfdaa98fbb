package org.fairpool.papers.zhoudhaene;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.fairpool.cli.Cli;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.papers.Disturbed;
import org.fairpool.papers.reproduce.Check;
import org.fairpool.papers.reproduce.Findings;
import org.fairpool.papers.reproduce.Workbench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZhouDhaeneTest {
    private static final String PAPER = "zhou-dhaene-2024";
    private static final String OWN_MODEL = """
            model: {id: intensity, file: ../../data/sherris-wei-2021-frailty.csv, yearOrigin: 1996, yearUnit: 2,
              averageOverAge: true}""";

    @TempDir
    Path examples;

    @Test
    void everyCellMatchesOrIsExplained() {
        Findings findings =
                new ZhouDhaene().reproduce(new Workbench(Catalog.builtIn(), new Inputs(), Cli.file("examples")));

        assertThat(findings.checks())
                .extracting(Check::status)
                .containsOnly(Check.Status.MATCHES, Check.Status.EXPLAINED);
        assertThat(findings.checks().stream().collect(groupingBy(Check::source, counting())))
                .isEqualTo(Map.of(
                        "Table 2",
                        24L,
                        "Table 3",
                        8L,
                        "Section 4.4.1",
                        20L,
                        "Table 6",
                        16L,
                        "Table 7",
                        16L,
                        "Table 8",
                        164L,
                        "Table 9",
                        164L));
        assertThat(findings.figures()).hasSize(17);
    }

    /** An intercept, an age slope, a trend and a frailty loading; and last, the control. */
    @ParameterizedTest
    @ValueSource(strings = {"-11.1111", "0.0540", "-0.0643", "0.1029", "1234"})
    void changingACoefficientByOnePerCentMakesChecksFail(String coefficient) throws IOException {
        Disturbed copy = Disturbed.copy(examples, PAPER)
                .edit(
                        "data/sherris-wei-2021-frailty.csv",
                        Pattern.quote(coefficient),
                        String.valueOf(1.01 * Double.parseDouble(coefficient)))
                .edit("model: sherris-wei", OWN_MODEL);
        Findings findings = new Findings();

        new ModelTables(new Experiments(copy.workbench()), findings).check();

        assertThat(findings.checks().stream().anyMatch(check -> check.status() == Check.Status.DIFFERS))
                .isEqualTo(!coefficient.equals("1234"));
    }

    /** The second method must notice on its own, on so few paths that the slips prove nothing. */
    @Test
    void poolsThatOverpayFailWhereAnHonestOneDoesNot() throws IOException {
        Disturbed copy = Disturbed.copy(examples, PAPER).edit("paths: 100", "paths: 8");
        for (String name : List.of("health-factors", "level")) {
            copy.edit("papers/" + PAPER + "/" + name + ".yaml", "rule:", "returns: {mean: 0.033}\nrule:");
        }
        Findings findings = new Findings();

        PresentValues.check(new Experiments(copy.workbench()), findings);

        assertThat(findings.checks())
                .filteredOn(check -> check.evidence().matches(".*endless pool gives [^;]*not within.*"))
                .allMatch(check -> check.status() == Check.Status.DIFFERS)
                .extracting(Check::item)
                .contains("Table 2, age 60, state-dependent, H", "Table 3, age 80, level, H")
                .noneMatch(item -> item.contains("state-independent"));
    }

    @Test
    void everyCheckCanFail() throws IOException {
        Experiments experiments = new Experiments(Disturbed.copy(examples, PAPER)
                .edit("paths: 100", "paths: 1")
                .edit("interest: 0.03", "interest: 0.08")
                .edit("M: 1.01", "M: 1.2")
                .edit("model: sherris-wei", OWN_MODEL.replace("1996", "2060"))
                .workbench());
        Findings findings = new Findings();

        PresentValues.check(experiments, findings);
        new ModelTables(experiments, findings).check();

        Disturbed.assertEachFailsOnce(findings.checks());
    }
}
