package org.fairpool.engine.insurance;

import java.util.Map;
import java.util.OptionalDouble;

/**
 * A contract at one time: after the death benefits of the year just ended, and before the premiums or endowments then
 * due. Maps are keyed by status in the model's order. Amounts are valued at this time; {@link Moments} are of the whole
 * portfolio as seen at issue, and the rest are for one policy in force.
 *
 * @param year whole years since issue
 * @param inForce the expected number of policies whose holders are alive
 * @param states the survivors' share in each status; empty if nobody survives
 * @param statesWithoutDeaths the shares if everybody moved as survivors do; empty if nobody survives
 * @param reserve expected benefits less expected premiums; where a status has sub-levels or the model has memory, the
 *     average of those in it, or if there are none, that of one who has just entered it
 * @param averageReserve the reserve over all survivors; empty if there are none, but the endowment at the term
 * @param averagePremium the premium now due, over all survivors; empty if there are none, and at the term
 * @param retrospectiveGain past premiums less past benefits, with interest
 * @param prospectiveLoss future benefits less future premiums, discounted
 * @param portfolioReserve the sum of the reserves of the policies in force
 * @param stochasticSurplus the retrospective gain less the prospective loss
 * @param accountingSurplus the retrospective gain less the portfolio's reserve
 */
public record PolicyYear(
        int year,
        double inForce,
        Map<String, Double> states,
        Map<String, Double> statesWithoutDeaths,
        Map<String, Double> reserve,
        OptionalDouble averageReserve,
        OptionalDouble averagePremium,
        Moments retrospectiveGain,
        Moments prospectiveLoss,
        Moments portfolioReserve,
        Moments stochasticSurplus,
        Moments accountingSurplus) {}
