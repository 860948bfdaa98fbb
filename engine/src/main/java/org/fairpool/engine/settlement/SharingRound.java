package org.fairpool.engine.settlement;

import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Exposure;
import org.fairpool.engine.input.Names;

/** Those who share in one round of a real year, before their fates are known, numbered from 0. Immutable. */
public final class SharingRound {
    /** The most members that {@link #times} makes. */
    private static final int MOST_COPIED = 5_000_000;

    private final String place;
    private final IntFunction<String> ids;
    private final RegisterExposure register;
    private final Exposure pool;
    /** Each member's row of the register. */
    private final IntUnaryOperator rows;

    SharingRound(String place, IntFunction<String> ids, RegisterExposure register) {
        this(place, ids, register, register, member -> member);
    }

    private SharingRound(
            String place, IntFunction<String> ids, RegisterExposure register, Exposure pool, IntUnaryOperator rows) {
        this.place = place;
        this.ids = ids;
        this.register = register;
        this.pool = pool;
        this.rows = rows;
    }

    /** The number of members. */
    public int size() {
        return pool.size();
    }

    /** The member's id. */
    public String id(int member) {
        return ids.apply(rows.applyAsInt(member));
    }

    /** The round as rules see it. */
    public Exposure exposure() {
        return pool;
    }

    /** The round with each member, and any reserve, there so many times. The first members keep their numbers. */
    public SharingRound times(int copies) {
        int size = size();
        if (copies < 1 || (long) copies * size > MOST_COPIED) {
            throw new BadInputException(
                    "`scale`",
                    copies + " will not do for " + size + " members; give whole numbers from 1 to "
                            + Math.max(1, MOST_COPIED / size));
        }
        return subset(IntStream.range(0, copies * size)
                        .map(member -> member % size)
                        .toArray())
                .withReserve(copies * pool.reserve());
    }

    /** These members alone, with no reserve. */
    SharingRound subset(int[] members) {
        return new SharingRound(place, ids, register, pool.subset(members), member -> rows.applyAsInt(members[member]));
    }

    SharingRound withReserve(double reserve) {
        if (!(Math.abs(reserve) <= Cells.LARGEST_AMOUNT)) {
            throw new BadInputException("`reserve`", reserve + " will not do; give an amount of at most 1e15");
        }
        return reserve == pool.reserve()
                ? this
                : new SharingRound(place, ids, register, pool.withReserve(reserve), rows);
    }

    /** The same members and reserve, with other chances or another covariance. */
    SharingRound with(Losses losses, RandomRates rates) {
        return new SharingRound(place, ids, register.with(losses, rates)).withReserve(pool.reserve());
    }

    /** The register's name, for messages. */
    String place() {
        return place;
    }

    Losses losses() {
        return register.losses;
    }

    RandomRates rates() {
        return register.rates;
    }

    /** How far each member's death rate is from its mean in one year. */
    IntToDoubleFunction drawDeviations(Random random) {
        IntToDoubleFunction byRow = rates().drawDeviations(random);
        return member -> byRow.applyAsDouble(rows.applyAsInt(member));
    }

    /** Such as {@code 3 members, 'c' first}; empty if the condition holds for nobody. */
    Optional<String> who(IntPredicate condition) {
        int[] members = IntStream.range(0, size()).filter(condition).toArray();
        if (members.length == 0) {
            return Optional.empty();
        }
        String first = Names.quote(id(members[0]));
        return Optional.of(members.length == 1 ? "member " + first : members.length + " members, " + first + " first");
    }
}
