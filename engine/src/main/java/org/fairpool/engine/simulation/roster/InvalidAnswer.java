package org.fairpool.engine.simulation.roster;

/** A plugin returned a value that cannot be right. The message completes "it ...". {@link PluginCaller} adds who it was. */
public final class InvalidAnswer extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The deed, as in "returned null". */
    public InvalidAnswer(String deed) {
        super(deed);
    }
}
