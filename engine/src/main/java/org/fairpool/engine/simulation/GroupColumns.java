package org.fairpool.engine.simulation;

import java.util.List;
import org.fairpool.engine.pool.Group;

/** What a path reads of each group every year, in arrays: to follow its references would miss the cache. Immutable. */
final class GroupColumns {
    final int[] joined;
    final int[] ageAtJoining;
    final double[] balance;
    /** NaN for a group that shares the pool's return. */
    final double[] fixedReturn;

    final boolean[] withdraws;
    /** Random keys. They come from the group's name, so adding or reordering groups leaves others' lives alone. */
    final long[] key;

    GroupColumns(List<Group> groups) {
        joined = groups.stream().mapToInt(Group::joined).toArray();
        ageAtJoining = groups.stream().mapToInt(group -> group.life().age()).toArray();
        balance = groups.stream().mapToDouble(Group::balance).toArray();
        fixedReturn = groups.stream()
                .mapToDouble(group -> group.terms().fixedReturn().orElse(Double.NaN))
                .toArray();
        withdraws = new boolean[groups.size()];
        for (int index = 0; index < groups.size(); index++) {
            withdraws[index] = !groups.get(index).terms().withdrawals().isEmpty();
        }
        key = groups.stream()
                .mapToLong(group -> RandomStream.child(RandomStream.keyOf(group.id()), group.joined()))
                .toArray();
    }
}
