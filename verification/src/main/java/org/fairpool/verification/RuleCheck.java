package org.fairpool.verification;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fairpool.api.Invariant;

/**
 * One invariant of rules.
 *
 * @param id its name in reports
 * @param applies whether it is judged on a pool
 * @param fault the first breach in a trial
 */
record RuleCheck(String id, Predicate<Pool> applies, Function<Trial, Optional<Counterexample>> fault) {
    private static final Set<String> CALLING_AGAIN =
            Set.of(Invariant.SOUND.id(), Invariant.SYMMETRIC.id(), Invariant.SCALE_FREE.id());

    /** Those that are judged only where death alone releases money. */
    static final Set<Invariant> OF_DEATH_ALONE = EnumSet.range(Invariant.NON_NEGATIVE, Invariant.SURVIVORS_ONLY);

    static RuleCheck of(Invariant invariant) {
        Predicate<Pool> any = pool -> true;
        Predicate<Pool> exact = Pool::enumerable;
        Predicate<Pool> random = Pool::randomRates;
        Predicate<Pool> grid = Pool::onGrid;
        // Any reserve may open a pool. Which ones its later years can have is for ReserveHistories to find.
        Predicate<Pool> opening =
                pool -> pool.year().number() == 1 && pool.year().reserve() >= 0;
        String id = invariant.id();
        return switch (invariant) {
            case SOUND -> new RuleCheck(id, any, RuleSoundness::repeatable);
            case SELF_SUSTAINING -> new RuleCheck(id, any, MoneyChecks::selfSustaining);
            case FAIR -> new RuleCheck(id, exact.and(random.negate()), MoneyChecks::fair);
            case FAIR_SYSTEMATIC -> new RuleCheck(id, exact.and(random), MoneyChecks::fair);
            case SYMMETRIC -> new RuleCheck(id, any, ComparisonChecks::symmetric);
            case SCALE_FREE -> new RuleCheck(id, any, ComparisonChecks::scaleFree);
            case NO_RISK_NO_SHARE -> new RuleCheck(id, any, MoneyChecks::noRiskNoShare);
            case NON_NEGATIVE -> new RuleCheck(id, grid, MoneyChecks::nonNegative);
            case AGGREGATE -> new RuleCheck(id, grid, ComparisonChecks::aggregate);
            case MONOTONE -> new RuleCheck(id, grid, ComparisonChecks::monotone);
            case RISK_REDUCING -> new RuleCheck(id, grid.and(exact).and(random.negate()), MoneyChecks::riskReducing);
            case SURVIVORS_ONLY -> new RuleCheck(id, grid, MoneyChecks::survivorsOnly);
            case SOLVENT -> new RuleCheck(id, opening, MoneyChecks::solvent);
        };
    }

    /** Whether it needs more of the rule than a trial's credits, which costs several times as many calls. */
    boolean callsAgain() {
        return CALLING_AGAIN.contains(id);
    }

    /** An author's invariant, which fails by returning false or by throwing, as an assertion does. */
    static RuleCheck own(String id, Predicate<Trial> holds) {
        return new RuleCheck(id, Pool::enumerable, trial -> {
            String fault = "it is false of this pool";
            try {
                if (holds.test(trial)) {
                    return Optional.empty();
                }
            } catch (AssertionError | RuntimeException e) {
                fault = e.toString();
            }
            return Optional.of(Counterexample.of(fault).in(trial.pool()));
        });
    }
}
