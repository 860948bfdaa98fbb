package org.fairpool.verification;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Shrinkable;
import org.fairpool.api.Arguments;
import org.fairpool.api.Invariant;
import org.fairpool.api.SharingRule;

/** Judges a rule on one pool at a time, under one of its settings, and shrinks what fails. */
final class RuleJudge {
    /** A claim that rests on fewer pools of two or more than this is warned of. */
    private static final int FEW_POOLS = 30;

    private static final int MOST_ARGUMENTS_TRIED = 100;

    private final Examination examination;
    private final RunningVerdicts verdicts;
    private final SharingRule rule;
    private final Set<Invariant> required;
    private final List<RuleCheck> checks = new ArrayList<>();
    private final IdentityHashMap<ConfiguredRule, Shrinkable<Arguments>> origins = new IdentityHashMap<>();

    /** Claims may depend on the arguments. An invariant is judged under those that claim it, or under all if none do. */
    private final Map<String, List<ConfiguredRule>> claimants = new HashMap<>();

    private final Map<String, ConfiguredRule> failingUnder = new HashMap<>();
    private final Map<String, Integer> sharedPools = new HashMap<>();
    private final DeclinedPools declined = new DeclinedPools();

    RuleJudge(Examination examination, SharingRule rule, RuleOptions options) {
        this.examination = examination;
        this.verdicts = examination.verdicts();
        this.rule = rule;
        this.required = options.required();
        for (Invariant invariant : Invariant.values()) {
            checks.add(RuleCheck.of(invariant));
            verdicts.list(invariant.id(), invariant == Invariant.SOUND || required.contains(invariant));
        }
        RuleCheck.OF_DEATH_ALONE.forEach(
                invariant -> verdicts.scope(invariant.id(), "only death releases money in them"));
        required.forEach(invariant -> verdicts.required(invariant.id()));
        options.invariants().forEach((id, holds) -> {
            checks.add(RuleCheck.own(id, holds));
            verdicts.list(id, true);
        });
    }

    /** Configures the rule, and notes what it then claims. */
    ConfiguredRule configure(Shrinkable<Arguments> arguments) {
        ConfiguredRule configured = ConfiguredRule.of(examination.caller(), rule, arguments.value());
        Set<Invariant> claims = configured.claims();
        for (Invariant claim : claims) {
            if (claim != Invariant.SOUND && !required.contains(claim)) {
                claimants.computeIfAbsent(claim.id(), id -> new ArrayList<>()).add(configured);
                verdicts.list(claim.id(), true);
            }
        }
        required.stream()
                .filter(invariant -> invariant != Invariant.SOUND && !claims.contains(invariant))
                .forEach(invariant -> verdicts.imposed(invariant.id()));
        origins.put(configured, arguments);
        return configured;
    }

    /** Whether an invariant is still to be judged under a setting. */
    boolean open(String invariant, ConfiguredRule configured) {
        return !verdicts.failed(invariant)
                && (!claimants.containsKey(invariant)
                        || claimants.get(invariant).contains(configured));
    }

    Optional<ConfiguredRule> failingUnder(String invariant) {
        return Optional.ofNullable(failingUnder.get(invariant));
    }

    Optional<Trial> trial(ConfiguredRule configured, Pool pool) {
        return Trial.of(configured, pool, examination.seed(), verdicts::declined);
    }

    /** Judges every invariant that applies. */
    Optional<Trial> examine(ConfiguredRule configured, Shrinkable<Pool> pool) {
        return examine(configured, pool, true);
    }

    /** Judges those that need one call of the rule for each outcome, and no more. */
    Optional<Trial> survey(ConfiguredRule configured, Shrinkable<Pool> pool) {
        return examine(configured, pool, false);
    }

    private Optional<Trial> examine(ConfiguredRule configured, Shrinkable<Pool> origin, boolean fully) {
        Pool pool = origin.value();
        try {
            Optional<Trial> trial = Trial.of(configured, pool, examination.seed(), reason -> {
                verdicts.declined(reason);
                declined.declined(configured, pool, reason);
            });
            trial.ifPresent(made -> declined.judged(pool));
            for (RuleCheck check : checks) {
                boolean wanted = fully || !check.callsAgain();
                if (wanted && open(check.id(), configured) && check.applies().test(pool)) {
                    trial.ifPresentOrElse(made -> judge(check, made, origin), () -> verdicts.missed(check.id()));
                }
            }
            return trial;
        } catch (SoundnessFault e) {
            if (!verdicts.failed(RunningVerdicts.SOUND)) {
                verdicts.unsound(shrink(checks.get(0), configured, origin, e.counterexample()));
            }
            return Optional.empty();
        }
    }

    void judge(RuleCheck check, Trial trial, Shrinkable<Pool> pool) {
        ConfiguredRule configured = trial.configured();
        Optional<Counterexample> fault =
                check.fault().apply(trial).map(found -> shrink(check, configured, pool, found));
        record(check.id(), trial, trial.evidence(), fault);
    }

    void record(String invariant, Trial trial, Evidence evidence, Optional<Counterexample> fault) {
        verdicts.judged(invariant, evidence, fault);
        sharedPools.merge(invariant, trial.pool().size() > 1 ? 1 : 0, Integer::sum);
        fault.ifPresent(found -> failingUnder.put(invariant, trial.configured()));
    }

    /** The plainest pool that fails, and then the plainest arguments under which it does. */
    private Counterexample shrink(
            RuleCheck check, ConfiguredRule configured, Shrinkable<Pool> pool, Counterexample found) {
        Counterexample small = Shrinking.smallest(pool, found, smaller -> fault(check, configured, smaller))
                .under(configured.arguments());
        Shrinkable<Arguments> arguments = origins.get(configured);
        if (arguments == null || small.pool().isEmpty()) {
            return small;
        }
        return Shrinking.follow(arguments, small, MOST_ARGUMENTS_TRIED, plainer -> {
            try {
                ConfiguredRule other = ConfiguredRule.of(examination.caller(), rule, plainer);
                return other.claims().equals(configured.claims()) && other.keepsReserve() == configured.keepsReserve()
                        ? fault(check, other, small.pool().get()).map(fault -> fault.under(plainer))
                        : Optional.empty();
            } catch (SoundnessFault e) {
                return Optional.empty();
            }
        });
    }

    private Optional<Counterexample> fault(RuleCheck check, ConfiguredRule configured, Pool pool) {
        try {
            return check.applies().test(pool)
                    ? Trial.of(configured, pool, examination.seed(), reason -> {})
                            .flatMap(check.fault())
                    : Optional.empty();
        } catch (SoundnessFault e) {
            return Optional.of(e.counterexample()).filter(fault -> check.id().equals(RunningVerdicts.SOUND));
        }
    }

    void warnOfDeclinedPools() {
        if (!verdicts.failed(RunningVerdicts.SOUND)) {
            declined.warning().ifPresent(warning -> verdicts.warn("declined", warning));
        }
    }

    void warnOfSurvivorsLosses() {
        List<String> claimed = RuleCheck.OF_DEATH_ALONE.stream()
                .map(Invariant::id)
                .filter(verdicts::claimed)
                .toList();
        if (!claimed.isEmpty()) {
            verdicts.warn(
                    "survivors",
                    "your own members release money as survivors too, and these are not judged on such pools, so may fail there: "
                            + String.join(", ", claimed));
        }
    }

    /** A pool of one shares nothing, so it is no evidence of how a rule shares. */
    void warnOfThinEvidence() {
        for (RuleCheck check : checks) {
            Integer pools = sharedPools.get(check.id());
            if (pools != null
                    && pools < FEW_POOLS
                    && verdicts.claimed(check.id())
                    && !verdicts.failed(check.id())
                    && !verdicts.failed(RunningVerdicts.SOUND)) {
                verdicts.warn(
                        check.id(),
                        check.id() + " was judged on only " + Wording.count(pools, "pool")
                                + " of two or more members; the rule declined the rest");
            }
        }
    }
}
