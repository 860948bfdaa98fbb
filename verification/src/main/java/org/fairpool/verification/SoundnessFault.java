package org.fairpool.verification;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairpool.api.BadInputException;

/** A plugin threw, or gave something that is no answer. */
final class SoundnessFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Where a stack leaves the plugin for the kit. */
    private static final Set<String> CALLERS = Stream.of(
                    PluginCaller.class, ConfiguredRule.class, BasisRates.class, TimedSchedule.class)
            .map(Class::getName)
            .collect(Collectors.toSet());

    private final transient Counterexample counterexample;
    private final boolean refusal;

    SoundnessFault(Counterexample counterexample) {
        this(counterexample, false);
    }

    private SoundnessFault(Counterexample counterexample, boolean refusal) {
        super(counterexample.fault(), null, false, false);
        this.counterexample = counterexample;
        this.refusal = refusal;
    }

    static SoundnessFault thrown(String method, Throwable thrown) {
        if (thrown instanceof BadInputException) {
            boolean lacksFact = Arrays.stream(thrown.getStackTrace())
                    .anyMatch(frame -> frame.getMethodName().equals("unknownFact"));
            String advice = lacksFact ? ", here as `fact: NAME=X,Y` or with Verifier.withFact" : "";
            return new SoundnessFault(Counterexample.of(method + " refused: " + thrown.getMessage() + advice), true);
        }
        String place = Arrays.stream(thrown.getStackTrace())
                .takeWhile(frame -> !CALLERS.contains(frame.getClassName()))
                .filter(frame ->
                        frame.getModuleName() == null && !frame.getClassName().startsWith("org.fairpool.api."))
                .findFirst()
                .map(frame -> " (" + frame.getFileName() + ", line " + frame.getLineNumber() + ")")
                .orElse("");
        return new SoundnessFault(Counterexample.of(method + " threw " + thrown + place + advice(thrown)));
    }

    private static String advice(Throwable thrown) {
        boolean missing = thrown instanceof NoClassDefFoundError;
        if (thrown instanceof IncompatibleClassChangeError
                || (missing && String.valueOf(thrown.getMessage()).contains("org/fairpool/api/"))) {
            return "; it was built for a newer or different SPI, so rebuild it against this Fairpool";
        }
        return missing ? "; shade its libraries into the jar, or name them in the manifest's Class-Path" : "";
    }

    Counterexample counterexample() {
        return counterexample;
    }

    /** Whether the plugin threw {@link BadInputException}, which is how it declines arguments, a model or a life. */
    boolean refusal() {
        return refusal;
    }

    SoundnessFault in(Pool pool, int... outcome) {
        return new SoundnessFault(counterexample.in(pool, outcome), refusal);
    }

    SoundnessFault about(Object whom) {
        return new SoundnessFault(counterexample.saying(counterexample.fault() + ", for " + whom), refusal);
    }
}
