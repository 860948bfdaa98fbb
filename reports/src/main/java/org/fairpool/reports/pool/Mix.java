package org.fairpool.reports.pool;

import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.GroupTerms;
import org.fairpool.engine.simulation.GroupResult;
import org.fairpool.engine.simulation.Spread;
import org.fairpool.engine.simulation.YearResult.InState;

/**
 * Who is in a reported group. If they are paid differently by design, its mean drifts as some die first, and its range is
 * wide, even where each member's income is level.
 *
 * @param members the scenario's groups that are reported as this one
 * @param withdrawals their different schedules of withdrawals
 */
record Mix(GroupResult group, List<Group> members, List<Map<Integer, Double>> withdrawals) {
    private static final String WIDOWED = "spouse";

    static Mix of(Run run, GroupResult group) {
        List<Group> members = run.scenario().population().groups().stream()
                .filter(each ->
                        each.joined() == group.joined() && each.reportAs().equals(group.id()))
                .toList();
        return new Mix(
                group,
                members,
                members.stream()
                        .map(each -> each.terms().withdrawals())
                        .distinct()
                        .toList());
    }

    /** What to say under a table or chart of these groups' incomes; empty if each holds like single lives. */
    static String remark(Run run, List<GroupResult> groups) {
        List<Mix> mixes = groups.stream().map(group -> of(run, group)).toList();
        List<String> traits =
                mixes.stream().flatMap(mix -> mix.traits().stream()).distinct().toList();
        return (traits.isEmpty()
                        ? ""
                        : " Where a group mixes " + Verdict.listed(traits) + ", its members' rates of income differ, so"
                                + " its range is wide and its mean drifts even if each income is level.")
                + (mixes.stream().anyMatch(Mix::hasCouples)
                        ? " Survivors include widowed spouses, who get only their share, so the figures can fall while a"
                                + " living member's income does not."
                        : "")
                + (mixes.stream().anyMatch(Mix::withdraws)
                        ? " Income falls with each withdrawal, which is paid besides."
                        : "");
    }

    /** The same for the groups that stand for a pool. */
    static String remark(Run run, int mostGroups) {
        return remark(
                run,
                run.result().featured(mostGroups).stream()
                        .map(run.result().first().groups()::get)
                        .toList());
    }

    boolean hasCouples() {
        return members.stream().anyMatch(each -> each.terms().spouse().isPresent());
    }

    /** What its members differ in at joining, of the things that set their rate of income. */
    List<String> traits() {
        List<String> traits = new ArrayList<>();
        if (differ(each -> each.life().age())) {
            traits.add("ages");
        }
        if (differ(each -> each.life().sex())) {
            traits.add("sexes");
        }
        if (differ(each -> each.life().state())) {
            traits.add("states of health");
        }
        if (differ(Mix::terms)) {
            traits.add("terms");
        }
        return traits;
    }

    private static List<Object> terms(Group group) {
        GroupTerms terms = group.terms();
        return List.of(
                terms.plan(),
                terms.fixedReturn(),
                terms.spouse(),
                terms.moneyBack(),
                terms.deathBenefit(),
                terms.deathBenefitShare(),
                terms.withdrawals());
    }

    boolean withdrawsAlike() {
        return withdrawals.size() == 1;
    }

    /** The share of their stake that members who {@link #withdrawsAlike withdraw alike} still have at a year's payment. */
    double notWithdrawnBefore(int year) {
        return withdrawals.get(0).entrySet().stream()
                .filter(withdrawal -> withdrawal.getKey() > group.joined() && withdrawal.getKey() < year)
                .sorted(Map.Entry.comparingByKey())
                .mapToDouble(withdrawal -> 1 - withdrawal.getValue())
                .reduce(1, (kept, each) -> kept * each);
    }

    private boolean withdraws() {
        return withdrawals.stream().anyMatch(schedule -> !schedule.isEmpty());
    }

    /** Such as {@code mixes ages 60 to 69 and sexes}; empty if it holds like single lives. */
    String words() {
        IntSummaryStatistics ages =
                members.stream().mapToInt(each -> each.life().age()).summaryStatistics();
        List<String> clauses = new ArrayList<>();
        if (!traits().isEmpty()) {
            clauses.add("mixes "
                    + Verdict.listed(traits()).replace("ages", "ages " + ages.getMin() + " to " + ages.getMax()));
        }
        if (hasCouples()) {
            clauses.add("counts widowed spouses");
        }
        return String.join(", and ", clauses);
    }

    /** Incomes by state are in money, so they give the income for a stated sum only if all paid in the same. */
    boolean showsMemberAlone() {
        return hasCouples() && !differ(Group::balance) && withdrawsAlike();
    }

    /** The mean income in a year of the pool, for a sum paid in, with the widowed left out; NaN unless {@link #showsMemberAlone}. */
    double whileMemberLives(int year, double stake) {
        double mean = Incomes.in(this, year, stake, Spread::mean);
        if (Double.isNaN(mean) || !showsMemberAlone()) {
            return Double.NaN;
        }
        Map<String, InState> states =
                group.years().get(year - group.joined() - 1).byState();
        double ofMembers = meanIncome(states.entrySet().stream()
                .filter(state -> !state.getKey().equals(WIDOWED))
                .map(Map.Entry::getValue)
                .toList());
        return ofMembers == 0 ? 0 : mean * ofMembers / meanIncome(List.copyOf(states.values()));
    }

    private static double meanIncome(List<InState> states) {
        return states.stream().mapToDouble(in -> in.alive() * in.income()).sum()
                / states.stream().mapToDouble(InState::alive).sum();
    }

    private boolean differ(Function<Group, Object> trait) {
        return members.stream().map(trait).distinct().limit(2).count() > 1;
    }
}
