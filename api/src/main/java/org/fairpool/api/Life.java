package org.fairpool.api;

import org.jspecify.annotations.Nullable;

/** A living person at the start of a year: all that their chances for that year may depend on. An immutable value. */
public final class Life {
    private static final int UNDATED = Integer.MIN_VALUE;

    private final int age;
    private final Sex sex;
    private final int state;
    private final int yearsInState;
    private final int year;

    private Life(int age, Sex sex, int state, int yearsInState, int year) {
        this.age = age;
        this.sex = sex;
        this.state = state;
        this.yearsInState = yearsInState;
        this.year = year;
    }

    /** A life that has just entered a state, in no particular calendar year. */
    public static Life of(int age, Sex sex, int state) {
        return new Life(age, sex, state, 0, UNDATED);
    }

    /** This life in a calendar year. */
    public Life inYear(int calendarYear) {
        return new Life(age, sex, state, yearsInState, calendarYear);
    }

    /** This life in a state, having spent some whole years in it. */
    public Life inState(int newState, int years) {
        return new Life(age, sex, newState, years, year);
    }

    /** This life some years on, if it stays in its state. */
    public Life after(int years) {
        return new Life(age + years, sex, state, yearsInState + years, hasYear() ? year + years : UNDATED);
    }

    /** The age last birthday. */
    public int age() {
        return age;
    }

    /** The sex. */
    public Sex sex() {
        return sex;
    }

    /** The index in {@link Basis#states()}; never death. */
    public int state() {
        return state;
    }

    /**
     * Whole years in the state: 0 in the year after entering it, or after joining. A run shows a model at most
     * its {@link Basis#memory}; verification also tries longer stays.
     */
    public int yearsInState() {
        return yearsInState;
    }

    /** Whether the user gave a calendar year. */
    public boolean hasYear() {
        return year != UNDATED;
    }

    /**
     * The calendar year that is about to be lived.
     *
     * @throws BadInputException if the user gave none; let it pass, since it tells them to
     */
    public int year() {
        if (!hasYear()) {
            throw undated();
        }
        return year;
    }

    static BadInputException undated() {
        return new BadInputException("this model's rates depend on the calendar year; give the first one as `start`");
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Life life
                && age == life.age
                && sex == life.sex
                && state == life.state
                && yearsInState == life.yearsInState
                && year == life.year;
    }

    @Override
    public int hashCode() {
        return (((year * 151 + age) * 37 + yearsInState) * 23 + state) * 2 + (sex == Sex.MALE ? 0 : 1);
    }

    @Override
    public String toString() {
        return "a " + sex.id() + " aged " + age + " in state " + state
                + (yearsInState > 0 ? " for " + yearsInState + " years" : "") + (hasYear() ? " in " + year : "");
    }
}
