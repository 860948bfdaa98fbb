package org.fairpool.engine.simulation;

import java.io.Serializable;
import org.fairpool.api.BadInputException;

/**
 * How a member is taken to feel about an uneven income, for the metrics of a comparison.
 *
 * @param riskAversion the constant relative risk aversion γ; 1 is logarithmic utility
 * @param incomeFloor the least income that counts, as a share of the yardstick or the first payment; without one, a single year of no
 *     income would outweigh all others
 * @param cut the share by which an income must fall for that to count as a cut
 */
public record IncomeRisk(double riskAversion, double incomeFloor, double cut) implements Serializable {
    /** γ = 3, with a floor and a cut of a tenth. */
    public static final IncomeRisk USUAL = new IncomeRisk(3, 0.1);

    private static final double LARGEST_UTILITY = 1e100;

    /** With a cut of a tenth. */
    public IncomeRisk(double riskAversion, double incomeFloor) {
        this(riskAversion, incomeFloor, 0.1);
    }

    /** Refuses values under which utility is not finite. */
    public IncomeRisk {
        if (!(cut >= 0 && cut < 1)) {
            throw new BadInputException(
                    "`cut`", cut + " is out of range; give a share from 0 to below 1, as 0.1 for 10%");
        }
        if (!(riskAversion >= 0 && riskAversion <= 50)) {
            throw new BadInputException(
                    "`riskAversion`", riskAversion + " is out of range; give a number from 0 to 50");
        }
        if (!(incomeFloor >= 0 && incomeFloor <= 1)) {
            throw new BadInputException("`incomeFloor`", incomeFloor + " is out of range; give a share from 0 to 1");
        }
        if (riskAversion >= 1
                && (incomeFloor == 0 || StrictMath.pow(incomeFloor, 1 - riskAversion) > LARGEST_UTILITY)) {
            throw new BadInputException(
                    "`incomeFloor`",
                    "at a risk aversion of " + riskAversion + ", an income of " + incomeFloor
                            + " has no usable utility; give a higher floor, such as 0.1");
        }
    }

    /** Utility, up to a constant factor. */
    double utility(double income) {
        if (riskAversion == 3) {
            return 1 / (income * income);
        }
        if (riskAversion == 2) {
            return 1 / income;
        }
        return riskAversion == 1 ? StrictMath.log(income) : StrictMath.pow(income, 1 - riskAversion);
    }

    /** The income that has a utility. */
    double equivalent(double utility) {
        return riskAversion == 1 ? StrictMath.exp(utility) : StrictMath.pow(utility, 1 / (1 - riskAversion));
    }

    /** The derivative of {@link #equivalent}. */
    double equivalentSlope(double utility) {
        return riskAversion == 1 ? equivalent(utility) : equivalent(utility) / (utility * (1 - riskAversion));
    }
}
