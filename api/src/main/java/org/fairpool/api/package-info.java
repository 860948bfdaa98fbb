/**
 * The SPI: what a researcher implements to add a {@link org.fairpool.api.SharingRule}, a
 * {@link org.fairpool.api.HealthModel} or a {@link org.fairpool.api.DecumulationPlan}.
 *
 * <p>Time runs in whole years. In each year of a pool, balances grow, members change state or die, losses are shared,
 * and survivors are paid, in that order. Amounts are in the user's currency; rates and probabilities are yearly
 * fractions, not per cent.
 *
 * <p>Interfaces that plugins implement gain only default methods. Those that say that only Fairpool implements them
 * may gain any method. Values are final classes, which may gain methods, and enums may gain constants.
 */
@NullMarked
package org.fairpool.api;

import org.jspecify.annotations.NullMarked;
