package org.fairpool.verification;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.fairpool.api.Arguments;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;
import org.fairpool.api.Schedule;
import org.fairpool.api.Sex;
import org.fairpool.api.SharingRule;

/** Judges a plan's second round of sharing, on small pools of those who take part, over every outcome. */
final class SecondRoundChecks {
    static final String SELF_SUSTAINING = "second-round-self-sustaining";
    static final String FAIR = "second-round-fair";

    private static final int POOLS = 3;
    private static final int MOST_MEMBERS = 3;

    private final Examination examination;
    private final RunningVerdicts verdicts;
    private final DecumulationPlan plan;
    private final SplittableRandom random;

    SecondRoundChecks(Examination examination, DecumulationPlan plan) {
        this.examination = examination;
        this.verdicts = examination.verdicts();
        this.plan = plan;
        this.random = new SplittableRandom(examination.seed());
        list(false, "The plan declares no second round");
    }

    private void list(boolean claimed, String remark) {
        for (String invariant : List.of(SELF_SUSTAINING, FAIR)) {
            verdicts.list(invariant, claimed);
            verdicts.remark(invariant, remark);
        }
    }

    void examine(Arguments arguments, Schedule schedule, Entrant entrant) {
        PluginCaller caller = examination.caller();
        Optional<SharingRule> rule = caller.get("secondRule()", () -> plan.secondRule(arguments));
        List<IntFunction<Person>> members = members(schedule, entrant);
        if (members.isEmpty()) {
            return;
        }
        if (rule.isEmpty()) {
            throw new SoundnessFault(
                    Counterexample.of("secondRound() declares a round, but secondRule() gives no rule"));
        }
        list(true, "");
        ConfiguredRule configured = new ConfiguredRule(caller, rule.get(), arguments);
        // Three members of a model with many states would have hundreds of outcomes.
        int most = entrant.outlook().death() > 4 ? 2 : MOST_MEMBERS;
        for (int count = 0; count < POOLS; count++) {
            Pool pool = new Pool(IntStream.rangeClosed(1, Math.min(most, MOST_MEMBERS - count))
                    .mapToObj(
                            place -> members.get(random.nextInt(members.size())).apply(1000 * place))
                    .toList());
            Trial.of(configured, pool, examination.seed(), verdicts::declined).ifPresent(trial -> {
                record(SELF_SUSTAINING, trial, MoneyChecks.selfSustaining(trial));
                record(FAIR, trial, MoneyChecks.fair(trial));
            });
        }
        caller.trying(fault -> fault.under(arguments));
    }

    private void record(String invariant, Trial trial, Optional<Counterexample> fault) {
        verdicts.judged(
                invariant,
                trial.evidence(),
                fault.map(found -> found.under(trial.configured().arguments())));
    }

    /** Everyone whom the entrant can become and who takes part, as a function of their stake. */
    private List<IntFunction<Person>> members(Schedule schedule, Entrant entrant) {
        Outlook outlook = entrant.outlook();
        List<IntFunction<Person>> members = new ArrayList<>();
        Schedule timed = new TimedSchedule(examination.caller(), schedule);
        double[][] occupancy = outlook.occupancy(outlook.stage(entrant.life().state(), 0));
        for (int t = 0; t < outlook.years(); t++) {
            for (int stage = 0; stage < outlook.stages(); stage++) {
                int time = t;
                int at = stage;
                double[] losses = new double[outlook.death() + 1];
                if (occupancy[t][stage] > 0 && timed.secondRound(outlook.life(t, stage), t + 1, losses)) {
                    members.add(stake -> person(outlook, time, at, losses, stake));
                }
            }
        }
        return members;
    }

    private static Person person(Outlook outlook, int t, int stage, double[] losses, double stake) {
        int death = outlook.death();
        double survival = IntStream.range(0, death)
                .mapToDouble(end -> outlook.probability(t, stage, end))
                .sum();
        List<Person.Survival> survivals = IntStream.range(0, death)
                .mapToObj(
                        end -> new Person.Survival(outlook.probability(t, stage, end) / survival, stake * losses[end]))
                .toList();
        Life life = outlook.life(t, stage);
        return new Person(
                        stake,
                        stake * losses[death],
                        outlook.probability(t, stage, death),
                        List.of(),
                        survivals,
                        Map.of())
                .aged(life.age(), life.sex() == Sex.MALE ? 0 : 1, life.state(), t);
    }
}
