package org.fairpool.reports.pool;

import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.RaceResult;

/** A race that has been run, with its first contender's scenario. */
public record Run(Scenario scenario, RaceResult result) {
    static final String REAL_TERMS =
            "All amounts are in real terms: a member's in the prices of their joining, and the pool's in those of its opening.";

    /** Such as {@code 38,248 members over 20 years, on 200 paths}. */
    String size() {
        return size(scenario, result.paths());
    }

    static String size(Scenario scenario, int paths) {
        return counted(members(scenario), "member") + " over "
                + counted(scenario.population().years(), "year") + ", on " + counted(paths, "path");
    }

    String sizeSentence() {
        return "The run is of " + size() + ".";
    }

    static long members(Scenario scenario) {
        return scenario.population().groups().stream().mapToLong(Group::count).sum();
    }

    static String counted(long count, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
    }

    boolean brokeAClaim() {
        return result.contenders().stream().anyMatch(PoolResult::brokeItsClaim);
    }

    /** Whether incomes and metrics are in real terms. */
    boolean isReal() {
        return scenario.inflation().isPresent();
    }

    /** The words that end the title of a table or chart of amounts. */
    String terms() {
        return isReal() ? ", in real terms" : "";
    }

    Set<String> followed() {
        return scenario.population().groups().stream()
                .filter(group -> group.terms().follows().isPresent())
                .map(Group::reportAs)
                .collect(Collectors.toSet());
    }

    String followedRemark() {
        return followed().isEmpty() ? "" : " A followed member is kept alive, so may get back more than was paid in.";
    }

    /** What to say under a table or chart of the featured groups; empty if that is all of them. */
    String leftOut(int shown) {
        int all = result.first().groups().size();
        return shown == all
                ? ""
                : String.format(
                        Locale.ROOT, " This shows %,d of the %,d groups; the CSV and JSON have all.", shown, all);
    }

    /** A group's name, with its time of joining if that is not 0. */
    static String name(GroupResult group) {
        return group.joined() == 0 ? group.id() : group.id() + " (joined " + group.joined() + ")";
    }
}
