package org.fairpool.engine.lifecycle;

/**
 * What a retiree buys at the start. Shares are of wealth before any purchase.
 *
 * @param careCover the insured part of every care cost, from 0 to 1
 * @param income what the annuity or the pool pays, a year
 * @param carePremium the single premium for the cover
 * @param wealthLeft what is left to save and consume
 */
public record Purchase(
        double annuityShare, double poolShare, double careCover, double income, double carePremium, double wealthLeft) {

    static Purchase nothing(double wealth) {
        return new Purchase(0, 0, 0, 0, 0, wealth);
    }
}
