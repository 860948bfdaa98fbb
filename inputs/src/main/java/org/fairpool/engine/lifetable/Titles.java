package org.fairpool.engine.lifetable;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Sex;
import org.fairpool.engine.lifetable.Published.Kind;
import org.fairpool.engine.table.Units;

/** What the lines above a plain table's header say of it. */
final class Titles {
    private static final int LONGEST_NAME = 200;

    /** Not a projection's central scenario, nor a central statistics office. */
    private static final Pattern CENTRAL = Pattern.compile(
            "central (?:(?:death|mortality|age.specific) )*rates?|rates?,? \\(?central\\)?(?: ?$|\\))|central mortality$");

    private final List<String> lines;
    private final String all;

    Titles(List<String> lines) {
        this.lines = lines.stream()
                .filter(line -> !line.startsWith("sep=") && !line.startsWith("```"))
                .toList();
        this.all = String.join(" ", this.lines).toLowerCase(Locale.ROOT);
    }

    /** The first title; empty if there is none. */
    String name() {
        String first = lines.isEmpty() ? "" : lines.get(0);
        String name = first.substring(0, Math.min(first.length(), LONGEST_NAME))
                .replaceFirst("^#+\\s*", "")
                .replaceFirst(",?\\s*Last modified.*", "")
                .replaceAll("\\s+", " ");
        return name.strip();
    }

    String publisher() {
        if (isMortalityDatabase()) {
            return "Human Mortality Database";
        }
        if (all.contains("trustees report")) {
            return "US Social Security Administration";
        }
        return all.startsWith("national life tables") ? "UK Office for National Statistics" : "";
    }

    private boolean isMortalityDatabase() {
        return all.contains("methods protocol") || all.contains("(period 1x") || all.contains("(cohort 1x");
    }

    boolean areCentralRates() {
        return CENTRAL.matcher(all).find() || (isMortalityDatabase() && all.contains("death rates"));
    }

    Optional<Sex> sex() {
        return Labels.sexIn(all);
    }

    /** The lines, the nearest to the table first. */
    List<String> upwards() {
        return Lists.reverse(lines);
    }

    /** The power of ten of a unit such as "per 1,000" in a title, or 0. */
    int power() {
        return lines.stream()
                .mapToInt(Units::power)
                .filter(power -> power < 0)
                .findFirst()
                .orElse(0);
    }

    /** The Human Mortality Database lays out its counts as it does its rates. */
    void refuseOtherFigures(String file, Kind kind) {
        if (isMortalityDatabase()
                && (kind == Kind.IMPROVEMENT || !(all.contains("death rates") || all.contains("life tables")))) {
            throw new BadInputException(
                    file,
                    "the title says '" + name() + "', so these are not "
                            + (kind == Kind.IMPROVEMENT
                                    ? "falls in death rates; give an improvement scale"
                                    : "death rates; give Mx_1x1.txt or a life table such as mltper_1x1.txt"));
        }
    }
}
