package org.fairpool.verification;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.fairpool.api.Arguments;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Invariant;
import org.fairpool.api.Life;
import org.fairpool.api.Schedule;
import org.fairpool.api.Sex;

/** Takes a plan through its invariants, for several entrants on each small model, under each of its settings. */
final class PlanExamination {
    static final String SCALE_FREE = Invariant.SCALE_FREE.id();
    static final String NON_NEGATIVE = Invariant.NON_NEGATIVE.id();
    static final String SPENDS_ACCOUNT = "spends-account";

    private final Examination examination;
    private final RunningVerdicts verdicts;
    private final PluginCaller caller;
    private final DecumulationPlan plan;
    private final SecondRoundChecks secondRound;
    private boolean raced;

    PlanExamination(Examination examination, DecumulationPlan plan) {
        this.examination = examination;
        this.verdicts = examination.verdicts();
        this.caller = examination.caller();
        this.plan = plan;
        verdicts.list(SCALE_FREE, true);
        verdicts.list(NON_NEGATIVE, true);
        verdicts.list(SPENDS_ACCOUNT, false);
        this.secondRound = new SecondRoundChecks(examination, plan);
    }

    void run() {
        verdicts.list(SPENDS_ACCOUNT, caller.get("spendsAccount()", plan::spendsAccount));
        for (SmallModel model : SmallModel.values()) {
            List<Entrant> entrants = entrants(model);
            for (Arguments arguments : examination.settings(plan, model.living())) {
                for (int index = 0; index < entrants.size(); index++) {
                    Entrant entrant = entrants.get(index);
                    Entrant next = entrants.get((index + 1) % entrants.size());
                    examination.under(arguments, () -> examine(arguments, entrant, next));
                }
            }
        }
    }

    private static List<Entrant> entrants(SmallModel model) {
        int frailest = model.living().size() - 1;
        return List.of(
                Entrant.of(model, Life.of(65, Sex.MALE, 0).inYear(2025), t -> 0.03),
                Entrant.of(model, Life.of(80, Sex.FEMALE, frailest).inYear(2025), t -> 0),
                Entrant.of(model, Life.of(95, Sex.FEMALE, 0).inYear(2025), t -> t % 2 == 0 ? -0.01 : 0.05),
                Entrant.of(model, Life.of(109, Sex.MALE, 0).inYear(2025), t -> 0.03),
                Entrant.of(model, Life.of(30, Sex.FEMALE, 0).inYear(2025), t -> 0.01));
    }

    private void examine(Arguments arguments, Entrant entrant, Entrant next) {
        String who = entrant.life() + " at joining, on a model with the states "
                + entrant.basis().states();
        Supplier<Schedule> scheduler = () -> caller.get("schedule()", () -> plan.schedule(arguments, entrant));
        Schedule schedule;
        try {
            schedule = scheduler.get();
        } catch (SoundnessFault e) {
            throw e.about(who);
        }
        try {
            PaymentChecks checks = new PaymentChecks(caller, schedule, entrant, examination.seed());
            Schedule second = scheduler.get();
            scheduleAnother(arguments, next);
            checks.repeat(second);
            if (!raced) {
                raced = true;
                checks.concurrent();
            }
            Map.of(SCALE_FREE, checks.scaleFree(), NON_NEGATIVE, checks.nonNegative(), SPENDS_ACCOUNT, checks.spends())
                    .forEach((invariant, fault) -> verdicts.judged(
                            invariant,
                            Evidence.SAMPLING,
                            fault.map(found ->
                                    found.saying(found.fault() + ", for " + who).under(arguments))));
            secondRound.examine(arguments, schedule, entrant);
            verdicts.judged(RunningVerdicts.SOUND, Evidence.SAMPLING, Optional.empty());
        } catch (SoundnessFault e) {
            // Only schedule() may refuse: by the first payment, a run is under way.
            throw new SoundnessFault(e.about(who).counterexample());
        }
    }

    /** A plan that keeps its entrant in a field then pays the wrong person's income. */
    private void scheduleAnother(Arguments arguments, Entrant other) {
        try {
            caller.get("schedule()", () -> plan.schedule(arguments, other));
        } catch (SoundnessFault e) {
            // That entrant is judged in their own turn.
        }
    }
}
