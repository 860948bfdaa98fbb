package org.fairpool.papers.zhoudhaene;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairpool.cli.Cli;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.papers.reproduce.Check;
import org.fairpool.papers.reproduce.Findings;
import org.fairpool.papers.reproduce.Workbench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ZhouDhaeneTest {
    private static final String FOLDER = "papers/zhou-dhaene-2024";

    @TempDir
    Path examples;

    /** The paper's own files, with fewer paths. */
    @BeforeEach
    void copyExamples() throws IOException {
        for (String folder : List.of("data", FOLDER)) {
            Path copies = Files.createDirectories(examples.resolve(folder));
            try (Stream<Path> files = Files.list(Cli.file("examples/" + folder))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    Files.copy(file, copies.resolve(file.getFileName()));
                    if (file.toString().endsWith(".yaml")) {
                        replace(folder + "/" + file.getFileName(), "paths: 100", "paths: 10");
                    }
                }
            }
        }
    }

    private void replace(String name, String from, String to) throws IOException {
        Path file = examples.resolve(name);
        Files.writeString(file, Files.readString(file).replace(from, to));
    }

    private Workbench workbench() {
        return new Workbench(Catalog.builtIn(), new Inputs(), examples);
    }

    @Test
    void everyCellMatchesOrIsExplained() {
        Findings findings = new ZhouDhaene().reproduce(workbench());

        // Ten paths are too few for the present values in disability; 'fairpool reproduce' runs a hundred.
        assertThat(findings.checks())
                .filteredOn(check -> !check.item().matches("Table [23], .*D"))
                .noneMatch(check -> check.status() == Check.Status.DIFFERS);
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
        replace(
                "data/sherris-wei-2021-frailty.csv",
                coefficient,
                String.valueOf(1.01 * Double.parseDouble(coefficient)));
        replace(FOLDER + "/growth.yaml", "model: sherris-wei", """
                model: {id: intensity, file: ../../data/sherris-wei-2021-frailty.csv,
                        yearOrigin: 1996, yearUnit: 2, averageOverAge: true}""");
        Findings findings = new Findings();

        new ModelTables(new Experiments(workbench()), findings).check();

        assertThat(findings.checks().stream().anyMatch(check -> check.status() == Check.Status.DIFFERS))
                .isEqualTo(!coefficient.equals("1234"));
    }
}
