package org.fairpool.models.morbidity;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.fairpool.api.Basis;
import org.fairpool.api.Life;
import org.fairpool.api.Outlook;

/** Complete years of life out of care and in it, a move counting from the middle of its year. */
record Expectancies(double healthy, double inCare) {
    private static final double TOLERANCE = 1e-10;
    private static final double NUDGE = 1e-6;
    private static final int MOST_STEPS = 60;

    static Expectancies of(Basis basis, Life life, IntPredicate care) {
        Outlook outlook = Outlook.of(basis, life);
        double[][] occupancy = outlook.occupancy(outlook.stage(life.state(), 0));
        double[] years = new double[2];
        for (int t = 0; t < occupancy.length; t++) {
            for (int stage = 0; stage < outlook.stages(); stage++) {
                years[care.test(outlook.state(stage)) ? 1 : 0] += occupancy[t][stage] * (t == 0 ? 0.5 : 1);
            }
        }
        return new Expectancies(years[0], years[1]);
    }

    double total() {
        return healthy + inCare;
    }

    /**
     * The levels at which a family of bases has these expectancies, by Newton's method on their logarithms, from 1
     * and 1; empty if none is found.
     */
    Optional<Levels> calibrate(Function<Levels, Basis> family, Life life, IntPredicate care) {
        double mortality = 0;
        double onset = 0;
        for (int step = 0; step < MOST_STEPS && Double.isFinite(mortality + onset); step++) {
            Expectancies here = of(family.apply(levels(mortality, onset)), life, care);
            Expectancies miss = logRatio(here, this);
            if (Math.abs(miss.healthy) + Math.abs(miss.inCare) < TOLERANCE) {
                return Optional.of(levels(mortality, onset));
            }
            Expectancies byMortality = logRatio(of(family.apply(levels(mortality + NUDGE, onset)), life, care), here);
            Expectancies byOnset = logRatio(of(family.apply(levels(mortality, onset + NUDGE)), life, care), here);
            double determinant = (byMortality.healthy * byOnset.inCare - byOnset.healthy * byMortality.inCare) / NUDGE;
            double mortalityStep = (byOnset.healthy * miss.inCare - byOnset.inCare * miss.healthy) / determinant;
            double onsetStep = (byMortality.inCare * miss.healthy - byMortality.healthy * miss.inCare) / determinant;
            double damping = Math.max(1, Math.max(Math.abs(mortalityStep), Math.abs(onsetStep)));
            mortality += mortalityStep / damping;
            onset += onsetStep / damping;
        }
        return Optional.empty();
    }

    private static Levels levels(double logMortality, double logOnset) {
        return new Levels(StrictMath.exp(logMortality), StrictMath.exp(logOnset));
    }

    private static Expectancies logRatio(Expectancies of, Expectancies to) {
        return new Expectancies(StrictMath.log(of.healthy / to.healthy), StrictMath.log(of.inCare / to.inCare));
    }
}
