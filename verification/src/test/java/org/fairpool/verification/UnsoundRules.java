package org.fairpool.verification;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairpool.api.Allocation;
import org.fairpool.api.Exposure;
import org.fairpool.api.Invariant;
import org.fairpool.api.LinearRule;

/** Rules that must fail {@code sound}. */
final class UnsoundRules {
    private UnsoundRules() {}

    static List<Specimen> all() {
        return Stream.of(answers(), state(), scratch()).flatMap(List::stream).toList();
    }

    private static Specimen small(String name, String words, Supplier<Stubs.Rule> rule) {
        return Specimen.rule(name, Invariant.SOUND, words, () -> rule.get().small());
    }

    private static Specimen throwing(String name, String words, Error error) {
        return small(
                name,
                words,
                () -> Stubs.rule(pool -> {
                    throw error;
                }));
    }

    private static List<Specimen> answers() {
        return List.of(
                small(
                        "0/0 with nothing at risk",
                        "the credit of member 1 is NaN",
                        () -> Stubs.tampered((pool, outcome, credits) ->
                                credits[0] *= pool.expectedTotal() / pool.sum(pool::expectedLoss))),
                small(
                        "infinite odds at q = 1",
                        "Infinity",
                        () -> Stubs.tampered((pool, outcome, credits) -> credits[0] /= 1 - pool.deathProbability(0))),
                small(
                        "a throw with one member",
                        "(UnsoundRules.java, line",
                        () -> Stubs.tampered((pool, outcome, credits) -> {
                            // Thrown outright, since the JIT drops the stack trace of a hot out-of-bounds access.
                            if (pool.size() == 1) {
                                throw new IllegalStateException("nobody to share with");
                            }
                        })),
                small("no allocation", "prepare() returned null", () -> Stubs.rule(pool -> null)),
                small(
                        "a column that it can use at no value",
                        "prepare() returned null",
                        () -> Stubs.rule(pool -> pool.fact("income", 0) < 0 ? Stubs.ownLoss(pool) : null)),
                throwing("a newer SPI's method", "built for a newer", new NoSuchMethodError("Exposure.reserve")),
                throwing(
                        "a newer SPI's type",
                        "built for a newer",
                        new NoClassDefFoundError("org/fairpool/api/Reserve")),
                throwing("a missing library", "shade its libraries", new NoClassDefFoundError("org/ejml/Matrix")),
                small(
                        "credits added to old values",
                        "add to none",
                        () -> Stubs.rule(pool -> (outcome, credits) ->
                                IntStream.range(0, pool.size()).forEach(i -> credits[i] += outcome.loss(i)))),
                small(
                        "survivors' credits left unset",
                        "set every credit",
                        () -> Stubs.rule(pool -> (outcome, credits) -> IntStream.range(0, pool.size())
                                .filter(i -> outcome.loss(i) != 0)
                                .forEach(i -> credits[i] = outcome.loss(i)))),
                small(
                        "the array's length taken for the size",
                        "is longer than the pool",
                        () -> Stubs.rule(pool -> (outcome, credits) -> Arrays.setAll(credits, outcome::loss))),
                small(
                        "writes past the size",
                        "past the pool's size()",
                        () -> Stubs.rule(pool -> (outcome, credits) -> Arrays.fill(credits, 1 + outcome.total()))),
                Specimen.rule(
                        "an objection to every pool",
                        Invariant.SOUND,
                        "every case was declined: not for me",
                        () -> Stubs.rule(Stubs::ownLoss).only(pool -> false)));
    }

    private static List<Specimen> state() {
        return List.of(
                small("its own random numbers", "when asked again", () -> {
                    Random random = new Random(1);
                    return Stubs.tampered(
                            (pool, outcome, credits) -> Stubs.skim(pool, credits, 1e-10 * random.nextDouble()));
                }),
                small("the latest pool kept in a field", "when asked again", () -> {
                    AtomicReference<Allocation> latest = new AtomicReference<>();
                    return Stubs.rule(pool -> {
                        latest.set(Stubs.proportional(pool));
                        return (outcome, credits) -> latest.get().share(outcome, credits);
                    });
                }),
                small("a cache by the exposure's identity", "reuses an Exposure object", () -> {
                    Map<Exposure, Double> cache = new ConcurrentHashMap<>();
                    return Stubs.tampered((pool, outcome, credits) ->
                            credits[0] = cache.computeIfAbsent(pool, Exposure::expectedTotal));
                }),
                Specimen.rule(
                        "a mark left by a large pool", Invariant.SOUND, "after the rule has served other pools", () -> {
                            AtomicBoolean marked = new AtomicBoolean();
                            return Stubs.tampered((pool, outcome, credits) -> {
                                        marked.compareAndSet(false, pool.size() == 32);
                                        Stubs.skim(pool, credits, marked.get() ? 0.1 : 0);
                                    })
                                    .only(pool -> pool.size() <= 32);
                        }),
                Specimen.rule("a cache by the pool's size", Invariant.SOUND, "in a new instance", CachedBySize::new));
    }

    public static final class CachedBySize extends LinearRule {
        private final Map<Integer, double[]> cache = new ConcurrentHashMap<>();

        @Override
        public String id() {
            return "cached";
        }

        @Override
        public Optional<String> objection(Exposure pool) {
            return pool.size() == 2 ? Optional.empty() : Optional.of("pairs only");
        }

        @Override
        protected IntToDoubleFunction weights(Exposure pool) {
            double[] weights = cache.computeIfAbsent(
                    pool.size(),
                    size -> IntStream.range(0, size).mapToDouble(pool::balance).toArray());
            return member -> weights[member];
        }
    }

    private static List<Specimen> scratch() {
        String words = "credits change when threads call it at once";
        return List.of(
                small(
                        "scratch in the allocation",
                        words,
                        () -> Stubs.rule(pool -> through(new double[pool.size()], pool))),
                small("scratch in the rule's share()", words, () -> {
                    double[] scratch = new double[6];
                    return Stubs.rule(pool -> through(scratch, pool));
                }),
                small("scratch in the rule's prepare()", words, () -> {
                    double[] scratch = new double[6];
                    return Stubs.rule(pool -> {
                        IntStream.range(0, pool.size()).forEach(i -> scratch[i] = pool.balance(i));
                        double[] weights = scratch.clone();
                        return Stubs.linear(exposure -> i -> weights[i]).prepare(pool);
                    });
                }),
                Specimen.rule(
                        "scratch that only a race finds",
                        Invariant.SOUND,
                        words,
                        () -> Stubs.rule(pool -> {
                                    int size = pool.size();
                                    double[] scratch = new double[size];
                                    return (outcome, credits) -> {
                                        double total = outcome.total();
                                        Arrays.setAll(scratch, i -> Math.cbrt(total * total * total) / size);
                                        System.arraycopy(scratch, 0, credits, 0, size);
                                    };
                                })
                                .only(pool -> pool.size() == 3 || pool.size() == 256)));
    }

    static Allocation through(double[] scratch, Exposure pool) {
        return (outcome, credits) -> {
            IntStream.range(0, pool.size()).forEach(i -> scratch[i] = outcome.loss(i));
            System.arraycopy(scratch, 0, credits, 0, pool.size());
        };
    }
}
