package org.fairpool.reports.pool;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.fairpool.api.BadInputException;
import org.fairpool.engine.input.Inputs;
import org.fairpool.engine.input.Names;
import org.fairpool.engine.plugin.Catalog;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.Estimate;
import org.fairpool.engine.simulation.PoolResult;
import org.fairpool.engine.simulation.Race;
import org.fairpool.engine.simulation.RaceRequest;
import org.fairpool.engine.simulation.RaceResult;
import org.fairpool.engine.simulation.RunOptions;
import org.fairpool.reports.pool.Search.Domain;
import org.fairpool.reports.pool.Search.Found;
import org.fairpool.reports.pool.Search.Step;
import org.fairpool.reports.result.Display;
import org.fairpool.reports.result.Result;

/** Runs a {@link Search} over one key of a scenario. Every value is run with the scenario's seed. */
final class Solver {
    private static final String KEY = "`key`";
    private static final String BETWEEN = "`between`";

    /** The gain in speed for which it is worth leaving the draws that {@code compare} would make. */
    private static final int WORTH_COUNTING = 2;

    /** The digits to which a value is found where there is no noise. */
    private static final int DIGITS = 6;

    /** A metric barely moves if its ends differ by less than this share of what the better one misses by. */
    private static final double SLIGHT_MOVE = 0.25;

    private final Catalog catalog;
    private final Inputs inputs;
    private final Study.Runner runner;
    private final String key;
    private final Target target;
    private final Map<BigDecimal, SolutionReport.Remarks> remarks = new TreeMap<>();
    private RaceRequest request;
    private double seconds;

    Solver(Catalog catalog, Inputs inputs, Study.Runner runner, RaceRequest request, String key, Target target) {
        this.catalog = catalog;
        this.inputs = inputs;
        this.runner = runner;
        this.request = request.keepingYearsOf(0);
        this.key = key.strip();
        this.target = target;
    }

    Result solve(double one, double other) {
        if (key.isEmpty() || key.contains("=") || Set.of("paths", "seed").contains(key)) {
            throw new BadInputException(
                    KEY,
                    Names.quote(key) + " cannot be solved for; name a number that describes the pool, such as scale");
        }
        if (!(Double.isFinite(one) && Double.isFinite(other)) || one == other) {
            throw new BadInputException(BETWEEN, "give two different numbers, such as 1,100");
        }
        BigDecimal low = BigDecimal.valueOf(Math.min(one, other));
        BigDecimal high = BigDecimal.valueOf(Math.max(one, other));
        Race atLow = checked(low);
        Race atHigh = checked(high);
        Domain domain = domain(low, high, atHigh.scenario());
        if (Math.max(atLow.gainFromCounts(), atHigh.gainFromCounts()) >= WORTH_COUNTING
                && !request.states("method", catalog, new Inputs())) {
            count(low, high);
        }

        Search search = new Search(target, domain, atLow.paths(), this::measure);
        Found found = search.run().orElseThrow(() -> unbracketed(search.values()));
        // Only the answer's own remarks reach the reader, and not those of every value that was tried.
        Race race = at(found.step().value()).prepare(catalog, inputs);
        return new SolutionReport(key, target, domain, search, found)
                .result(
                        race.scenario(),
                        Objects.requireNonNull(remarks.get(found.step().value())),
                        seconds);
    }

    private Race checked(BigDecimal end) {
        Race race = prepare(at(end), new Inputs());
        List<String> ids = race.scenario().population().groups().stream()
                .map(Group::reportAs)
                .distinct()
                .toList();
        String group = target.group();
        if (group != null && !ids.contains(group)) {
            throw new BadInputException(
                    "`group`", "there is no group " + Names.quote(group) + "; " + Names.advice(group, ids));
        }
        return race;
    }

    private Domain domain(BigDecimal low, BigDecimal high, Scenario atHigh) {
        if (key.equals("scale")) {
            // A finer step would not add a member.
            return new Domain(
                    low,
                    high,
                    (int) Math.ceil(StrictMath.log10(Run.members(atHigh) / high.doubleValue()) - 1e-9),
                    true);
        }
        if (Sweep.isWhole(low) && Sweep.isWhole(high) && !takesFractions(low)) {
            return new Domain(low, high, 0, true);
        }
        double smallest = DoubleStream.of(high.subtract(low).doubleValue(), low.doubleValue(), high.doubleValue())
                .map(Math::abs)
                .filter(size -> size > 0)
                .min()
                .orElseThrow();
        double largest = low.abs().max(high.abs()).doubleValue();
        // Past 15 digits, neighbouring decimals would be the same double.
        return new Domain(low, high, Math.min(DIGITS - magnitude(smallest), 14 - magnitude(largest)), false);
    }

    private static int magnitude(double size) {
        return (int) Math.floor(StrictMath.log10(size));
    }

    private boolean takesFractions(BigDecimal whole) {
        return !key.endsWith(".age") && canRun(at(whole.add(new BigDecimal("0.5"))));
    }

    private void count(BigDecimal low, BigDecimal high) {
        RaceRequest asAsked = request;
        request = request.setting(KEY, "scenario.method=counts");
        if (canRun(at(low)) && canRun(at(high))) {
            inputs.note("Members who are alike were run as counts, which is faster and has the same law. To run them"
                    + " one by one, give the scenario 'method: members'.");
        } else {
            request = asAsked;
        }
    }

    private boolean canRun(RaceRequest trial) {
        try {
            trial.prepare(catalog, new Inputs());
            return true;
        } catch (BadInputException refused) {
            return false;
        }
    }

    private RaceRequest at(BigDecimal value) {
        return request.setting(KEY, key + "=" + plain(value));
    }

    static String plain(BigDecimal value) {
        return value.stripTrailingZeros().toPlainString();
    }

    /** Prepares a race whose files go on record, and whose remarks do not. */
    private Race prepare(RaceRequest trial, Inputs aside) {
        Race race = trial.prepare(catalog, aside);
        aside.files().forEach(inputs::add);
        return race;
    }

    private Estimate measure(BigDecimal value, int paths) {
        RaceRequest trial = at(value).setting(KEY, "paths=" + paths);
        String cell = key + "=" + plain(value);
        RaceResult result = runner.run(prepare(trial, new Inputs()), trial, RunOptions.defaults(), cell);
        seconds += result.seconds();
        PoolResult pool = result.first();
        remarks.put(value, new SolutionReport.Remarks(result.warnings(), pool.brokeItsClaim()));
        String group = target.group();
        Estimate estimate = (group == null ? pool.pool() : pool.group(group)).estimate(target.metric());
        if (!Double.isFinite(estimate.mean())) {
            throw new BadInputException(
                    BETWEEN,
                    "with " + cell + ", " + target.subject() + " has no value, as when nobody survives or nothing is"
                            + " paid in; give a range in which it has one");
        }
        return estimate;
    }

    /** An estimate as a target is written: a fraction, and not a per cent. */
    private static String fraction(Estimate estimate) {
        return Display.significant(4).of(estimate.mean());
    }

    private BadInputException unbracketed(List<Step> values) {
        Step low = values.get(0);
        Step high = values.get(values.size() - 1);
        double shortBy = -Math.max(target.margin(low.estimate()), target.margin(high.estimate()));
        boolean barelyMoves = Math.abs(high.estimate().mean() - low.estimate().mean()) < SLIGHT_MOVE * shortBy;
        return new BadInputException(
                BETWEEN,
                String.format(
                        Locale.ROOT,
                        "%s is %s with %s=%s and %s with %s=%s, so it is %s %s at %s; give a range with one end on each"
                                + " side of the target%s",
                        target.subject(),
                        fraction(low.estimate()),
                        key,
                        plain(low.value()),
                        fraction(high.estimate()),
                        key,
                        plain(high.value()),
                        target.bound(),
                        plain(BigDecimal.valueOf(target.level())),
                        target.margin(low.estimate()) >= 0 ? "both ends" : "neither end",
                        barelyMoves
                                ? ". It barely differs between these ends, so " + key
                                        + " may not reach the target at any value; try another key"
                                : ""));
    }
}
