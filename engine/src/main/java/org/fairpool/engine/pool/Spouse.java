package org.fairpool.engine.pool;

import org.fairpool.api.Life;
import org.fairpool.api.Sex;

/**
 * The second life of a couple. Only Fairpool makes one, and it may gain components.
 *
 * @param age the age last birthday when the member joins
 * @param sex the spouse's own
 * @param state the spouse's living state then, as an index in the model's
 * @param share the share of the income that continues after the member's death, above 0
 */
public record Spouse(int age, Sex sex, int state, double share) {
    /** The spouse at the time at which the member is this life. */
    public Life beside(Life member) {
        Life life = Life.of(age, sex, state);
        return member.hasYear() ? life.inYear(member.year()) : life;
    }
}
