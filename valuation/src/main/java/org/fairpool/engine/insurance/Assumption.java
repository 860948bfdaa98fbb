package org.fairpool.engine.insurance;

/**
 * Whether a contract meets one of the assumptions of Zhang (2016), section 3.2, at every age of its term.
 *
 * @param id its number there, such as {@code 3.2.4}
 * @param evidence what was found, in a sentence; where it fails, at the first such age
 */
public record Assumption(String id, boolean holds, String evidence) {}
