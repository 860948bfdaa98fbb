package org.fairpool.cli.schedule;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairpool.api.BadInputException;
import org.fairpool.cli.Context;
import org.fairpool.cli.FairpoolCommand;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.reports.result.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code schedule} command. */
@AutoService(FairpoolCommand.class)
@Command(name = "schedule", description = "Shows what a scenario's plan promises each kind of entrant, year by year.")
public final class ScheduleCommand extends FairpoolCommand {
    @Parameters(paramLabel = "SCENARIO", description = "A scenario, in YAML or JSON.")
    Path file;

    @Option(
            names = "--group",
            paramLabel = "ID",
            description = "Only this group, and every year of it on the terminal. May be repeated.")
    List<String> ids = new ArrayList<>();

    @Option(
            names = "--joined",
            paramLabel = "T",
            description = "Those who join at this time. Default: each group's first time.")
    @Nullable
    Integer joined;

    @Option(
            names = "--onset",
            paramLabel = "YEAR",
            split = ",",
            description = "Also follow a member who changes state in this year since joining. May be a list.")
    List<Integer> onsets = new ArrayList<>();

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Change a value of the scenario. May be repeated.")
    List<String> settings = new ArrayList<>();

    @Override
    protected Result run(Context context) {
        Node written = Node.read(file, context.inputs());
        for (String setting : settings) {
            written = written.set("--set", setting);
        }
        Scenario scenario = Scenario.read(written, context.catalog(), context.inputs());
        List<Group> named = named(scenario.population().groups());
        List<Group> groups = atOneTime(named);
        List<Kind> kinds = Kind.among(scenario, groups, onsets);
        for (int onset : onsets) {
            if (kinds.stream().flatMap(kind -> kind.onsets().stream()).noneMatch(move -> move.year() == onset)) {
                throw new BadInputException(
                        "--onset",
                        "no entrant can change state in year " + onset
                                + "; give a year since joining, from 1, in which the schedule shows an uplift");
            }
        }
        Result.Builder result = ScheduleReport.of(kinds, !ids.isEmpty())
                .notes(scenario.population().basis().notes())
                .note("These are averages in an endless pool under a fair rule, at the best estimate, with money "
                        + "earning 'interest'. They leave out fees, health factors, death benefits and withdrawals.")
                .input(scenario.document().toJson());
        if (joined == null && groups.size() < named.size()) {
            result.note("A group that joins every year is shown at its first time; --joined picks another.");
        }
        return result.build();
    }

    private List<Group> named(List<Group> all) {
        List<String> known = all.stream().map(Group::id).distinct().toList();
        for (String id : ids) {
            if (!known.contains(id)) {
                throw new BadInputException(
                        "--group", "there is no group " + Names.quote(id) + "; " + Names.advice(id, known));
            }
        }
        return all.stream()
                .filter(group -> ids.isEmpty() || ids.contains(group.id()))
                .toList();
    }

    private List<Group> atOneTime(List<Group> groups) {
        Map<String, Integer> times = new HashMap<>();
        groups.forEach(group -> times.merge(group.id(), joined == null ? group.joined() : joined, Math::min));
        List<Group> chosen = groups.stream()
                .filter(group -> times.getOrDefault(group.id(), -1) == group.joined())
                .toList();
        if (chosen.isEmpty()) {
            throw new BadInputException(
                    "--joined",
                    "nobody joins at time " + joined + "; use one of "
                            + groups.stream()
                                    .map(Group::joined)
                                    .distinct()
                                    .sorted()
                                    .toList());
        }
        return chosen;
    }
}
