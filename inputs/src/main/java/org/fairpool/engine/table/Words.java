package org.fairpool.engine.table;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.fairpool.api.Sex;

/** The usual spellings of numbers, yes, no, the sexes and the kinds of year. */
public final class Words {
    private static final Set<String> YES =
            Set.of("yes", "y", "true", "t", "1", "1.0", "1,0", "ja", "oui", "si", "sí", "wahr", "vrai");
    private static final Set<String> NO =
            Set.of("no", "n", "false", "f", "0", "0.0", "0,0", "nein", "nee", "non", "falsch", "faux");
    private static final Set<String> MALE = Set.of(
            "male", "m", "males", "man", "men", "homme", "hommes", "männlich", "männer", "mannen", "hombres", "maschi");
    private static final Set<String> FEMALE = Set.of(
            "female",
            "f",
            "w",
            "females",
            "woman",
            "women",
            "femme",
            "femmes",
            "weiblich",
            "frauen",
            "vrouwen",
            "mujeres",
            "femmine");

    private static final Pattern BIRTH = Pattern.compile(
            "(?iu)years?[ _-]of[ _-]birth|(?<!at )birth\\W{0,3}(?:year|cohort)"
                    + "|birth_year|\\byob\\b|(?<!foreign.|native.)\\bborn(?: in\\b| \\d|$)|ann[ée]es? de naissance|geburtsjahr|jahrg[aä]ng"
                    + "|geboortejaar|años? de nacimiento|anno di nascita|par g[ée]n[ée]ration|generationen|kohorten"
                    + "|^(?:cohort|g[ée]n[ée]ration)s?(?:$| ?\\d{4})|by (?:cohort|generation)"
                    + "|(?<!synthetic |hypothetical )(?:cohort|generation) (?:life|tables?|mortality|death|rates|[qml]x|\\dx)|tables? de g[ée]n[ée]ration");
    private static final Pattern CALENDAR = Pattern.compile(
            "(?iu)calendar[ _-]year|kalenderjahr|period (?:life|tables?|mortality|death|rates|[qml]x|\\dx|and cohort)|cohort and period");

    private Words() {}

    /** Whether a title or a heading says that years are years of birth. */
    public static boolean sayBirthYears(String text) {
        return BIRTH.matcher(text).find();
    }

    /** Whether a title or a heading says that years are calendar years. */
    public static boolean sayCalendarYears(String text) {
        return CALENDAR.matcher(text).find();
    }

    /** The sex that a word names. Numbers name none, since their coding differs from file to file. */
    public static Optional<Sex> sex(String word) {
        return either(word, MALE, FEMALE).map(male -> male ? Sex.MALE : Sex.FEMALE);
    }

    /** Whether a cell is a number, under either decimal mark. */
    public static boolean isNumber(String cell) {
        return Numerals.isNumber(cell);
    }

    static Optional<Boolean> flag(String word) {
        return either(word, YES, NO);
    }

    private static Optional<Boolean> either(String word, Set<String> first, Set<String> second) {
        String plain = first.contains(word) || second.contains(word) ? word : Headers.fold(word);
        plain = plain.endsWith(".") ? plain.substring(0, plain.length() - 1) : plain;
        return first.contains(plain) || second.contains(plain) ? Optional.of(first.contains(plain)) : Optional.empty();
    }
}
