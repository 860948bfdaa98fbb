package org.fairpool.reports.schedule;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.reports.result.Result;
import org.jspecify.annotations.Nullable;

/** What a scenario's plans promise each kind of entrant, year by year. */
public final class ScheduleResult {
    private ScheduleResult() {}

    /** Every group, at the first time that it joins. */
    public static Result of(Scenario scenario) {
        return of(scenario, List.of(), null, List.of());
    }

    /**
     * Some groups.
     *
     * @param ids the groups, or none for all
     * @param joined their time of joining, or null for each group's first
     * @param onsets years since joining: for each, a member who changes state then is followed too
     */
    public static Result of(Scenario scenario, List<String> ids, @Nullable Integer joined, List<Integer> onsets) {
        List<Group> named = named(scenario.population().groups(), ids);
        List<Group> groups = atOneTime(named, joined);
        List<Kind> kinds = Kind.among(scenario, groups, onsets);
        for (int onset : onsets) {
            if (kinds.stream().flatMap(kind -> kind.onsets().stream()).noneMatch(move -> move.year() == onset)) {
                throw new BadInputException(
                        "`onset`",
                        "no entrant can change state in year " + onset
                                + "; give a year since joining, from 1, in which the schedule shows an uplift");
            }
        }
        Result.Builder result = ScheduleReport.of(kinds, scenario, !ids.isEmpty())
                .notes(scenario.population().basis().notes())
                .note(
                        "These are averages in an endless pool, at the best estimate, with money "
                                + "earning 'interest'. They leave out fees, health factors, 'deathBenefitShare' and withdrawals.")
                .input(scenario.document().toJson());
        if (!scenario.population().pricing().equals(scenario.population().basis())) {
            result.warning("These figures assume that the 'pricing' model comes true. Members die by 'model', so the "
                    + "pool will pay otherwise: simulate it to see by how much.");
        }
        if (scenario.inflation().isPresent()) {
            result.note("Amounts are nominal: they are not divided by prices.");
        }
        if (joined == null && groups.size() < named.size()) {
            result.note("A group that joins every year is shown at its first time; `joined` picks another.");
        }
        return result.build();
    }

    private static List<Group> named(List<Group> all, List<String> ids) {
        List<String> known = all.stream().map(Group::id).distinct().toList();
        for (String id : ids) {
            if (!known.contains(id)) {
                throw new BadInputException(
                        "`group`", "there is no group " + Names.quote(id) + "; " + Names.advice(id, known));
            }
        }
        return all.stream()
                .filter(group -> ids.isEmpty() || ids.contains(group.id()))
                .toList();
    }

    private static List<Group> atOneTime(List<Group> groups, @Nullable Integer joined) {
        Map<String, Integer> times = new HashMap<>();
        groups.forEach(group -> times.merge(group.id(), joined == null ? group.joined() : joined, Math::min));
        List<Group> chosen = groups.stream()
                .filter(group -> times.getOrDefault(group.id(), -1) == group.joined())
                .toList();
        if (chosen.isEmpty()) {
            throw new BadInputException(
                    "`joined`",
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
