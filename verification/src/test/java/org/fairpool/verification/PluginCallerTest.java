package org.fairpool.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PluginCallerTest {
    private static final Duration PATIENCE = Duration.ofMillis(100);

    private static void spin() {
        while (!Thread.currentThread().isInterrupted()) {
            Thread.onSpinWait();
        }
    }

    private static void sleep(long millis) {
        try {
            Thread.sleep(millis);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Test
    void aRuleThatSpinsFailsSoundOnItsPoolAndIsInterrupted() throws InterruptedException {
        AtomicReference<Thread> stuck = new AtomicReference<>();
        Report report = Verifier.seeded(1).withPatience(Duration.ofMillis(400)).verify(Stubs.rule(pool -> {
            stuck.set(Thread.currentThread());
            spin();
            return Stubs.ownLoss(pool);
        }));
        assertThat(report.finding("sound").explanation())
                .startsWith("prepare() did not return in time: one call may take 0.4 s\n  member 1: balance 1000");
        assertThat(report.findings()).hasSize(13);
        assertThat(stuck.get().isDaemon()).isTrue();
        stuck.get().join();
    }

    @Test
    void aCallThatSleepsIsLate() {
        PluginCaller caller = new PluginCaller(PATIENCE);
        assertThat(caller.run(() -> caller.call("share()", () -> sleep(60_000)))
                        .orElseThrow()
                        .fault())
                .startsWith("share() did not return");
    }

    @Test
    void manySlowCallsAreLateTogether() {
        PluginCaller caller = new PluginCaller(PATIENCE);
        Supplier<Boolean> slow = caller.allowance();
        assertThat(slow.get()).isFalse();
        Optional<Counterexample> late = caller.run(() ->
                Stream.generate(() -> 5).forEach(millis -> caller.call("share()", () -> sleep(millis))));
        assertThat(late.orElseThrow().fault()).contains("too slow", "after 0.6 s");
        assertThat(slow.get()).isTrue();
        assertThat(caller.allowance().get()).isFalse();
    }

    @Test
    void waitingOutsideThePluginIsNotCharged() {
        assertThat(new PluginCaller(PATIENCE).run(() -> sleep(300))).isEmpty();
    }

    @Test
    void aFaultOfTheKitIsNotBlamedOnThePlugin() {
        PluginCaller caller = new PluginCaller(Duration.ofSeconds(10));
        assertThatThrownBy(() -> caller.run(() -> List.of().get(0))).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
