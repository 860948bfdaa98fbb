package org.fairpool.reports.pool;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.fairpool.engine.simulation.Estimate;

/**
 * Finds where a simulated metric crosses a target. It narrows a bracket, and runs more paths at a value only while the
 * noise leaves its side in doubt. The range inverts the test at 95%: it holds the values whose metric is within 1.96
 * standard errors of the target.
 */
final class Search {
    private static final double Z_95 = 1.96;

    /** A margin of this many standard errors settles a value's side without more paths. */
    private static final double CLEAR = 4;

    /** A bracket is narrow enough once the metric moves by so many standard errors across it. */
    private static final double NARROW_FOR_VALUE = 0.3;

    /** The range's ends are interpolated, so theirs may be wider. */
    private static final double NARROW_FOR_RANGE = 2;

    private static final int FEWEST_PATHS = 100;
    private static final int GROWTH = 4;
    private static final int FIRST_SHARE = GROWTH * GROWTH * GROWTH;

    /** One run: the metric at a value, on so many paths. */
    record Step(BigDecimal value, int paths, Estimate estimate) {
        double at() {
            return value.doubleValue();
        }

        double error() {
            return Double.isFinite(estimate.standardError()) ? estimate.standardError() : 0;
        }
    }

    /**
     * The values that may be tried.
     *
     * @param decimals the most that a value has
     * @param discrete whether nothing lies between such values, as with a count
     */
    record Domain(BigDecimal low, BigDecimal high, int decimals, boolean discrete) {}

    /**
     * What was found.
     *
     * @param step the value nearest the crossing whose estimate meets the target
     * @param cutShort whether the range stops at an end of the domain only because the search may go no further
     */
    record Found(Step step, BigDecimal low, BigDecimal high, boolean cutShort) {}

    /** Neighbours on either side of a threshold. */
    private record Bracket(Step missing, Step meeting) {
        double width() {
            return Math.abs(meeting.at() - missing.at());
        }
    }

    private final Target target;
    private final Domain domain;
    private final int mostPaths;
    private final BiFunction<BigDecimal, Integer, Estimate> metric;
    private final List<Step> steps = new ArrayList<>();
    private final NavigableMap<BigDecimal, Step> latest = new TreeMap<>();
    private boolean highMeets;

    Search(Target target, Domain domain, int mostPaths, BiFunction<BigDecimal, Integer, Estimate> metric) {
        this.target = target;
        this.domain = domain;
        this.mostPaths = mostPaths;
        this.metric = metric;
    }

    /** Every run so far, in order. */
    List<Step> steps() {
        return List.copyOf(steps);
    }

    /** The latest run of each value, rising. */
    List<Step> values() {
        return List.copyOf(latest.values());
    }

    /** Whether it is the domain's upper end that meets the target. */
    boolean highMeets() {
        return highMeets;
    }

    /** Searches; empty if the domain's ends are on the same side of the target. */
    Optional<Found> run() {
        int first = Math.min(mostPaths, Math.max(FEWEST_PATHS, (mostPaths + FIRST_SHARE - 1) / FIRST_SHARE));
        Step low = settled(run(domain.low(), first));
        Step high = settled(run(domain.high(), first));
        highMeets = excess(high, 0) >= 0;
        if (highMeets == (excess(low, 0) >= 0)) {
            return Optional.empty();
        }
        if (narrow(0, NARROW_FOR_VALUE).isEmpty()) {
            return Optional.empty();
        }
        Optional<BigDecimal> near = narrow(-Z_95, NARROW_FOR_RANGE).map(bracket -> crossing(bracket, -Z_95));
        Optional<BigDecimal> far = narrow(Z_95, NARROW_FOR_RANGE).map(bracket -> crossing(bracket, Z_95));
        return narrow(0, NARROW_FOR_VALUE).map(bracket -> {
            BigDecimal value = bracket.meeting().value();
            BigDecimal from = (highMeets ? near : far).orElse(domain.low());
            BigDecimal to = (highMeets ? far : near).orElse(domain.high());
            return new Found(bracket.meeting(), from.min(value), to.max(value), near.isEmpty() || far.isEmpty());
        });
    }

    /** An end of the domain, on enough paths to know its side. */
    private Step settled(Step end) {
        return inDoubt(end, 0) ? settled(again(end)) : end;
    }

    /** By how much a step beats the target, beyond z standard errors. */
    private double excess(Step step, double z) {
        return target.margin(step.estimate()) - z * step.error();
    }

    private boolean inDoubt(Step step, double z) {
        return step.paths() < mostPaths && Math.abs(excess(step, z)) < CLEAR * step.error();
    }

    /** Closes in on the value at which the margin is z standard errors; empty if that is outside the domain. */
    private Optional<Bracket> narrow(double z, double errors) {
        double lastWidth = Double.POSITIVE_INFINITY;
        while (true) {
            Optional<Bracket> found = bracket(z);
            if (found.isEmpty()) {
                return found;
            }
            Bracket bracket = found.get();
            double noise = Math.min(fullError(bracket.missing()), fullError(bracket.meeting()));
            // Interpolation stalls at a jump, so a step that did not halve the bracket is followed by one that does.
            double share = bracket.width() > lastWidth / 2 ? 0.5 : Math.max(0.1, Math.min(0.9, share(bracket, z)));
            Optional<BigDecimal> next =
                    bracket.width() * slope() <= errors * noise ? Optional.empty() : between(bracket, share);
            Optional<Step> unsure = Stream.of(bracket.missing(), bracket.meeting())
                    .filter(step -> next.isEmpty() ? step.paths() < mostPaths : inDoubt(step, z))
                    .findFirst();
            if (unsure.isPresent()) {
                run(unsure.get().value(), next.isEmpty() ? mostPaths : more(unsure.get()));
            } else if (next.isPresent()) {
                lastWidth = bracket.width();
                run(
                        next.get(),
                        Math.min(bracket.missing().paths(), bracket.meeting().paths()));
            } else {
                return found;
            }
        }
    }

    /** Noise may cross a threshold more than once. The range then takes the outermost crossing. */
    private Optional<Bracket> bracket(double z) {
        List<Step> path = List.copyOf((highMeets ? latest : latest.descendingMap()).values());
        int meeting = 0;
        if (z > 0) {
            meeting = path.size();
            while (meeting > 0 && excess(path.get(meeting - 1), z) >= 0) {
                meeting--;
            }
        } else {
            while (meeting < path.size() && excess(path.get(meeting), z) < 0) {
                meeting++;
            }
        }
        return meeting == 0 || meeting == path.size()
                ? Optional.empty()
                : Optional.of(new Bracket(path.get(meeting - 1), path.get(meeting)));
    }

    /** The standard error that a step would have on all the paths. */
    private double fullError(Step step) {
        return step.error() * Math.sqrt((double) step.paths() / mostPaths);
    }

    /** How fast the metric moves near the target, between the nearest values that are clear of the noise. */
    private double slope() {
        List<Step> path = List.copyOf((highMeets ? latest : latest.descendingMap()).values());
        Step missing = bracket(-CLEAR).map(Bracket::missing).orElse(path.get(0));
        Step meeting = bracket(CLEAR).map(Bracket::meeting).orElse(path.get(path.size() - 1));
        return (excess(meeting, 0) - excess(missing, 0)) / new Bracket(missing, meeting).width();
    }

    /** How far along a bracket a straight line crosses the threshold. */
    private double share(Bracket bracket, double z) {
        double shortBy = -excess(bracket.missing(), z);
        return shortBy / (shortBy + excess(bracket.meeting(), z));
    }

    /** A short decimal, about that share of the way across a bracket and strictly inside it. */
    private Optional<BigDecimal> between(Bracket bracket, double share) {
        BigDecimal low = bracket.missing().value().min(bracket.meeting().value());
        BigDecimal high = bracket.missing().value().max(bracket.meeting().value());
        double from = bracket.missing().at();
        double to = bracket.meeting().at();
        // Across orders of magnitude, such as a pool's size, halving the logarithm is the better guess.
        boolean wide = low.signum() > 0 && high.doubleValue() > 4 * low.doubleValue();
        double aim = wide ? Math.sqrt(from * to) : from + share * (to - from);
        int decimals = decimals(wide ? aim : bracket.width());
        return Stream.of(RoundingMode.HALF_EVEN, RoundingMode.FLOOR, RoundingMode.CEILING)
                .map(mode -> BigDecimal.valueOf(aim).setScale(decimals, mode))
                .filter(value -> value.compareTo(low) > 0 && value.compareTo(high) < 0)
                .findFirst();
    }

    /** The decimals that show two digits of a distance. */
    private int decimals(double distance) {
        return Math.min(domain.decimals(), 1 - (int) Math.floor(StrictMath.log10(distance)));
    }

    /** An end of the range. It is rounded outwards; in a discrete domain, to the first value past the crossing. */
    private BigDecimal crossing(Bracket bracket, double z) {
        boolean towardsMeeting = z > 0 || domain.discrete();
        if (between(bracket, 0.5).isEmpty()) {
            return (towardsMeeting ? bracket.meeting() : bracket.missing()).value();
        }
        double at = bracket.missing().at()
                + share(bracket, z)
                        * (bracket.meeting().at() - bracket.missing().at());
        return BigDecimal.valueOf(at)
                .setScale(
                        domain.discrete() ? domain.decimals() : decimals(bracket.width()),
                        towardsMeeting == highMeets ? RoundingMode.CEILING : RoundingMode.FLOOR)
                .max(domain.low())
                .min(domain.high());
    }

    private Step again(Step step) {
        return run(step.value(), more(step));
    }

    private int more(Step step) {
        return (int) Math.min(mostPaths, (long) GROWTH * step.paths());
    }

    private Step run(BigDecimal value, int paths) {
        Step step = new Step(value, paths, metric.apply(value, paths));
        steps.add(step);
        latest.put(value, step);
        return step;
    }
}
