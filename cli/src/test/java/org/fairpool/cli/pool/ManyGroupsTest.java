package org.fairpool.cli.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.cli.Cli;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.RaceRequest;
import org.fairpool.engine.simulation.RaceResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fund's own list, with a row for each member: only the years that are shown are kept. */
class ManyGroupsTest {
    @TempDir
    Path folder;

    private Path scenario(int members, int years, int joiningTimes) throws IOException {
        Files.writeString(
                folder.resolve("members.csv"),
                IntStream.range(0, members)
                        .mapToObj(row -> (60 + row % 30) + "," + (1000 + row) + "," + row % joiningTimes)
                        .collect(Collectors.joining("\n", "age,balance,joins\n", "\n")));
        return Files.writeString(folder.resolve("pool.yaml"), """
                years: %d
                paths: 20
                interest: 0.03
                model: lognormal
                rule: proportional
                plan: annuity
                members:
                  - {file: members.csv}
                  - {id: watched, age: 70, balance: 1000, joins: 1, follows: {}}
                """.formatted(years));
    }

    @Test
    void theFeaturedGroupsKeepTheirYearsAndNoFigureChanges() throws IOException {
        RaceRequest request = RaceRequest.simulation(scenario(39, 6, 3));
        List<GroupResult> all =
                request.prepare(Catalog.builtIn(), new Inputs()).run().first().groups();
        RaceResult brief = request.keepingYearsOf(4)
                .prepare(Catalog.builtIn(), new Inputs())
                .run();

        assertThat(brief.featured(100)).containsExactly(39, 0, 18, 36);
        for (int index = 0; index < all.size(); index++) {
            GroupResult group = brief.first().groups().get(index);
            assertThat(group.moneysWorth()).isEqualTo(all.get(index).moneysWorth());
            assertThat(all.get(index).years()).hasSize(6 - group.joined());
            assertThat(group.years())
                    .isEqualTo(
                            brief.featured(4).contains(index) ? all.get(index).years() : List.of());
        }
    }

    @Test
    void theTerminalShowsTheSameWithAReportAndWithout() throws IOException {
        Path pool = scenario(60, 3, 3);

        assertThat(Cli.run("simulate", pool).succeeded().out())
                .isEqualTo(Cli.run("simulate", pool, "--out", folder.resolve("one"))
                        .succeeded()
                        .out());
        assertThat(Cli.run("compare", pool, "--vary", "fee=0,0.01").succeeded().out())
                .isEqualTo(Cli.run("compare", pool, "--vary", "fee=0,0.01", "--out", folder.resolve("two"))
                        .succeeded()
                        .out());
    }

    @Test
    void aSweepWithMoreRacesThanChartsNeedsNoYears() throws IOException {
        String seeds = IntStream.range(0, 21).mapToObj(String::valueOf).collect(Collectors.joining(",", "seed=", ""));

        assertThat(Cli.run("compare", scenario(30, 1, 1), "--vary", seeds)
                        .succeeded()
                        .out())
                .contains("\n20 ");
    }

    /** The percentiles of every member's years would take over 100 GB. */
    @Test
    void aListWhoseYearsWouldNotFitStillGivesItsTable() throws IOException {
        Path pool = scenario(12_000, 500, 1);

        Cli.run("simulate", pool, "--paths", 2000, "--format", "json").refused("memory", "JSON and a saved run");
        List<String> rows = Cli.run("simulate", pool, "--paths", 2, "--set", "rule=none", "--format", "csv")
                .succeeded()
                .out()
                .lines()
                .toList();

        assertThat(rows).hasSize(12_002);
        int moneysWorth = List.of(rows.get(0).split(",")).indexOf("moneysWorth");
        assertThat(rows.subList(1, rows.size()))
                .allSatisfy(row -> assertThat(Double.parseDouble(row.split(",")[moneysWorth]))
                        .isCloseTo(1, within(1e-12)));
    }
}
