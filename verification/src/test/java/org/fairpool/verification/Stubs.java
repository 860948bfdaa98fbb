package org.fairpool.verification;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fairpool.api.Allocation;
import org.fairpool.api.Arguments;
import org.fairpool.api.Basis;
import org.fairpool.api.Exposure;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Invariant;
import org.fairpool.api.LinearRule;
import org.fairpool.api.Outcome;
import org.fairpool.api.Parameter;
import org.fairpool.api.SharingRule;

/** Plugins made from lambdas. */
final class Stubs {
    /** Changes the credits that the proportional rule gave. */
    interface Tampering {
        void apply(Exposure pool, Outcome outcome, double[] credits);
    }

    private Stubs() {}

    record Rule(Set<Invariant> claims, Function<Exposure, Allocation> preparation, Predicate<Exposure> serves)
            implements SharingRule {
        @Override
        public String id() {
            return "stub";
        }

        @Override
        public Allocation prepare(Exposure exposure) {
            return preparation.apply(exposure);
        }

        @Override
        public Optional<String> objection(Exposure exposure) {
            return serves.test(exposure) ? Optional.empty() : Optional.of("not for me");
        }

        Rule only(Predicate<Exposure> pools) {
            return new Rule(claims, preparation, pools);
        }

        /** Declines large pools, which saves time where a test is not about them. */
        Rule small() {
            return only(pool -> pool.size() <= 6);
        }

        Rule claiming(Invariant... invariants) {
            return new Rule(Set.of(invariants), preparation, serves);
        }
    }

    /** A rule that claims all that the proportional rule keeps. */
    static Rule rule(Function<Exposure, Allocation> preparation) {
        return new Rule(
                EnumSet.complementOf(EnumSet.of(Invariant.RISK_REDUCING, Invariant.SURVIVORS_ONLY)),
                preparation,
                pool -> true);
    }

    static Rule tampered(Tampering tampering) {
        return rule(pool -> {
            Allocation proportional = proportional(pool);
            return (outcome, credits) -> {
                proportional.share(outcome, credits);
                tampering.apply(pool, outcome, credits);
            };
        });
    }

    static Allocation proportional(Exposure pool) {
        return linear(exposure -> member -> Math.abs(exposure.expectedLoss(member)))
                .prepare(pool);
    }

    static Allocation ownLoss(Exposure pool) {
        return (outcome, credits) -> {
            for (int member = 0; member < pool.size(); member++) {
                credits[member] = outcome.loss(member);
            }
        };
    }

    static LinearRule linear(Function<Exposure, IntToDoubleFunction> weights) {
        return new LinearRule() {
            @Override
            public String id() {
                return "linear";
            }

            @Override
            protected IntToDoubleFunction weights(Exposure pool) {
                return weights.apply(pool);
            }
        };
    }

    static SharingRule configurable(List<Parameter<?>> parameters, Function<Arguments, SharingRule> configure) {
        return new SharingRule() {
            @Override
            public String id() {
                return "configurable";
            }

            @Override
            public List<Parameter<?>> parameters() {
                return parameters;
            }

            @Override
            public SharingRule with(Arguments arguments) {
                return configure.apply(arguments);
            }

            @Override
            public Set<Invariant> claims() {
                throw new IllegalStateException("not configured");
            }

            @Override
            public Allocation prepare(Exposure exposure) {
                throw new IllegalStateException("not configured");
            }
        };
    }

    static HealthModel model(Supplier<Basis> basis) {
        return new HealthModel() {
            @Override
            public String id() {
                return "stub";
            }

            @Override
            public Basis basis(Arguments arguments) {
                return basis.get();
            }
        };
    }

    /** Moves a share of the first member's credit to the second, which keeps the sum. */
    static void skim(Exposure pool, double[] credits, double share) {
        if (pool.size() > 1) {
            credits[1] += share * credits[0];
            credits[0] -= share * credits[0];
        }
    }

    static boolean any(Exposure pool, IntPredicate test) {
        return IntStream.range(0, pool.size()).anyMatch(test);
    }

    static long deaths(Exposure pool, Outcome outcome) {
        return IntStream.range(0, pool.size()).filter(outcome::died).count();
    }
}
