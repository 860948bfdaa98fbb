package org.fairpool.verification;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.Shrinkable;
import org.fairpool.api.Arguments;
import org.fairpool.api.Invariant;
import org.fairpool.api.LinearRule;
import org.fairpool.api.SharingRule;

/** Takes a rule through the fixed pools, the random ones and the large ones, under each of its settings. */
final class RuleExamination {
    private static final long FRUGAL_BYTES = 4_000_000;
    private static final int DRAWN_SETTINGS = 12;

    private static final int COUNTED_POOLS = 100;

    private static final int OWN_POOLS = 200;
    private static final int MOST_OWN_MEMBERS = 2000;

    /** The census is dealt into pools of the first of these sizes that the rule takes. */
    private static final int[] CENSUS_SIZES = {500, 100, 20, 6};

    /** The reserves at which the fixed pools are tried, as shares of their money. */
    private static final double[] RESERVES = {0, 0.02, 0.5, -0.1};

    private final Examination examination;
    private final RunningVerdicts verdicts;
    private final SharingRule rule;
    private final List<Person> own;
    private final RuleJudge judge;
    private final Columns columns;
    private final List<ConfiguredRule> settings = new ArrayList<>();
    private final List<Trial> early = new ArrayList<>();
    private int turn;
    private boolean raced;

    RuleExamination(Examination examination, SharingRule rule, RuleOptions options) {
        this.examination = examination;
        this.verdicts = examination.verdicts();
        this.rule = rule;
        this.own = options.members();
        this.judge = new RuleJudge(examination, rule, options);
        this.columns = new Columns(verdicts, options);
    }

    void run() {
        for (Shrinkable<Arguments> arguments : examination.settings(rule, List.of(), DRAWN_SETTINGS)) {
            examination.under(arguments.value(), () -> settings.add(judge.configure(arguments)));
        }
        if (settings.isEmpty()) {
            return;
        }
        ConfiguredRule first = settings.get(0);
        noticeColumns();
        smallPools();
        histories();
        RandomPools.Drawn random = RandomPools.of(examination.seed(), columns.values());
        random.examined().forEach(pool -> inTurn(pool, judge::examine));
        ownMembers();
        early.stream()
                .filter(trial -> trial.pool().size() == 3)
                .findFirst()
                .ifPresent(trial -> soundly(first, () -> {
                    RuleSoundness.recycled(trial);
                    RuleSoundness.concurrent(trial);
                }));
        largePools();
        soundly(first, this::census);
        Supplier<Boolean> slow = examination.caller().allowance();
        random.surveyed().stream()
                .takeWhile(pool -> !slow.get() && !verdicts.failed(RunningVerdicts.SOUND))
                .forEach(pool -> inTurn(pool, judge::survey));
        counts(random.surveyed());
        soundly(first, this::revisit);
        soundly(
                first,
                () -> RuleSoundness.impossible(first, columns.fill(Pool.of(Person.of(1000, 0), Person.of(2000, 1))))
                        .ifPresent(fault -> verdicts.remark(
                                RunningVerdicts.SOUND,
                                "Beware: in an outcome that had no chance, as real years bring, " + fault)));
        measureBias(Invariant.FAIR);
        measureBias(Invariant.FAIR_SYSTEMATIC);
        judge.warnOfThinEvidence();
        judge.warnOfDeclinedPools();
    }

    private void noticeColumns() {
        List<Pool> small = FixedPools.small();
        List<Pool> varied = new ArrayList<>(small);
        varied.add(FixedPools.mixed(256, UnaryOperator.identity()));
        for (ConfiguredRule configured : settings) {
            for (Pool pool : configured.equals(settings.get(0)) ? varied : PathChecks.spread(small, 4)) {
                examination.caller().trying(fault -> fault.in(pool).under(configured.arguments()));
                columns.notice(configured, pool);
            }
        }
    }

    /** The first setting meets each pool at every reserve, and the others at one each, in turn. */
    private void smallPools() {
        for (Pool plain : FixedPools.small()) {
            for (ConfiguredRule configured : settings) {
                boolean first = configured.equals(settings.get(0));
                double[] reserves =
                        !configured.keepsReserve() ? new double[] {0} : first ? RESERVES : new double[] {nextReserve()};
                for (double share : reserves) {
                    for (Pool pool : columns.variants(plain.withReserveShare(share))) {
                        judge.examine(configured, Shrinkable.unshrinkable(allowed(configured, pool)))
                                .filter(trial -> first && share == 0)
                                .ifPresent(early::add);
                    }
                }
            }
            turn++;
        }
    }

    private double nextReserve() {
        return RESERVES[turn++ % RESERVES.length];
    }

    /** A rule meets a negative reserve only if it makes no promise against one, and has been seen to bring one about. */
    private Pool allowed(ConfiguredRule configured, Pool pool) {
        double reserve = configured.keepsReserve() ? pool.year().reserve() : 0;
        String solvent = Invariant.SOLVENT.id();
        boolean overdraws = verdicts.failed(solvent) && !verdicts.claimed(solvent);
        return pool.in(pool.year().withReserve(overdraws ? reserve : Math.abs(reserve)));
    }

    /** Gives a pool to the next setting. A third of the pools lack the columns that the rule can do without. */
    private Optional<Trial> inTurn(
            Shrinkable<Pool> pool, BiFunction<ConfiguredRule, Shrinkable<Pool>, Optional<Trial>> how) {
        // Random, since a fixed turn would keep in step with the kinds of pool.
        SplittableRandom random = new SplittableRandom(examination.seed() + turn++);
        ConfiguredRule configured = settings.get(random.nextInt(settings.size()));
        boolean bare = random.nextInt(3) == 0;
        return how.apply(
                configured, pool.map(drawn -> allowed(configured, bare ? columns.withoutOptional(drawn) : drawn)));
    }

    private void histories() {
        boolean thorough = true;
        for (ConfiguredRule configured : settings) {
            if (configured.keepsReserve() && judge.open(Invariant.SOLVENT.id(), configured)) {
                boolean first = thorough;
                soundly(configured, () -> new ReserveHistories(examination, configured, columns).judge(first));
                thorough = false;
            }
        }
    }

    /** Small pools of the user's members are enumerated, and as many as a rule is sure to meet are sampled. */
    private void ownMembers() {
        if (own.isEmpty()) {
            return;
        }
        List<Person> members = columns.fill(new Pool(own)).members();
        if (!new Pool(own).deathOnly()) {
            judge.warnOfSurvivorsLosses();
        }
        RandomPools.drawFrom(members, examination.seed(), OWN_POOLS, 64).forEach(pool -> inTurn(pool, judge::examine));
        judge.examine(settings.get(0), Shrinkable.unshrinkable(new Pool(PathChecks.spread(members, MOST_OWN_MEMBERS))));
    }

    private void largePools() {
        Supplier<Boolean> slow = examination.caller().allowance();
        for (ConfiguredRule configured :
                new LinkedHashSet<>(List.of(settings.get(0), settings.get(settings.size() - 1)))) {
            for (Pool pool : FixedPools.padded()) {
                examineLarge(configured, pool);
            }
            for (Pool pool : FixedPools.large()) {
                examineLarge(configured, pool).forEach(this::sample);
            }
        }
        soundly(settings.get(0), () -> largest(settings.get(0), slow));
    }

    private List<Trial> examineLarge(ConfiguredRule configured, Pool plain) {
        return columns.variants(allowed(configured, plain.withReserveShare(nextReserve()))).stream()
                .flatMap(pool -> judge.examine(configured, Shrinkable.unshrinkable(pool)).stream())
                .toList();
    }

    private void sample(Trial trial) {
        ConfiguredRule configured = trial.configured();
        String invariant = (trial.pool().randomRates() ? Invariant.FAIR_SYSTEMATIC : Invariant.FAIR).id();
        soundly(configured, () -> {
            if (judge.open(invariant, configured)) {
                Optional<Counterexample> fault = SampledFairness.fault(
                        trial, examination.seed(), share -> verdicts.detectable(invariant, share));
                judge.record(
                        invariant, trial, Evidence.STATISTICS, fault.map(found -> found.under(configured.arguments())));
            }
            if (!raced && trial.pool().size() > 100) {
                raced = true;
                RuleSoundness.concurrent(trial);
            }
        });
    }

    /** Everyone in the census is sure to die in one pool, which is enumerated, and in doubt in another. */
    private void census() {
        ConfiguredRule first = settings.get(0);
        Supplier<Boolean> slow = examination.caller().allowance();
        for (int size : CENSUS_SIZES) {
            if (survey(first, FixedPools.padded(size))) {
                List<Pool> pools = new Census(examination.seed()).pools(size);
                pools.stream().takeWhile(pool -> !slow.get()).forEach(pool -> survey(first, pool));
                pools.stream()
                        .takeWhile(pool -> size > 10 && !slow.get())
                        .forEach(pool -> survey(first, pool.map(Census::inDoubt)));
                return;
            }
        }
    }

    private boolean survey(ConfiguredRule configured, Pool plain) {
        return columns.variants(plain).stream()
                        .flatMap(pool -> judge.survey(configured, Shrinkable.unshrinkable(pool)).stream())
                        .count()
                > 0;
    }

    private void counts(List<Shrinkable<Pool>> drawn) {
        List<Pool> pools = FixedPools.small().stream()
                .filter(pool -> pool.size() <= 4 && pool.outcomes() <= 16)
                .toList();
        for (ConfiguredRule configured : settings) {
            List<Pool> some = configured.equals(settings.get(0)) ? pools : PathChecks.spread(pools, 6);
            for (int index = 0; index < some.size(); index++) {
                Pool pool = columns.fill(some.get(index)).withReserveShare(nextReserve());
                counted(configured, Shrinkable.unshrinkable(pool), CountChecks.inTurn(index));
            }
        }
        SplittableRandom random = new SplittableRandom(examination.seed());
        Supplier<Boolean> slow = examination.caller().allowance();
        drawn.stream()
                .filter(pool -> pool.value().size() > 1)
                .limit(COUNTED_POOLS)
                .takeWhile(pool -> !slow.get())
                .forEach(pool -> counted(
                        settings.get(random.nextBoolean() ? 0 : random.nextInt(settings.size())),
                        pool,
                        CountChecks.drawn(random)));
    }

    /** A linear rule takes counts without having said so. If it favours a place in the list, it is only warned of. */
    private void counted(ConfiguredRule configured, Shrinkable<Pool> pool, int[] counts) {
        Function<Pool, Optional<Counterexample>> check =
                members -> CountChecks.fault(configured, allowed(configured, members), counts);
        soundly(configured, () -> {
            Optional<Counterexample> fault = configured.takesCounts() ? check.apply(pool.value()) : Optional.empty();
            if (fault.isEmpty()) {
                return;
            }
            if (!(configured.rule() instanceof LinearRule && verdicts.failed(Invariant.SYMMETRIC.id()))) {
                throw new SoundnessFault(Shrinking.smallest(pool, fault.get(), check));
            }
            verdicts.warn(
                    "counts",
                    "its credits depend on a member's place in the list, so counts would give other ones; let takesCounts() return false");
        });
    }

    /** Runs further checks of a rule that is sound so far. */
    private void soundly(ConfiguredRule configured, Runnable more) {
        try {
            if (!verdicts.failed(RunningVerdicts.SOUND)) {
                more.run();
            }
        } catch (SoundnessFault e) {
            verdicts.unsound(e.counterexample().under(configured.arguments()));
        }
    }

    /** State that builds up slowly, or a cache with too coarse a key, shows only against a later or a new rule. */
    private void revisit() {
        for (Trial trial : early) {
            RuleSoundness.agrees(trial, trial.configured(), "after the rule has served other pools");
            examination
                    .newInstance(rule, SharingRule.class)
                    .ifPresent(fresh -> RuleSoundness.agrees(
                            trial,
                            ConfiguredRule.of(
                                    examination.caller(),
                                    fresh,
                                    trial.configured().arguments()),
                            "in a new instance of the rule"));
        }
    }

    /**
     * Tries pools of real schemes' sizes, unless the rule is slow or its memory grows with the square of the pool.
     * That depends on the machine, so they are not counted in a verdict that holds.
     */
    private void largest(ConfiguredRule configured, Supplier<Boolean> slow) {
        long before = PluginCaller.allocated();
        judge.trial(configured, columns.fill(FixedPools.padded(FixedPools.THOUSANDS)));
        if (slow.get() || PluginCaller.allocated() - before > FRUGAL_BYTES) {
            return;
        }
        for (int size : FixedPools.SCHEMES) {
            // A rule whose time grows with the square of the pool takes 17 times as long over the next.
            Supplier<Boolean> outgrown = examination.caller().allowance(25);
            Pool pool = columns.fill(FixedPools.padded(size));
            Optional<Trial> trial = judge.trial(configured, pool);
            if (trial.isEmpty()) {
                return;
            }
            Stream.of(Invariant.SELF_SUSTAINING, Invariant.FAIR)
                    .map(RuleCheck::of)
                    .filter(check -> judge.open(check.id(), configured)
                            && check.fault().apply(trial.get()).isPresent())
                    .forEach(check -> judge.judge(check, trial.get(), Shrinkable.unshrinkable(pool)));
            if (outgrown.get()) {
                return;
            }
        }
    }

    private void measureBias(Invariant fairness) {
        judge.failingUnder(fairness.id()).ifPresent(configured -> {
            if (verdicts.failed(Invariant.SYMMETRIC.id())) {
                verdicts.remark(fairness.id(), "How fast that fades is measured only for symmetric rules");
                return;
            }
            soundly(configured, () -> {
                List<Bias> biases =
                        BiasBySize.measure(configured, columns::fill, fairness == Invariant.FAIR_SYSTEMATIC);
                verdicts.fading(fairness.id(), biases);
                verdicts.remark(fairness.id(), BiasBySize.describe(biases));
            });
        });
    }
}
