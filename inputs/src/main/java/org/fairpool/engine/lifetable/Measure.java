package org.fairpool.engine.lifetable;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.fairpool.engine.table.Headers;

/** What a column of a plain table holds, in the order of preference where a table has several. */
enum Measure {
    /** The chance of dying within the year. */
    Q,
    /** The central death rate. */
    M,
    /** The chance of surviving the year. */
    P,
    /** Survivors to the exact age. */
    L,
    /** The yearly fall in the death rate. */
    FALL,
    /** A figure whose header says only whose it is, or calls it a rate. */
    UNSAID;

    private static final Set<String> FALLS =
            Set.of("improvement", "improvementrate", "mortalityimprovement", "annualimprovement", "scale", "fall");
    private static final Set<String> VAGUE =
            Set.of("", "rate", "value", "mortality", "probability", "deathrate", "mortalityrate");

    private static final Set<String> SURVIVAL = Set.of("px", "1px");

    static Optional<Measure> of(String header) {
        String key = Headers.bareKey(header);
        if (SURVIVAL.contains(key) || SURVIVAL.contains(Headers.key(header))) {
            return Optional.of(P);
        }
        if (VAGUE.contains(key) || FALLS.contains(key)) {
            return Optional.of(VAGUE.contains(key) ? UNSAID : FALL);
        }
        return Arrays.stream(new Measure[] {Q, M, L})
                .filter(measure -> Headers.means(header, measure.name().toLowerCase(Locale.ROOT)))
                .findFirst();
    }
}
