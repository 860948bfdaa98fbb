package org.fairpool.engine.lifetable;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairpool.engine.table.Headers;

/** What a column of a plain table holds, in the order of preference where a table has several. */
enum Measure {
    /** The chance of dying within the year. */
    Q,
    /** The central death rate. */
    M,
    /** The chance of surviving the year. */
    P("px", "1px"),
    /** Survivors to the exact age. */
    L,
    /** The yearly fall in the death rate. */
    FALL("improvement", "improvementrate", "mortalityimprovement", "annualimprovement", "scale", "fall", "mi"),
    /** A figure whose header says only whose it is, or calls it a rate. */
    UNSAID("", "rate", "value", "obsvalue", "mortality", "probability", "deathrate", "mortalityrate"),
    /** A number of deaths, which gives a central rate when divided by its exposure. */
    DEATHS("deaths", "dths", "numberofdeaths"),
    /** The years lived, or the mean number alive. */
    EXPOSURE("exposure", "exposures", "centralexposure", "personyears", "population", "pop");

    /** A symbol after a description in any language. Lx is the years lived, so case matters. */
    private static final Pattern SYMBOL = Pattern.compile("(?:^|\\s)[(\\[]?([qmpl])(?:x|\\(x\\))[)\\]]?$");

    private static final Map<String, Measure> EUROSTAT = Map.of("DEATHRATE", M, "PROBSURV", P);

    @SuppressWarnings("ImmutableEnumChecker") // Set.of is immutable.
    private final Set<String> headers;

    Measure(String... headers) {
        this.headers = Set.of(headers);
    }

    /** The measure that a header is the name of. */
    static Optional<Measure> of(String header) {
        String key = Headers.bareKey(header);
        return Stream.of(values())
                .filter(measure ->
                        measure.headers.contains(key) || (measure == P && P.headers.contains(Headers.key(header))))
                .findFirst()
                .or(() -> Stream.of(Q, M, L)
                        .filter(measure -> Headers.means(header, measure.field()))
                        .findFirst());
    }

    /** The rate that a text names, or ends with the symbol of, as "Survivors at age x (lx)" does. */
    static Optional<Measure> statedIn(String text) {
        Matcher symbol = SYMBOL.matcher(text);
        return Optional.ofNullable(EUROSTAT.get(text))
                .or(() -> of(text).filter(measure -> measure.compareTo(UNSAID) < 0))
                .or(() -> symbol.find()
                        ? Optional.of(valueOf(symbol.group(1).toUpperCase(Locale.ROOT)))
                        : Optional.empty());
    }

    /** The field by which a user says that a column holds this. */
    String field() {
        return this == FALL ? "improvement" : this == UNSAID ? "q" : name().toLowerCase(Locale.ROOT);
    }
}
