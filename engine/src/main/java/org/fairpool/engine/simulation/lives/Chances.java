package org.fairpool.engine.simulation.lives;

import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;
import org.fairpool.api.Basis;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;
import org.fairpool.engine.pool.Population;
import org.fairpool.engine.pool.Shock;
import org.fairpool.engine.simulation.random.RandomStream;
import org.fairpool.engine.simulation.roster.Cells;
import org.fairpool.engine.simulation.roster.PluginCaller;
import org.fairpool.engine.simulation.roster.RiskProfile;
import org.fairpool.engine.simulation.roster.Roster;
import org.jspecify.annotations.Nullable;

/** One path's health model: each year, the chances and the losses per unit of balance of every cell that has members. */
public final class Chances {
    private final Population population;
    private final Cells cells;
    private final PluginCaller model;
    private final PluginCaller pricing;
    private final RiskClasses classes;
    private final LossTable losses;
    private final Outlooks outlooks;

    /** By cell, then by year from the first to the last that is listed. */
    private final double[][][] healthFactors;

    private final double[] amounts;
    private final double[][] scratch;
    private Supplier<YearRates> future = () -> (life, row) -> {};
    private @Nullable Supplier<YearRates> pricedFuture;
    private int year;
    private double shock;

    Chances(Roster roster) {
        this.population = roster.population();
        this.cells = roster.cells();
        this.model = PluginCaller.model(population);
        this.pricing = PluginCaller.pricing(population);
        this.classes = new RiskClasses(roster);
        this.losses = new LossTable(cells.count(), cells.states());
        this.outlooks = new Outlooks(roster);
        this.amounts = new double[cells.states()];
        this.scratch = new double[2][cells.ofOneLife().living() + 1];
        this.healthFactors = new double[cells.count()][][];
        Arrays.setAll(
                healthFactors,
                cell -> cells.profile(cell).healthFactors().stream()
                        .map(cells.cohort(cell)::healthFactors)
                        .toArray(double[][]::new));
    }

    @SuppressWarnings("ReferenceEquality") // A pool without a pricing model has the basis itself.
    void beginPath(long seed, int path) {
        future = draw(model, population.basis(), seed, path);
        // The two get the same random numbers, so that pricing by a copy of the model changes nothing.
        pricedFuture =
                population.pricing() == population.basis() ? null : draw(pricing, population.pricing(), seed, path);
        outlooks.beginPath();
    }

    private Supplier<YearRates> draw(PluginCaller caller, Basis basis, long seed, int path) {
        RandomStream random = new RandomStream(RandomStream.Purpose.SYSTEMATIC.key(seed, path));
        return caller.call(() -> basis.path(SimulatedPath.of(path, population.start(), random)));
    }

    void beginYear(int number) {
        year = number;
        YearRates actual = model.call(future);
        YearRates expected = pricedFuture == null ? actual : pricing.call(pricedFuture);
        classes.begin(year, expected, actual);
        outlooks.beginYear(year, pricing.call(expected::revisedBasis));
        shock = 1;
        for (Shock each : population.shocks()) {
            shock *= each.from() <= year && year <= each.to() ? each.mortality() : 1;
        }
    }

    /** Works out a cell's year. Its losses are those of equation (10) of Zhou and Dhaene (2024). */
    void rate(int cell) {
        RiskProfile profile = cells.profile(cell);
        int number = classes.number(profile.cohort(), cells.stage(cell));
        Arrays.fill(amounts, 0);
        amounts[amounts.length - 1] = 1 - profile.deathBenefitShare();
        double[][] byYear = healthFactors[cell];
        if (byYear.length > 0) {
            LossTable.moveAmongSurvivors(
                    1, byYear[Math.min(year, byYear.length) - 1], classes.expected(number), amounts);
        }
        losses.set(cell, amounts, classes, number);
    }

    /** The factor on this year's death rates that all members share. */
    double shock() {
        return shock;
    }

    /** Fills in the chances by which the fates of a cell are drawn, with a factor on its death rate in place of any shock. */
    void actual(int cell, double factor, double[] row) {
        RiskProfile profile = cells.profile(cell);
        int number = losses.riskClass(cell);
        if (profile.follows().isPresent() && !classes.closes(number)) {
            Map.Entry<Integer, Integer> latest = profile.follows().get().floorEntry(year);
            Arrays.fill(row, 0);
            row[latest == null ? cells.state(cell) : latest.getValue()] = 1;
        } else {
            classes.actual(number, factor * profile.coupleMortality(), scratch, row);
        }
    }

    /** The year's risk classes. */
    public RiskClasses classes() {
        return classes;
    }

    /** The year's losses, by cell, where estates are promised no amount and nobody has a spouse. */
    public LossTable losses() {
        return losses;
    }

    /** The best estimates as the path has revised them. */
    public Outlooks outlooks() {
        return outlooks;
    }
}
