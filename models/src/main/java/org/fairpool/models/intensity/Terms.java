package org.fairpool.models.intensity;

import org.fairpool.api.Sex;

/**
 * How age, time and frailty enter the intensities. An intensity is a person's factor times a year's, so that neither
 * needs an exponential for each pair.
 *
 * @param frailtyLevel ψ at the best estimate, and in a path's first year
 * @param frailtyVariance the variance of ψ's yearly step
 */
record Terms(
        double ageOrigin,
        double ageUnit,
        double yearOrigin,
        double yearUnit,
        boolean averageOverAge,
        int closingAge,
        double frailtyLevel,
        double frailtyVariance) {

    double personFactor(Move move, int age, Sex sex) {
        double slope = move.age() / ageUnit;
        double average = averageOverAge && slope != 0 ? StrictMath.expm1(slope) / slope : 1;
        return average * StrictMath.exp(slope * (age - ageOrigin) + (sex == Sex.FEMALE ? move.female() : 0));
    }

    double yearFactor(Move move, int year, double frailty) {
        return StrictMath.exp(
                move.intercept() + move.trend() * (year - yearOrigin) / yearUnit + move.frailty() * frailty);
    }
}
