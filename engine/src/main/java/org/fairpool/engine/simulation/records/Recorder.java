package org.fairpool.engine.simulation.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fairpool.engine.pool.CoupleBasis;
import org.fairpool.engine.pool.Scenario;
import org.fairpool.engine.simulation.lives.Lives;
import org.fairpool.engine.simulation.roster.Cohort;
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

    /** By cell × states + living end state, the state under which it is reported. */
    private final int[] reported;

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
        this.reported = IntStream.range(0, roster.cells().count() * (death + 1))
                .map(index -> {
                    Cohort.Couple couple =
                            roster.cells().cohort(index / (death + 1)).couple();
                    int state = index % (death + 1);
                    return couple == null
                            ? state
                            : roster.cells().ofOneLife().living()
                                    + CoupleBasis.STATUSES.indexOf(
                                            couple.basis().status(state));
                })
                .toArray();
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

    /** The reserve after a year's sharing, in the prices of time 0. */
    public void reserve(double amount, boolean negative) {
        path.setReserve(lives.year(), amount);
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

    /** A year's payments. */
    public void paid(Payout payout) {
        if (meter != null) {
            meter.beginYear();
        }
        int row = 0;
        while (row < lives.size()) {
            int from = row;
            int line = roster.lineOf(lives.groups()[from]);
            row = total(line, from, payout);
            if (figures.alive > 0) {
                survivors(line, from, row, payout);
            }
        }
        if (meter != null) {
            meter.endYear();
        }
        if (lives.year() == roster.years()) {
            incidents().endPath(lives.chances().outlooks().wereAskedInVain());
        }
    }

    /** Totals a line's money, and returns the row after its last. */
    private int total(int line, int from, Payout payout) {
        int[] group = lives.groups();
        int[] end = lives.endStates();
        int[] counts = lives.counts();
        double[] payments = payout.payments();
        double[] balances = payout.balances();
        double[] credits = payout.credits();
        double[] second = payout.secondCredits();
        double[] withdrawn = payout.withdrawn();
        int endGroup = lines[line].endGroup();
        int size = lives.size();
        int alive = 0;
        double estates = 0;
        double income = 0;
        double left = 0;
        double taken = 0;
        double firstCredits = 0;
        double secondCredits = 0;
        int row = from;
        for (; row < size && group[row] < endGroup; row++) {
            int members = counts == null ? 1 : counts[row];
            double count = counts == null ? 1 : members;
            if (end[row] == death) {
                estates += count * balances[row];
            } else {
                alive += members;
                income += count * payments[row];
                left += count * balances[row];
                firstCredits += count * credits[row];
                if (second != null) {
                    secondCredits += count * second[row];
                }
                if (withdrawn != null) {
                    taken += count * balances[row] * withdrawn[group[row]];
                }
            }
        }
        int year = lives.year();
        double discount = discounts.of(lines[line].joined(), year);
        PathSums sums = path.sums();
        sums.add(line, Sum.INCOME, discount * income);
        sums.add(line, Sum.RECEIVED, discount * (income + estates + (year == roster.years() ? left : taken)));
        if (meter != null) {
            sums.add(line, Sum.ESTATES, discount * estates);
        }
        double deflator = payout.deflator(lines[line], year);
        figures.alive = alive;
        figures.income = income * deflator;
        figures.balance = (left - taken) * deflator;
        figures.mortalityCredits = firstCredits * deflator;
        figures.morbidityCredits = secondCredits * deflator;
        return row;
    }

    private void survivors(int line, int from, int to, Payout payout) {
        int year = lives.year();
        path.keep(line, year, figures);
        if (meter != null) {
            meter.line(line, from, to, payout, path);
        }
        if (!kept.has(line)) {
            return;
        }
        ReportLine of = lines[line];
        double deflator = payout.deflator(of, year);
        byState(from, to, payout.payments(), deflator);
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

    private void byState(int from, int to, double[] payments, double deflator) {
        double[] alive = figures.aliveByState;
        double[] income = figures.incomeByState;
        if (alive.length == 1) {
            alive[0] = figures.alive;
            income[0] = figures.income;
            return;
        }
        Arrays.fill(alive, 0);
        Arrays.fill(income, 0);
        int[] cell = lives.cells();
        int[] end = lives.endStates();
        int[] counts = lives.counts();
        boolean asModelled =
                alive.length == death && death == roster.cells().ofOneLife().living();
        for (int row = from; row < to; row++) {
            if (end[row] != death) {
                int state = asModelled ? end[row] : reported[cell[row] * (death + 1) + end[row]];
                double count = counts == null ? 1 : counts[row];
                alive[state] += count;
                income[state] += count * payments[row];
            }
        }
        for (int state = 0; state < income.length; state++) {
            income[state] *= deflator;
        }
    }
}
