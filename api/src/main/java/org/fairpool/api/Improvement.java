package org.fairpool.api;

/** Yearly falls in death rates. Immutable. Only Fairpool implements this interface, and it may gain methods. */
public interface Improvement {
    /** The same fall at every age and in every year, such as 0.015. */
    static Improvement of(double rate) {
        if (!(Math.abs(rate) < 1)) {
            throw new BadInputException(
                    "an improvement of " + rate + " a year is impossible; give a share, such as 0.015 for 1.5%");
        }
        return new Improvement() {
            @Override
            public double rate(Life life) {
                return rate;
            }

            @Override
            public String toString() {
                return rate + " a year at every age";
            }
        };
    }

    /** The share by which the death rate at the life's age and sex fell from the year before to the life's year. */
    double rate(Life life);

    /** What a death rate of the base year is multiplied by in the life's year, which may be the earlier of the two. */
    default double factor(Life life, int baseYear) {
        double factor = 1;
        for (int year = Math.min(baseYear, life.year()) + 1; year <= Math.max(baseYear, life.year()); year++) {
            factor *= 1 - rate(life.inYear(year));
        }
        return life.year() >= baseYear ? factor : 1 / factor;
    }

    /** The scale's name and source, as a result should record them. */
    @Override
    String toString();
}
