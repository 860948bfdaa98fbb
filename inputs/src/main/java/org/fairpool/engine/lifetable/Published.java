package org.fairpool.engine.lifetable;

import java.util.List;
import java.util.OptionalInt;
import org.fairpool.api.Sex;
import org.jspecify.annotations.Nullable;

/**
 * What any format's reader finds in a file, before it is taken for a life table or an improvement scale.
 *
 * @param publisher who made it, or the format's name; may be empty
 * @param byBirthYear whether the figures' years are years of birth
 * @param remarks how the figures were read, for a result's notes
 */
record Published(String name, String publisher, List<Figure> figures, boolean byBirthYear, List<String> remarks) {
    /** What the file is wanted as. */
    enum Kind {
        MORTALITY,
        IMPROVEMENT
    }

    /** Whom a figure is for, apart from their age. */
    record Series(@Nullable Sex sex, OptionalInt year, OptionalInt selectAge) {
        static final Series EVERYONE = new Series(null, OptionalInt.empty(), OptionalInt.empty());

        Series inYear(int calendarYear) {
            return new Series(sex, OptionalInt.of(calendarYear), selectAge);
        }

        Series ultimate() {
            return new Series(sex, year, OptionalInt.empty());
        }

        Series selectedAt(int age) {
            return new Series(sex, year, OptionalInt.of(age));
        }

        Series forSex(Sex only) {
            return new Series(only, year, selectAge);
        }
    }

    /** A death rate or a fall in one; NaN where it is missing. */
    record Figure(Series series, int age, double value) {}
}
