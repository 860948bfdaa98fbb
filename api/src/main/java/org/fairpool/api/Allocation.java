package org.fairpool.api;

/** A rule made ready for one pool and year. It may be asked about many outcomes, from several threads at once. */
@FunctionalInterface
public interface Allocation {
    /**
     * Sets every member's credit, in currency at the end of the year.
     *
     * @param outcome what happened; it may be one that the exposure gave no chance, since real life and followed
     *     members do not obey the model
     * @param credits receives the credits at 0 to {@code size() - 1}; it may be longer, and hold old values
     */
    void share(Outcome outcome, double[] credits);
}
