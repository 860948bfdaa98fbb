package org.fairpool.api;

import java.util.Locale;

/** The sex by which a table or model gives its rates. */
public enum Sex {
    /** Written {@code male}. */
    MALE,
    /** Written {@code female}. */
    FEMALE;

    /** The name in files and results. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
