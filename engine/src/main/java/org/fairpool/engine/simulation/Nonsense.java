package org.fairpool.engine.simulation;

/** A plugin returned a value that cannot be right. The message completes "it ...". {@link Culprit} adds who it was. */
final class Nonsense extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Nonsense(String deed) {
        super(deed);
    }
}
