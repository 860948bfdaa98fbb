package org.fairpool.models.morbidity;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.Function;
import org.fairpool.api.Arguments;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Basis;
import org.fairpool.api.HealthModel;
import org.fairpool.api.Life;
import org.fairpool.api.Parameter;
import org.fairpool.api.Sex;

/**
 * Good health, poor health and death, calibrated to Table 1 of "Compressing or Expansion of Morbidity?". The paper
 * prints no transition probabilities, only the years that a life of 65 expects in each state. So the forces of death
 * and of onset rise exponentially with age, and their two levels are solved for each sex to give those years.
 */
@AutoService(HealthModel.class)
public final class HrsCohort implements HealthModel {
    /** Which column of Table 1. */
    public static final Parameter<Integer> COHORT = Parameter.integer(
                    "cohort", "Birth cohort of the Health and Retirement Study, from 1 (oldest) to 4 (youngest)")
            .range(1, 4)
            .withDefault(4);

    /** Table 1 does not fix this. */
    public static final Parameter<Double> RECOVERY = Parameter.number(
                    "recovery", "Force of recovery from poor to good health, a year; assumed, not estimated")
            .range(0, 1)
            .withDefault(0.1);

    /** Table 1 does not fix this. */
    public static final Parameter<Double> EXCESS_MORTALITY = Parameter.number(
                    "excessMortality", "Force of death in poor health over that in good; assumed, not estimated")
            .range(1, 10)
            .withDefault(3.0);

    private static final int TABLE_AGE = 65;
    private static final int FIRST_AGE = 50;
    private static final int CLOSING_AGE = 110;
    private static final int POOR = 1;
    private static final double DEATH_SLOPE = 0.09;
    private static final double ONSET_SLOPE = 0.08;
    /** A force at 65 of about the right size, from which both levels are sought. */
    private static final double ROUGH_FORCE = 0.01;

    private static final List<Expectancies> FEMALE = List.of(
            new Expectancies(18.36, 3.21),
            new Expectancies(17.99, 3.09),
            new Expectancies(18.68, 3.01),
            new Expectancies(17.39, 2.84));
    private static final List<Expectancies> MALE = List.of(
            new Expectancies(14.22, 1.92),
            new Expectancies(16.48, 1.94),
            new Expectancies(18.07, 1.98),
            new Expectancies(17.67, 1.97));

    @Override
    public String id() {
        return "hrs-cohort";
    }

    @Override
    public String description() {
        return "Good and poor health, a calibration to the morbidity-compression paper's life expectancies by cohort";
    }

    @Override
    public List<Parameter<?>> parameters() {
        return List.of(COHORT, RECOVERY, EXCESS_MORTALITY);
    }

    @Override
    public Basis basis(Arguments arguments) {
        int cohort = arguments.get(COHORT);
        double recovery = arguments.get(RECOVERY);
        double excess = arguments.get(EXCESS_MORTALITY);
        Function<Levels, Basis> family =
                levels -> new Forces(ROUGH_FORCE * levels.mortality(), ROUGH_FORCE * levels.onset(), recovery, excess);
        String note = "hrs-cohort is a calibration, not the paper's fitted model: it gives cohort " + cohort
                + " the life expectancies of Table 1 at 65, assumes a recovery force of " + recovery
                + " a year and mortality " + excess + " times as high in poor health, and closes at age " + CLOSING_AGE
                + ".";
        return new BySex(calibrated(family, MALE.get(cohort - 1)), calibrated(family, FEMALE.get(cohort - 1)), note);
    }

    private static Basis calibrated(Function<Levels, Basis> family, Expectancies target) {
        return target.calibrate(family, Life.of(TABLE_AGE, Sex.MALE, 0), state -> state == POOR)
                .map(family)
                .orElseThrow(() -> new BadInputException("no rates give Table 1's life expectancies with this recovery"
                        + " and excessMortality; give values nearer to their defaults"));
    }

    private interface ThreeStates extends Basis {
        @Override
        default List<String> states() {
            return List.of("good", "poor", "dead");
        }

        @Override
        default int firstAge() {
            return FIRST_AGE;
        }

        @Override
        default int closingAge() {
            return CLOSING_AGE;
        }
    }

    private record BySex(Basis male, Basis female, String note) implements ThreeStates {
        @Override
        public void bestEstimate(Life life, double[] row) {
            (life.sex() == Sex.MALE ? male : female).bestEstimate(life, row);
        }

        @Override
        public List<String> notes() {
            return List.of(note);
        }
    }

    /** Forces that are constant within a year of age, so that every part of a year has a valid matrix. */
    private record Forces(double death, double onset, double recovery, double excess) implements ThreeStates {
        /** The exponential of the living states' 2 × 2 generator, from its eigenvalues −mean ± spread. */
        @Override
        public void bestEstimate(Life life, double[] row) {
            double dying = death * StrictMath.exp(DEATH_SLOPE * (life.age() - TABLE_AGE));
            double falling = onset * StrictMath.exp(ONSET_SLOPE * (life.age() - TABLE_AGE));
            double leavingGood = dying + falling;
            double leavingPoor = excess * dying + recovery;
            double mean = (leavingGood + leavingPoor) / 2;
            double half = (leavingPoor - leavingGood) / 2;
            double spread = Math.sqrt(half * half + falling * recovery);
            double slow = StrictMath.exp(spread - mean);
            double even = (slow + StrictMath.exp(-spread - mean)) / 2;
            double odd = spread == 0 ? slow : -slow * StrictMath.expm1(-2 * spread) / (2 * spread);
            boolean poor = life.state() == POOR;
            row[0] = Math.max(0, poor ? odd * recovery : even + odd * half);
            row[POOR] = Math.max(0, poor ? even - odd * half : odd * falling);
            row[2] = Math.max(0, 1 - row[0] - row[POOR]);
        }
    }
}
