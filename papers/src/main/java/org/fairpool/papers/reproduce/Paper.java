package org.fairpool.papers.reproduce;

/** A paper whose results can be recomputed. Implementations are found by {@link java.util.ServiceLoader}. */
public interface Paper {
    /** Such as {@code zhang-2016}. */
    String id();

    /** Such as {@code Zhang (2016)}. */
    String citation();

    /** Recomputes the paper through the public API. Papers run at the same time, each on a thread of its own. */
    Findings reproduce(Workbench workbench);
}
