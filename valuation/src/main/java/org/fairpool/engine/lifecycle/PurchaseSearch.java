package org.fairpool.engine.lifecycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;

/**
 * Finds the best purchase. There can be several local optima, such as much cover, or none and reliance on the floor.
 * So a lattice over all purchases is scanned on a coarse wealth grid, its peaks are climbed there, and those that
 * could win are climbed on the full grid. Each trial is a backward induction on one thread, and what is tried depends
 * only on earlier values, so the number of threads changes no digit.
 */
final class PurchaseSearch {
    /** Purchases are whole numbers of this part of their range. */
    private static final int UNITS = 512;

    private static final int SCAN_STRIDE = UNITS / 8;
    private static final int FINE_STRIDE = UNITS / 64;
    private static final int LEAST_COARSE_GRID = 50;
    private static final int MOST_PEAKS = 4;
    /** A peak this near the best, in level consumption, could overtake it on the last climb. */
    private static final double CONTENDS = 0.998;
    /** A gain smaller than this is rounding, and the smaller purchase stays. */
    private static final double TIE = 1 + 1e-11;

    private final Problem problem;
    private final Shop shop;
    private final ForkJoinPool threads;
    private final int grid;
    private final Map<Point, Double> levels = new ConcurrentHashMap<>();

    private record Point(int cover, int income) {}

    private PurchaseSearch(Problem problem, Shop shop, ForkJoinPool threads, int grid) {
        this.problem = problem;
        this.shop = shop;
        this.threads = threads;
        this.grid = grid;
    }

    static Purchase best(Problem problem, Shop shop, ForkJoinPool threads) {
        if (!shop.sellsCover() && !shop.sellsIncome()) {
            return shop.buy(0, 0);
        }
        int grid = problem.retiree.method().grid();
        PurchaseSearch fine = new PurchaseSearch(problem, shop, threads, grid);
        PurchaseSearch coarse = grid <= LEAST_COARSE_GRID
                ? fine
                : new PurchaseSearch(problem, shop, threads, Math.max(LEAST_COARSE_GRID, grid / 4));
        List<Point> peaks = coarse.peaks().stream()
                .map(peak -> coarse.climb(peak, SCAN_STRIDE / 2, FINE_STRIDE))
                .toList();
        double leader = fine.level(fine.highest(peaks));
        List<Point> finalists = new ArrayList<>(List.of(new Point(0, 0)));
        for (Point peak : peaks) {
            if (fine.level(peak) >= CONTENDS * leader) {
                finalists.add(fine.climb(peak, FINE_STRIDE, 1));
            }
        }
        return fine.purchase(fine.highest(finalists));
    }

    private Purchase purchase(Point point) {
        return shop.buy((double) point.cover() / UNITS, (double) point.income() / UNITS);
    }

    /** The lattice's points that no neighbour beats, best first. */
    private List<Point> peaks() {
        List<Point> lattice = new ArrayList<>();
        for (int cover = 0; cover <= UNITS; cover += SCAN_STRIDE) {
            for (int income = 0; income <= UNITS; income += SCAN_STRIDE) {
                lattice.add(new Point(cover, income));
            }
        }
        lattice.removeIf(point -> !onSale(point));
        solve(lattice);
        return lattice.stream()
                .filter(point -> highest(around(point, SCAN_STRIDE, true)).equals(point))
                .sorted(Comparator.comparingDouble(this::level).reversed())
                .limit(MOST_PEAKS)
                .toList();
    }

    /** A compass search: move while a neighbour is better, then halve the stride. */
    private Point climb(Point from, int firstStride, int lastStride) {
        Point point = from;
        int stride = firstStride;
        while (stride >= lastStride) {
            Point better = highest(around(point, stride, false));
            if (better.equals(point)) {
                stride /= 2;
            }
            point = better;
        }
        return point;
    }

    /** A point, then its neighbours. */
    private List<Point> around(Point centre, int stride, boolean diagonals) {
        List<Point> points = new ArrayList<>(List.of(centre));
        for (int cover = -1; cover <= 1; cover++) {
            for (int income = -1; income <= 1; income++) {
                if (diagonals || cover * income == 0) {
                    points.add(new Point(
                            within(centre.cover() + cover * stride), within(centre.income() + income * stride)));
                }
            }
        }
        points.removeIf(point -> !onSale(point));
        return points;
    }

    private static int within(int units) {
        return Math.max(0, Math.min(UNITS, units));
    }

    private boolean onSale(Point point) {
        return (point.cover() == 0 || shop.sellsCover()) && (point.income() == 0 || shop.sellsIncome());
    }

    /** The best of some points; of equals, the first. */
    private Point highest(List<Point> points) {
        solve(points);
        Point best = points.get(0);
        for (Point point : points) {
            if (level(point) > TIE * level(best)) {
                best = point;
            }
        }
        return best;
    }

    private void solve(List<Point> points) {
        List<Point> fresh = points.stream()
                .distinct()
                .filter(point -> !levels.containsKey(point))
                .toList();
        threads.submit(() -> fresh.parallelStream().forEach(this::level)).join();
    }

    /** The level consumption that is as good as a purchase. */
    private double level(Point point) {
        Double known = levels.get(point);
        if (known != null) {
            return known;
        }
        Purchase purchase = purchase(point);
        double level = Policy.firstStep(problem, purchase, grid).certaintyEquivalent(purchase.wealthLeft());
        levels.put(point, level);
        return level;
    }
}
