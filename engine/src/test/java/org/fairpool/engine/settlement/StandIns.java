package org.fairpool.engine.settlement;

import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.LinearRule;
import org.fairpool.api.SharingRule;
import org.fairpool.api.Table;

/** Small rules and registers. In the text of a table a bar ends a line. */
final class StandIns {
    static final SharingRule OWN_LOSS = rule(pool -> (outcome, credits) -> {
        for (int member = 0; member < pool.size(); member++) {
            credits[member] = outcome.loss(member);
        }
    });

    private StandIns() {}

    static Register register(String text) {
        return Register.of(table("r.csv", text));
    }

    static Register register(String text, String covariance) {
        return Register.of(table("r.csv", text), table("c.csv", covariance));
    }

    private static Table table(String name, String text) {
        return Table.of(name, text.replace('|', '\n'));
    }

    static SharingRule rule(Function<Exposure, Allocation> prepare) {
        return new SharingRule() {
            @Override
            public String id() {
                return "stand-in";
            }

            @Override
            public Set<Invariant> claims() {
                return Set.of();
            }

            @Override
            public Allocation prepare(Exposure exposure) {
                return prepare.apply(exposure);
            }
        };
    }

    static SharingRule giving(double... fixed) {
        return rule(pool -> (outcome, credits) -> System.arraycopy(fixed, 0, credits, 0, fixed.length));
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
}
