package org.fairpool.cli.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fairpool.cli.Cli;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.pool.Scenario;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;

/** Made-up files in the layouts of statistics offices, actuarial bodies and spreadsheets. */
class OrdinaryFilesTest {
    @TempDir
    Path folder;

    private static Path file(String name) {
        return Cli.file("cli/src/test/resources/tables/" + name);
    }

    private static List<String> listed(JsonNode result) {
        return result.at("/tables/0/rates")
                .valueStream()
                .map(rate -> rate.path("sex").asString("") + rate.get("age")
                        + (rate.has("year") ? "@" + rate.get("year") : "")
                        + (rate.has("selectAge") ? "[" + rate.get("selectAge") + "]" : "")
                        + "=" + (float) rate.get("q").asDouble())
                .toList();
    }

    /** A rate is written as sex, age, any @year and any [select age]. The last is 1 − exp(−0.01). */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            qx-qy-with-year.csv           |                           | male65@2010=0.012 female65@2010=0.006
            two-blocks-juvenile.csv       | --column=q=Annuitant      | male60=0.008 female60=0.005
            select-then-ultimate.csv      |                           | 65[65]=0.008 66[65]=0.01 67=0.012
            birth-years-across-q.csv      |                           | 65@2025=0.01 66@2026=0.011
            cohort-sheets.xlsx            |                           | male65@2005=0.02 male65@2006=0.019
            named-rate-columns.csv        | --column=q=TAB1F          | 65=0.007
            two-bases-same-header.csv     | --column=q=Loaded         | male65=0.011 female65=0.006
            two-bases-same-header.csv     | --column=q=Loaded / Male  | male65=0.011
            stacked-headers-orders.csv    | --column=q=1. Ordnung     | male65@2005=0.01 female65@2005=0.005
            genesis-export.csv            |                           | male0@2031=0.004 female0@2031=0.003
            folded-ages-second-header.csv |                           | 60=0.01 65=0.015
            statcan-long.csv | --where=Element=Death probability between age x and x+1 (qx) | male0@2031=0.004
            eurostat-bulk.tsv             |                           | male0@2031=0.004 male0@2030=0.0041
            per-100000-years-across.csv   | --unit=per-100000         | male65@2030=0.011005
            birth-years-across-lx.csv     |                           | 65@2025=0.01 64@2026=0.009
            select-durations-across.csv   | --column=selectAge=Age    | 65[65]=0.008 66[65]=0.009 67=0.01
            select-durations-across.csv   | --column=age=Age          | 65[65]=0.008 66[65]=0.0099 67=0.012
            sheets-m-f-u.xlsx             |                           | male65@2030=0.012 female65@2030=0.007
            readme-sheet-first.xlsx       | --sheet=centralH          | 65@2030=0.012
            readme-sheet-first.xlsx       | --sheet=centralH --cohort | 65@2095=0.012
            three-populations.xml         | --part=Pensioners         | 65=0.011
            filled-down-formula.xlsx      |                           | 60=0.01 63=0.013
            strict.xlsx                   |                           | 60=0.01 63=0.01
            deaths-and-exposure.csv       |                           | 65=0.009950167
            """)
    void givesTheRatesThatItHolds(String name, @Nullable String options, String rates) {
        List<Object> arguments = new ArrayList<>(List.of("table", file(name)));
        Stream.ofNullable(options).forEach(text -> arguments.addAll(List.of(text.split(" (?=--)"))));
        JsonNode result = Cli.json(arguments.toArray());

        assertThat(listed(result)).contains(rates.split(" "));
        assertThat(result.path("warnings")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            two-blocks-juvenile.csv     | 'Females Annuitant', 'Male' | --column q=Employee
            named-rate-columns.csv      | 'TAB1M', 'TAB1F', 'TAB2M'   | --column q=TAB1M
            two-bases-same-header.csv   | 'Loaded / Female'           | --column q=Basic
            stacked-headers-orders.csv  | '1. Ordnung / Frauen'       | --column 'q=2. Ordnung'
            statcan-long.csv            | survivors at age x (lx)     | --where 'Element=Death probability between age x and x+1 (qx)'
            per-100000-years-across.csv | '1100.50'                   | --unit per-100000
            select-durations-across.csv | --column age=Age            | --column selectAge=Age
            readme-sheet-first.xlsx     | 'centralH', 'centralF'      | --sheet centralH
            three-populations.xml       | 'Disabled pensioners'       | --part Workers
            deaths-no-title.txt         | counts of deaths            | deaths and exposure
            forecast-age-groups.csv     | abridged                    | each single age
            """)
    void aRefusalListsTheCandidatesAndEndsWithWhatToPaste(String name, String listed, String ending) {
        Cli run = Cli.run("table", file(name), "--format=json").refused(listed);

        assertThat(run.json().at("/tables/0/error").asString()).endsWith(ending);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            qx-qy-with-year.csv   | --format=table    | columns 'trendM', 'trendF' are not read
            sheets-m-f-u.xlsx     | --format=table    | sheet 'U' is not read
            three-populations.xml | --part=Pensioners | parts 'Workers', 'Disabled pensioners' are not read
            """)
    void namesWhatItDidNotRead(String name, String option, String note) {
        assertThat(Cli.run("table", file(name), option).succeeded().out()).containsIgnoringWhitespaces(note);
    }

    @ParameterizedTest
    @CsvSource({"scale-blank-corner.csv, 0.009702", "scale-mi.csv, 0.009604"})
    void aScaleImprovesTheBase(String scale, double q) {
        JsonNode result = Cli.json(
                "model",
                "life-table",
                "--age=65",
                "--year=2022",
                "--set=file=" + file("base.csv"),
                "--set=year=2020",
                "--set=improvement=" + file(scale));

        assertThat(result.at("/matrix/0/1").asDouble()).isCloseTo(q, within(1e-15));
    }

    @Test
    void aModelsFileTakesChoicesAsOptionsOrKeys() {
        String table = "--set=file=" + file("named-rate-columns.csv");

        Cli.run("model", "life-table", "--age=65", table).refused("columns: {q: TAB1M}}");
        for (String choice : List.of("--column=q=TAB1F", "--set=file.columns.q=TAB1F")) {
            assertThat(Cli.json("model", "life-table", "--age=65", table, choice)
                            .at("/matrix/0/1")
                            .asDouble())
                    .isEqualTo(0.007);
        }
    }

    @Test
    void eachLifeFollowsItsOwnCohortToItsEnd() {
        String table = "--set=file=" + file("birth-years-across-q.csv");

        // Born in 1960: 0.5 + 0.99 + 0.99 × 0.989, though 2025 has a rate for no other age.
        assertThat(Cli.run("model", "life-table", "--age=65", "--year=2025", table)
                        .succeeded()
                        .out())
                .contains("2.47 more years");
        Cli.run("model", "life-table", "--age=66", "--year=2025", table).refused("born in 1959");
        Cli.run("model", "life-table", "--age=65", table).refused("--year");
        Cli.run("model", "life-table", "--age=65", table, "--set=year=2025").refused("stop at age 65");
        Cli.run("model", "life-table", "--age=65", table, "--set=improvement=0.01")
                .refused("improve already");
    }

    @ParameterizedTest
    @CsvSource({"20", "110"})
    void oneMatrixHoldsAtEveryAge(int age) {
        assertThat(Cli.json("model", "matrices", "--age", age, "--set=file=" + file("one-matrix-no-age.csv"))
                        .at("/matrix/1"))
                .hasToString("[0.2,0.6,0.2]");
    }

    private static JsonNode settled(String name) {
        return Cli.json("settle", file(name), "--rule=proportional");
    }

    @Test
    void aRegisterInAWorkbookMeansWhatItsOwnerSees() {
        assertThat(settled("shown-in-thousands.xlsx").get("total").asDouble()).isEqualTo(100_000);
        assertThat(settled("merged-benefit.xlsx").get("total").asDouble()).isEqualTo(60_000);
        assertThat(settled("literal-per-cent.xlsx").at("/members/0/q").asDouble())
                .isEqualTo(0.0064);
        Cli.run("settle", file("formulas-never-calculated.xlsx"), "--rule=proportional")
                .refused("=B2*0.4", "yet to be calculated");
    }

    @Test
    void aSynonymThatLosesIsNamedAndMayBeChosen() {
        assertThat(settled("two-balances.csv").get("warnings").toString())
                .contains("'balance'", "--column 'balance=Fund Value'");
        JsonNode chosen =
                Cli.json("settle", file("two-balances.csv"), "--rule=proportional", "--column=balance=Fund Value");
        assertThat(chosen.get("total")).isNotEqualTo(settled("two-balances.csv").get("total"));
        assertThat(chosen.get("notes").toString()).contains("'balance' is not read");
    }

    @Test
    void aSecondFileTakesChoicesBesideItsPath() throws IOException {
        Path register = Files.writeString(folder.resolve("r.csv"), "id,balance,q\na,100,0.1\nb,300,0.1\n");
        Path deaths = Files.writeString(folder.resolve("d.csv"), "late id,cause\nb,fall\n");

        Cli.run("settle", register, "--rule=proportional", "--deaths", deaths).refused("columns: {id: late id}}");
        assertThat(Cli.json(
                                "settle",
                                register,
                                "--rule=proportional",
                                "--deaths",
                                "{path: '" + deaths + "', columns: {id: late id}}")
                        .get("total")
                        .asDouble())
                .isEqualTo(300);
    }

    @Test
    void aRegistersLifeTableIsReadWithWhatItsRefusalSpellsOut() throws IOException {
        Path register = Files.writeString(folder.resolve("r.csv"), "id,balance,age,died\na,100,65,no\nb,300,66,yes\n");
        Object[] settle = {
            "settle", register, "--rule=proportional", "--start=2026", "--table", file("named-rate-columns.csv")
        };
        String refusal = Cli.run(settle).refused("TAB1F").err().strip();

        settle[settle.length - 1] = refusal.substring(refusal.indexOf("{path:"));
        assertThat(Cli.json(settle).at("/members/0/q").asDouble()).isEqualTo(0.012);
    }

    private Path scenario(String members) throws IOException {
        return Files.writeString(
                folder.resolve("pool.yaml"), """
                {format: 1, start: 2025, years: 1, paths: 2, seed: 1, interest: 0, rule: proportional, plan: annuity,
                 model: {id: life-table, file: '%s'}, members: [{file: %s}]}
                """.formatted(Cli.file("examples/data/cia-1997-04-male.csv"), members));
    }

    private List<String> groups(String members) throws IOException {
        return Scenario.read(scenario(members), Catalog.builtIn(), new Inputs()).population().groups().stream()
                .map(group -> group.count() + " " + group.life().sex().id() + " "
                        + group.life().age() + " " + group.balance())
                .toList();
    }

    @Test
    void aMemberFileIsReadWithWhatItsRefusalSpellsOut() throws IOException {
        String refusal = Cli.run("simulate", scenario("'" + file("model-points.csv") + "'"))
                .refused("purchase_price")
                .err()
                .strip();

        assertThat(groups(refusal.substring(refusal.lastIndexOf("{path:"))))
                .containsExactly("20 male 65 80000.0", "10 female 66 60000.0");
    }

    @Test
    void datesOfBirthMayBeStoredInIsoForm() throws IOException {
        assertThat(groups("'" + file("iso-dates.xlsx") + "'")).containsExactly("1 male 64 1000.0", "1 male 69 1000.0");
    }
}
