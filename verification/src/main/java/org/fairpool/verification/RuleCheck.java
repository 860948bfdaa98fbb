package org.fairpool.verification;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.fairpool.api.Invariant;

/**
 * One invariant of rules.
 *
 * @param id its name in reports
 * @param applies whether it is judged on a trial
 * @param fault the first breach in a trial
 */
record RuleCheck(String id, Predicate<Trial> applies, Function<Trial, Optional<Counterexample>> fault) {
    static RuleCheck of(Invariant invariant) {
        Predicate<Trial> any = trial -> true;
        Predicate<Trial> exact = trial -> trial.evidence() == Evidence.ENUMERATION;
        Predicate<Trial> random = trial -> trial.pool().randomRates();
        Predicate<Trial> grid = trial -> trial.pool().onGrid();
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
            case SOLVENT -> new RuleCheck(id, any, MoneyChecks::solvent);
        };
    }

    /** An author's invariant, which fails by returning false or by throwing, as an assertion does. */
    static RuleCheck own(String id, Predicate<Trial> holds) {
        return new RuleCheck(id, trial -> trial.evidence() == Evidence.ENUMERATION, trial -> {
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
