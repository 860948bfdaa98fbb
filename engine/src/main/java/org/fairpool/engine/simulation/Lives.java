package org.fairpool.engine.simulation;

import java.util.Arrays;
import java.util.function.Supplier;
import org.fairpool.api.SimulatedPath;
import org.fairpool.api.YearRates;
import org.fairpool.engine.pool.Group;
import org.fairpool.engine.pool.Shock;
import org.fairpool.engine.simulation.RandomStream.Purpose;

/**
 * The members alive on one path, in columns, and their fates. It knows no money, so every contender in a race can read
 * the same one. Members stand in the order of their groups, and the dead are closed over at the end of each year.
 */
final class Lives {
    final Roster roster;
    final RiskClasses classes;
    final LossTable losses;
    /** Each member's profile × stages + stage, at the start of the year. */
    final int[] cell;
    /** The state in which each member ends the year. */
    final int[] end;
    /** The time at which each member entered that state. */
    final int[] since;
    /** Where each group's members start; one more entry holds the number of members. */
    final int[] groupStart;

    int size;
    int groups;
    int lines;
    /** The index of the first group that joined at the start of this year. */
    int firstJoiner;

    int year;

    private final Stages stages;
    private final Culprit model;
    private final Fates fates;
    private final long[] key;
    private final long[] draws;
    private final int[] stateOfCell;
    /** By cell × states + living end state. */
    private final int[] nextCell;
    /** The members who die this year, in order. */
    private final int[] dead;

    private final boolean[] occupied;
    private final double[] scratch;
    private Supplier<YearRates> future = () -> (life, row) -> {};
    private long pathKey;
    private int deaths;

    Lives(Roster roster) {
        this.roster = roster;
        this.stages = roster.stages;
        this.model = Culprit.model(roster.population);
        this.classes = new RiskClasses(roster);
        this.losses = new LossTable(roster.cells(), stages.states);
        this.fates = new Fates(roster.cells(), stages.states);
        this.cell = new int[roster.capacity];
        this.end = new int[roster.capacity];
        this.since = new int[roster.capacity];
        this.key = new long[roster.capacity];
        this.draws = new long[roster.capacity];
        this.groupStart = new int[roster.groups.size() + 1];
        this.stateOfCell = new int[roster.cells()];
        Arrays.setAll(stateOfCell, index -> stages.state(index % stages.count));
        this.nextCell = new int[roster.cells() * stages.states];
        Arrays.setAll(nextCell, index -> {
            int from = index / stages.states;
            int stage = from % stages.count;
            return from - stage + stages.next(stage, index % stages.states);
        });
        this.dead = new int[roster.capacity];
        this.occupied = new boolean[roster.cells()];
        this.scratch = new double[stages.states];
    }

    void beginPath(long seed, int path) {
        size = 0;
        groups = 0;
        lines = 0;
        year = 0;
        Arrays.fill(occupied, false);
        pathKey = Purpose.HEALTH.key(seed, path);
        RandomStream random = new RandomStream(Purpose.SYSTEMATIC.key(seed, path));
        future = model.call(
                () -> roster.population.basis().path(SimulatedPath.of(path, roster.population.start(), random)));
    }

    /** Admits the year's entrants, asks the model for its rates, and draws everyone's fate. */
    void beginYear() {
        year++;
        firstJoiner = groups;
        while (lines < roster.lines.size() && roster.lines.get(lines).joined() < year) {
            for (int last = roster.lines.get(lines++).endGroup(); groups < last; groups++) {
                admit(roster.groups.get(groups));
            }
        }
        model.run(this::rate);
        draw();
    }

    private void admit(Group group) {
        int stay = group.life().yearsInState();
        int first = roster.profileOf[groups] * stages.count
                + stages.stage(group.life().state(), stay);
        long groupKey = roster.columns.key[groups];
        for (int member = 0; member < group.count(); member++, size++) {
            cell[size] = first;
            since[size] = group.joined() - stay;
            key[size] = RandomStream.child(groupKey, member);
        }
        occupied[first] = true;
        groupStart[groups + 1] = size;
    }

    private void rate() {
        classes.begin(year, future.get());
        double shock = 1;
        for (Shock each : roster.population.shocks()) {
            shock *= each.from() <= year && year <= each.to() ? each.mortality() : 1;
        }
        for (int index = 0; index < occupied.length; index++) {
            if (occupied[index]) {
                occupied[index] = false;
                Roster.Profile profile = roster.profiles.get(index / stages.count);
                int riskClass = classes.number(profile.cohort(), index % stages.count);
                HealthFactors.losses(profile, year, classes.expected(riskClass), scratch);
                losses.set(index, scratch, classes, riskClass);
                fates.set(index, profile, year, shock, classes, riskClass);
            }
        }
    }

    private void draw() {
        deaths = 0;
        long yearKey = RandomStream.child(pathKey, year);
        // A loop of its own, which the compiler turns into vector instructions.
        for (int member = 0, count = size; member < count; member++) {
            draws[member] = Fates.draw(RandomStream.mix(key[member] + yearKey));
        }
        for (int member = 0, count = size; member < count; member++) {
            int own = cell[member];
            long draw = draws[member];
            if (fates.stays(own, draw)) {
                end[member] = stateOfCell[own];
            } else {
                end[member] = fates.endState(own, stateOfCell[own], draw);
                since[member] = year;
                if (end[member] == stages.death) {
                    dead[deaths++] = member;
                }
            }
        }
    }

    /** Removes the dead, and moves survivors to next year's cells. */
    void endYear() {
        int states = stages.states;
        int kept = 0;
        int member = 0;
        for (int death = 0; death <= deaths; death++, member++) {
            for (int last = death < deaths ? dead[death] : size; member < last; member++, kept++) {
                int next = nextCell[cell[member] * states + end[member]];
                occupied[next] = true;
                cell[kept] = next;
                since[kept] = since[member];
                key[kept] = key[member];
            }
        }
        for (int group = 1, before = 0; group <= groups; group++) {
            while (before < deaths && dead[before] < groupStart[group]) {
                before++;
            }
            groupStart[group] -= before;
        }
        size = kept;
    }

    /** The group of a member. */
    Group groupOf(int member) {
        int low = 0;
        int high = groups - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (groupStart[middle + 1] <= member) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return roster.groups.get(low);
    }
}
