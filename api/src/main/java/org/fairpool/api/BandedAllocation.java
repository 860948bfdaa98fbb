package org.fairpool.api;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Bands of a pool, each of which shares its own losses. */
final class BandedAllocation implements Allocation {
    private final int[][] bands;
    private final Twins[] twins;
    private final Allocation[] allocations;
    private final int largest;

    BandedAllocation(Exposure pool, IntUnaryOperator band, Function<Exposure, Allocation> within) {
        this.bands = group(IntStream.range(0, pool.distinct()).map(band).toArray());
        this.twins = Arrays.stream(bands)
                .map(members ->
                        new Twins(Arrays.stream(members).map(pool::count).toArray()))
                .toArray(Twins[]::new);
        this.allocations = IntStream.range(0, bands.length)
                .mapToObj(index -> SubsetExposure.of(pool, bands[index], twins[index]))
                .map(within)
                .toArray(Allocation[]::new);
        this.largest =
                Arrays.stream(bands).mapToInt(members -> members.length).max().orElse(0);
    }

    /** The members with each label, in the pool's order. */
    private static int[][] group(int[] labels) {
        int[] distinct = Arrays.stream(labels).distinct().sorted().toArray();
        int[] sizes = new int[distinct.length];
        for (int label : labels) {
            sizes[Arrays.binarySearch(distinct, label)]++;
        }
        int[][] groups = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
        for (int member = labels.length - 1; member >= 0; member--) {
            int group = Arrays.binarySearch(distinct, labels[member]);
            groups[group][--sizes[group]] = member;
        }
        return groups;
    }

    @Override
    public void share(Outcome outcome, double[] credits) {
        double[] part = new double[largest];
        for (int band = 0; band < bands.length; band++) {
            int[] members = bands[band];
            allocations[band].share(ListedOutcome.subset(outcome, members, twins[band]), part);
            for (int place = 0; place < members.length; place++) {
                credits[members[place]] = part[place];
            }
        }
    }

    @Override
    public boolean fellBack() {
        return Arrays.stream(allocations).anyMatch(Allocation::fellBack);
    }
}
