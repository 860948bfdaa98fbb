package org.fairpool.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairpool.engine.pool.Scenario;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AllocationTest {
    @TempDir
    Path folder;

    /** The bytes that a block of ten years allocates, once its thread's columns are there. */
    private long allocated(int members, String keys) throws IOException {
        Files.writeString(
                folder.resolve("members.csv"),
                IntStream.range(0, members)
                        .mapToObj(row -> (60 + row % 2) + "," + (1000 + row) + "," + (0.5 + row / (double) members))
                        .collect(Collectors.joining("\n", "age,balance,mortality\n", "\n")));
        String yaml = "{start: 2030, years: 10, paths: 5, interest: 0.03, model: forgetful, rule: by-mean, plan: tenth,"
                + " healthFactors: {well: 1, ill: 1.1}, members: [{file: '%s', reportBy: age%s}]}";
        Scenario scenario = StandIns.scenario(
                yaml.formatted(folder.resolve("members.csv"), keys),
                StandIns.plan("tenth", (arguments, entrant) -> survivor -> survivor.balance() / 10));
        Race race = Race.between(scenario, List.of(scenario.rule()));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        race.block(0);
        long before = threads.getCurrentThreadAllocatedBytes();
        race.block(0);
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", moneyBack: true"})
    void nothingIsAllocatedForEachMemberAndYear(String keys) throws IOException {
        long moreMemberYears = 5 * 4 * 18_000;
        assertThat(allocated(20_000, keys) - allocated(2000, keys)).isLessThan(2 * moreMemberYears);
    }
}
