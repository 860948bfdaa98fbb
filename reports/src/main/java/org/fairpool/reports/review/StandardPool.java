package org.fairpool.reports.review;

import java.util.Locale;

/** The pools on which every rule is reviewed. Each is a scenario under {@code examples/review}. */
public enum StandardPool {
    IDENTICAL("100 men of 65 with equal balances"),
    SMALL_MIXED("30 men of 60, 70 and 80"),
    FEW_RICH("5 rich men among 100 poor"),
    OPEN_TREND("300 who join over ten years, under trend risk"),
    HEALTH("120 women in five health states");

    private final String description;

    StandardPool(String description) {
        this.description = description;
    }

    /** Its name in results, and that of its file. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    String description() {
        return description;
    }
}
