package org.fairpool.engine.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How headers are compared, and the usual synonyms of the common ones. */
public final class Headers {
    /** Synonyms after a bar count only when none before it is there. */
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry(
                    "id",
                    "member id, member number, member no, member ref, membership number, person id, participant id,"
                            + " respondent id, subject id, group id, identifier, hhidpn, pid"
                            + " | policy id, policy number, policy no, account id, account number, account no"
                            + " | member, person, subject, reference, ref | name, member name"),
            Map.entry(
                    "age",
                    "age last birthday, attained age, current age, exact age, age x, ages, âge, alter, edad, leeftijd"
                            + " | entry age, age at entry, age at joining | x"),
            Map.entry("dateofbirth", "dob, birth date, birthday, born, date born, geburtsdatum, date de naissance"),
            Map.entry("dateofdeath", "dod, death date, date died, died on, date deceased"),
            Map.entry("sex", "gender, m/f, sexe, sexo, geschlecht"),
            Map.entry("state", "health state, health status, health | status"),
            Map.entry(
                    "balance",
                    "account balance, account value, fund value, fund balance, grown balance, pot size, pension pot"
                            + " | amount, fund, pot, capital, savings"),
            Map.entry("count", "number of members, number of lives, headcount, member count | members, lives, n"),
            Map.entry(
                    "q",
                    "qx, q(x), 1qx, nqx, death probability, probability of death, probability of dying,"
                            + " mortality probability, prob death | mortality rate, rate of mortality, death rate"),
            Map.entry("m", "mx, m(x), 1mx, nmx, central death rate, central mortality rate, central rate"),
            Map.entry("l", "lx, l(x), survivors, number of survivors, number surviving, number of lives, number alive"),
            Map.entry("died", "dead, deceased, has died, is dead, died in year, death flag | death"),
            Map.entry("deathbenefit", "benefit on death, death benefit amount"),
            Map.entry("class", "risk class, mortality class, rating class"),
            Map.entry("year", "calendar year, yr, année, jahr, año | period"),
            Map.entry("selectage", "issue age, age at selection, age at issue"),
            Map.entry("from", "from state, state from, start state, origin"),
            Map.entry("to", "to state, state to, end state, next state, destination"),
            Map.entry("path", "simulation, sim, scenario, path id, sim id, trial, run, iteration, draw"));

    private static final Pattern FILLER = Pattern.compile("[\\s_()\\[\\]#:?'’]|(?<!^)-|(?<!\\d)\\.|\\.(?!\\d)");

    private static final Set<String> KNOWN = SYNONYMS.keySet().stream()
            .flatMap(header ->
                    Stream.concat(Stream.of(header), synonyms(header).stream().flatMap(Set::stream)))
            .collect(Collectors.toUnmodifiableSet());

    private Headers() {}

    /** A header without its case, spaces and punctuation. */
    public static String key(String header) {
        return FILLER.matcher(fold(header)).replaceAll("");
    }

    /** As {@link #key}, also without a unit or a remark in brackets. */
    public static String bareKey(String header) {
        return key(Units.strip(header));
    }

    /** A field's name with a user's header as a remark, such as {@code id (Ref)}. */
    public static String remarked(String field, String header) {
        return field + " (" + header.replaceAll("[()\\[\\]]", "") + ")";
    }

    /** Whether a header is a common one, or one of its usual synonyms. */
    public static boolean means(String header, String common) {
        String bare = bareKey(header);
        return bare.equals(key(common)) || synonyms(common).stream().anyMatch(keys -> keys.contains(bare));
    }

    /** Whether a header has a field's name among its words, as annuitant_age has age. */
    public static boolean mentions(String header, String field) {
        return Pattern.compile("(?<!\\p{L})" + Pattern.quote(words(field)) + "(?!\\p{L})")
                .matcher(words(header))
                .find();
    }

    private static String words(String name) {
        return fold(name.replaceAll("(?<=\\p{Ll})(?=\\p{Lu})|[_.-]", " "));
    }

    static String fold(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    }

    static boolean isCommon(String header) {
        return KNOWN.contains(bareKey(header));
    }

    /** The keys that a wanted column may have, best first. */
    static List<Set<String>> ranks(String header, String... callersSynonyms) {
        List<Set<String>> ranks = new ArrayList<>();
        Stream.concat(Stream.of(header), Arrays.stream(callersSynonyms)).forEach(name -> ranks.add(Set.of(key(name))));
        ranks.addAll(synonyms(header));
        return ranks;
    }

    private static List<Set<String>> synonyms(String header) {
        return Stream.ofNullable(SYNONYMS.get(key(header)))
                .flatMap(ranks -> Arrays.stream(ranks.split("\\|")))
                .map(rank -> Arrays.stream(rank.split(",")).map(Headers::key).collect(Collectors.toSet()))
                .toList();
    }
}
