package org.fairpool.engine.pool;

import java.util.Optional;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Sex;
import org.fairpool.engine.input.Inputs;

/**
 * What has been said of a spouse so far.
 *
 * @param age the age last birthday
 * @param sex the spouse's own
 * @param state the index of their living state
 * @param share the share of the income that continues
 * @param declared whether it was said of this very member, and is not just a default for those who have a spouse
 */
public record SpouseDraft(
        Optional<Integer> age, Optional<Sex> sex, int state, Optional<Double> share, boolean declared) {
    /** Nothing. */
    public static final SpouseDraft NONE =
            new SpouseDraft(Optional.empty(), Optional.empty(), 0, Optional.empty(), false);

    /**
     * The spouse, if there is one with a share above 0.
     *
     * @throws BadInputException with no place, if something is missing
     */
    public Optional<Spouse> spouse(Sex ofMember, Inputs inputs) {
        if ((age.isEmpty() && !declared) || share.filter(value -> value == 0).isPresent()) {
            return Optional.empty();
        }
        if (age.isEmpty()) {
            throw new BadInputException(
                    "there is a spouse with no age; give it, or leave the spouse's other cells blank");
        }
        if (share.isEmpty()) {
            throw new BadInputException(
                    "there is a spouse with no share of the income; give it in a column 'spouse share',"
                            + " or for all as 'spouse: {share: 0.5}'");
        }
        if (sex.isEmpty()) {
            inputs.warn("A spouse whose sex is not given is taken to be of the other sex than the member.");
        }
        return Optional.of(
                new Spouse(age.get(), sex.orElse(ofMember == Sex.MALE ? Sex.FEMALE : Sex.MALE), state, share.get()));
    }
}
