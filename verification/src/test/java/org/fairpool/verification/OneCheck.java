package org.fairpool.verification;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.fairpool.api.Arguments;
import org.fairpool.api.Exposure;
import org.fairpool.api.Outcome;
import org.fairpool.api.SharingRule;

/** Runs one of the kit's checks by itself, on a thread that may call a plugin. */
final class OneCheck {
    interface Credit {
        double of(Exposure pool, Outcome outcome, int member);
    }

    static final SharingRule OWN_LOSS = Stubs.rule(Stubs::ownLoss);
    static final SharingRule EQUAL_PARTS = crediting((pool, outcome, member) -> outcome.total() / pool.size());

    private OneCheck() {}

    static Stubs.Rule crediting(Credit credit) {
        return Stubs.rule(pool -> (outcome, credits) -> {
            for (int member = 0; member < pool.size(); member++) {
                credits[member] = credit.of(pool, outcome, member);
            }
        });
    }

    static <T> T get(Function<PluginCaller, T> check) {
        PluginCaller caller = new PluginCaller(Duration.ofSeconds(10));
        AtomicReference<T> result = new AtomicReference<>();
        assertThat(caller.run(() -> result.set(check.apply(caller)))).isEmpty();
        return result.get();
    }

    static <T> T trial(SharingRule rule, Pool pool, Function<Trial, T> check) {
        return get(caller ->
                check.apply(Trial.of(new ConfiguredRule(caller, rule, Arguments.none()), pool, 1, reason -> {})
                        .orElseThrow()));
    }

    static String fault(Optional<Counterexample> found) {
        return found.map(Counterexample::fault).orElse("holds");
    }
}
