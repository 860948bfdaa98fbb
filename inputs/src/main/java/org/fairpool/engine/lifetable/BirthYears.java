package org.fairpool.engine.lifetable;

import java.util.List;
import java.util.regex.Pattern;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.lifetable.Published.Figure;
import org.fairpool.engine.table.ReadOptions;
import org.fairpool.engine.table.Words;

/** Tells whether a table's years are years of birth or of the calendar. */
final class BirthYears {
    private static final Pattern HINT = Pattern.compile("(?iu)cohort|g[ée]n[ée]ration");

    private BirthYears() {}

    /**
     * The user's word, or else the file's.
     *
     * @param texts what the file says of its years, the nearest to them first
     */
    static boolean decide(String file, List<String> texts, ReadOptions options, Inputs inputs) {
        if (options.cohort().isPresent()) {
            return options.cohort().get();
        }
        for (String text : texts) {
            boolean birth = Words.sayBirthYears(text);
            boolean calendar = Words.sayCalendarYears(text);
            if (birth && calendar) {
                throw new BadInputException(
                        file,
                        Names.quote(text) + " leaves it unclear whether the years are calendar years or years of birth;"
                                + " for the one or the other, " + options.giveEither("cohort", "false", "true"));
            }
            if (birth || calendar) {
                return birth;
            }
        }
        texts.stream()
                .filter(HINT.asPredicate())
                .findFirst()
                .ifPresent(text -> inputs.warn(file + ": the years are taken as calendar years, though the file says "
                        + Names.quote(text) + ". If they are years of birth, " + options.give("cohort", "true")));
        return false;
    }

    /** Whatever the title, cohorts may be listed by calendar year, and then there are fewer years of birth than years. */
    static Published recognise(Published found) {
        List<Figure> dated = found.figures().stream()
                .filter(figure -> figure.series().year().isPresent())
                .toList();
        if (dated.size() < found.figures().size()
                || dated.stream().mapToInt(BirthYears::born).distinct().count()
                        >= dated.stream()
                                .map(figure -> figure.series().year())
                                .distinct()
                                .count()) {
            return found;
        }
        List<Figure> figures = dated.stream()
                .map(figure -> new Figure(figure.series().inYear(born(figure)), figure.age(), figure.value()))
                .toList();
        return new Published(found.name(), found.publisher(), figures, true, found.remarks());
    }

    private static int born(Figure figure) {
        return figure.series().year().getAsInt() - figure.age();
    }
}
