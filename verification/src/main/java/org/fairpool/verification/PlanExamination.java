package org.fairpool.verification;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import net.jqwik.api.Shrinkable;
import org.fairpool.api.Arguments;
import org.fairpool.api.DecumulationPlan;
import org.fairpool.api.Entrant;
import org.fairpool.api.Invariant;
import org.fairpool.api.Life;
import org.fairpool.api.Schedule;
import org.fairpool.api.Sex;

/** Takes a plan through its invariants, for fixed and random entrants on each small model, under each of its settings. */
final class PlanExamination {
    static final String SCALE_FREE = Invariant.SCALE_FREE.id();
    static final String NON_NEGATIVE = Invariant.NON_NEGATIVE.id();
    static final String SPENDS_ACCOUNT = "spends-account";

    private static final List<String> OF_PAYMENTS =
            List.of(RunningVerdicts.SOUND, SCALE_FREE, NON_NEGATIVE, SPENDS_ACCOUNT);
    private static final int DRAWN_SETTINGS = 4;
    private static final int CASES_OF_EACH_KIND = 40;
    private static final int FEWEST_CASES = 10;
    private static final int MOST_TRIED = 150;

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
        Map<SmallModel.Kind, List<Shrinkable<Arguments>>> settings = new EnumMap<>(SmallModel.Kind.class);
        for (SmallModel.Kind kind : SmallModel.Kind.values()) {
            settings.put(kind, examination.settings(plan, kind.living(), DRAWN_SETTINGS));
        }
        settings.forEach((kind, all) -> {
            for (int index = 0; index < all.size(); index++) {
                List<PlanCase> cases = PlanCase.fixed(kind);
                // Later settings take every other entrant, in turn.
                for (int turn = index % 2; turn < cases.size(); turn += index == 0 ? 1 : 2) {
                    examine(all.get(index), Shrinkable.unshrinkable(cases.get(turn)), index == 0);
                }
            }
        });
        settings.forEach((kind, all) -> {
            Supplier<Boolean> slow = caller.allowance();
            List<Shrinkable<PlanCase>> cases =
                    Draws.of(examination.seed() + kind.name().hashCode(), CASES_OF_EACH_KIND, () -> PlanCase.any(kind));
            for (int index = 0; index < cases.size() && (index < FEWEST_CASES || !slow.get()); index++) {
                examine(all.get(index % all.size()), cases.get(index), false);
            }
        });
    }

    private void examine(Shrinkable<Arguments> arguments, Shrinkable<PlanCase> terms, boolean thorough) {
        Arguments given = arguments.value();
        examination.under(given, () -> {
            Map<String, Counterexample> faults = faults(given, terms.value(), thorough);
            for (String invariant :
                    faults.containsKey(RunningVerdicts.SOUND) ? List.of(RunningVerdicts.SOUND) : OF_PAYMENTS) {
                verdicts.judged(
                        invariant,
                        Evidence.SAMPLING,
                        Optional.ofNullable(faults.get(invariant))
                                .map(found -> verdicts.failed(invariant)
                                        ? found
                                        : shrink(invariant, arguments, terms, found)));
            }
            if (!faults.containsKey(RunningVerdicts.SOUND)) {
                Entrant entrant = terms.value().entrant();
                try {
                    secondRound.examine(given, schedule(given, entrant), entrant);
                } catch (SoundnessFault e) {
                    throw new SoundnessFault(e.about(terms.value()).counterexample());
                }
            }
        });
    }

    /** The plainest entrant who fails, and then the plainest arguments under which they do. */
    private Counterexample shrink(
            String invariant, Shrinkable<Arguments> arguments, Shrinkable<PlanCase> terms, Counterexample found) {
        AtomicReference<PlanCase> plainest = new AtomicReference<>(terms.value());
        Counterexample small = Shrinking.follow(terms, found, MOST_TRIED, plainer -> {
            Optional<Counterexample> fault = fault(invariant, arguments.value(), plainer);
            fault.ifPresent(still -> plainest.set(plainer));
            return fault;
        });
        return Shrinking.follow(
                arguments,
                small,
                MOST_TRIED,
                plainer -> fault(invariant, plainer, Objects.requireNonNull(plainest.get())));
    }

    private Optional<Counterexample> fault(String invariant, Arguments arguments, PlanCase terms) {
        try {
            return Optional.ofNullable(faults(arguments, terms, false).get(invariant));
        } catch (SoundnessFault refusal) {
            return Optional.empty();
        }
    }

    private Schedule schedule(Arguments arguments, Entrant entrant) {
        return caller.get("schedule()", () -> plan.schedule(arguments, entrant));
    }

    /** The faults in one case, by invariant. Throws if the plan refuses it. */
    private Map<String, Counterexample> faults(Arguments arguments, PlanCase terms, boolean thorough) {
        Map<String, Counterexample> faults = new HashMap<>();
        Entrant entrant = terms.entrant();
        boolean paying = false;
        try {
            if (thorough) {
                distract(arguments, terms.atOtherRates());
            }
            Schedule schedule = schedule(arguments, entrant);
            paying = true;
            PaymentChecks checks = new PaymentChecks(caller, schedule, terms, entrant, examination.seed(), thorough);
            Schedule second = thorough ? scheduleAfresh(arguments, terms) : schedule(arguments, entrant);
            scheduleAnother(arguments, terms);
            checks.repeat(second);
            if (!raced) {
                raced = true;
                checks.concurrent();
            }
            checks.scaleFree().ifPresent(fault -> faults.put(SCALE_FREE, fault));
            // A second round is priced on full mortality credits, which an estate's benefits cut.
            if (terms.benefits().equals(PlanCase.Benefits.NONE)
                    || caller.get("secondRule()", () -> plan.secondRule(arguments))
                            .isEmpty()) {
                checks.nonNegative().ifPresent(fault -> faults.put(NON_NEGATIVE, fault));
            }
            checks.spends().ifPresent(fault -> faults.put(SPENDS_ACCOUNT, fault));
            if (thorough && terms.life().age() == 65) {
                checks.implausible()
                        .ifPresent(what -> verdicts.warn(
                                "payments",
                                "this is implausible: " + what + ", for " + terms
                                        + (arguments.toString().isEmpty() ? "" : ", with " + arguments)));
            }
        } catch (SoundnessFault e) {
            // Otherwise only schedule() may refuse: by the first payment, a run is under way.
            if (e.refusal() && (!paying || terms.mayBeRefusedLate())) {
                throw e;
            }
            faults.put(RunningVerdicts.SOUND, e.counterexample());
        }
        faults.replaceAll((invariant, fault) ->
                fault.saying(fault.fault() + ", for " + terms).under(arguments));
        return faults;
    }

    /** From a new instance and on a twin of the model, so that nothing which the plan has remembered can serve. */
    private Schedule scheduleAfresh(Arguments arguments, PlanCase terms) {
        DecumulationPlan fresh =
                examination.newInstance(plan, DecumulationPlan.class).orElse(plan);
        Entrant entrant = terms.twin().entrant();
        return caller.get("schedule()", () -> fresh.schedule(arguments, entrant));
    }

    /** Pays someone first whom a cache with too coarse a key would take for the next entrant. */
    private void distract(Arguments arguments, PlanCase terms) {
        Entrant entrant = terms.entrant();
        try {
            new PaymentChecks(caller, schedule(arguments, entrant), terms, entrant, examination.seed(), false)
                    .nonNegative();
        } catch (SoundnessFault e) {
            // Entrants like that one are judged in their own turn.
        }
    }

    /** A plan that keeps its entrant in a field then pays the wrong person's income. */
    private void scheduleAnother(Arguments arguments, PlanCase terms) {
        Life other =
                Life.of(terms.life().age() == 60 ? 50 : 60, terms.life().sex() == Sex.MALE ? Sex.FEMALE : Sex.MALE, 0);
        try {
            schedule(
                    arguments,
                    PlanCase.plain(new SmallModel(terms.model().kind(), 110), other, 0.02, 0.02)
                            .entrant());
        } catch (SoundnessFault e) {
            // Entrants like that one are judged in their own turn.
        }
    }
}
