package org.fairpool.engine.input;

/** The most that Fairpool accepts. Each limit is well above real use, and input past it is refused before any work. */
public final class Limits {
    /** Bytes in a scenario, contract or retiree's file. */
    public static final int DOCUMENT_BYTES = 8 << 20;

    /** Bytes in any other file. */
    public static final int FILE_BYTES = 512 << 20;

    /** Lists and objects within one another, in YAML or JSON. */
    public static final int NESTING = 32;

    /** Values in one YAML or JSON file, an alias counting as all that it stands for. */
    public static final int VALUES = 500_000;

    /** Members of a pool, over all its groups and joining times. */
    public static final int MEMBERS = 50_000_000;

    /** Years in a run. */
    public static final int YEARS = 500;

    /** Simulated paths in a run. */
    public static final int PATHS = 10_000_000;

    /** Faults listed in one refusal. */
    public static final int FAULTS = 100;

    private Limits() {}
}
