package org.fairpool.cli.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.Basis;
import org.fairpool.api.DeathRate;
import org.fairpool.api.Life;
import org.fairpool.api.LifeTable;
import org.fairpool.api.Sex;
import org.fairpool.cli.Cli;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.lifetable.LifeTables;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.table.ReadOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tools.jackson.databind.JsonNode;

/** Publishers' real files, which the project may not hold. */
@EnabledIfSystemProperty(
        named = "fairpool.outside",
        matches = ".+",
        disabledReason = "the property fairpool.outside does not name a folder of publishers' files")
class PublishersFilesTest {
    private static Path file(String name) {
        return Path.of(System.getProperty("fairpool.outside"), name);
    }

    private static LifeTable read(String name) {
        return LifeTables.read(file(name), ReadOptions.NONE, new Inputs());
    }

    private static Life man(int age) {
        return Life.of(age, Sex.MALE, 0);
    }

    @ParameterizedTest
    @CsvSource({
        "life-table, xtbml/t1076.xml, 120,",
        "life-table, xtbml/t1439.xml, 109,",
        "life-table, xtbml/t1449.xml, 120,",
        "life-table, xtbml/t1586.xml, 116,",
        "life-table, xtbml/t2360.xml, 120,",
        "life-table, xtbml/t2581.xml, 120,",
        "life-table, xtbml/t2585.xml, 120,",
        "life-table, xtbml/t3534.xml, 120,",
        "life-table, xtbml/t3587.xml, 80,",
        "life-table, xtbml/t887.xml, 115,",
        "life-table, xtbml/t970.xml, 107,",
        "life-table, soa-csv/t1152.csv, 120,",
        "life-table, hmd/AUS.Mx_1x1.txt, 110, 2020",
        "life-table, hmd/USA.mltper_1x1.txt, 110, 2019",
        "life-table, ssa/PerLifeTables_M_Alt2_TR2020.csv, 119,",
        "life-table, ons/nationallifetables3yruk.xlsx, 100, 2019",
        "matrices, matrices/H2_trans_prob_age50-99_male_nonblack.csv, 100,"
    })
    void aScenarioRunsOnIt(String model, String name, int closingAge, Integer year, @TempDir Path folder)
            throws IOException {
        JsonNode run = Cli.json("simulate", Files.writeString(folder.resolve("pool.yaml"), """
                format: 1
                start: 2025
                years: 10
                paths: 2
                seed: 1
                interest: 0.03
                model: {id: %s, file: '%s'%s}
                rule: proportional
                plan: annuity
                members:
                  - {id: men, age: 65, balance: 1000, count: 50}
                  - {id: women, age: 65, sex: female, balance: 1000, count: 50}
                """.formatted(
                        model, file(name), year == null ? "" : ", year: " + year)));
        assertThat(run.at("/groups/1/years/9/income/mean").asDouble()).isPositive();
        assertThat(run.get("notes").toString()).contains("SHA-256", "closed at age " + closingAge);
    }

    @ParameterizedTest
    @ValueSource(strings = {"t17", "t428", "t1152", "t3302"})
    void anExportHasTheRatesOfItsTwin(String name) {
        assertThat(listed(read("soa-csv/" + name + ".csv"))).isEqualTo(listed(read("xtbml/" + name + ".xml")));
    }

    private static List<String> listed(LifeTable table) {
        return table.rates().stream().map(rate -> rate + " " + rate.q()).toList();
    }

    @Test
    void selectRatesLineUpWithTheirAges() {
        assertThat(read("xtbml/t1076.xml").rates().stream()
                        .filter(rate -> rate.selectAge().orElse(0) == 98)
                        .mapToInt(DeathRate::age)
                        .max())
                .hasValue(120);
        assertThat(read("xtbml/t1449.xml").q(man(0), 0)).isEqualTo(0.00027);
        LifeTable table = read("xtbml/t2360.xml");
        assertThat(List.of(table.q(man(17), 17), table.q(man(18), 17), table.q(man(19), 17)))
                .containsExactly(0.000427, 0.000552, 0.000587);
    }

    @Test
    void theStatisticsOfficesRatesAreThoseInTheirFiles() {
        LifeTable australia = read("hmd/AUS.Mx_1x1.txt");
        assertThat(australia.q(man(108).inYear(2020))).isCloseTo(1 - Math.exp(-1.859155), within(1e-15));
        assertThatThrownBy(() -> australia.q(man(109).inYear(2020))).hasMessageContaining("is missing");
        assertThat(read("ons/nationallifetables3yruk.xlsx")
                        .q(Life.of(100, Sex.FEMALE, 0).inYear(2019)))
                .isEqualTo(0.350742);
    }

    @Test
    void otherKindsOfTableAreRefusedWithTheReason() {
        Cli.run("table", file("xtbml/t2583.xml")).refused("improvement scale");
        Cli.run("table", file("xtbml/t2975.xml")).refused("abridged");
        assertThat(Cli.run("table", file("xtbml/t3587.xml")).succeeded().err()).contains("18 to 80");
    }

    @Test
    void tablesThatSayHowTheyRunAreReadSo() {
        assertThat(read("misread/CohLifeTables_M_Alt2_TR2025_1959-1961.csv").q(man(65).inYear(2025)))
                .isEqualTo(0.015623);
        LifeTable select = read("misread/t2362.xml");
        assertThat(IntStream.rangeClosed(61, 64).mapToObj(age -> select.q(man(age), 60)))
                .containsExactly(0.006853, 0.007594, 0.008412, 0.009313);
    }

    @Test
    void aScaleOfNegativeFallsIsRefusedUntilItIsNegated() {
        List<String> model = new ArrayList<>(List.of(
                "model",
                "life-table",
                "--age=65",
                "--year=2026",
                "--set=year=2006",
                "--set=file=" + file("xtbml/t1439.xml"),
                "--set=improvement=" + file("misread/t1441.xml")));
        Cli.run(model.toArray()).refused("negate: true}");

        model.add("--negate");
        assertThat(Cli.run(model.toArray()).succeeded().out()).contains("23.83 more years");
    }

    @Test
    void onlyTheFactorsLabelledAsMortalityAreCalledImplausible() throws IOException {
        Inputs inputs = new Inputs();
        Set<String> noLifeTables = Set.of("t1441.xml", "t2583.xml", "t2975.xml");
        for (String folder : List.of("hmd", "misread", "ons", "soa-csv", "ssa", "stmomo", "xtbml")) {
            try (Stream<Path> files = Files.list(file(folder))) {
                files.filter(path -> !noLifeTables.contains(path.getFileName().toString()))
                        .forEach(path -> LifeTables.read(path, ReadOptions.NONE, inputs));
            }
        }
        LifeTables.improvement(Node.of("test", file("xtbml/t2583.xml")), inputs);

        assertThat(inputs.warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("t3139", "not plausible", "0.65 years"),
                        warning -> assertThat(warning).contains("t3587", "18 to 80"));
    }

    @Test
    void aScaleImprovesItsTable() {
        Basis basis = Catalog.builtIn()
                .model(
                        Node.of(
                                "test",
                                Map.of(
                                        "id",
                                        "life-table",
                                        "file",
                                        file("xtbml/t2585.xml"),
                                        "improvement",
                                        file("xtbml/t2583.xml"))),
                        new Inputs())
                .value();
        double[] row = new double[2];
        basis.bestEstimate(man(0).inYear(2022), row);
        assertThat(row[1]).isCloseTo(0.001605 * Math.pow(0.99, 10), within(1e-15));
    }
}
