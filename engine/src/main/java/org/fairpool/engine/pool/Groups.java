package org.fairpool.engine.pool;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.LongSupplier;
import org.fairpool.api.BadInputException;
import org.fairpool.api.Life;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Limits;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.input.Node;

/** A scenario's groups as they are read: one for each draft and joining time, within the limits. */
final class Groups {
    /** About what a group takes, here and in the engine. */
    private static final long BYTES_PER_GROUP = 350;

    private record Name(String id, int joined) {}

    final OptionalInt start;
    final int years;

    private final double scale;
    private final Inputs inputs;
    private final States states;
    private final List<Group> groups = new ArrayList<>();
    private final Set<Name> names = new HashSet<>();
    // A million rows have few distinct terms and lives, so each is kept once.
    private final Map<GroupTerms, GroupTerms> knownTerms = new HashMap<>();
    private final Map<Life, Life> knownLives = new HashMap<>();
    private long members;
    private long listed;
    private boolean full;

    Groups(OptionalInt start, int years, double scale, States states, Inputs inputs) {
        this.states = states;
        this.start = start;
        this.years = years;
        this.scale = scale;
        this.inputs = inputs;
    }

    /** Whether a limit has been passed, so that reading on is of no use. */
    boolean isFull() {
        return full;
    }

    /** Adds a draft's groups, unless its age or balance was at fault. Faults name no place. */
    void add(GroupDraft draft) {
        add(draft, () -> scaled(draft.count));
    }

    /**
     * As {@link #add}, for one member of a list. Rounding each row's count by itself would leave the list as it is for any
     * scale below 1.5, so the remainders are carried from row to row.
     */
    void addListed(GroupDraft draft) {
        if (scale != Math.rint(scale)) {
            inputs.note("At a scale of " + scale + ", rows of single members are dropped or repeated at even steps.");
        }
        long before = listedAtScale();
        listed++;
        add(draft, () -> listedAtScale() - before);
    }

    private long listedAtScale() {
        return (long) Math.ceil(listed * scale - 1e-9);
    }

    private void add(GroupDraft draft, LongSupplier scaledCount) {
        Integer age = draft.age;
        Double balance = draft.balance;
        if (age == null || balance == null || full) {
            return;
        }
        long count = scaledCount.getAsLong();
        if (draft.lastJoins >= years) {
            inputs.warn("Groups that join at time " + years + " or later are left out, since the run ends then.");
        }
        GroupTerms terms = knownTerms.computeIfAbsent(draft.terms(spouse(draft)), same -> same);
        Life undated = Life.of(age, draft.sex, draft.state).inState(draft.state, draft.yearsInState);
        for (int joined = draft.firstJoins; joined <= draft.lastJoins && joined < years && count > 0; joined++) {
            if (!names.add(new Name(draft.id, joined))) {
                throw new BadInputException(
                        "the id " + Names.quote(draft.id) + " is already that of a group that joins at" + " time "
                                + joined + "; give each its own, and use 'reportAs' to report them together");
            }
            makeRoom(count, (long) draft.rowsInFile * (Math.min(draft.lastJoins, years - 1) - draft.firstJoins + 1));
            Life life = knownLives.computeIfAbsent(
                    start.isPresent() ? undated.inYear(start.getAsInt() + joined) : undated, same -> same);
            String reportAs = draft.reportAs == null ? draft.id : draft.reportAs;
            groups.add(new Group(draft.id, reportAs, joined, (int) count, balance, life, terms, draft.facts));
        }
    }

    private Optional<Spouse> spouse(GroupDraft draft) {
        Optional<Spouse> spouse = draft.spouse.spouse(draft.sex, inputs);
        if (spouse.isPresent() && draft.follows.isPresent()) {
            throw new BadInputException(
                    "'follows' fixes the course of one life, so it cannot go with a spouse; leave one out");
        }
        spouse.ifPresent(states::checkSpouse);
        return spouse;
    }

    private long scaled(int count) {
        long scaled = Math.round(count * scale);
        if (count > 0 && Math.abs(scaled - count * scale) > 1e-6) {
            inputs.warn(
                    "At a scale of " + scale + " some counts are not whole; each is rounded, and kept at 1 or more.");
        }
        if (count == 0) {
            inputs.note("Groups with a count of 0 are left out.");
        }
        return count == 0 ? 0 : Math.max(1, scaled);
    }

    /** The entry that is being read will make about so many groups in all. */
    private void makeRoom(long count, long ofEntry) {
        members += count;
        long heap = Runtime.getRuntime().maxMemory();
        full = members > Limits.MEMBERS || groups.size() * BYTES_PER_GROUP > heap / 2;
        if (members > Limits.MEMBERS) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "this takes the pool past the limit of %,d members, over all joining times; lower the counts",
                    Limits.MEMBERS));
        }
        if (full) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "more than %,d groups do not fit in a heap of %,d MB; allow more memory, as with"
                            + " JAVA_TOOL_OPTIONS=-Xmx%dg, or join like members into one row with a count",
                    groups.size(),
                    heap >> 20,
                    1 + (Math.max(4 * heap, 3 * BYTES_PER_GROUP * (groups.size() + ofEntry)) >> 30)));
        }
    }

    List<Group> list(Node written) {
        if (groups.isEmpty()) {
            throw written.fault("nobody joins before the run ends; give a group with a count above 0 that joins before"
                    + " time " + years);
        }
        return List.copyOf(groups);
    }
}
