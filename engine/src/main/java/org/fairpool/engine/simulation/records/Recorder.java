package org.fairpool.engine.simulation.records;

import java.util.ArrayList;
import java.util.List;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.lives.Lives;
import org.fairpool.engine.simulation.roster.KeptYears;
import org.fairpool.engine.simulation.roster.ReportLine;
import org.fairpool.engine.simulation.roster.Roster;
import org.jspecify.annotations.Nullable;

/** Adds up, line by line, what one ledger does in a year, and files it in a block's record. */
public final class Recorder {
    /** A credit above minus this share of the balance is rounding. */
    private static final double ROUNDING = 1e-9;

    private final Lives lives;
    private final Roster roster;
    private final ReportLine[] lines;
    private final KeptYears kept;
    private final Discounts discounts;
    private final boolean eachPath;
    private final int death;
    private final @Nullable IncomeMeter meter;
    private final MemberIncomes memberIncomes;
    private final LineYear figures;
    private final LineTotals totals;

    private BlockRecord block;
    private PathRecord path;
    private int pathNumber;

    /**
     * A recorder beside some lives.
     *
     * @param scale null for a lone simulation
     * @param eachPath whether each path's years are kept
     */
    public Recorder(Lives lives, Scenario scenario, @Nullable IncomeScale scale, boolean eachPath) {
        this.lives = lives;
        this.roster = lives.roster();
        this.lines = roster.lines().toArray(ReportLine[]::new);
        this.kept = roster.keptYears();
        this.discounts = new Discounts(roster.years(), scenario.interest()::in);
        this.eachPath = eachPath;
        this.death = roster.cells().states() - 1;
        this.meter = scale == null ? null : new IncomeMeter(lives, scenario, scale);
        this.memberIncomes = new MemberIncomes(lives);
        this.figures = new LineYear(YearSums.stateNames(roster).size());
        this.totals = new LineTotals(lives);
        this.block = new BlockRecord(List.of(), YearSums.NONE, new Incidents());
        this.path = PathRecord.NONE;
    }

    /** Whether it measures all that a comparison needs. */
    public boolean compares() {
        return meter != null;
    }

    /** Starts a block. */
    public void beginBlock() {
        block = new BlockRecord(new ArrayList<>(), new YearSums(roster), new Incidents());
    }

    /** Starts the block's next path, which has this number in the run. */
    public void beginPath(int number) {
        pathNumber = number;
        path = new PathRecord(roster, compares(), eachPath);
        block.paths().add(path);
        if (meter != null) {
            meter.beginPath(path.sums());
        }
    }

    /** Hands the block over, and keeps nothing of it. */
    public BlockRecord endBlock() {
        BlockRecord done = block;
        block = new BlockRecord(List.of(), YearSums.NONE, new Incidents());
        path = PathRecord.NONE;
        return done;
    }

    /** The block's counts. */
    public Incidents incidents() {
        return block.incidents();
    }

    /** A year's sharing, among so many, whose credits missed the losses by a share of the pool's money. */
    public void round(int members, double imbalance, boolean fellBack) {
        incidents().round(members, imbalance, fellBack, pathNumber, lives.year());
    }

    /** The reserve after a year's sharing, and that year's price index. */
    public void reserve(double amount, double prices, boolean negative) {
        path.setReserve(lives.year(), amount, prices);
        incidents().endYear(negative);
    }

    /** For a comparison: each row's credit, grown balance and subsidy, for those who die in the year too. */
    public void shared(double[] credits, double[] balances, double[] subsidies) {
        int[] group = lives.groups();
        int[] counts = lives.counts();
        int row = 0;
        while (row < lives.size()) {
            int line = roster.lineOf(group[row]);
            int endGroup = lines[line].endGroup();
            long members = 0;
            long negative = 0;
            double subsidy = 0;
            for (; row < lives.size() && group[row] < endGroup; row++) {
                int count = counts == null ? 1 : counts[row];
                members += count;
                negative += credits[row] < -ROUNDING * balances[row] ? count : 0;
                subsidy += count * subsidies[row];
            }
            path.sums().add(line, Sum.MEMBER_YEARS, (double) members);
            path.sums().add(line, Sum.NEGATIVE_CREDITS, (double) negative);
            path.sums().add(line, Sum.SUBSIDY, subsidy * discounts.of(lines[line].joined(), lives.year()));
        }
    }

    /** Starts a year's payments. */
    public void beginYear() {
        if (meter != null) {
            meter.beginYear();
        }
    }

    /** Where the payments of a line are added up, before it is {@link #paid}. */
    public LineTotals totals() {
        return totals;
    }

    /** Files the totals of a line, which has these rows. */
    public void paid(int line, int from, int to, Payout payout) {
        double taken = 0;
        double secondCredits = 0;
        double[] withdrawn = payout.withdrawn();
        double[] second = payout.secondCredits();
        int[] counts = lives.counts();
        for (int row = from; (withdrawn != null || second != null) && row < to; row++) {
            if (lives.endStates()[row] != death) {
                double count = counts == null ? 1 : counts[row];
                taken += withdrawn == null ? 0 : count * payout.balances()[row] * withdrawn[lives.groups()[row]];
                secondCredits += second == null ? 0 : count * second[row];
            }
        }
        int year = lives.year();
        double deflator = payout.deflator(lines[line], year);
        double estates = totals.estates;
        double left = totals.left;
        double income = totals.moveTo(figures, deflator);
        figures.balance = (left - taken) * deflator;
        figures.morbidityCredits = secondCredits * deflator;

        double discount = discounts.of(lines[line].joined(), year);
        PathSums sums = path.sums();
        sums.add(line, Sum.INCOME, discount * income);
        sums.add(line, Sum.RECEIVED, discount * (income + estates + (year == roster.years() ? left : taken)));
        if (meter != null) {
            sums.add(line, Sum.ESTATES, discount * estates);
        }
        if (figures.alive > 0) {
            survivors(line, from, to, payout, deflator);
        }
    }

    /** Ends a year's payments. */
    public void endYear() {
        if (meter != null) {
            meter.endYear();
        }
        if (lives.year() == roster.years()) {
            incidents().endPath(lives.chances().outlooks().wereAskedInVain());
        }
    }

    private void survivors(int line, int from, int to, Payout payout, double deflator) {
        int year = lives.year();
        path.keep(line, year, figures);
        if (meter != null) {
            meter.line(line, from, to, payout, path);
        }
        if (!kept.has(line)) {
            return;
        }
        ReportLine of = lines[line];
        int sampled = kept.sampledNumber(line, year);
        // One member's percentiles follow from those of their income.
        boolean samplesMembers = sampled >= 0 && of.count() > 1;
        if (samplesMembers || of.endGroup() > of.firstGroup() + 1) {
            memberIncomes.measure(from, to, payout, deflator, figures);
        } else {
            double stake = payout.stakes()[of.firstGroup()];
            figures.staked = stake > 0 ? figures.alive : 0;
            figures.memberIncome = stake > 0 ? figures.income / stake : 0;
        }
        block.years().add(kept.number(line, year), figures);
        if (sampled >= 0) {
            path.sample(sampled, figures);
        }
        if (samplesMembers) {
            memberIncomes.sample(from, to, payout, deflator, figures, path, sampled);
        }
    }
}
