package org.fairpool.api;

import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One entry of a {@link LifeTable}: the chance of dying within a year, and whom it is for. Immutable. */
public final class DeathRate {
    /** The oldest age that a table may hold. */
    public static final int MAX_AGE = 150;

    /** Stands for a year or select age that does not apply. It sorts before all others. */
    static final int NONE = -1;

    /** Whom a rate is for. */
    record Key(@Nullable Sex sex, int year, int selectAge, int age) {
        Key at(int newSelectAge, int newAge) {
            return new Key(sex, year, newSelectAge, newAge);
        }

        @Override
        public String toString() {
            return "age " + age + (selectAge == NONE ? "" : ", selected at " + selectAge)
                    + (sex == null ? "" : ", " + sex.id()) + (year == NONE ? "" : ", in " + year);
        }
    }

    private final Key key;
    private final double q;

    private DeathRate(Key key, double q) {
        this.key = key;
        this.q = q;
    }

    /**
     * An ultimate rate, for either sex and any year.
     *
     * @param q from 0 to 1, or NaN where the table lists the age but gives no rate
     * @throws BadInputException if the age or the rate is impossible
     */
    public static DeathRate of(int age, double q) {
        if (age < 0 || age > MAX_AGE) {
            throw new BadInputException(age + " is not an age; give one from 0 to " + MAX_AGE);
        }
        if (q < 0 || q > 1) {
            throw new BadInputException("the rate at age " + age + " is " + q + "; give a probability from 0 to 1");
        }
        return new DeathRate(new Key(null, NONE, NONE, age), q);
    }

    /** This rate, for one sex. */
    public DeathRate forSex(Sex sex) {
        return new DeathRate(new Key(sex, key.year(), key.selectAge(), key.age()), q);
    }

    /** This rate, for one calendar year. */
    public DeathRate inYear(int year) {
        if (year < 0 || year > 9999) {
            throw new BadInputException(year + " is not a calendar year; give one such as 2020");
        }
        return new DeathRate(new Key(key.sex(), year, key.selectAge(), key.age()), q);
    }

    /** This rate, for those who were selected at an age, which is at most the age attained. */
    public DeathRate selectedAt(int selectAge) {
        if (selectAge < 0 || selectAge > key.age()) {
            throw new BadInputException("nobody aged " + key.age() + " was selected at " + selectAge
                    + "; give a select age from 0 to the age attained");
        }
        return new DeathRate(key.at(selectAge, key.age()), q);
    }

    /** The age attained. */
    public int age() {
        return key.age();
    }

    /** The chance of dying within the year; NaN if it is missing. */
    public double q() {
        return q;
    }

    /** The sex, unless the rate is for either. */
    public Optional<Sex> sex() {
        return Optional.ofNullable(key.sex());
    }

    /** The calendar year, unless the rate is for any. */
    public OptionalInt year() {
        return key.year() == NONE ? OptionalInt.empty() : OptionalInt.of(key.year());
    }

    /** The age at selection, unless the rate is ultimate. */
    public OptionalInt selectAge() {
        return key.selectAge() == NONE ? OptionalInt.empty() : OptionalInt.of(key.selectAge());
    }

    Key key() {
        return key;
    }

    /** Whom the rate is for, such as {@code age 70, male, in 2020}. */
    @Override
    public String toString() {
        return key.toString();
    }
}
