package org.fairpool.engine.lifecycle;

/** Where the solver's inner loops leave an answer, so that they allocate nothing. One thread uses it. */
final class Valued {
    /** Expected utility from here on. */
    double value;
    /** Its derivative in money. */
    double slope;
    /** After {@link Decision#choose}: the yearly rate of consumption. */
    double consumption;
    /** After {@link Decision#choose}: what is invested over the step. */
    double saving;
    /** After {@link Decision#choose}: the risky part of the saving. */
    double riskyShare;
}
