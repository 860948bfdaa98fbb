package org.fairpool.verification;

/**
 * How unfair a rule is in a standard pool of some size: half with 1,000 at q = 0.1, half with 3,000 at q = 0.3.
 *
 * @param members the size of the pool
 * @param share |E[credit] − E[loss]| / E[loss], for the half where that is greater
 */
public record Bias(int members, double share) {}
