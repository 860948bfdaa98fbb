package org.fairpool.api;

/** Yearly falls in death rates. Immutable. Only Fairpool implements this interface, and it may gain methods. */
public interface Improvement {
    /** The share by which the death rate at the life's age and sex fell from the year before to the life's year. */
    double rate(Life life);
}
