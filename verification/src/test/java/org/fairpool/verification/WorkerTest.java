package org.fairpool.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fairpool.api.Exposure;
import org.fairpool.api.Member;
import org.junit.jupiter.api.Test;

/** The threads on which a plugin is called. */
class WorkerTest {
    @Test
    void aWorkerIsADaemonThatRunsAndClearsAPluginsInterrupt() {
        assertThat(OneCheck.<List<Boolean>>get(caller -> {
                    PluginCaller.Worker worker = (PluginCaller.Worker) Thread.currentThread();
                    caller.call("share()", worker::interrupt);
                    return List.of(worker.isDaemon(), worker.waiting(), worker.isInterrupted());
                }))
                .containsExactly(true, false, false);
    }

    @Test
    void anInterruptOfTheCallerIsKeptAndStopsThePlugin() throws InterruptedException {
        Thread waiting = Thread.currentThread();
        AtomicReference<Thread> worker = new AtomicReference<>();
        PluginCaller caller = new PluginCaller(Duration.ofSeconds(10));
        assertThatThrownBy(() -> caller.run(() -> caller.call("share()", () -> {
                    worker.set(Thread.currentThread());
                    waiting.interrupt();
                    while (!worker.get().isInterrupted()) {
                        Thread.yield();
                    }
                })))
                .hasMessage("verification was interrupted");
        assertThat(Thread.interrupted()).isTrue();
        worker.get().join();
        assertThat(worker.get().isInterrupted()).isTrue();
    }

    @Test
    void aThreadsUseOfTheProcessorAndOfMemoryIsMeasured() {
        long before = PluginCaller.allocated();
        assertThat(new double[100_000]).hasSize(100_000);
        assertThat(PluginCaller.allocated() - before).isGreaterThanOrEqualTo(800_000);
        assertThat(PluginCaller.processorTime()).isPositive();
    }

    @Test
    void whatAnIntruderThrowsIsNotLost() {
        assertThatThrownBy(() -> OneCheck.get(caller -> {
                    ConcurrentCalls overlap = new ConcurrentCalls(caller);
                    Exposure view = overlap.interrupting(Exposure.class, Exposure.of(Member.of(1, 0.5)));
                    return overlap.during(() -> List.of().get(0), view::size);
                }))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void aPluginThatHoldsALockIsInterruptedOnceAndDoesNotDeadlock() {
        Object lock = new Object();
        AtomicInteger intrusions = new AtomicInteger();
        OneCheck.get(caller -> {
            ConcurrentCalls overlap = new ConcurrentCalls(caller);
            Exposure view = overlap.interrupting(Exposure.class, Exposure.of(Member.of(1, 0.5)));
            Supplier<Integer> intrude = () -> {
                synchronized (lock) {
                    return intrusions.incrementAndGet();
                }
            };
            return overlap.during(intrude, () -> {
                synchronized (lock) {
                    return view.size() + view.size();
                }
            });
        });
        assertThat(intrusions).hasValue(1);
    }

    @Test
    void eachJobIsInterruptedFortyTimesAtMost() {
        AtomicInteger intrusions = new AtomicInteger();
        OneCheck.get(caller -> {
            ConcurrentCalls overlap = new ConcurrentCalls(caller);
            Exposure view = overlap.interrupting(Exposure.class, Exposure.of(Member.of(1, 0.5)));
            Supplier<Integer> job =
                    () -> IntStream.range(0, 60).map(unused -> view.size()).sum();
            return overlap.during(intrusions::incrementAndGet, job) + overlap.during(intrusions::incrementAndGet, job);
        });
        assertThat(intrusions).hasValueBetween(41, 80);
    }
}
