/**
 * Judges plugins by their invariants. {@link org.fairpool.verification.Verifier} holds the one list of checks, which
 * {@code fairpool verify} runs, and which a plugin's own test inherits from
 * {@link org.fairpool.verification.SharingRuleContract}, {@link org.fairpool.verification.HealthModelContract} or
 * {@link org.fairpool.verification.DecumulationPlanContract}.
 *
 * <p>The records here are results, to be read. They may gain components, so their constructors are no promise.
 */
@NullMarked
package org.fairpool.verification;

import org.jspecify.annotations.NullMarked;
