package org.fairpool.engine.pool;

/** How a simulation holds its members. Both ways have the same law, and different draws. */
public enum Method {
    /** Each member has a fate of their own, which a seed fixes in every release. */
    MEMBERS,

    /** Members who are alike, history included, are one count, and their fates are binomial draws. */
    COUNTS
}
