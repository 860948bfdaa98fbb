package org.fairpool.api;

/** One-year death rates, as published and not closed. Immutable. */
public final class LifeTable {
    private final String name;
    private final int firstAge;
    private final double[] rates;

    private LifeTable(String name, int firstAge, double[] rates) {
        this.name = name;
        this.firstAge = firstAge;
        this.rates = rates;
    }

    /** A table with one rate for each age from the first. */
    public static LifeTable of(String name, int firstAge, double... rates) {
        return new LifeTable(name, firstAge, rates.clone());
    }

    /** The table's name. */
    public String name() {
        return name;
    }

    /** The youngest age with a rate. */
    public int firstAge() {
        return firstAge;
    }

    /** The oldest age with a rate. */
    public int lastAge() {
        return firstAge + rates.length - 1;
    }

    /**
     * The life's chance of dying within the year.
     *
     * @throws BadInputException if the table has no such rate
     */
    public double q(Life life) {
        if (life.age() < firstAge || life.age() > lastAge()) {
            throw new BadInputException(name, "there is no rate for age " + life.age());
        }
        return rates[life.age() - firstAge];
    }
}
