package org.fairpool.verification;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Runs a plugin's checks on daemon threads and gives up on a plugin that hangs. A call is charged for the processor
 * time that it uses and for the time that it sleeps or waits, but not for queueing on a busy machine.
 */
final class PluginCaller {
    /** All of a plugin's checks together may take this many times the patience, and so may one call by the clock. */
    private static final int OVERALL = 6;

    private static final long POLL_MILLIS = 20;
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

    private final Duration patience;
    private final List<Worker> workers = new CopyOnWriteArrayList<>();
    private volatile UnaryOperator<Counterexample> context = UnaryOperator.identity();
    private volatile boolean abandoned;
    private final AtomicLong spent = new AtomicLong();

    PluginCaller(Duration patience) {
        this.patience = patience;
    }

    /** Runs the checks to their end, or says which call ran out of time. */
    Optional<Counterexample> run(Runnable checks) {
        Worker main = spawn(checks);
        try {
            while (main.isAlive()) {
                main.join(POLL_MILLIS);
                Optional<String> late = poll();
                if (late.isPresent()) {
                    return Optional.of(context.apply(Counterexample.of(late.get())));
                }
            }
            main.finish();
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("verification was interrupted", e);
        } finally {
            abandoned = true;
            workers.forEach(Thread::interrupt);
        }
    }

    private Optional<String> poll() {
        workers.removeIf(worker -> worker.getState() == Thread.State.TERMINATED);
        long limit = patience.toNanos();
        for (Worker worker : workers) {
            spent.addAndGet(worker.charge());
            if (worker.exiting()) {
                return Optional.of(worker.method + " called System.exit; throw an exception instead");
            }
            if (worker.charged > limit || System.nanoTime() - worker.since > OVERALL * limit) {
                return Optional.of(worker.method + " did not return in time: one call may take " + seconds(limit));
            }
        }
        return spent.get() > OVERALL * limit
                ? Optional.of("it is too slow: its checks did not end in time, after " + seconds(OVERALL * limit))
                : Optional.empty();
    }

    private static String seconds(long nanos) {
        return Wording.number(nanos / 1e9, 3) + " s";
    }

    /** Says what is being tried, for the report of a hang. */
    void trying(UnaryOperator<Counterexample> circumstances) {
        context = circumstances;
    }

    /** Turns true once a fifth of the patience is spent from now, for work that can stop early with a slow plugin. */
    Supplier<Boolean> allowance() {
        return allowance(5);
    }

    /** The same for one of so many parts of the patience. */
    Supplier<Boolean> allowance(int parts) {
        long end = spent.get() + patience.toNanos() / parts;
        return () -> spent.get() > end;
    }

    Worker spawn(Runnable task) {
        Worker worker = new Worker(task);
        workers.add(worker);
        worker.start();
        return worker;
    }

    /** Calls the plugin, from one of these threads. Whatever it throws, and null, become {@link SoundnessFault}. */
    <T> T get(String method, Supplier<T> call) {
        if (abandoned) {
            throw new IllegalStateException("the plugin ran out of time");
        }
        Worker worker = (Worker) Thread.currentThread();
        worker.method = method;
        worker.crossings.incrementAndGet();
        T answer;
        try {
            answer = call.get();
        } catch (Throwable thrown) {
            throw SoundnessFault.thrown(method, thrown);
        } finally {
            worker.crossings.incrementAndGet();
            // An interrupt that the plugin left set would break the kit's own waiting.
            if (Thread.interrupted() && abandoned) {
                worker.interrupt();
            }
        }
        if (answer == null) {
            throw new SoundnessFault(Counterexample.of(method + " returned null"));
        }
        return answer;
    }

    void call(String method, Runnable call) {
        get(method, () -> {
            call.run();
            return true;
        });
    }

    /** The processor time of this thread, in nanoseconds; the clock where the JVM does not measure that. */
    static long processorTime() {
        return THREADS.isThreadCpuTimeEnabled() ? THREADS.getCurrentThreadCpuTime() : System.nanoTime();
    }

    /** The bytes that this thread has allocated; 0 where the JVM does not count them. */
    static long allocated() {
        return THREADS instanceof com.sun.management.ThreadMXBean counting
                ? counting.getCurrentThreadAllocatedBytes()
                : 0;
    }

    /** A thread whose calls to the plugin are timed. */
    static final class Worker extends Thread {
        private final Runnable task;
        /** Counts entries into the plugin and returns from it, so it is odd during a call. */
        private final AtomicLong crossings = new AtomicLong();

        private volatile String method = "";
        private volatile boolean done;
        private volatile @Nullable Throwable failure;
        private long lastCrossing;
        private long lastProcessorTime;
        private long charged;
        private long since = System.nanoTime();

        private Worker(Runnable task) {
            super(Verifier.THREAD_NAME);
            this.task = task;
            setDaemon(true);
        }

        @Override
        public void run() {
            try {
                task.run();
            } catch (RuntimeException | Error e) {
                failure = e;
            } finally {
                done = true;
            }
        }

        /** Waits for the task, and throws what it threw. */
        void finish() {
            try {
                join();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new IllegalStateException("verification was interrupted", e);
            }
            if (failure instanceof RuntimeException e) {
                throw e;
            }
            if (failure instanceof Error e) {
                throw e;
            }
        }

        boolean done() {
            return done;
        }

        boolean waiting() {
            return getState() != State.RUNNABLE;
        }

        /** Whether the plugin has asked the JVM to exit, and a shutdown hook holds that back. */
        private boolean exiting() {
            return crossings.get() % 2 == 1
                    && waiting()
                    && Arrays.stream(getStackTrace())
                            .anyMatch(frame -> frame.getClassName().equals("java.lang.Shutdown"));
        }

        /** The time used since the last poll, which also goes to the present call if that was running then. */
        private long charge() {
            long crossing = crossings.get();
            boolean inside = crossing % 2 == 1;
            long processorTime = Math.max(lastProcessorTime, THREADS.getThreadCpuTime(getId()));
            long used = processorTime - lastProcessorTime + (inside && waiting() ? POLL_MILLIS * 1_000_000 : 0);
            if (inside && crossing == lastCrossing) {
                charged += used;
            } else {
                charged = 0;
                since = System.nanoTime();
            }
            lastCrossing = crossing;
            lastProcessorTime = processorTime;
            return used;
        }
    }
}
