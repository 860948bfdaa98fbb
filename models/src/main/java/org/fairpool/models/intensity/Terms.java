package org.fairpool.models.intensity;

import java.util.Locale;
import java.util.Optional;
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

    /** A caution if the move has an absurd intensity for an ordinary person, as it does on the wrong scales. */
    Optional<String> doubt(Move move) {
        double intensity = personFactor(move, 70, Sex.MALE) * yearFactor(move, 2020, 0);
        if ((move.age() == 0 && move.trend() == 0) || (intensity > 1e-10 && intensity < 1e3)) {
            return Optional.empty();
        }
        return Optional.of(String.format(
                Locale.ROOT,
                "These figures may be meaningless: for a man of 70 in 2020, %s has an intensity of %.2g a year. Check"
                        + " that ageOrigin, ageUnit, yearOrigin and yearUnit are those of the coefficients.",
                move.name(),
                intensity));
    }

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
