package org.fairpool.verification;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/** Makes calls to a plugin overlap, to find scratch state that threads share. */
final class ConcurrentCalls {
    private static final int THREADS = 3;
    private static final int ENOUGH_OVERLAPS = 1000;
    private static final long NANOS_EACH = 50_000_000;
    private static final int CALLS_BETWEEN_NAPS = 8;
    private static final long NAP_NANOS = 50_000;
    private static final int MOST_HANDOVERS = 40;
    private static final int MOST_WAITS = 20;
    private static final double ROUNDING = 1e-12;

    private final PluginCaller caller;
    private final Thread owner = Thread.currentThread();
    private final List<PluginCaller.Worker> intruders = new ArrayList<>();
    private Runnable intrusion = () -> {};

    ConcurrentCalls(PluginCaller caller) {
        this.caller = caller;
    }

    /** The first place at which two answers differ by more than rounding, or -1. */
    static int difference(double[] first, double[] second) {
        if (Arrays.equals(first, second)) {
            return -1;
        }
        double noise = ROUNDING * Arrays.stream(first).map(Math::abs).max().orElse(0);
        int shared = Math.min(first.length, second.length);
        for (int i = 0; i < shared; i++) {
            if (!(Math.abs(first[i] - second[i]) <= noise)) {
                return i;
            }
        }
        return first.length == second.length ? -1 : shared;
    }

    /** Throws unless each job gives on several threads at once what it gives alone. */
    static void race(PluginCaller caller, String answers, List<Supplier<double[]>> jobs) {
        List<double[]> alone = jobs.stream().map(Supplier::get).toList();
        AtomicInteger calls = new AtomicInteger();
        AtomicInteger overlaps = new AtomicInteger();
        List<PluginCaller.Worker> racers = new ArrayList<>();
        for (int thread = 0; thread < THREADS; thread++) {
            boolean napping = thread > 0;
            racers.add(caller.spawn(() -> {
                long end = PluginCaller.processorTime() + NANOS_EACH;
                Supplier<Boolean> slow = caller.allowance();
                int made = 0;
                // Reading the processor time is slow, and would draw the switches between threads away from the plugin.
                while (overlaps.get() < ENOUGH_OVERLAPS
                        && !slow.get()
                        && (++made % 64 != 0 || PluginCaller.processorTime() < end)) {
                    int call = calls.incrementAndGet();
                    int job = call % jobs.size();
                    requireSame(answers, alone.get(job), () -> jobs.get(job).get());
                    if (calls.get() != call) {
                        overlaps.incrementAndGet();
                    } else if (napping && made % CALLS_BETWEEN_NAPS == 0) {
                        // Where threads share a core, waking up cuts into another's call long before its turn is over.
                        LockSupport.parkNanos(NAP_NANOS);
                    }
                }
            }));
        }
        racers.forEach(PluginCaller.Worker::finish);
    }

    static void requireSame(String answers, double[] alone, Supplier<double[]> together) {
        String fault = answers + " change when threads call it at once, so it shares state between calls";
        try {
            if (difference(alone, together.get()) < 0) {
                return;
            }
        } catch (SoundnessFault e) {
            fault += ": " + e.getMessage();
        }
        throw new SoundnessFault(Counterexample.of(fault));
    }

    /**
     * A view that has another thread call the plugin whenever the plugin reads from the view. That overlaps two calls
     * for certain, however the machine schedules threads.
     */
    <T> T interrupting(Class<T> type, T value) {
        return view(type, () -> {
            handOver();
            return value;
        });
    }

    /** An object that passes each call on to whatever the target then is. Its identity is its own. */
    static <T> T view(Class<T> type, Supplier<T> target) {
        Object identity = new Object();
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (proxy, method, given) -> {
                    if (method.getDeclaringClass() == Object.class) {
                        return method.getName().equals("equals") ? proxy == given[0] : method.invoke(identity, given);
                    }
                    try {
                        return method.invoke(target.get(), given);
                    } catch (InvocationTargetException e) {
                        throw Objects.requireNonNullElse(e.getCause(), e);
                    }
                }));
    }

    /** The result of a job that reads {@link #interrupting} views, while the other job intrudes on it. */
    @SuppressWarnings("ReturnValueIgnored") // The other job runs only to disturb this one.
    <T> T during(Supplier<?> other, Supplier<T> job) {
        intrusion = other::get;
        intruders.clear();
        T result = job.get();
        intruders.forEach(PluginCaller.Worker::finish);
        return result;
    }

    private void handOver() {
        if (!Thread.currentThread().equals(owner)
                || intruders.size() >= MOST_HANDOVERS
                || !intruders.stream().allMatch(PluginCaller.Worker::done)) {
            return;
        }
        PluginCaller.Worker intruder = caller.spawn(intrusion);
        intruders.add(intruder);
        // An intruder that keeps waiting has met a lock which this thread may hold, so to wait on could deadlock.
        int waits = 0;
        while (!intruder.done() && waits < MOST_WAITS && !owner.isInterrupted()) {
            LockSupport.parkNanos(50_000);
            waits = intruder.waiting() ? waits + 1 : 0;
        }
    }
}
